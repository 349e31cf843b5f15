import { isComponent } from '../files/language.js';
import { endOf, FUNCTIONS, isFunction, type Node, outermostAround, parentOf, startOf } from '../javascript/nodes.js';
import type { Body } from '../javascript/outline.js';
import { bindingAt } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import { Skeleton } from '../javascript/skeleton.js';
import { TYPE_DECLARATIONS } from './typescript-shapes.js';

/** What the rest of a file must know of its functions' bodies, whether or not they were parsed. */
export interface Insides {
  /** The top-level names that are given a new value anywhere. */
  assigned: Set<string>;
  hasMarkup: boolean;
  /** Those that a later scan may skip. */
  bodies: Body[];
}

export function insidesOf(script: Script): Insides {
  const skipped = script instanceof Skeleton ? script.skipped : new Map<Node, Body>();
  const bodies = new Map<Node | undefined, Body>(skipped);
  for (const node of script.nodes(...FUNCTIONS))
    if (!bodies.has(node) && !outermostAround(node))
      bodies.set(node, {
        start: startOf(node),
        open: startOf(node.body),
        end: endOf(node.body),
        isBlock: node.body.type === 'BlockStatement',
        assigns: [],
        hasMarkup: false,
      });
  const assigned = new Set<string>();
  for (const [node, { assigns }] of skipped)
    for (const name of assigns)
      if (bindingAt(parentOf(node) as Node, name)?.scope === script.program) assigned.add(name);
  for (const node of script.nodes('AssignmentExpression', 'UpdateExpression')) {
    const target = node.type === 'UpdateExpression' ? node.argument : node.left;
    if (target.type !== 'Identifier') continue;
    const { scope } = bindingAt(target, target.name) ?? {};
    if (scope && (isFunction(scope) || outermostAround(scope))) continue;
    if (scope === script.program) assigned.add(target.name);
    const { assigns } = bodies.get(outermostAround(target)) ?? {};
    if (assigns && !assigns.includes(target.name)) assigns.push(target.name);
  }
  const markup = script.nodes('JSXElement', 'JSXFragment');
  for (const node of markup) Object.assign(bodies.get(outermostAround(node)) ?? {}, { hasMarkup: true });
  // Any function of the file may name a type that is declared in another.
  for (const node of script.nodes(...TYPE_DECLARATIONS)) bodies.delete(outermostAround(node));
  for (const { assigns } of bodies.values()) assigns.sort();
  return {
    assigned,
    hasMarkup: markup.length > 0 || [...skipped.values()].some(({ hasMarkup }) => hasMarkup),
    bodies: script.isUsual && !isComponent(script.path) ? [...bodies.values()] : [],
  };
}
