import {
  ancestorsOf,
  contains,
  endOf,
  isFunction,
  type Node,
  parentOf,
  startOf,
  unwrap,
  walk,
} from '@qvac/code/javascript/nodes';
import { type Binding, bindingAt, isVariable } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { Codebase } from '@qvac/code/modules/codebase';
import { originOf } from '@qvac/code/modules/script-imports';

/** Statements that follow each other, or one expression. */
export interface Stretch {
  script: Script;
  nodes: Node[];
  start: number;
  end: number;
  isExpression: boolean;
  /** It is all that its function does. */
  isBody: boolean;
}

/** A part of a file's text. */
export interface Range {
  start: number;
  end: number;
}

const MIN_LINES = 3;
/** A stretch must hold this share of the copy that was reported. */
const LEAST_SHARE = 0.5;
const MAX_TRIED = 60;
const EXPRESSIONS = /^(Call|New|Logical|Conditional|Object|Array)Expression$/;
const NOT_SHAPE =
  /^(start|end|loc|range|extra|parent|\w*[cC]omments|shorthand|typeAnnotation|returnType|typeParameters|typeArguments)$/;

export const sizeOf = ({ text }: Script, { start, end }: Range): number =>
  text.slice(start, end).replace(/\/\/.*|\/\*[\s\S]*?\*\/|\s/g, '').length;

const statementsOf = (node: Node): Node[] =>
  node.type === 'BlockStatement' ? node.body : node.type === 'SwitchCase' ? node.consequent : [];

/** The stretches that lie in a range and hold most of it, longest first. */
export function stretchesIn(script: Script, range: Range): Stretch[] {
  const found: Stretch[] = [];
  const least = LEAST_SHARE * sizeOf(script, range);
  const offer = (nodes: Node[], isExpression: boolean, isBody: boolean): void => {
    const [start, end] = [startOf(nodes[0] as Node), endOf(nodes.at(-1) as Node)];
    const stretch = { script, nodes, start, end, isExpression, isBody };
    if (script.text.slice(start, end).split('\n').length >= MIN_LINES && (isBody || sizeOf(script, stretch) >= least))
      found.push(stretch);
  };
  const isInside = (node: Node): boolean => range.start <= startOf(node) && endOf(node) <= range.end;
  /** A function that the range holds, with no other around it that the range holds too. */
  const isOutermost = (node: Node | undefined): boolean =>
    isFunction(node) &&
    isInside(node) &&
    sizeOf(script, { start: startOf(node), end: endOf(node) }) >= least &&
    !ancestorsOf(node).some((above) => isFunction(above) && isInside(above));
  walk(script.program, (node) => {
    if (endOf(node) <= range.start || startOf(node) >= range.end) return false;
    const all = statementsOf(node);
    const own = all.filter(isInside).slice(0, MAX_TRIED);
    for (const from of own.keys())
      for (let to = from + 1; to <= own.length; to++)
        offer(own.slice(from, to), false, to - from === all.length && isOutermost(parentOf(node)));
    if (EXPRESSIONS.test(node.type) && isInside(node) && !parentOf(node)?.type.startsWith('Optional'))
      offer([node], true, isOutermost(parentOf(node)));
    return true;
  });
  return found.sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, MAX_TRIED);
}

export const holds = (stretch: Range, node: Node): boolean => contains(stretch as unknown as Node, node);

/** The variable that a node names, if it names one. */
export function variableAt(node: Node): Binding | undefined {
  const isTag =
    node.type === 'JSXIdentifier' &&
    parentOf(node)?.type !== 'JSXAttribute' &&
    (/^[A-Z]/.test(node.name) || parentOf(node)?.type === 'JSXMemberExpression');
  return isTag || (node.type === 'Identifier' && isVariable(node)) ? bindingAt(node, node.name) : undefined;
}

export const isOfModule = ({ scope }: Binding): boolean => scope.type === 'Program';

/** The same for two stretches that differ only in types, layout and the names of local variables. */
export function meaningOf(codebase: Codebase, stretch: Stretch): string {
  const { path } = stretch.script;
  const locals: Binding[] = [];
  const nameOf = (binding: Binding): string => {
    const origin = binding.kind === 'import' ? originOf(binding) : undefined;
    if (origin) return `${codebase.target(path, origin.source) ?? origin.source} ${origin.name}`;
    if (isOfModule(binding)) return `${path} ${binding.id.name}`;
    if (!locals.includes(binding)) locals.push(binding);
    return `${holds(stretch, binding.id) ? 'own' : 'given'} ${locals.indexOf(binding)}`;
  };
  return JSON.stringify(stretch.nodes, (key, value) => {
    if (NOT_SHAPE.test(key)) return undefined;
    if (typeof value === 'bigint') return `${value}n`;
    const node: Node | undefined = typeof value?.type === 'string' ? unwrap(value) : undefined;
    const binding = node && variableAt(node);
    return binding ? { variable: nameOf(binding) } : (node ?? value);
  });
}
