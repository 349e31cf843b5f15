import type * as t from '@babel/types';
import { groupBy, once } from '@qvac/core/collections';
import globals from 'globals';
import { ancestorsOf, type Node, parentOf, startOf } from '../javascript/nodes.js';
import { bindingAt, isVariable } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';

/** What some runtime, test runner or well-known library puts in the global scope. */
const known = once(
  () =>
    new Set([
      ...Object.values(globals).flatMap(Object.keys),
      'arguments',
      'this',
      'cy',
      'Cypress',
      'Bare',
      'Astro',
      'React',
      'JSX',
    ]),
);

export const isKnownGlobal = (name: string): boolean => known().has(name);

const TYPES_ONLY =
  /^(TS(?!As|Satisfies|NonNull|TypeAssertion|Instantiation|ParameterProperty|Module)|Declare|TypeAlias|Interface|\w*TypeAnnotation|TypeParameter|OpaqueType|ClassImplements)/;

/** The names that a script reads and that none of its scopes declares, each with its uses. */
export function freeInScript(script: Script): Map<string, Node[]> {
  const declared = new Set(
    script
      .nodes('TSModuleDeclaration', 'TSDeclareFunction', 'TSImportEqualsDeclaration', 'DeclareVariable')
      .flatMap(({ id }) => (id && 'name' in id ? id.name : [])),
  );
  const isFree = (id: t.Identifier | t.JSXIdentifier): boolean =>
    !declared.has(id.name) &&
    !isKnownGlobal(id.name) &&
    !bindingAt(id, id.name) &&
    !ancestorsOf(id).some(({ type }) => TYPES_ONLY.test(type) || type === 'WithStatement');
  const tags = script
    .nodes('JSXOpeningElement')
    .flatMap(({ name }) => (name.type === 'JSXIdentifier' && /^[A-Z]/.test(name.name) ? name : []));
  const uses = groupBy([...script.nodes('Identifier').filter(isVariable), ...tags].filter(isFree), ({ name }) => name);
  // Code that tests for a global, or makes one by assigning to it, knows what it is doing.
  const isDeliberate = (id: Node): boolean => {
    const parent = parentOf(id);
    return (
      (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') ||
      (/^(Assignment|For(In|Of))/.test(parent?.type ?? '') &&
        parent !== undefined &&
        'left' in parent &&
        parent.left === id)
    );
  };
  return new Map(
    [...uses]
      .filter(([, ids]) => !ids.some(isDeliberate))
      .map(([name, ids]) => [name, ids.sort((a, b) => startOf(a) - startOf(b))]),
  );
}
