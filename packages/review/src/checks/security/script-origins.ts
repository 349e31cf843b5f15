import {
  calledName,
  contains,
  dottedName,
  enclosingFunction,
  functionName,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  parentOf,
  passedParameters,
  startOf,
  unwrap,
} from '@qvac/code/javascript/nodes';
import { type Binding, bindingOf } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { usesOf, valuesOf } from '@qvac/code/javascript/uses';
import { type BuiltText, leastTrusted, type Origin, REQUEST, SAFE, SANITISES, UNKNOWN } from './built-text.js';

const REQUEST_INPUT =
  /^(req|request|ctx(\.request)?|c\.req)\.(query|body|params?|headers?|cookies|url|json|text|formData)\b|^event\.(body|queryStringParameters|pathParameters)\b|^((window|document)\.)?location\.(hash|search|href)\b|^document\.(URL|referrer)\b|[sS]earchParams(\(\))?\.get\(|^router\.query\b/;
const KEEPS_TEXT =
  /^(String|decodeURI\w*|trim\w*|to(Lower|Upper)Case|toString|slice|substring|split|join|get|parse|concat|from|URL)$/;
const MAX_HOPS = 6;

/** Whether the code has narrowed a variable to known values, by type or by a test. */
function isNarrowed(script: Script, binding: Binding): boolean {
  const annotation = binding.id.typeAnnotation;
  if (
    annotation &&
    !/\b(string|any|unknown|[A-Z]\w*)\b/.test(script.source(annotation).replace(/'[^']*'|"[^"]*"/g, ''))
  )
    return true;
  return usesOf(script, binding).some((use) => {
    const above = parentOf(use) as Node;
    // A test of an address's host holds the address to known values too.
    const tested = isMember(above) && /^(host|hostname|origin)$/.test(keyOf(above) ?? '') ? above : use;
    const call = parentOf(tested);
    if (tested !== use && call?.type === 'BinaryExpression') return true;
    return (
      isCall(call) &&
      call.callee !== tested &&
      /^(includes|has|test|is[A-Z]\w*|check\w*|ensure\w*|validate\w*|assert\w*)$/.test(calledName(call))
    );
  });
}

function originOfName(script: Script, binding: Binding | undefined, hops: number): Origin {
  if (!binding) return UNKNOWN;
  if (binding.kind === 'import') return /^[A-Z_\d]+$/.test(binding.id.name) ? SAFE : UNKNOWN;
  if (binding.kind === 'enum' || isNarrowed(script, binding)) return SAFE;
  if (binding.kind !== 'parameter')
    return leastTrusted(valuesOf(script, binding).map((value) => originOf(script, value, hops + 1)));
  const call = parentOf(binding.declaration);
  // A callback of `map` and the like gets the items of its list.
  const list =
    isCall(call) && isMember(call.callee) && /^(map|forEach|flatMap|filter)$/.test(calledName(call))
      ? call.callee.object
      : undefined;
  if (list) return originOf(script, list, hops + 1);
  const holder = binding.declaration;
  const name = isFunction(holder) ? functionName(holder) : undefined;
  if (!isFunction(holder) || !name) return { source: 'parameter' };
  const position = passedParameters(holder).findIndex((parameter) => contains(parameter, binding.id));
  return { source: 'parameter', inlet: { function: name, position, name: binding.id.name } };
}

export function originOf(script: Script, wrapped: Node, hops = 0): Origin {
  const node = unwrap(wrapped);
  const of = (...nodes: Node[]): Origin => leastTrusted(nodes.map((item) => originOf(script, item, hops)));
  if (hops > MAX_HOPS) return UNKNOWN;
  if (isCall(node) && SANITISES.test(calledName(node))) return SAFE;
  if (isMember(node) && keyOf(node) === 'length') return SAFE;
  if (!isCall(node) || KEEPS_TEXT.test(calledName(node)) || !node.arguments.length)
    if (REQUEST_INPUT.test(dottedName(node))) return REQUEST;
  if (isMember(node)) return of(node.object);
  if (isCall(node))
    return KEEPS_TEXT.test(calledName(node))
      ? isMember(node.callee) && !/^(parse|from)$/.test(calledName(node))
        ? of(node.callee.object)
        : of(...node.arguments)
      : UNKNOWN;
  switch (node.type) {
    case 'Identifier':
      return originOfName(script, bindingOf(node), hops);
    case 'AwaitExpression':
      return of(node.argument);
    case 'TemplateLiteral':
      return of(...node.expressions);
    case 'BinaryExpression':
      return node.operator === '+' ? of(node.left, node.right) : SAFE;
    case 'LogicalExpression':
      return node.operator === '&&' ? of(node.right) : of(node.left, node.right);
    case 'ConditionalExpression':
      return of(node.consequent, node.alternate);
    case 'ArrayExpression':
      return of(...node.elements.filter((item) => item !== null));
    case 'ObjectExpression':
      return of(...node.properties.map((item) => (item.type === 'ObjectProperty' ? item.value : item)));
    default:
      return node.type.endsWith('Literal') || node.type === 'UnaryExpression' || isFunction(node) ? SAFE : UNKNOWN;
  }
}

export function builtText(script: Script, wrapped: Node, seen: Binding[] = []): BuiltText {
  const node = unwrap(wrapped);
  if (node.type === 'StringLiteral') return [node.value];
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap((quasi, n) => [
      quasi.value.raw,
      ...(node.expressions[n] ? builtText(script, node.expressions[n], seen) : []),
    ]);
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [...builtText(script, node.left, seen), ...builtText(script, node.right, seen)];
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (binding && seen.includes(binding)) return [];
  const values =
    binding && seen.length < MAX_HOPS && parentOf(binding.id) === binding.declaration
      ? valuesOf(script, binding).filter((value) => startOf(value) < startOf(node) || !enclosingFunction(value))
      : [];
  if (binding && values.some((value) => /^(StringLiteral|TemplateLiteral|BinaryExpression)$/.test(unwrap(value).type)))
    return values.flatMap((value) => builtText(script, value, [...seen, binding]));
  return [{ ...originOf(script, node), text: script.source(node) }];
}
