import { arg, type Neutral, parametersOf, rootName, visit } from './node.js';

/** The variables of a function or piece of code. Those that it uses are in order of first use. */
export interface Names {
  /** Those that it makes, outside its nested functions. */
  declared: ReadonlySet<string>;
  /** Those that it uses and does not make itself. */
  free: ReadonlySet<string>;
  /** The free ones, apart from those that serve only to build an error. */
  needed: ReadonlySet<string>;
}

const ofFunctions = new WeakMap<Neutral, Names>();

export function namesIn(scope: Neutral): Names {
  const isFunction = scope.kind === 'lambda';
  const known = isFunction && ofFunctions.get(scope);
  if (known) return known;
  const declared = new Set(isFunction ? parametersOf(scope) : []);
  const free = new Set<string>();
  const needed = new Set<string>();
  const note = (node: Neutral, isThrown: boolean): void => {
    const { kind, name, args } = node;
    if (kind === 'name') {
      if (declared.has(name)) return;
      free.add(name);
      if (!isThrown) needed.add(name);
    } else if (kind === 'lambda' && node !== scope) {
      const inner = namesIn(node);
      for (const other of inner.free) free.add(other);
      if (!isThrown) for (const other of inner.needed) needed.add(other);
    } else {
      if (kind === 'each') declared.add(name);
      if (kind === 'assign' && name === 'declare') declared.add(arg(node).name);
      for (let at = 0; at < args.length; at++) note(args[at] as Neutral, isThrown || kind === 'throw');
    }
  };
  note(scope, false);
  for (const name of declared) if (free.delete(name)) needed.delete(name);
  const names = { declared, free, needed };
  if (isFunction) ofFunctions.set(scope, names);
  return names;
}

export const freeNames = (scope: Neutral): ReadonlySet<string> => namesIn(scope).free;
export const declaredNames = (scope: Neutral): ReadonlySet<string> => namesIn(scope).declared;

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
