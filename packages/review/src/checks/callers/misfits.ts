import type { Callable, Invocation, Parameter } from '@qvac/code/calls/callable';
import { code } from '@qvac/core/text/words';

/** How a call that suited a function's old signature fails its new one. `says` ends before the callers are named. */
export interface Misfit {
  rule: string;
  key: string;
  says: string;
  fix: string;
}

interface Case {
  before: Callable;
  after: Callable;
  call: Invocation;
  /** The language refuses a call with arguments that nothing takes. */
  isStrict: boolean;
}

const byPlace = ({ parameters }: Callable): Parameter[] => parameters.filter(({ kind }) => kind === 'positional');
const takes = ({ parameters }: Callable, kind: Parameter['kind']): boolean =>
  parameters.some((item) => item.kind === kind);
const placed = ({ args }: Invocation): Invocation['args'] => args.filter(({ keyword }) => !keyword);
const isGiven = (callable: Callable, call: Invocation, parameter: Parameter): boolean =>
  call.args.some(({ keyword }) => keyword === parameter.name) ||
  (parameter.kind === 'positional' && byPlace(callable).indexOf(parameter) < placed(call).length);

function shifted({ before, after, call }: Case): Misfit | undefined {
  const [old, now] = [byPlace(before), byPlace(after)];
  const place = placed(call).findIndex(({ text }, n) => {
    const [was, is] = [old[n]?.name, now[n]?.name];
    const hasMoved = now.some(({ name }) => name === was) || old.some(({ name }) => name === is);
    return (
      was &&
      is &&
      was !== is &&
      hasMoved &&
      was !== '{…}' &&
      !text.toLowerCase().endsWith(is.toLowerCase()) &&
      !/^(null|undefined|None|nil)$/.test(text)
    );
  });
  if (place < 0) return undefined;
  return {
    rule: 'callers/shifted-argument',
    key: now[place]?.name ?? '',
    says: `now takes ${code(now[place]?.name ?? '')} where it took ${code(old[place]?.name ?? '')}, but is still called in the old order in`,
    fix: 'Update those calls, or put the new parameter last.',
  };
}

function missing({ before, after, call }: Case): Misfit | undefined {
  const lacking = (callable: Callable): Parameter | undefined =>
    callable.parameters.find((item) => item.isRequired && !isGiven(callable, call, item));
  const parameter = lacking(after);
  const isNew =
    parameter && !before.parameters.some(({ name, initial }) => name === parameter.name && initial === undefined);
  if (!parameter || !isNew || lacking(before)) return undefined;
  return {
    rule: 'callers/missing-argument',
    key: parameter.name,
    says: `now requires ${code(parameter.name)}, but is called without it in`,
    fix: 'Pass it there, or give the parameter a default.',
  };
}

function surplus({ before, after, call, isStrict }: Case): Misfit | undefined {
  const knows = ({ parameters }: Callable, keyword: string | undefined): boolean =>
    parameters.some(({ name, kind }) => name === keyword || kind === 'keywords');
  const keyword = call.args.find(
    (item) => item.keyword && knows(before, item.keyword) && !knows(after, item.keyword),
  )?.keyword;
  const fits = (callable: Callable): boolean =>
    takes(callable, 'rest') || placed(call).length <= byPlace(callable).length;
  const name =
    keyword ?? (isStrict && fits(before) && !fits(after) ? byPlace(before)[byPlace(after).length]?.name : undefined);
  return name
    ? {
        rule: 'callers/unknown-argument',
        key: name,
        says: `no longer takes ${code(name)}, but is still given it in`,
        fix: 'Update those calls, or keep the parameter.',
      }
    : undefined;
}

/** For props, and for an object of options. */
function keys({ before, after, call }: Case): Misfit | undefined {
  for (const [n, { keys: now }] of byPlace(after).entries()) {
    const [old, given] = [byPlace(before)[n]?.keys, placed(call)[n]?.keys];
    if (!now || !old || !given) continue;
    const added = now.filter(({ name }) => !old.some((item) => item.name === name) && !given.includes(name));
    const dropped = old.filter(({ name }) => !now.some((item) => item.name === name || item.kind === 'keywords'));
    const [stale, successor] = [dropped.find(({ name }) => given.includes(name)), added[0]];
    // One name in the very place of another is a rename. A prop that is only dropped does no harm.
    if (
      stale &&
      successor &&
      added.length === 1 &&
      dropped.length === 1 &&
      old.indexOf(stale) === now.indexOf(successor)
    )
      return {
        rule: 'callers/unknown-argument',
        key: stale.name,
        says: `now reads ${code(successor.name)} in place of ${code(stale.name)}, which it is still given in`,
        fix: `Pass ${code(successor.name)} there.`,
      };
    const needed = added.find(({ isRequired }) => isRequired);
    if (needed)
      return {
        rule: 'callers/missing-argument',
        key: needed.name,
        says: `now requires ${code(needed.name)}, but is used without it in`,
        fix: 'Pass it there, or give it a default.',
      };
  }
  return undefined;
}

function flipped({ before, after, call }: Case): Misfit | undefined {
  const parameter = after.parameters.find((item) => {
    const old = before.parameters.find(({ name }) => name === item.name);
    return old && old.initial === undefined && !isGiven(before, call, old) && item.initial === 'true' && item.isTested;
  });
  return (
    parameter && {
      rule: 'callers/changed-default',
      key: parameter.name,
      says: `now defaults ${code(parameter.name)} to \`true\`, where leaving it out meant false. That changes the calls in`,
      fix: 'Default it to `false`, or pass `false` where that is meant.',
    }
  );
}

const unawaited = ({ before, after, call }: Case): Misfit | undefined =>
  after.isAsync && !before.isAsync && call.needsValue
    ? {
        rule: 'callers/unawaited-call',
        key: 'async',
        says: 'is now async, but is still called without `await` in',
        fix: 'Await it there.',
      }
    : undefined;

export const misfitOf = (item: Case): Misfit | undefined =>
  (item.call.spreads ? [unawaited] : [shifted, missing, surplus, keys, flipped, unawaited])
    .map((test) => test(item))
    .find(Boolean);
