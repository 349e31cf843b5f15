import type { Severity } from '@qvac/core/findings';
import { placeText, rankOf } from '@qvac/core/findings';
import { code } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { type Passed, passedTo } from './argument-sources.js';
import { type Hole, type Sink, settlesHost } from './built-text.js';
import { scriptSinks } from './script-sinks.js';
import { treeSinks } from './tree-sinks.js';

const SQL =
  /\b(select\b[\s\S]*\bfrom|insert\s+into|update\b[\s\S]*\bset|delete\s+from|(drop|alter|create|truncate)\s+table)\b/i;
const VALUE_POSITION = /([=<>]|\b(like|in\s*\(|values\s*\([^)]*))\s*$/i;
const MEANT_AS_HTML = /html|svg|markup|saniti[sz]ed|safe|escaped|css|icon/i;

const ADVICE = {
  sql: ['is built into this SQL, so a quote in it changes the query', 'Pass it as a query parameter.'],
  shell: [
    'is built into a shell command, so `;` or `$(…)` in it runs another command',
    'Pass the program and its arguments as a list, with no shell.',
  ],
  eval: ['is run as code', 'Parse it as data, or look the action up in a table.'],
  html: [
    'becomes HTML without escaping, so a `<script>` or `onerror` in it runs',
    'Set it as text, or sanitise it first.',
  ],
  fetch: [
    'chooses the host that this server calls, so a client can reach internal services through it',
    'Check the host against a list of allowed ones, or take only a path.',
  ],
  deserialise: [
    'is deserialised in a format that can name any class, so crafted data runs code',
    'Use JSON or a safe loader, or verify a signature first.',
  ],
  buffer: [
    'is copied into an array of fixed size with no bound, so a long value overwrites memory',
    'Use `snprintf` with the size of the array.',
  ],
} as const;

const RULE_NAMES: Record<keyof typeof ADVICE, string> = {
  sql: 'sql-injection',
  shell: 'shell-injection',
  html: 'html-injection',
  eval: 'eval',
  fetch: 'request-forgery',
  deserialise: 'unsafe-deserialisation',
  buffer: 'buffer-overflow',
};

/** How sure we are that a value is dangerous at this place. `before` is the fixed text ahead of it. */
function gradeOf({ kind, isFragment }: Sink, hole: Hole, before: string, fixed: string): Severity | undefined {
  const isNoSql = kind === 'sql' && !isFragment && fixed && !SQL.test(fixed);
  const hasHost = kind === 'fetch' && settlesHost(before);
  if (hole.source === 'safe' || isNoSql || hasHost || (kind === 'response' && !/<\w+/.test(fixed))) return undefined;
  if (hole.source === 'request') {
    if (kind === 'sql' && !fixed) return undefined;
    return kind === 'html' || kind === 'response' || kind === 'fetch' ? 'high' : 'critical';
  }
  const fromCaller = hole.source === 'parameter';
  if (kind === 'eval') return fromCaller ? 'high' : 'medium';
  // Table names and ready-made clauses cannot be parameters, so only a value's place counts.
  const isValue = before.split("'").length % 2 === 0 || VALUE_POSITION.test(before);
  if (kind === 'sql') return fixed && isValue ? (fromCaller ? 'high' : 'low') : undefined;
  if (!fromCaller) return undefined;
  if (kind === 'shell') return fixed ? 'high' : 'info';
  if (kind === 'buffer') return 'high';
  if (kind === 'fetch') return 'info';
  return kind === 'deserialise' || !MEANT_AS_HTML.test(hole.text) ? 'medium' : undefined;
}

/** What a sink makes of its least trusted value, given where each comes from. */
function judge(sink: Sink, isProduct: boolean, passed: (hole: Hole) => Passed = (hole) => hole): Hit | undefined {
  const { kind, text, place } = sink;
  const fixedIn = (parts: Sink['text']): string =>
    parts.map((part) => (typeof part === 'string' ? part : text.length > 1 ? '?' : '')).join('');
  const graded = text.flatMap((hole, n) => {
    if (typeof hole === 'string') return [];
    const { source, place: caller } = passed(hole);
    // That a caller passes something we cannot trace does not clear it, but is no reason to suspect data that is only loaded.
    const taken = hole.source === 'parameter' && source === 'unknown' && kind !== 'deserialise' ? 'parameter' : source;
    const severity = gradeOf(sink, { ...hole, source: taken }, fixedIn(text.slice(0, n)), fixedIn(text));
    return severity ? { hole, severity, fromRequest: source === 'request', caller } : [];
  });
  const [worst] = graded.sort((a, b) => rankOf(a.severity) - rankOf(b.severity));
  if (!worst) return undefined;
  const { hole, severity, fromRequest, caller } = worst;
  const topic = kind === 'response' ? 'html' : kind;
  const [effect, fix] = ADVICE[topic];
  const where = fromRequest && caller ? ` in ${code(placeText(caller))}` : '';
  return {
    ...place,
    rule: `security/${RULE_NAMES[topic]}`,
    fix,
    // A developer's own script has no attacker among its callers.
    severity: isProduct || fromRequest || severity === 'info' ? severity : 'low',
    confidence: fromRequest ? 95 : 80,
    message: `${code(hole.text, 80)}${fromRequest ? ` comes from the request${where} and` : ''} ${effect}.`,
    ...(where && caller && { related: [caller] }),
  };
}

/** A hit whose last word waits for a look at the callers. `info` stands for one that only a client's input would make a fault. */
function withCallers(sink: Sink, path: string, isProduct: boolean): Hit[] {
  const first = judge(sink, isProduct);
  const reconsider = (change: Change): Hit | undefined => {
    const hit = judge(sink, isProduct, (hole) =>
      hole.inlet ? passedTo(change, path, hole.inlet, sink.kind === 'fetch') : hole,
    );
    return hit?.severity === 'info' ? undefined : hit;
  };
  return first ? [{ ...first, reconsider }] : [];
}

export const injection: Check = {
  rules: {
    'security/sql-injection': {
      severity: 'high',
      confidence: 80,
      summary: 'A parameter is built into SQL where a value goes. Critical for request input.',
    },
    'security/shell-injection': {
      severity: 'high',
      confidence: 80,
      summary: 'A parameter is built into a shell command. Critical for request input.',
    },
    'security/eval': {
      severity: 'high',
      confidence: 80,
      summary: 'Text that is not fixed is run as code. Critical for request input.',
    },
    'security/html-injection': {
      severity: 'medium',
      confidence: 80,
      summary: 'A parameter becomes HTML without escaping. High for request input.',
    },
    'security/request-forgery': {
      severity: 'high',
      confidence: 90,
      summary: 'Request input chooses the host of a call that the server makes.',
    },
    'security/unsafe-deserialisation': {
      severity: 'medium',
      confidence: 80,
      summary: 'A parameter goes to `pickle`, `unserialize`, `Marshal` or the like. Critical for request input.',
    },
    'security/buffer-overflow': {
      severity: 'high',
      confidence: 85,
      summary: 'In C or C++, a parameter is copied into an array of fixed size with no bound.',
    },
  },
  roles: ['product', 'tooling'],
  inFile: ({ script, tree, path, role }) =>
    [...(script ? scriptSinks(script) : tree ? treeSinks(tree) : [])].flatMap((sink) =>
      withCallers(sink, path, role === 'product'),
    ),
};
