import { memoize } from '@qvac/core/collections';
import { make, type Neutral, op } from './node.js';

/** Makes the neutral form of a built-in from its arguments, the receiver first. */
export type Builtin = (args: Neutral[]) => Neutral | undefined;
export type Builtins = Map<string, Builtin>;

/** How many names a cache of what they mean may hold. */
export const NAMES_KEPT = 50_000;

export const plainName = memoize((name: string): string => name.toLowerCase().replace(/[_?!@#$]/g, ''), NAMES_KEPT);

/** From rows of `op/arity: spelling spelling`. The op `same` hands back its first argument. */
export function builtins(
  rows: string[],
  special: Record<string, Builtin> = {},
  inherited: Builtins = new Map(),
): Builtins {
  const entries = rows.flatMap((row) => {
    const [name = '', arity, ...spellings] = row.split(/[/:]? +|\//);
    const build: Builtin = (args) =>
      !arity?.includes(String(Math.min(9, args.length))) ? undefined : name === 'same' ? args[0] : op(name, ...args);
    return spellings.map((spelling): [string, Builtin] => [spelling, build]);
  });
  return new Map([...inherited, ...entries, ...Object.entries(special)]);
}

/** Spellings are in lower case, without underscores. */
export const SHARED_BUILTINS = builtins(
  [
    'min/123456789: min',
    'max/123456789: max',
    'floor/1: floor',
    'ceil/1: ceil ceiling',
    'trunc/1: trunc truncate',
    'abs/1: abs fabs',
    'sqrt/1: sqrt',
    '**/2: pow powi powf',
    'lower/1: tolowercase tolower lower downcase strtolower tolowerinvariant',
    'upper/1: touppercase toupper upper upcase strtoupper toupperinvariant',
    'trim/1: trim strip trimspace',
    'includes/2: includes contains include',
    'starts/2: startswith hasprefix startwith strstartswith',
    'ends/2: endswith hassuffix endwith strendswith',
    'filter/2: filter',
    'map/2: map',
    'reduce/3: reduce',
    'some/2: some any anymatch',
    'every/2: every all allmatch',
    'find/2: find',
    'push/2: push append',
  ],
  {
    round: ([value, digits, more]) =>
      !value || more
        ? undefined
        : digits
          ? op(
              '/',
              op('round', op('*', value, op('**', make('literal', '', [], 10), digits))),
              op('**', make('literal', '', [], 10), digits),
            )
          : op('round', value),
    foreach: ([list, action, more]) =>
      list && action?.kind === 'lambda' && action.args.length === 2 && !more
        ? make('each', action.args[1]?.name, [list, skipping(action.args[0] as Neutral)])
        : undefined,
  },
);

/** In a callback that serves as a loop's body, `return` means `continue`. */
export function skipping(node: Neutral): Neutral {
  if (node.kind === 'return') return make('block', '', [...node.args, make('jump', 'continue')]);
  return node.kind === 'block' || node.kind === 'if' ? { ...node, args: node.args.map(skipping) } : node;
}

/** The objects that only hold functions, as in `Math.max`. */
export const isNamespace = (node: Neutral): boolean =>
  node.kind === 'name' && /^(Math|math|MathF|strings|slices|Objects|f32|f64|cmp)$/.test(node.name);

/** A call, as the built-in that it is, if it is one. */
export function callOf(callee: Neutral, args: Neutral[], known: Builtins): Neutral {
  const receiver = callee.kind === 'get' ? callee.args.filter((object) => !isNamespace(object)) : [];
  const builtin = callee.kind === 'get' || callee.kind === 'name' ? known.get(plainName(callee.name)) : undefined;
  return builtin?.([...receiver, ...args]) ?? make('call', '', [callee, ...args]);
}

const OPERATORS: Record<string, string> = {
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  is: '==',
  'is not': '!=',
  '&&': 'and',
  '||': 'or',
  '.': 'concat',
};

export function binary(operator: string, left: Neutral, right: Neutral): Neutral {
  return op(OPERATORS[operator] ?? operator, left, right);
}

export const unary = (operator: string, value: Neutral): Neutral =>
  operator === '!' || operator === 'not'
    ? op('not', value)
    : op(operator === '-' ? 'neg' : operator === '+' ? 'number' : operator, value);
