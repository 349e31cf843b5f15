import { ancestorsOf, endOf, type Node, startOf } from '@qvac/code/javascript/nodes';
import { endingIn, splice } from '../declaration.js';
import type { Flow } from './flow.js';
import type { Stretch } from './stretches.js';

export interface Copy {
  stretch: Stretch;
  flow: Flow;
}

/** The function that takes the place of the copies. */
export interface Helper {
  name: string;
  annotations: string[];
  /** Which of the variables that it declares it hands back, by their positions. */
  results: number[];
  /** The names that it gives them. */
  resultNames: string[];
}

const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', at - 1) + 1))?.[0] ?? '';
/** An async function would wait for a bare result that is a promise. */
const givesRecord = ({ results }: Helper, { awaits }: Flow): boolean => results.length > 1 || awaits;

function callOf({ stretch, flow }: Copy, helper: Helper): string {
  const call = `${flow.awaits ? 'await ' : ''}${flow.member ? 'this.' : ''}${helper.name}(${flow.takes.map(({ name }) => name).join(', ')})`;
  if (stretch.isExpression) return call;
  const needed = helper.results.flatMap((at, n) => {
    const { binding, isNeeded } = flow.declares[at] as Flow['declares'][number];
    return isNeeded ? { binding, key: helper.resultNames[n] } : [];
  });
  const names = needed.map(({ binding: { id }, key }) => (key === id.name ? key : `${key}: ${id.name}`)).join(', ');
  const target = givesRecord(helper, flow) ? `{ ${names} }` : needed[0]?.binding.id.name;
  const keyword = needed.some(({ binding }) => binding.kind === 'let') ? 'let' : 'const';
  return `${needed.length ? `${keyword} ${target} = ` : flow.returns ? 'return ' : ''}${call}${endingIn(stretch.script)}`;
}

/** A stretch's text at another depth. Spaces inside a template are part of its value, and stay. */
function moved({ script, start, end }: Stretch, indent: string): string {
  const templates = script.nodes('TemplateElement', 'StringLiteral');
  const old = new RegExp(`\\n${indentAt(script.text, start)}(?=[^\\r\\n])`, 'g');
  return script.text
    .slice(start, end)
    .replace(old, (found, at: number) =>
      templates.some((node) => startOf(node) <= start + at && start + at < endOf(node)) ? found : `\n${indent}`,
    );
}

function definitionOf({ stretch, flow }: Copy, helper: Helper): string {
  const { text, isTypeScript } = stretch.script;
  const outer = flow.member ? indentAt(text, startOf(flow.member)) : '';
  const step = /[{(]\r?\n([ \t]+)[^\s*]/.exec(text)?.[1] ?? '  ';
  const [inner, end] = [outer + step, endingIn(stretch.script)];
  const names = helper.results.map((at) => flow.declares[at]?.binding.id.name).join(', ');
  const result =
    stretch.nodes[0]?.type === 'LogicalExpression'
      ? `(\n${inner}${step}${moved(stretch, inner + step)}\n${inner})`
      : moved(stretch, inner);
  const rows = stretch.isExpression
    ? [`return ${result}${end}`]
    : [result, ...(names ? [`return ${givesRecord(helper, flow) ? `{ ${names} }` : names}${end}`] : [])];
  const opening = `${flow.member && isTypeScript ? 'private ' : ''}${flow.awaits ? 'async ' : ''}${flow.member ? '' : 'function '}${helper.name}(`;
  const parameters = flow.takes.map(({ name }, n) => name + (helper.annotations[n] ?? ''));
  const list =
    (outer + opening + parameters.join(', ')).length <= 77
      ? parameters.join(', ')
      : `\n${parameters.map((parameter) => `${inner}${parameter},\n`).join('')}${outer}`;
  return `${outer}${opening}${list}) {\n${rows.map((row) => `${inner}${row}\n`).join('')}${outer}}`;
}

/** One file's text, with the helper after what holds its first copy, and a call in place of each. */
export function withHelper(copies: Copy[], helper: Helper): string {
  const [first] = copies as [Copy];
  const { text } = first.stretch.script;
  const holder = first.flow.member ?? (ancestorsOf(first.stretch.nodes[0] as Node).at(-2) as Node);
  const lineEnd = endOf(holder) + (/^[^\r\n]*/.exec(text.slice(endOf(holder)))?.[0].length ?? 0);
  const at = /^\s*(\/\/.*)?$/.test(text.slice(endOf(holder), lineEnd)) ? lineEnd : endOf(holder);
  const definition = `\n\n${definitionOf(first, helper)}`.replace(/\r?\n/g, text.includes('\r\n') ? '\r\n' : '\n');
  return [
    { start: at, end: at, insert: definition },
    ...copies.map((copy) => ({ ...copy.stretch, insert: callOf(copy, helper) })),
  ]
    .sort((a, b) => b.start - a.start)
    .reduce((edited, { start, end, insert }) => splice(edited, start, end, insert), text);
}
