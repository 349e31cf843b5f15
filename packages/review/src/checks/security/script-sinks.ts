import {
  ancestorsOf,
  CALLS,
  type Call,
  calledName,
  dottedName,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  parentOf,
  startOf,
  stringOf,
  unwrap,
} from '@qvac/code/javascript/nodes';
import { type Binding, bindingAt, bindingOf } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { usesOf, valuesOf } from '@qvac/code/javascript/uses';
import { originOf, requiredSource } from '@qvac/code/modules/script-imports';
import { at } from '../check.js';
import { type BuiltText, leastTrusted, SANITISES, type Sink, type Source } from './built-text.js';

const REQUEST =
  /^(req|request|ctx(\.request)?|c\.req)\.(query|body|params?|headers?|cookies|url|json|text|formData)\b|^event\.(body|queryStringParameters|pathParameters)\b|^((window|document)\.)?location\.(hash|search|href)\b|^document\.(URL|referrer)\b|[sS]earchParams(\(\))?\.get\(|^router\.query\b/;
const KEEPS_TEXT =
  /^(String|decodeURI\w*|trim\w*|to(Lower|Upper)Case|toString|slice|substring|split|join|get|parse|concat)$/;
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
    const call = parentOf(use);
    return (
      isCall(call) &&
      call.callee !== use &&
      /^(includes|has|test|is[A-Z]\w*|validate\w*|assert\w*)$/.test(calledName(call))
    );
  });
}

function sourceOfName(script: Script, binding: Binding | undefined, hops: number): Source {
  if (!binding) return 'unknown';
  if (binding.kind === 'import') return /^[A-Z_\d]+$/.test(binding.id.name) ? 'safe' : 'unknown';
  if (binding.kind === 'enum' || isNarrowed(script, binding)) return 'safe';
  if (binding.kind !== 'parameter')
    return leastTrusted(valuesOf(script, binding).map((value) => sourceOf(script, value, hops + 1)));
  const call = parentOf(binding.declaration);
  // A callback of `map` and the like gets the items of its list.
  const list =
    isCall(call) && isMember(call.callee) && /^(map|forEach|flatMap|filter)$/.test(calledName(call))
      ? call.callee.object
      : undefined;
  return list ? sourceOf(script, list, hops + 1) : 'parameter';
}

function sourceOf(script: Script, wrapped: Node, hops = 0): Source {
  const node = unwrap(wrapped);
  const of = (...nodes: Node[]): Source => leastTrusted(nodes.map((item) => sourceOf(script, item, hops)));
  if (hops > MAX_HOPS) return 'unknown';
  if (isCall(node) && SANITISES.test(calledName(node))) return 'safe';
  if (isMember(node) && keyOf(node) === 'length') return 'safe';
  if (!isCall(node) || KEEPS_TEXT.test(calledName(node)) || !node.arguments.length)
    if (REQUEST.test(dottedName(node))) return 'request';
  if (isMember(node)) return of(node.object);
  if (isCall(node))
    return KEEPS_TEXT.test(calledName(node))
      ? isMember(node.callee) && calledName(node) !== 'parse'
        ? of(node.callee.object)
        : of(...node.arguments)
      : 'unknown';
  switch (node.type) {
    case 'Identifier':
      return sourceOfName(script, bindingOf(node), hops);
    case 'AwaitExpression':
      return of(node.argument);
    case 'TemplateLiteral':
      return of(...node.expressions);
    case 'BinaryExpression':
      return node.operator === '+' ? of(node.left, node.right) : 'safe';
    case 'LogicalExpression':
      return node.operator === '&&' ? of(node.right) : of(node.left, node.right);
    case 'ConditionalExpression':
      return of(node.consequent, node.alternate);
    case 'ArrayExpression':
      return of(...node.elements.filter((item) => item !== null));
    case 'ObjectExpression':
      return of(...node.properties.map((item) => (item.type === 'ObjectProperty' ? item.value : item)));
    default:
      return node.type.endsWith('Literal') || node.type === 'UnaryExpression' || isFunction(node) ? 'safe' : 'unknown';
  }
}

function builtText(script: Script, wrapped: Node, seen: Binding[] = []): BuiltText {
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
  return [{ source: sourceOf(script, node), text: script.source(node) }];
}

function isFromChildProcess(callee: Node): boolean {
  const root = isMember(callee) ? callee.object : callee;
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  const init = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : undefined;
  if (isCall(init) && calledName(init) === 'promisify' && init.arguments[0])
    return /exec$/.test(dottedName(init.arguments[0]));
  return /^((node:)?child_process|shelljs)$/.test(requiredSource(root) ?? (binding && originOf(binding)?.source) ?? '');
}

function kindOfCall(call: Call): Sink['kind'] | undefined {
  const [dotted, name] = [dottedName(call.callee), calledName(call)];
  if (/^((window|globalThis)\.)?(eval|Function)$/.test(dotted)) return bindingAt(call, dotted) ? undefined : 'eval';
  if (/^vm\.(runIn\w+|Script)$/.test(dotted)) return 'eval';
  if (/^(exec|spawn)/.test(name) && isFromChildProcess(call.callee)) {
    const options = call.arguments.find((item) => item.type === 'ObjectExpression');
    const usesShell = options?.properties.some(
      (item) =>
        keyOf(item) === 'shell' &&
        item.type === 'ObjectProperty' &&
        !(item.value.type === 'BooleanLiteral' && !item.value.value),
    );
    return usesShell || !/^(spawn|execFile)/.test(name) ? 'shell' : undefined;
  }
  if (name === 'insertAdjacentHTML' || /^document\.write(ln)?$/.test(dotted)) return 'html';
  if (/^(res|response|reply)\.(.*\.)?(send|write|end)$/.test(dotted)) return 'response';
  return /^(\$?(query|execute)\w*|exec|raw\w*|\w+Raw|prepare|run|all|get|unsafe|any|one|many|none)$/.test(name)
    ? 'sql'
    : undefined;
}

export function* scriptSinks(script: Script): Generator<Sink> {
  const sink = (kind: Sink['kind'], node: Node, value: Node): Sink => ({
    kind,
    text: builtText(script, value),
    place: at(node, value),
  });
  for (const call of script.nodes(...CALLS)) {
    const kind = kindOfCall(call);
    const value = kind === 'html' || calledName(call) === 'Function' ? call.arguments.at(-1) : call.arguments[0];
    if (!kind || !value) continue;
    const inOptions =
      value.type === 'ObjectExpression'
        ? value.properties.find((item) => /^(text|sql)$/.test(keyOf(item) ?? ''))
        : undefined;
    yield sink(kind, call, inOptions?.type === 'ObjectProperty' ? inOptions.value : value);
  }
  for (const node of script.nodes('AssignmentExpression'))
    if (/\.(inner|outer)HTML$/.test(dottedName(node.left))) yield sink('html', node, node.right);
  for (const node of script.nodes('ObjectProperty')) {
    const isStyle = (above: Node): boolean =>
      above.type === 'JSXOpeningElement' && /^(style|script)$/.test(script.source(above.name));
    if (keyOf(node) === '__html' && stringOf(node.value) === undefined && !ancestorsOf(node).some(isStyle))
      yield sink('html', node, node.value);
  }
}
