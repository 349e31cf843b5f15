import {
  ancestorsOf,
  CALLS,
  type Call,
  calledName,
  dottedName,
  isCall,
  isMember,
  keyOf,
  type Node,
  parentOf,
  stringOf,
  unwrap,
} from '@qvac/code/javascript/nodes';
import { bindingOf } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { originOf as moduleOf, requiredSource } from '@qvac/code/modules/script-imports';
import { at } from '../check.js';
import type { Sink } from './built-text.js';
import { builtText } from './script-origins.js';

const MAX_ALIASES = 4;

/** A callee as its library knows it: `child_process.exec` under any name that an import or a constant gives it. */
function unaliased(wrapped: Node, hops = 0): string {
  const node = unwrap(wrapped);
  if (isMember(node)) return `${unaliased(node.object, hops)}.${keyOf(node)}`;
  if (node.type === 'SequenceExpression') return unaliased(node.expressions.at(-1) as Node, hops);
  if (node.type === 'AwaitExpression') return unaliased(node.argument, hops);
  const required =
    requiredSource(node) ?? (isCall(node) && node.callee.type === 'Import' ? stringOf(node.arguments[0]) : undefined);
  if (required) return required.replace(/^node:/, '');
  if (isCall(node) && calledName(node) === 'promisify' && node.arguments[0]) return unaliased(node.arguments[0], hops);
  const binding = node.type === 'Identifier' && hops < MAX_ALIASES ? bindingOf(node) : undefined;
  if (!binding) return dottedName(node);
  const origin = moduleOf(binding);
  if (origin)
    return origin.source.replace(/^node:/, '') + (/^(\*|default)$/.test(origin.name) ? '' : `.${origin.name}`);
  const { declaration, id } = binding;
  const init = declaration.type === 'VariableDeclarator' && binding.kind === 'const' ? declaration.init : undefined;
  const key = parentOf(id)?.type === 'ObjectProperty' ? `.${keyOf(parentOf(id) as Node)}` : '';
  // A name of the file's own is no library's.
  return init ? unaliased(init, hops + 1) + key : `.${id.name}`;
}

function kindOfCall(call: Call): Sink['kind'] | undefined {
  const [dotted, name, known] = [dottedName(call.callee), calledName(call), unaliased(call.callee)];
  if (/^((window|globalThis)\.)?(eval|Function)$/.test(known)) return 'eval';
  if (/^vm\.(runIn\w+|Script|compileFunction)$/.test(known)) return 'eval';
  if (/^(node-serialize|serialize-to-js|funcster)\.\w*(un|de)serialize$/i.test(known)) return 'deserialise';
  if (
    /^(fetch|node-fetch|undici\.(fetch|request)|(axios|got|ky|needle|superagent)(\.(get|post|put|patch|delete|head|request))?|https?\.(get|request))$/.test(
      known,
    )
  )
    return 'fetch';
  if (/^(child_process\.(exec|spawn)|shelljs\.exec|execa\.execaCommand)/.test(known)) {
    const options = call.arguments.find((item) => item.type === 'ObjectExpression');
    const usesShell = options?.properties.some(
      (item) =>
        keyOf(item) === 'shell' &&
        item.type === 'ObjectProperty' &&
        !(item.value.type === 'BooleanLiteral' && !item.value.value),
    );
    return usesShell || /\.exec(Sync)?$/.test(known) ? 'shell' : undefined;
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
    // A page that calls an address from its own location reaches nothing that its visitor could not.
    if (
      !kind ||
      !value ||
      (kind === 'fetch' && /\b(window|document|location|router)\.|useSearchParams/.test(script.text))
    )
      continue;
    const inOptions =
      value.type === 'ObjectExpression'
        ? value.properties.find((item) => /^(text|sql|url)$/.test(keyOf(item) ?? ''))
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
