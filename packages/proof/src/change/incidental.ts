import { wordsOf } from '@qvac/core/text/words';
import { childAs, functionAround, type Part, partsAbove, partsIn, statementsOf } from './part.js';

/** Those who are called to report on the work, and not to do it. */
const REPORTER =
  /^(console|log|logs|logger|logging|slog|debug|warnings|metrics?|statsd?|telemetry|tracer?|span|sentry|analytics|histogram|gauge|perf|performance|cache|memo)$/;
const REPORT =
  /^(log|debug|trace|warn|warning|print|println|printf|eprintln|puts|deprecate|deprecated|unreachable|invariant)$/;
const HOUSEKEEPING =
  /^(assertNever|clear(Timeout|Interval|Immediate)|unref|sleep|Sleep|captureStackTrace|setPrototypeOf|freeze|close|Close|R?Unlock|R?Lock|gc)$/;
const WORDING = /(Error|Errorf|Exception|Warning|errors\.New|panic)$/;
const TUNING = /^(cache|cached|memo|memoized|ttl|metrics?|verbose|debug)$/;
const SURROUNDINGS =
  /\b(NODE_ENV|__DEV__|TYPE_CHECKING|__name__|version_info|typeof (window|process|document|globalThis)|process\.platform|sys\.platform)\b|^err != nil$/;
const DESCRIBES = /^(toString|inspect|__repr__|__str__|String|Error)$/;

/** `this.logger.info` for `this.logger.info(a, b)`. */
export const calleeOf = (call: Part): string => childAs(call, 'callee')?.text ?? call.text.replace(/[(\s][\s\S]*/, '');

function isReport(call: Part): boolean {
  const names = calleeOf(call)
    .replace(/\([\s\S]*\)/, '')
    .split(/\W+/)
    .filter(Boolean);
  const last = names.pop() ?? '';
  if (/^math$/i.test(names[0] ?? '')) return false;
  return (
    names.some((name) => REPORTER.test(wordsOf(name).at(-1) ?? '')) ||
    (REPORT.test(wordsOf(last)[0] ?? '') && !/^log(In|Out|_in|_out)/.test(last)) ||
    HOUSEKEEPING.test(last)
  );
}

const isTuning = (text: string): boolean => wordsOf(text).some((word) => TUNING.test(word));

/** A variable is incidental when all who read it are. */
function onlyReports(declaration: Part): boolean {
  const holder = functionAround(declaration);
  const uses =
    holder && declaration.name
      ? partsIn(holder).filter(
          (part) => !part.children.length && part.start >= declaration.end && part.text === declaration.name,
        )
      : [];
  return (
    uses.length > 0 &&
    uses.every((use) =>
      partsAbove(use).some((above) => above.kind === 'call' && (isReport(above) || WORDING.test(calleeOf(above)))),
    )
  );
}

/** Whether this part is, as a whole, something that nobody would test: logging, wording, metrics or caching. */
export function isIncidental(part: Part): boolean {
  switch (part.kind) {
    case 'call':
      return isReport(part) || WORDING.test(calleeOf(part));
    case 'effect': {
      const value = part.children[0]?.type.toLowerCase().startsWith('await')
        ? part.children[0].children[0]
        : part.children[0];
      if (value?.kind === 'call') return isReport(value);
      return /^(string|ellipsis)$/.test(value?.type ?? '') || isTuning(part.text.replace(/[=[][\s\S]*/, ''));
    }
    case 'declaration':
      return (isTuning(part.name ?? '') && !partsIn(part).some(({ kind }) => kind === 'function')) || onlyReports(part);
    case 'throw':
      return /unreachable|should (never|not) happen|not ?implemented/i.test(part.text);
    case 'branch': {
      const condition = childAs(part, 'condition')?.text ?? '';
      const bodies = part.children.filter(({ role }) => role === 'then' || role === 'otherwise').flatMap(statementsOf);
      return (
        ((SURROUNDINGS.test(condition) || isTuning(condition)) && !childAs(part, 'otherwise')) ||
        (bodies.length > 0 && bodies.every(isIncidental))
      );
    }
    case 'function':
      return DESCRIBES.test(part.name ?? '');
    default:
      return /^(defer_statement|decorator|Decorator|type)$/.test(part.type);
  }
}

export const isInIncidental = (part: Part): boolean => [part, ...partsAbove(part)].some(isIncidental);
