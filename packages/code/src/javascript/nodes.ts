import type * as t from '@babel/types';

export type Node = t.Node;
export type NodeOf<T extends Node['type']> = Extract<Node, { type: T }>;
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type FunctionNode = t.Function;

export const CALLS = ['CallExpression', 'OptionalCallExpression', 'NewExpression'] as const;
export const FUNCTIONS = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
] as const;
const FUNCTION_TYPES = new Set<string>(FUNCTIONS);
const NOT_CHILDREN = new Set(['type', 'start', 'end', 'loc', 'range', 'extra', 'parent', 'errors', 'comments']);

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  !!node && FUNCTION_TYPES.has(node.type);
export const isCall = (node: Node | null | undefined): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression' || node?.type === 'NewExpression';
export const isMember = (node: Node | null | undefined): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
export const isLoop = (node: Node): boolean => /^(For(In|Of)?|While|DoWhile)Statement$/.test(node.type);

export const parentOf = (node: Node): Node | undefined => (node as { parent?: Node }).parent;
export const lineOf = (node: Pick<Node, 'loc'>): number => node.loc?.start.line ?? 1;
export const linesOf = (node: Pick<Node, 'loc'>): { line: number; endLine: number } => ({
  line: lineOf(node),
  endLine: node.loc?.end.line ?? 1,
});
export const startOf = (node: Pick<Node, 'start'>): number => node.start ?? 0;
export const endOf = (node: Pick<Node, 'end'>): number => node.end ?? 0;
export const contains = (outer: Node, inner: Pick<Node, 'start' | 'end'>): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

export function eachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (typeof value !== 'object' || value === null || key === 'loc' || NOT_CHILDREN.has(key)) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (item) visit(item);
    } else if (value.type) visit(value);
  }
}

/** Visits a node and those below it. Return false to skip a node's children. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  const step = (next: Node): void => {
    if (visit(next) !== false) eachChild(next, step);
  };
  step(node);
}

/** The nodes at or below `root` that pass the test. With `own`, those of nested functions are left out. */
export function findAll(root: Node, test: (node: Node) => boolean, own = false): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (own && node !== root && isFunction(node)) return false;
    if (test(node)) found.push(node);
    return true;
  });
  return found;
}

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) ancestors.push(parent);
  return ancestors;
}

/** The parameters that a caller fills: TypeScript's `this` is not one. */
export const passedParameters = ({ params }: FunctionNode): Node[] =>
  params
    .map((item) => (item.type === 'TSParameterProperty' ? item.parameter : item))
    .filter((item) => item.type !== 'Identifier' || item.name !== 'this');

/** A parameter without its default or its `...`. */
export const parameterTarget = (node: Node): Node =>
  node.type === 'AssignmentPattern' ? node.left : node.type === 'RestElement' ? node.argument : node;

export function enclosingFunction(node: Node): FunctionNode | undefined {
  const parent = parentOf(node);
  return !parent || isFunction(parent) ? parent : enclosingFunction(parent);
}

export function outermostAround(node: Node): FunctionNode | undefined {
  let found: FunctionNode | undefined;
  for (let above = parentOf(node); above; above = parentOf(above)) if (isFunction(above)) found = above;
  return found;
}

/** An expression without its type assertions. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
    case 'TSInstantiationExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

/** The fixed name of a property, method or member access. */
export function keyOf(node: Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? (node.key as Node) : undefined;
  if (key?.type === 'PrivateName') return `#${key.id.name}`;
  if (key?.type === 'Identifier') return (node as { computed?: boolean }).computed ? undefined : key.name;
  return key?.type === 'NumericLiteral' ? String(key.value) : stringOf(key);
}

/** `a.b.c` for a chain of names. A call in the chain shows as `()`, anything else as `?`. */
export function dottedName(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type === 'AwaitExpression') return dottedName(node.argument);
  if (isMember(node)) return `${dottedName(node.object)}.${keyOf(node) ?? '?'}`;
  return isCall(node) ? `${dottedName(node.callee)}()` : '?';
}

/** The last name of what is called: `query` in `db.query(...)`. */
export const calledName = (call: Call): string => dottedName(call.callee).split('.').at(-1) as string;

/** A function's own name, or that of the variable or property it is given to, through wrappers such as `memo(...)`. */
export function functionName(node: Node): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  if ('key' in node) return keyOf(node);
  const parent = parentOf(node);
  if (!parent) return undefined;
  if (parent.type === 'AssignmentExpression') return dottedName(parent.left).split('.').at(-1);
  if (parent.type === 'ExportDefaultDeclaration') return 'default';
  const wraps =
    unwrap(parent) !== parent ||
    (isCall(parent) && /^(memo|forwardRef|observer|useCallback)$/.test(calledName(parent)));
  return wraps || /^(VariableDeclarator|ObjectProperty|Class(Private)?Property)$/.test(parent.type)
    ? functionName(parent)
    : undefined;
}

/** The same for code that differs only in layout, comments, quotes or brackets. */
export const shapeOf = (node: Node): string =>
  JSON.stringify(node, function (this: Node, key, value) {
    if (key !== 'type' && NOT_CHILDREN.has(key)) return undefined;
    return this.type === 'JSXText' && key === 'value'
      ? value.replace(/\s+/g, ' ').trim()
      : typeof value === 'bigint'
        ? `${value}`
        : value;
  });
