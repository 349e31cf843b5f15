export type Literal = number | string | boolean | null | undefined;

/**
 * The tree that every language is lowered into. What `args` holds, by kind:
 *
 * - `op` operands, with the operator or built-in in `name`; `get` [object]; `call` [callee, ...arguments]
 * - `lambda` [body, ...parameters]; `list` items; `record` pairs; `pair` [value]; `block` statements
 * - `assign` [target, value], named `declare` where it makes a variable; `if` [test, then, else?]
 * - `each` [list, body], with the variable in `name`; `loop` [test, body, step]
 * - `return` and `throw` [value]; `jump` is `break` or `continue`; `opaque` is any other syntax, with its children
 */
export interface Neutral {
  kind:
    | 'literal'
    | 'regex'
    | 'name'
    | 'op'
    | 'get'
    | 'call'
    | 'lambda'
    | 'list'
    | 'record'
    | 'pair'
    | 'block'
    | 'assign'
    | 'if'
    | 'each'
    | 'loop'
    | 'return'
    | 'throw'
    | 'jump'
    | 'opaque';
  name: string;
  args: Neutral[];
  value: Literal;
  /** Offsets in the file. Both are 0 on a node that the lowering made up. */
  start: number;
  end: number;
}

/** Half of all nodes are leaves, and they share this. */
const NO_ARGS: Neutral[] = [];

export const make = (
  kind: Neutral['kind'],
  name = '',
  args: Neutral[] = NO_ARGS,
  value: Literal = undefined,
): Neutral => ({
  kind,
  name,
  args,
  value,
  start: 0,
  end: 0,
});

export const literal = (value: Literal): Neutral => make('literal', '', NO_ARGS, value);
export const named = (name: string): Neutral => make('name', name);
export const op = (name: string, ...args: Neutral[]): Neutral => make('op', name, args);
export const get = (object: Neutral, field: string): Neutral => make('get', field, [object]);
export const block = (statements: Neutral[]): Neutral => make('block', '', statements);
export const assign = (target: Neutral, value: Neutral): Neutral => make('assign', '', [target, value]);
export const declare = (name: string, value: Neutral): Neutral => make('assign', 'declare', [named(name), value]);
export const when = (test: Neutral, then: Neutral, otherwise?: Neutral): Neutral =>
  make('if', '', otherwise ? [test, then, otherwise] : [test, then]);
export const give = (value: Neutral = literal(undefined)): Neutral => make('return', '', [value]);
export const lambda = (parameters: string[], body: Neutral): Neutral =>
  make('lambda', '', [body, ...parameters.map(named)]);

/** The child that a node of its kind always has. */
export const arg = (node: Neutral, index = 0): Neutral => node.args[index] ?? literal(undefined);
export const parametersOf = (node: Neutral): string[] => node.args.slice(1).map(({ name }) => name);

export function placed(node: Neutral, start: number, end: number): Neutral {
  node.start = start;
  node.end = end;
  return node;
}

/** A `switch` or `match` as a chain of `if`. An arm with no tests is the default. */
export function choice(arms: { tests: Neutral[]; body: Neutral }[]): Neutral {
  const fallback = arms.find(({ tests }) => !tests.length)?.body;
  return (
    arms
      .filter(({ tests }) => tests.length)
      .reduceRight<Neutral | undefined>(
        (rest, { tests, body }) =>
          when(
            tests.reduce((a, b) => op('or', a, b)),
            body,
            rest,
          ),
        fallback,
      ) ?? block([])
  );
}

export const withoutBreak = (statements: Neutral[]): Neutral[] => {
  const last = statements.at(-1);
  if (last?.kind === 'block') return [...statements.slice(0, -1), ...withoutBreak(last.args)];
  return last?.kind === 'jump' && last.name === 'break' ? statements.slice(0, -1) : statements;
};

/** Makes the last value of a body its result, for languages that need no `return`. */
export function returning(node: Neutral): Neutral {
  if (node.kind === 'block')
    return node.args.length
      ? { ...node, args: [...node.args.slice(0, -1), returning(node.args.at(-1) as Neutral)] }
      : node;
  if (node.kind === 'if') return { ...node, args: [arg(node), ...node.args.slice(1).map(returning)] };
  return ['return', 'throw', 'jump', 'assign', 'each', 'loop'].includes(node.kind)
    ? node
    : placed(give(node), node.start, node.end);
}

/** Visits a node and those below it. Return false to skip a node's children. */
export function visit(node: Neutral, enter: (node: Neutral) => unknown): void {
  if (enter(node) !== false) for (let at = 0; at < node.args.length; at++) visit(node.args[at] as Neutral, enter);
}

export const rootName = (node: Neutral): string | undefined =>
  node.kind === 'name'
    ? node.name
    : node.kind === 'get' || (node.kind === 'op' && node.name === 'index')
      ? rootName(arg(node))
      : undefined;
