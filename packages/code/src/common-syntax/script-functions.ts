import { once } from '@qvac/core/collections';
import {
  ancestorsOf,
  calledName,
  endOf,
  type FunctionNode,
  functionName,
  isCall,
  keyOf,
  type Node,
  parameterTarget,
  parentOf,
  passedParameters,
  startOf,
} from '../javascript/nodes.js';
import type { Script } from '../javascript/script.js';
import { Skeleton } from '../javascript/skeleton.js';
import { ScriptLowering } from './languages/javascript.js';
import type { LoweredFunction, Parameter } from './lowered.js';
import { block, give, lambda, make, type Neutral, named, placed } from './node.js';
import { declaredShape } from './typescript-shapes.js';

/** Reads a piece of the file later, without holding on to the syntax tree. Private names become plain ones. */
export const sliceOf = (text: string, start: number, end: number) => (): string =>
  text.slice(start, end).replaceAll('this.#', 'this.');

function standalone(
  text: string,
  [head, open, close]: [string, string, string],
  spans: [number, number][],
): () => string {
  return () => {
    const pieces = spans.map(([start, end]) => sliceOf(text, start, end)());
    return `${head}(${pieces.slice(1).join(', ')}) ${open}${pieces[0]}${close}`;
  };
}

function ownerOf(node: Node): string | undefined {
  const member = 'key' in node ? node : parentOf(node);
  const body = member && parentOf(member);
  return body?.type === 'ClassBody' ? (functionName(parentOf(body) as Node) ?? 'default') : undefined;
}

/** A callback at the top of a file takes the name of the variable or call that it is part of. */
function borrowedName(node: Node): string {
  const holder = ancestorsOf(node).find((above) => above.type === 'VariableDeclarator' || 'key' in above);
  const call = parentOf(node);
  return (
    (holder && (functionName(holder) ?? keyOf(holder))) ?? (isCall(call) ? `${calledName(call)} callback` : 'anonymous')
  );
}

function parameterOf(
  pattern: Node,
  lowering: ScriptLowering,
  setup: Neutral[],
  typesIn: Script | undefined,
): Parameter {
  const target = parameterTarget(pattern);
  const name = target.type === 'Identifier' ? target.name : lowering.temporary();
  if (pattern !== target ? pattern.type !== 'RestElement' : target.type !== 'Identifier')
    setup.push(...lowering.bind(pattern, named(name), true));
  const annotation = ((pattern.type === 'RestElement' ? pattern : target) as { typeAnnotation?: Node }).typeAnnotation;
  return {
    name,
    optional: pattern.type === 'AssignmentPattern' || Boolean((pattern as { optional?: boolean }).optional),
    rest: pattern.type === 'RestElement',
    declared: annotation && typesIn && declaredShape(typesIn, annotation),
  };
}

function sourceOf(text: string, node: FunctionNode, patterns: Node[]): LoweredFunction['source'] {
  if ((node.async && node.generator) || ('kind' in node && /constructor|set/.test(node.kind))) return undefined;
  const hasBlock = node.body.type === 'BlockStatement';
  const ownName = node.type === 'FunctionExpression' ? (node.id?.name ?? '') : '';
  return standalone(
    text,
    [
      `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} ${ownName}`,
      hasBlock ? '' : '{ return (',
      hasBlock ? '' : '); }',
    ],
    [node.body, ...patterns].map((part) => [startOf(part), endOf(part)]),
  );
}

/** A block whose statements are made when they are first read. */
const lateBlock = (statements: () => Neutral[]): Neutral =>
  Object.defineProperty(block([]), 'args', { get: once(statements) });

/** Made apart from the lowering, so that a function does not hold on to its syntax tree. */
const innerOf = (whole: Neutral, inner: LoweredFunction[]) => (): LoweredFunction[] => whole.args && inner;

/** Where a function stands, and the list that it joins if it has a name. */
interface Setting {
  outer?: LoweredFunction;
  list: LoweredFunction[];
  depth: number;
}

/** A lowering that lists each named function, and each top-level callback. */
export function listingFunctions(script: Script, around: Setting): ScriptLowering {
  return new ScriptLowering((node: FunctionNode): Neutral => {
    const { outer, list, depth } = around;
    const patterns = passedParameters(node);
    const name = functionName(node) ?? (outer ? undefined : borrowedName(node));
    const setting: Setting = { outer, list, depth: depth + 1 };
    const lowering = listingFunctions(script, setting);
    const setup: Neutral[] = [];
    const parameters = patterns.map((pattern) => parameterOf(pattern, lowering, setup, name ? script : undefined));
    const listed: LoweredFunction = {
      name: name ?? '',
      owner: ownerOf(node),
      lambda: block([]),
      parameters,
      outer,
      source: sourceOf(script.text, node, patterns),
      inner: undefined,
    };
    // What follows is inside the function, where its parameters' defaults were not.
    Object.assign(setting, { outer: listed, list: outer ? list : [] });
    const isSkipped = script instanceof Skeleton && script.skipped.has(node);
    const statements = (): Neutral[] => {
      if (isSkipped) script.fill(node);
      const body = lowering.lower(node.body);
      return [
        ...setup,
        ...(node.body.type === 'BlockStatement' ? body.args : [placed(give(body), body.start, body.end)]),
      ];
    };
    const whole = isSkipped ? lateBlock(statements) : block(statements());
    const names = parameters.map((item) => item.name);
    listed.lambda = placed(lambda(names, whole), startOf(node), endOf(node));
    // A listed function carries its name, so that the search for inline code in its parent passes over it.
    listed.lambda.name = 'kind' in node && node.kind === 'get' ? 'getter' : name ? 'listed' : '';
    if (!outer) listed.inner = innerOf(whole, setting.list);
    if (name) list.push(listed);
    return node.async || node.generator
      ? make('opaque', node.async ? 'async' : 'generator', [listed.lambda])
      : listed.lambda;
  }, around.depth);
}
