import {
  ancestorsOf,
  calledName,
  contains,
  enclosingFunction,
  endOf,
  isCall,
  isFunction,
  isLoop,
  type Node,
  parentOf,
  startOf,
  walk,
} from '@qvac/code/javascript/nodes';
import { type Binding, isAssigned } from '@qvac/code/javascript/scope';
import { holds, isOfModule, type Stretch, variableAt } from './stretches.js';

/** What goes into a stretch and what comes out of it. Variables are in the order in which it first names them. */
export interface Flow {
  /** Each variable from around it, by its first use. */
  takes: (Node & { name: string })[];
  /** Each variable that it declares, and whether later code uses it. */
  declares: { binding: Binding; isNeeded: boolean }[];
  returns: boolean;
  awaits: boolean;
  /** The member of a class whose `this` it uses. */
  member?: Node;
}

const MAX_PARAMETERS = 5;

function usesOf({ script }: Stretch, binding: Binding): Node[] {
  return (
    script
      .nodes('Identifier', 'JSXIdentifier')
      .filter((id) => id.name === binding.id.name && id !== binding.id)
      // A name in a type, as in `typeof total`, counts too.
      .filter(
        (id) => variableAt(id) === binding || (parentOf(id)?.type === 'TSTypeQuery' && contains(binding.scope, id)),
      )
  );
}

/** Why a variable cannot be handed over as a value, if it cannot. */
function whyNotPassed(stretch: Stretch, binding: Binding): string | undefined {
  const [uses, holder, { name }] = [usesOf(stretch, binding), enclosingFunction(stretch.nodes[0] as Node), binding.id];
  const isOwn = holds(stretch, binding.id);
  const writes = uses.filter(
    (id) => isAssigned(id) || (/^TS/.test(parentOf(id)?.type ?? '') && isAssigned(parentOf(id) as Node)),
  );
  if (!isOwn && writes.some((id) => holds(stretch, id))) return `it gives ${name} a new value`;
  // A closure would go on seeing the variable, where the new function has only a copy of its value.
  const isShared = [...writes, ...uses.filter((id) => holds(stretch, id))].some(
    (id) => enclosingFunction(id) !== holder,
  );
  if ((writes.length || binding.kind === 'var') && isShared) return `${name} changes while a closure holds it`;
  const isEarly = isOwn
    ? !/^(const|let)$/.test(binding.kind) ||
      uses.some(
        (id) =>
          !holds(stretch, id) &&
          (startOf(id) < stretch.start ||
            ancestorsOf(id).some((above) => above.type === 'FunctionDeclaration' && startOf(above) >= stretch.end)),
      )
    : /^(const|let|class)$/.test(binding.kind) &&
      endOf(binding.declaration) > stretch.start &&
      !(holder && contains(binding.declaration, holder));
  return isEarly ? `${name} may be used before it has its value` : undefined;
}

const thisHolderOf = (node: Node): Node | undefined =>
  ancestorsOf(node).find(
    (above) =>
      (isFunction(above) && above.type !== 'ArrowFunctionExpression') ||
      /^(Class\w*Property|StaticBlock)$/.test(above.type),
  );

/** Why this one node ties a stretch to its place, if it does. */
function tieOf(stretch: Stretch, node: Node): string | undefined {
  const isHeld = (test: (above: Node) => boolean): boolean =>
    ancestorsOf(node).some((above) => test(above) && holds(stretch, above));
  if (node.type === 'BreakStatement' || node.type === 'ContinueStatement') {
    const isTarget = (above: Node): boolean =>
      node.label
        ? above.type === 'LabeledStatement' && above.label.name === node.label.name
        : isLoop(above) || (node.type === 'BreakStatement' && above.type === 'SwitchStatement');
    return isHeld(isTarget) ? undefined : 'it jumps out of a loop or switch';
  }
  if (isCall(node) && /^use([A-Z]|$)/.test(calledName(node)) && node.callee.type === 'Identifier')
    return 'it calls a hook';
  if (isCall(node) && /^React\.use/.test(stretch.script.source(node.callee))) return 'it calls a hook';
  const isTied =
    /^(Super|YieldExpression|MetaProperty|PrivateName)$/.test(node.type) ||
    (node.type === 'Identifier' && /^(arguments|eval)$/.test(node.name)) ||
    (node.type === 'VariableDeclaration' && node.kind.endsWith('using'));
  return isTied ? `it uses ${/^[#\w.]+/.exec(stretch.script.source(node))?.[0]}` : undefined;
}

/** How a stretch could be a function of its own, or why it cannot. */
export function flowOf(stretch: Stretch): Flow | string {
  const [first, last] = [stretch.nodes[0] as Node, stretch.nodes.at(-1) as Node];
  const holder = enclosingFunction(first);
  const flow: Flow = { takes: [], declares: [], returns: false, awaits: false };
  const [seen, ties] = [new Set<Binding>(), [] as (string | undefined)[]];
  const note = (node: Node, binding: Binding): void => {
    const isOwn = holds(stretch, binding.id);
    const isNeeded = isOwn && usesOf(stretch, binding).some((id) => !holds(stretch, id));
    if (isOwn) flow.declares.push({ binding, isNeeded });
    else flow.takes.push(node as Flow['takes'][number]);
    if (isNeeded || !isOwn) ties.push(whyNotPassed(stretch, binding));
  };
  for (const root of stretch.nodes)
    walk(root, (node) => {
      const binding = variableAt(node);
      if (binding && !isOfModule(binding) && !seen.has(binding) && seen.add(binding)) note(node, binding);
      const isDirect = enclosingFunction(node) === holder;
      flow.returns ||= isDirect && node.type === 'ReturnStatement';
      flow.awaits ||= isDirect && (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await));
      if (node.type === 'ThisExpression' && thisHolderOf(node) === thisHolderOf(first)) {
        flow.member = thisHolderOf(first);
        if (!/^Class(Method|Property)$/.test(flow.member?.type ?? '') || (flow.member as { static?: boolean }).static)
          ties.push('it uses this');
      }
      ties.push(tieOf(stretch, node));
    });
  const endsIt =
    /^(Return|Throw)Statement$/.test(last.type) ||
    (holder?.body.type === 'BlockStatement' && holder.body.body.at(-1) === last);
  if (flow.returns && (!endsIt || flow.declares.some(({ isNeeded }) => isNeeded)))
    ties.push('it returns early, and else goes on');
  // An async function waits for a promise that it returns, and the code in its place did not.
  const isInTry = ancestorsOf(first).some(
    (above) => above.type === 'TryStatement' && enclosingFunction(above) === holder,
  );
  if (flow.awaits && (stretch.isExpression || (flow.returns && isInTry)))
    ties.push('it awaits in the middle of a result');
  if (ancestorsOf(first).some((above) => above.type === 'BlockStatement' && above.directives.length))
    ties.push('its function has a directive, such as "use strict"');
  if (flow.takes.length > MAX_PARAMETERS) ties.push(`it would need ${flow.takes.length} parameters`);
  return ties.find(Boolean) ?? flow;
}
