import {
  ancestorsOf,
  calledName,
  endOf,
  type FunctionNode,
  functionName,
  isCall,
  keyOf,
  type Node,
  parentOf,
  startOf,
} from '../javascript/nodes.js';
import type { Script } from '../javascript/script.js';
import { ScriptLowering } from './languages/javascript.js';
import type { LoweredFile, LoweredFunction, Parameter } from './lowered.js';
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

/** A lowering that adds each named function, and each top-level callback, to the file's list. */
export function listingFunctions(script: Script, file: LoweredFile): ScriptLowering {
  let outer: LoweredFunction | undefined;
  const lowering: ScriptLowering = new ScriptLowering((node: FunctionNode): Neutral => {
    const patterns = node.params
      .map((item) => (item.type === 'TSParameterProperty' ? item.parameter : item))
      .filter((item) => item.type !== 'Identifier' || item.name !== 'this');
    const name = functionName(node) ?? (outer ? undefined : borrowedName(node));
    const setup: Neutral[] = [];
    const parameters = patterns.map((pattern): Parameter => {
      const target =
        pattern.type === 'AssignmentPattern'
          ? pattern.left
          : pattern.type === 'RestElement'
            ? pattern.argument
            : pattern;
      const own = target.type === 'Identifier' ? target.name : lowering.temporary();
      if (pattern !== target ? pattern.type !== 'RestElement' : target.type !== 'Identifier')
        setup.push(...lowering.bind(pattern, named(own), true));
      const annotation = ((pattern.type === 'RestElement' ? pattern : target) as { typeAnnotation?: Node })
        .typeAnnotation;
      const optional = pattern.type === 'AssignmentPattern' || Boolean((pattern as { optional?: boolean }).optional);
      return {
        name: own,
        optional,
        rest: pattern.type === 'RestElement',
        declared: annotation && name ? declaredShape(script, annotation) : undefined,
      };
    });
    const hasBlock = node.body.type === 'BlockStatement';
    const spans = [node.body, ...patterns].map((part): [number, number] => [startOf(part), endOf(part)]);
    const ownName = node.type === 'FunctionExpression' ? (node.id?.name ?? '') : '';
    const listed: LoweredFunction = {
      name: name ?? '',
      owner: ownerOf(node),
      lambda: block([]),
      parameters,
      outer,
      source:
        node.async || ('kind' in node && /constructor|set/.test(node.kind))
          ? undefined
          : standalone(
              file.text,
              [`function${node.generator ? '*' : ''} ${ownName}`, hasBlock ? '' : '{ return (', hasBlock ? '' : '); }'],
              spans,
            ),
    };
    outer = listed;
    const body = lowering.lower(node.body);
    outer = listed.outer;
    const whole = block([...setup, ...(hasBlock ? body.args : [placed(give(body), body.start, body.end)])]);
    listed.lambda = placed(
      lambda(
        parameters.map((item) => item.name),
        whole,
      ),
      startOf(node),
      endOf(node),
    );
    // A listed function carries its name, so that the search for inline code in its parent passes over it.
    listed.lambda.name = 'kind' in node && node.kind === 'get' ? 'getter' : name ? 'listed' : '';
    if (name) file.functions.push(listed);
    return node.async || node.generator
      ? make('opaque', node.async ? 'async' : 'generator', [listed.lambda])
      : listed.lambda;
  });
  return lowering;
}
