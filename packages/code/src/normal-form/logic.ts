import { extreme } from './algebra.js';
import { constant, FALSE, numberIn, part, type Term, TRUE, term } from './terms.js';

const TESTS = new Set('not and lt eq some includes starts ends missing instanceof in'.split(' '));

export const isBoolean = (value: Term): boolean =>
  TESTS.has(value.op) || (value.op === 'constant' && typeof value.label === 'boolean');

/** In a test only truth matters, so `not(not(x))` is `x`. */
export const not = (value: Term): Term =>
  value.op === 'not' ? part(value) : value.op === 'constant' ? constant(!value.label) : term('not', [value]);

export function and(...values: Term[]): Term {
  const args: Term[] = [];
  for (const value of values) {
    // The operands of one `and` are distinct already.
    const known = args.length;
    for (const item of value.op === 'and' ? value.args : [value]) {
      let at = 0;
      while (at < known && (args[at] as Term).id !== item.id) at++;
      if (item.id !== TRUE.id) args[at < known ? at : args.length] = item;
    }
  }
  return args.some(({ id }) => id === FALSE.id) ? FALSE : args.length > 1 ? term('and', args) : (args[0] ?? TRUE);
}

export const or = (...values: Term[]): Term => not(and(...values.map(not)));

export function less(a: Term, b: Term): Term {
  const [x, y] = [numberIn(a), numberIn(b)];
  return x !== undefined && y !== undefined ? constant(x < y) : term('lt', [a, b]);
}

export const equal = (a: Term, b: Term): Term =>
  a.op === 'constant' && b.op === 'constant' ? constant(a.id === b.id) : term('eq', [a, b]);

/** A value as a boolean: unlike a test, a result keeps the difference between `x` and `!!x`. */
export const truthOf = (test: Term): Term => (isBoolean(test) ? test : term('and', [test]));

/** `x < low ? low : x > high ? high : x`, from either end. */
function clampOf(test: Term, yes: Term, no: Term): Term | undefined {
  const [a, b] = [part(test), part(test, 1)];
  const holds = (whole: Term, op: string, value: Term): boolean =>
    whole.op === op &&
    whole.args.length === 2 &&
    whole.args.some(({ id }) => id === value.id) &&
    whole.args.some((other) => numberIn(other) !== undefined);
  const limit = Number(no.args.find((other) => numberIn(other) !== undefined)?.label);
  if (yes.id === b.id && holds(no, 'min', a) && Number(numberIn(b)) <= limit) return extreme('max', [yes, no]);
  return yes.id === a.id && holds(no, 'max', b) && Number(numberIn(a)) >= limit ? extreme('min', [yes, no]) : undefined;
}

/** `test ? yes : no`, in one form for early returns, negated tests and nested ones. */
export function pick(test: Term, yes: Term, no: Term): Term {
  if (test.op === 'constant') return test.label ? yes : no;
  if (yes.id === no.id) return yes;
  if (test.op === 'not') return pick(part(test), no, yes);
  if (test.op === 'and' && test.args.length === 1) return pick(part(test), yes, no);
  if (isBoolean(yes) && isBoolean(no)) {
    if (no.op === 'constant') return truthOf(no.label ? or(not(test), yes) : and(test, yes));
    if (yes.op === 'constant') return truthOf(yes.label ? or(test, no) : and(not(test), no));
  }
  if (test.op === 'lt') {
    const [a, b] = [part(test), part(test, 1)];
    const simpler =
      a.id === yes.id && b.id === no.id
        ? extreme('min', [a, b])
        : a.id === no.id && b.id === yes.id
          ? extreme('max', [a, b])
          : clampOf(test, yes, no);
    if (simpler) return simpler;
  }
  if (yes.op === 'pick' && part(yes, 2).id === no.id) return pick(and(test, part(yes)), part(yes, 1), no);
  if (yes.op === 'pick' && part(yes, 1).id === no.id) return pick(and(test, not(part(yes))), part(yes, 2), no);
  if (no.op === 'pick' && part(no, 1).id === yes.id) return pick(or(test, part(no)), yes, part(no, 2));
  if (no.op === 'pick' && part(no, 2).id === yes.id) return pick(or(test, not(part(no))), yes, part(no, 1));
  // Thresholds on one value are tested from the lowest up, whichever way the code goes.
  const isLower =
    test.op === 'lt' &&
    yes.op === 'pick' &&
    part(yes).op === 'lt' &&
    part(part(yes)).id === part(test).id &&
    Number(numberIn(part(part(yes), 1))) < Number(numberIn(part(test, 1)));
  if (isLower) return pick(part(yes), part(yes, 1), pick(test, part(yes, 2), no));
  return term('pick', [test, yes, no]);
}

/** Applies `change` to each outcome of a tree of choices. It stops at the first outcome that `change` cannot take. */
export function mapOutcomes(value: Term, change: (outcome: Term) => Term | undefined, depth = 0): Term | undefined {
  if (value.op !== 'pick' || depth > 6) return change(value);
  const yes = mapOutcomes(part(value, 1), change, depth + 1);
  const no = yes && mapOutcomes(part(value, 2), change, depth + 1);
  return yes && no && pick(part(value), yes, no);
}
