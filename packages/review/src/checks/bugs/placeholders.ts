import { CALLS, dottedName, type Node, stringOf } from '@qvac/code/javascript/nodes';
import { bindingOf } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { valuesOf } from '@qvac/code/javascript/uses';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { callsIn, positional, type TreeCall } from '@qvac/code/syntax/tree-calls';
import { fixedText } from '@qvac/code/syntax/tree-strings';
import { assignedValues, isVariableNode } from '@qvac/code/syntax/tree-values';
import { unique } from '@qvac/core/collections';
import { code, plural } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

/** How many values a format wants. Undefined where its text does not settle that. */
type Counter = (format: string) => number | undefined;

const percent: Counter = (format) => {
  const marks = format.replaceAll('%%', '').replace(/%[mn]\b|%n/g, '');
  return /%(\d+\$|\[|\(|<|\{|[^a-z\s]*\*)/i.test(marks)
    ? undefined
    : (marks.match(/%[-+#0']*\d*(\.\d+)?[a-z]/gi)?.length ?? 0);
};
const numbered: Counter = (format) => {
  const slots = [...format.replace(/\{\{|\}\}/g, '').matchAll(/\{([^{}:!,.[]*)[^{}]*(\{)?/g)];
  if (slots.some(([, name = '', nested]) => nested || /\D/.test(name))) return undefined;
  return Math.max(slots.filter(([, name]) => !name).length, ...slots.map(([, name]) => (name ? Number(name) + 1 : 0)));
};
const braces: Counter = (format) => format.match(/\{\}/g)?.length;

const SQL = /^\s*(select|insert|update|delete|with|replace)\b/i;
const sql: Counter = (format) => {
  const bare = format.replace(/'[^']*'|--.*/g, '');
  const numbers = unique([...bare.matchAll(/\$(\d+)/g)].map(([, n]) => Number(n)));
  if (!SQL.test(format) || /(?<!:):[a-z]|@\w|%\(|\?[?|&\d]/i.test(bare)) return undefined;
  return numbers.length ? Math.max(...numbers) : bare.match(/\?|%s/g)?.length;
};

const LOGS =
  /(^|\.)_?(log|logger|logging|LOG|LOGGER|Logger)\.(trace|debug|info|warn|warning|error|exception|critical)$/;
const PRINTF =
  /^(fmt\.(Sp|P)rintf|fmt\.Errorf|log\.(Print|Fatal|Panic)f|t\.(Error|Fatal|Log)f|s?printf|String\.format|System\.out\.printf)$/;

/** The text of a literal, or of a variable that was given one and nothing else. */
function formatAt(node: TreeNode | undefined): TreeNode | undefined {
  const [value, other] = node && isVariableNode(node) ? assignedValues(node) : [node];
  return !other && fixedText(value) !== undefined ? value : undefined;
}

/** The format of a call, how it counts, and how many values it gets. `allows` is how many more it may get. */
function formatOf(
  call: TreeCall,
  language: string,
): { format?: TreeNode; count: Counter; given: number; allows?: number } | undefined {
  const given = positional(call);
  const from = (n: number, count: Counter, allows = 0) => ({
    format: given[n],
    count,
    given: given.length - n - 1,
    allows,
  });
  const list = given[1];
  if (language === 'python') {
    if (call.name === 'format' && call.receiver)
      return { format: call.receiver, count: numbered, given: given.length, allows: Number.POSITIVE_INFINITY };
    if (LOGS.test(call.callee))
      return given.length > 1 ? from(0, (format) => (format.includes('{') ? undefined : percent(format))) : undefined;
  }
  if (language === 'python' || language === 'php')
    if (
      /^(execute|query)$/.test(call.name) &&
      /^(tuple|list|array_creation_expression)$/.test(list?.type ?? '') &&
      !/\*|\.\.\.|=>/.test(list?.text ?? '')
    )
      return { format: given[0], count: sql, given: list?.children.length ?? 0 };
  if (language === 'go' && /^(Exec|Query|QueryRow)(Context)?$/.test(call.name))
    return from(Number(call.name.endsWith('Context')), sql);
  if (language === 'csharp')
    return /^[sS]tring\.Format$/.test(call.callee) && given.length > 2
      ? from(0, numbered, Number.POSITIVE_INFINITY)
      : undefined;
  if (/^(java|kotlin)$/.test(language) && LOGS.test(call.callee))
    return given.length > 2 || !/array|args|params/i.test(list?.text ?? '') ? from(0, braces, 1) : undefined;
  if (/^(fmt\.F|f)printf$/.test(call.callee) || (call.callee === 'sprintf' && language.startsWith('c')))
    return from(1, percent);
  if (call.callee === 'snprintf') return from(2, percent);
  return PRINTF.test(call.callee) && language !== 'bash' ? from(0, percent) : undefined;
}

function mismatch(
  place: Pick<Hit, 'line' | 'endLine' | 'key'>,
  format: string,
  wanted: number | undefined,
  given: number,
  allows = 0,
): Hit[] {
  const skipped =
    SQL.test(format) && format.includes('$')
      ? Array.from({ length: wanted ?? 0 }, (_, n) => `$${n + 1}`).find(
          (mark) => !new RegExp(`\\${mark}\\b`).test(format) && /\$\d/.test(format),
        )
      : undefined;
  if (wanted === undefined || (given >= wanted && given <= wanted + allows && !skipped)) return [];
  return [
    {
      ...place,
      rule: 'bugs/placeholder-mismatch',
      message: `${code(format, 70)} has placeholders for ${plural(wanted, 'value')}, and is given ${given}.${skipped ? ` It never uses ${code(skipped)}.` : ''}`,
      fix: 'Make the placeholders and the values agree.',
    },
  ];
}

function* inTree(tree: Tree): Generator<Hit> {
  for (const call of callsIn(tree).filter(({ spreads }) => !spreads)) {
    const { format: written, count, given = 0, allows } = formatOf(call, tree.language) ?? {};
    const format = formatAt(written);
    const text = fixedText(format) ?? '';
    const isNear = format && format.line < call.node.line && call.node.line - format.line < 30;
    if (format)
      yield* mismatch(
        { ...at(call.node), key: `${text} ${given}`, ...(isNear && { line: format.line }) },
        text,
        count?.(text),
        given,
        allows,
      );
  }
  for (const node of tree.language === 'python' ? tree.nodes('binary_operator') : []) {
    const [text, values] = [fixedText(node.field('left')), node.field('right')];
    if (text && node.field('operator')?.text === '%' && values?.type === 'tuple' && !values.child('list_splat'))
      yield* mismatch(at(node), text, percent(text), values.children.length);
  }
}

function* inScript(script: Script): Generator<Hit> {
  for (const call of script.nodes(...CALLS)) {
    const [first, list] = call.arguments;
    if (
      list?.type !== 'ArrayExpression' ||
      list.elements.some((item) => item?.type === 'SpreadElement') ||
      dottedName(call.callee).startsWith('console')
    )
      continue;
    const binding = first?.type === 'Identifier' ? bindingOf(first) : undefined;
    const [value, other]: (Node | undefined)[] = binding ? valuesOf(script, binding) : [first];
    const text = other ? undefined : stringOf(value);
    if (text)
      yield* mismatch({ ...at(call), key: `${text} ${list.elements.length}` }, text, sql(text), list.elements.length);
  }
}

export const placeholders: Check = {
  rules: {
    'bugs/placeholder-mismatch': {
      severity: 'high',
      confidence: 95,
      exact: true,
      summary: 'A query, format or log message has more or fewer placeholders than it is given values.',
    },
  },
  roles: ['product', 'tooling'],
  inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};
