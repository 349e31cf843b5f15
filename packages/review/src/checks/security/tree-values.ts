import type { TreeNode } from '@qvac/code/syntax/tree';
import { type BuiltText, formatted, leastTrusted, SANITISES, type Source } from './built-text.js';

const FUNCTIONS = ['function_definition', 'function_declaration', 'method_declaration', 'func_literal', 'lambda'];
const ASSIGNMENTS = [
  'assignment',
  'augmented_assignment',
  'short_var_declaration',
  'assignment_statement',
  'var_spec',
  'const_spec',
  'for_statement',
  'range_clause',
];
const REQUEST =
  /^((self\.|flask\.)?request\.(args|form|values|json|get_json|data|GET|POST|body|cookies|headers|query_params|path_params)|(r|req|request)\.(URL|FormValue|PostFormValue|Form|Header|PathValue)|(c|ctx)\.(Query|Param|PostForm|QueryParam|FormValue)|mux\.Vars)\b|^input\(/;
const MAX_HOPS = 6;

const rootOf = (node: TreeNode): TreeNode => (node.parent ? rootOf(node.parent) : node);

/** What a Python or Go variable was given before this use: in its function, else at the top of the file. */
export function assignedValues(id: TreeNode): TreeNode[] {
  const scope = id.closest(...FUNCTIONS);
  const within = (candidates: TreeNode[]): TreeNode[] =>
    candidates.flatMap((node) => {
      const target = node.field('left') ?? node.field('name');
      const value = node.field('right') ?? node.field('value');
      const index = (target?.type === 'identifier' ? [target] : (target?.children ?? [])).findIndex(
        ({ text, role }) => text === id.text && !role?.match(/object|attribute|value/),
      );
      return value && index >= 0
        ? [value.type === 'expression_list' ? (value.children[index] ?? value.children[0] ?? value) : value]
        : [];
    });
  const local = scope ? within(scope.find(...ASSIGNMENTS)).filter(({ end }) => end <= id.start) : [];
  if (local.length || parameterOf(id)) return local;
  return within(
    rootOf(id)
      .children.filter(({ type }) => !/function|class|method|decorated/.test(type))
      .flatMap((node) => node.find(...ASSIGNMENTS)),
  );
}

function parameterOf(id: TreeNode): TreeNode | undefined {
  const names = (parameter: TreeNode): string[] =>
    (parameter.fields('name').length ? parameter.fields('name') : parameter.find('identifier').slice(0, 1)).map(
      ({ text }) => text,
    );
  return id
    .closest(...FUNCTIONS)
    ?.field('parameters')
    ?.children.find((parameter) => names(parameter).includes(id.text));
}

export const argumentsOf = (call: TreeNode): TreeNode[] => call.field('arguments')?.children ?? [];
export const lastName = (call: TreeNode): string => /\w*$/.exec(call.field('function')?.text ?? '')?.[0] ?? '';

function sourceOf(node: TreeNode | undefined, hops: number): Source {
  if (!node || hops > MAX_HOPS) return 'unknown';
  if (REQUEST.test(node.text)) return 'request';
  if (node.type === 'identifier') {
    const values = assignedValues(node);
    if (values.length) return leastTrusted(values.map((value) => sourceOf(value, hops + 1)));
    const parameter = /^(self|cls)$/.test(node.text) ? undefined : parameterOf(node);
    return !parameter
      ? 'unknown'
      : /^(u?int\d*|float\d*|bool|Literal\[.*)$/.test(parameter.field('type')?.text ?? '')
        ? 'safe'
        : 'parameter';
  }
  if (node.type.startsWith('call')) {
    if (SANITISES.test(lastName(node))) return 'safe';
    if (/^(str|string|TrimSpace|ToLower)$/.test(lastName(node))) return sourceOf(argumentsOf(node)[0], hops);
    return /^(get|strip|lower|upper|decode|Get)$/.test(lastName(node))
      ? sourceOf(node.field('function'), hops)
      : 'unknown';
  }
  if (/^(attribute|subscript|selector_expression|index_expression|parenthesized_expression|await)$/.test(node.type))
    return sourceOf(node.children[0], hops);
  if (node.type === 'conditional_expression')
    return leastTrusted([node.children[0], node.children[2]].map((branch) => sourceOf(branch, hops)));
  if (/^(list|tuple|dictionary|pair|boolean_operator)$/.test(node.type))
    return leastTrusted(node.children.map((child) => sourceOf(child, hops)));
  return /literal$|^(string|integer|float|true|false|none)$/.test(node.type) && !node.child('interpolation')
    ? 'safe'
    : 'unknown';
}

/** A Python or Go string, through `+`, `%`, f-strings, `format` and `Sprintf`. */
export function builtText(node: TreeNode | undefined, hops = 0): BuiltText {
  if (!node) return [];
  const of = (part: TreeNode | undefined): BuiltText =>
    builtText(part?.type === 'keyword_argument' ? part.field('value') : part, hops);
  const operator = node.field('operator')?.text;
  const right = node.field('right');
  if (node.type === 'string')
    return node.children.flatMap((part) =>
      part.type === 'interpolation' ? of(part.children[0]) : part.type === 'string_content' ? [part.text] : [],
    );
  if (node.type.endsWith('string_literal')) return [node.text.slice(1, -1)];
  if (operator === '+' || /^(concatenated_string|parenthesized_expression)$/.test(node.type))
    return node.children.flatMap(of);
  if (operator === '%')
    return formatted(
      of(node.field('left')),
      /(%(?:\(\w+\))?[\d.]*\w)/,
      right?.type === 'tuple' ? right.children.map(of) : [of(right)],
    );
  if (lastName(node) === 'format')
    return formatted(of(node.field('function')?.field('object')), /(\{[^{}]*\})/, argumentsOf(node).map(of));
  if (lastName(node) === 'Sprintf')
    return formatted(of(argumentsOf(node)[0]), /(%[\d.+#]*\w)/, argumentsOf(node).slice(1).map(of));
  if (/^(text|SQL)$/.test(lastName(node))) return of(argumentsOf(node)[0]);
  const values = node.type === 'identifier' && hops < MAX_HOPS ? assignedValues(node) : [];
  if (values.length)
    return values
      .flatMap((value) => builtText(value, hops + 1))
      .map((part) =>
        typeof part === 'object' && values.length === 1 && part.text === values[0]?.text
          ? { ...part, text: node.text }
          : part,
      );
  return [{ source: sourceOf(node, hops), text: node.text }];
}
