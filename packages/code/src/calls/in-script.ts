import { squeezed } from '@qvac/core/text/words';
import {
  ancestorsOf,
  CALLS,
  calledName,
  dottedName,
  FUNCTIONS,
  type FunctionNode,
  findAll,
  functionName,
  isCall,
  isMember,
  keyOf,
  linesOf,
  type Node,
  parameterTarget,
  parentOf,
  passedParameters,
  startOf,
  unwrap,
} from '../javascript/nodes.js';
import { bindingOf } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import { usesOf } from '../javascript/uses.js';
import { isOptionalInScript, isTested } from '../modules/script-signature.js';
import type { Callable, Invocation, Parameter } from './callable.js';

/** The name of the class, or of the outermost object, that holds a node. */
export function ownerOf(node: Node): string | undefined {
  const above = ancestorsOf(node);
  const holder =
    above.find(({ type }) => type === 'ClassDeclaration' || type === 'ClassExpression') ??
    above.findLast(({ type }) => type === 'ObjectExpression');
  return holder && (functionName(holder) ?? 'default');
}

function usesIn(script: Script, node: Node): Node[] {
  const binding = node.type === 'Identifier' && bindingOf(node);
  return binding ? usesOf(script, binding) : [];
}

function keysIn(script: Script, pattern: Node): Parameter[] | undefined {
  if (pattern.type !== 'ObjectPattern') return undefined;
  return pattern.properties.map((property): Parameter => {
    if (property.type === 'RestElement') return { name: '', kind: 'keywords', isRequired: false, isTested: false };
    const { value } = property;
    const uses = usesIn(script, value);
    const isReliedOn = (use: Node): boolean =>
      /^(Member|Call)Expression$/.test(parentOf(use)?.type ?? '') && startOf(parentOf(use) as Node) === startOf(use);
    // A use that waits for an event or a condition may never come about for this caller.
    const isCertain = (use: Node): boolean =>
      ancestorsOf(use).every(
        (above) =>
          !/^(If|Conditional|Logical|Switch|Arrow|FunctionExpression|Try)/.test(above.type) ||
          startOf(above) <= startOf(pattern),
      );
    return {
      name: keyOf(property) ?? '',
      kind: 'keyword',
      initial: value.type === 'AssignmentPattern' ? script.source(value.right) : undefined,
      isRequired: uses.some((use) => isReliedOn(use) && isCertain(use)) && !uses.some(isTested),
      isTested: uses.some(isTested),
    };
  });
}

function parameterOf(script: Script, holder: FunctionNode, node: Node): Parameter {
  const target = parameterTarget(node);
  const isPlain = target === node && !('optional' in node && node.optional);
  return {
    name: target.type === 'Identifier' ? target.name : '{…}',
    kind: node.type === 'RestElement' ? 'rest' : 'positional',
    initial: node.type === 'AssignmentPattern' ? script.source(node.right) : undefined,
    isRequired: isPlain && (script.isTypeScript || !isOptionalInScript(script, holder, node)),
    isTested: usesIn(script, target).some(isTested),
    keys: keysIn(script, target),
  };
}

export function callableAt(script: Script, node: FunctionNode): Callable | undefined {
  const parent = parentOf(node) as Node;
  const isMemberOf =
    'key' in node || 'key' in parent || (parent.type === 'AssignmentExpression' && isMember(parent.left));
  const kind = 'kind' in node ? node.kind : undefined;
  const owner =
    parent.type === 'AssignmentExpression' && isMember(parent.left)
      ? dottedName(parent.left.object).replace(/\.prototype$/, '')
      : ownerOf(node);
  const name = kind === 'constructor' ? owner : functionName(node);
  if (!name || kind === 'get' || kind === 'set') return undefined;
  return {
    name,
    owner: isMemberOf && kind !== 'constructor' ? owner : undefined,
    ...linesOf(node),
    // `forwardRef` fills the second parameter itself.
    parameters: passedParameters(node)
      .slice(0, isCall(parent) && calledName(parent) === 'forwardRef' ? 1 : undefined)
      .map((parameter) => parameterOf(script, node, parameter)),
    isAsync: Boolean(node.async) && !node.generator,
    isWrapped:
      script.nodes('TSDeclareFunction', 'TSDeclareMethod').some((other) => functionName(other) === name) ||
      (script.text.includes('arguments') &&
        findAll(node.body, (inner) => inner.type === 'Identifier' && inner.name === 'arguments').length > 0),
  };
}

export const scriptCallables = (script: Script): Callable[] =>
  script.nodes(...FUNCTIONS).flatMap((node) => callableAt(script, node) ?? []);

function needsValue(script: Script, node: Node): boolean {
  const parent = parentOf(node) as Node;
  if (isMember(parent)) return parent.object === node && !/^(then|catch|finally)$/.test(keyOf(parent) ?? '');
  if (parent.type === 'VariableDeclarator' && parent.init === node)
    return (
      parent.id.type !== 'Identifier' ||
      (usesIn(script, parent.id).some((use) => needsValue(script, use)) &&
        !usesIn(script, parent.id).some((use) => parentOf(use)?.type === 'AwaitExpression'))
    );
  if (parent.type === 'ForOfStatement') return !parent.await;
  return /^(Binary|Unary)Expression$|^TemplateLiteral$/.test(parent.type)
    ? !('operator' in parent && parent.operator === 'void')
    : isTested(node);
}

const keysOf = (node: Node): string[] | undefined =>
  node.type === 'ObjectExpression' && node.properties.every(keyOf)
    ? node.properties.map((item) => keyOf(item) as string)
    : undefined;

/** `name` limits it to the calls of one function, which are all that a file is usually parsed for. */
export function scriptInvocations(script: Script, name?: string): Invocation[] {
  const calls = script
    .nodes(...CALLS)
    .filter((call) => !name || calledName(call) === name)
    .map((call): Invocation => {
      const callee = unwrap(call.callee);
      return {
        name: calledName(call),
        receiver: isMember(callee) ? (callee.object.type === 'Super' ? 'super' : dottedName(callee.object)) : undefined,
        owner: ownerOf(call),
        ...linesOf(call),
        start: startOf(call),
        args: call.arguments.map((item) => ({ text: squeezed(script.source(item)), keys: keysOf(item) })),
        spreads: call.arguments.some(({ type }) => type === 'SpreadElement'),
        needsValue: needsValue(script, call),
      };
    });
  const elements = script.nodes('JSXOpeningElement').flatMap((element): Invocation[] => {
    const tag = script.source(element.name);
    if (!/^[A-Z]\w*$/.test(tag) || (name && tag !== name)) return [];
    const keys = element.attributes.flatMap((item) => (item.type === 'JSXAttribute' ? script.source(item.name) : []));
    const spreads = keys.length < element.attributes.length;
    const args = [{ text: keys.join(), keys: element.selfClosing ? keys : [...keys, 'children'] }];
    return [{ name: tag, ...linesOf(element), start: startOf(element), args, spreads, needsValue: false }];
  });
  return [...calls, ...elements];
}
