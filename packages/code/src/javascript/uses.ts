import type * as t from '@babel/types';
import { groupBy } from '@qvac/core/collections';
import { contains, type Node, parentOf } from './nodes.js';
import { type Binding, bindingOf, isAssigned, isVariable } from './scope.js';
import type { Script } from './script.js';

const namesIn = new WeakMap<Script, Map<string, t.Identifier[]>>();

/** Every use of a binding, its declaration aside. */
export function usesOf(script: Script, binding: Binding): t.Identifier[] {
  const names = namesIn.get(script) ?? groupBy(script.nodes('Identifier'), ({ name }) => name);
  namesIn.set(script, names);
  return (names.get(binding.id.name) ?? []).filter(
    (id) => id !== binding.id && contains(binding.scope, id) && isVariable(id) && bindingOf(id) === binding,
  );
}

/** Every expression that a variable is given: its initial value, what it loops over, and later assignments. */
export function valuesOf(script: Script, binding: Binding): Node[] {
  const { declaration } = binding;
  const loop = declaration.type === 'VariableDeclarator' ? parentOf(parentOf(declaration) as Node) : undefined;
  const first =
    declaration.type === 'VariableDeclarator'
      ? (declaration.init ?? (loop && 'right' in loop ? loop.right : undefined))
      : undefined;
  const later =
    binding.kind === 'const'
      ? []
      : usesOf(script, binding)
          .filter(isAssigned)
          .map(parentOf)
          .flatMap((parent) => (parent?.type === 'AssignmentExpression' ? [parent.right] : []));
  return first ? [first as Node, ...later] : later;
}
