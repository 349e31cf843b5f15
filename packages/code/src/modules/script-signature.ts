import {
  endOf,
  type FunctionNode,
  isFunction,
  isMember,
  type Node,
  parentOf,
  passedParameters,
  startOf,
  unwrap,
} from '../javascript/nodes.js';
import { bindingOf } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import { usesOf } from '../javascript/uses.js';
import type { Signature } from './module.js';

/** Whether code tests a value before relying on it. */
export function isTested(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node;
    case 'LogicalExpression':
      return parent.left === node || isTested(parent);
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'BinaryExpression':
      return /^[!=]==?$/.test(parent.operator);
    case 'AssignmentExpression':
      return parent.left === node;
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
      return parent.optional;
    case 'SpreadElement':
      return parentOf(parent)?.type === 'ObjectExpression';
    default:
      return false;
  }
}

/** Plain JavaScript marks nothing as optional, so ask the JSDoc, and whether the body copes without the value. */
export function isOptionalInScript(script: Script, owner: FunctionNode, parameter: Node): boolean {
  if (parameter.type !== 'Identifier') return false;
  const doc =
    script.comments.findLast((comment) => endOf(comment) <= startOf(owner) && startOf(owner) - endOf(comment) < 80)
      ?.value ?? '';
  if (doc.includes(`[${parameter.name}`) || doc.includes(`=} ${parameter.name}`)) return true;
  const binding = bindingOf(parameter);
  const uses = binding ? usesOf(script, binding) : [];
  return !uses.length || (uses.some(isTested) && !uses.every((use) => isMember(parentOf(use)) && !isTested(use)));
}

/** The signature of a function, or of a class's constructor. Undefined where overloads or a declared type decide it. */
export function signatureOf(script: Script, declared: Node): Signature | undefined {
  const node = unwrap(declared);
  if (node.type === 'VariableDeclarator')
    return node.init && node.id.type === 'Identifier' && !node.id.typeAnnotation
      ? signatureOf(script, node.init)
      : undefined;
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    const [first] = node.body.body.filter((member) => 'kind' in member && member.kind === 'constructor');
    return first ? signatureOf(script, first) : node.superClass ? undefined : { required: [] };
  }
  if (!isFunction(node)) return undefined;
  if (
    node.type === 'FunctionDeclaration' &&
    script.nodes('TSDeclareFunction').some(({ id }) => id?.name === node.id?.name)
  )
    return undefined;
  const parameters = passedParameters(node);
  const required = parameters.flatMap((parameter, position) => {
    if (
      parameter.type === 'AssignmentPattern' ||
      parameter.type === 'RestElement' ||
      ('optional' in parameter && parameter.optional)
    )
      return [];
    const copes = (): boolean => isOptionalInScript(script, node, parameter);
    if (!script.isTypeScript && copes()) return [];
    const name = parameter.type === 'Identifier' ? parameter.name : script.source(parameter);
    return { name, position, isTypeOnly: copes };
  });
  return { required };
}
