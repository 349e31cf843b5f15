import { add, concat, divide, extreme, multiply, negate, power } from './algebra.js';
import { equal, less, not, or, pick } from './logic.js';
import { NOTHING, type Term, term } from './terms.js';

type Operation = (a: Term, b: Term, all: Term[]) => Term;

/** The operators and built-ins that need only their arguments' values. Any other stays as it is. */
const OPERATIONS = new Map<string, Operation>(
  Object.entries({
    '+': (a, b) => add(a, b),
    '-': (a, b) => add(a, negate(b)),
    '*': multiply,
    '/': divide,
    '**': power,
    neg: negate,
    '<': less,
    '>': (a, b) => less(b, a),
    '<=': (a, b) => not(less(b, a)),
    '>=': (a, b) => not(less(a, b)),
    '==': equal,
    '!=': (a, b) => not(equal(a, b)),
    '??': (a, b) => pick(equal(a, NOTHING), b, a),
    missing: (a) => equal(a, NOTHING),
    min: (_a, _b, all) => extreme('min', all),
    max: (_a, _b, all) => extreme('max', all),
    concat: (_a, _b, all) => concat(all),
    includes: (a, b) =>
      a.op === 'list' && a.args.length ? or(...a.args.map((item) => equal(item, b))) : term('includes', [a, b]),
  } satisfies Record<string, Operation>),
);

export const operate = (name: string, args: Term[]): Term =>
  OPERATIONS.get(name)?.(args[0] ?? NOTHING, args[1] ?? NOTHING, args) ?? term(name, args);
