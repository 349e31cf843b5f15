import type * as t from '@babel/types';
import { eachChild, isFunction, isMember, type Node, parentOf } from './nodes.js';

export interface Binding {
  kind: 'const' | 'let' | 'var' | 'parameter' | 'function' | 'class' | 'import' | 'enum';
  id: t.Identifier;
  /** The declarator, import specifier or declaration; for a parameter, its function or catch clause. */
  declaration: Node;
  scope: Node;
}

/** The names that a pattern declares or assigns. */
export function patternIds(pattern: Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'AssignmentPattern':
      return patternIds(pattern.left);
    case 'RestElement':
      return patternIds(pattern.argument);
    case 'TSParameterProperty':
      return patternIds(pattern.parameter);
    case 'ArrayPattern':
      return pattern.elements.flatMap(patternIds);
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        patternIds(property.type === 'RestElement' ? property : property.value),
      );
    default:
      return [];
  }
}

const SCOPES = new Set([
  'Program',
  'BlockStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'SwitchStatement',
  'CatchClause',
  'ClassExpression',
  'StaticBlock',
  'TSModuleBlock',
]);

function declaredIn(scope: Node): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const add = (kind: Binding['kind'], pattern: Node | null | undefined, declaration: Node): void => {
    for (const id of patternIds(pattern))
      if (!bindings.has(id.name)) bindings.set(id.name, { kind, id, declaration, scope });
  };
  const declare = (node: Node): void => {
    if (node.type === 'VariableDeclaration' && node.kind !== 'var')
      for (const item of node.declarations) add(node.kind === 'let' ? 'let' : 'const', item.id, item);
    else if (node.type === 'FunctionDeclaration') add('function', node.id, node);
    else if (node.type === 'ClassDeclaration') add('class', node.id, node);
    else if (node.type === 'TSEnumDeclaration') add('enum', node.id, node);
    else if (node.type === 'ImportDeclaration') for (const item of node.specifiers) add('import', item.local, item);
    else if (/^(Export(Named|Default)Declaration|SwitchCase)$/.test(node.type)) eachChild(node, declare);
  };
  const hoist = (node: Node): void => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var')
      for (const item of node.declarations) add('var', item.id, item);
    else if (
      node.type !== 'ExpressionStatement' &&
      /Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/.test(node.type)
    )
      eachChild(node, hoist);
  };
  if (isFunction(scope)) {
    for (const parameter of scope.params) add('parameter', parameter, scope);
    hoist(scope.body);
    if (scope.type === 'FunctionExpression') add('function', scope.id, scope);
  } else if (scope.type === 'CatchClause') add('parameter', scope.param, scope);
  else if (scope.type === 'ClassExpression') add('class', scope.id, scope);
  else eachChild(scope, declare);
  if (scope.type === 'Program') eachChild(scope, hoist);
  return bindings;
}

/** What `name` means at a node. Undefined for a global. Scopes are worked out when first asked about. */
export function bindingAt(node: Node, name: string): Binding | undefined {
  for (let scope: Node | undefined = node; scope; scope = parentOf(scope)) {
    const holder = scope as { bindings?: () => Map<string, Binding> };
    if (!holder.bindings) {
      if (!SCOPES.has(scope.type) && !isFunction(scope)) continue;
      // Kept behind a function, so that walks and `shapeOf` pass over it.
      const bindings = declaredIn(scope);
      holder.bindings = () => bindings;
    }
    const binding = holder.bindings().get(name);
    if (binding) return binding;
  }
  return undefined;
}

export const bindingOf = (id: t.Identifier): Binding | undefined => bindingAt(id, id.name);

/** Whether an identifier names a variable, and not a property, label or type. */
export function isVariable(id: t.Identifier): boolean {
  const parent = parentOf(id);
  if (!parent) return false;
  if (isMember(parent)) return parent.object === id || parent.computed;
  if ('key' in parent && parent.key === id) return Boolean((parent as { computed?: boolean }).computed);
  if (parent.type.startsWith('TS'))
    return (
      ((parent as { expression?: Node }).expression === id && parent.type !== 'TSExpressionWithTypeArguments') ||
      (parent as { initializer?: Node }).initializer === id
    );
  return !/^(LabeledStatement|BreakStatement|ContinueStatement|MetaProperty|PrivateName|Import\w*Specifier|Export\w*Specifier|\w+TypeAnnotation|FunctionTypeParam)$/.test(
    parent.type,
  );
}

/** Whether this use of a variable gives it a new value. */
export function isAssigned(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UpdateExpression':
      return true;
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return isAssigned(parent);
    case 'AssignmentPattern':
      return parent.left === node && isAssigned(parent);
    case 'ObjectProperty':
      return parent.value === node && isAssigned(parent);
    default:
      return false;
  }
}
