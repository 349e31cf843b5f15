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

export const make = (kind: Neutral['kind'], name = '', args: Neutral[] = [], value: Literal = undefined): Neutral => ({
  kind,
  name,
  args,
  value,
  start: 0,
  end: 0,
});

export const literal = (value: Literal): Neutral => make('literal', '', [], value);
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
  if (enter(node) !== false) for (const child of node.args) visit(child, enter);
}

export const rootName = (node: Neutral): string | undefined =>
  node.kind === 'name'
    ? node.name
    : node.kind === 'get' || (node.kind === 'op' && node.name === 'index')
      ? rootName(arg(node))
      : undefined;

/** The variables that code changes, or whose contents it changes. */
export function writtenNames(root: Neutral): Set<string> {
  const names = new Set<string>();
  visit(root, (node) => {
    const name =
      node.kind === 'assign' || (node.kind === 'op' && node.name === 'push') ? rootName(arg(node)) : undefined;
    if (name) names.add(name);
  });
  return names;
}

/** The variables that code uses and does not make itself, in order of first use. */
export function freeNames(root: Neutral, skip: (node: Neutral) => boolean = () => false): Set<string> {
  const free = new Set<string>();
  const within = (scope: Neutral, outer: Set<string>[]): void => {
    const own = declaredNames(scope);
    const scopes = [own, ...outer];
    visit(scope, (node) => {
      if (node.kind === 'name' && !scopes.some((names) => names.has(node.name))) free.add(node.name);
      if (node === scope || node.kind !== 'lambda') return !skip(node);
      within(node, scopes);
      return false;
    });
  };
  within(root, []);
  return free;
}

/** The variables that a function or piece of code makes, outside its nested functions. */
export function declaredNames(scope: Neutral): Set<string> {
  const names = new Set(scope.kind === 'lambda' ? parametersOf(scope) : []);
  visit(scope, (node) => {
    if (node.kind === 'each') names.add(node.name);
    if (node.kind === 'assign' && node.name === 'declare') names.add(arg(node).name);
    return node === scope || node.kind !== 'lambda';
  });
  return names;
}
