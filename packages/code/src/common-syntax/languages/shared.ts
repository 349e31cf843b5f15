import type { TreeNode } from '../../syntax/tree.js';
import { type Builtin, binary, builtins, SHARED_BUILTINS, unary } from '../builtins.js';
import type { Rule, TreeLowering } from '../from-tree.js';
import { assign, block, choice, get, give, literal, make, type Neutral, op, when, withoutBreak } from '../node.js';

export const inner: Rule = (node, l) => l.lower(node.children.at(-1));
export const sequence: Rule = (node, l) => l.block(node.children);
export const nothing: Rule = () => block([]);
export const list: Rule = (node, l) => make('list', '', node.children.map(l.lower));
export const closure: Rule = (node, l) => l.closure(node);
export const variable: Rule = (node, l) => l.name(node.text.replace(/^\$/, ''));
export const raise: Rule = () => make('throw');
export const jump =
  (name: 'break' | 'continue'): Rule =>
  () =>
    make('jump', name);
export const leave: Rule = (node, l) => give(l.lower(node.children[0]));
export const index: Rule = (node, l) => op('index', l.lower(node.children[0]), l.lower(node.children[1]));
export const prefix: Rule = (node, l) => unary(node.tokens[0]?.text ?? '', inner(node, l));
export const infix: Rule = (node, l) =>
  binary(node.field('operator')?.text ?? '', l.field(node, 'left'), l.field(node, 'right'));
export const member =
  (object: string, name: string): Rule =>
  (node, l) => {
    const [owner, field] = [l.field(node, object), node.field(name)?.text ?? ''];
    return /^(length|Length|Count)$/.test(field) && node.role !== 'function' ? op('len', owner) : get(owner, field);
  };
export const argumentsOf = (node: TreeNode, l: TreeLowering): Neutral[] =>
  node.field('arguments')?.children.map(l.lower) ?? [];
export const call: Rule = (node, l) => l.call(l.field(node, 'function'), argumentsOf(node, l));

export const number: Rule = ({ text }) =>
  literal(/^0[xob]/i.test(text) ? Number(text.replace(/_|[lu]+$/gi, '')) : Number.parseFloat(text.replaceAll('_', '')));

/** A string, with its interpolations. */
export const text: Rule = (node, l) => {
  const isText = ({ type }: TreeNode): boolean => /content|fragment|escape/.test(type);
  const parts = node.children.filter(({ type }) => !/start|end|quote/.test(type));
  const decoded = (raw: string): string =>
    raw.replace(
      /\\(.)/g,
      (_, mark: string) => ({ n: '\n', t: '\t', r: '\r' })[mark] ?? (/\W/.test(mark) ? mark : `\\${mark}`),
    );
  if (!parts.length) return literal(decoded(node.text.replace(/^[\w@$]*["'`]+|["'`]+$/g, '')));
  if (parts.every(isText)) return literal(decoded(parts.map((part) => part.text).join('')));
  return op(
    'concat',
    ...parts.map((part) =>
      isText(part)
        ? literal(decoded(part.text))
        : l.lower(part.type === 'interpolation' ? part.children.find(({ type }) => !type.includes('brace')) : part),
    ),
  );
};

export const branch =
  (then = 'consequence'): Rule =>
  (node, l) => {
    const otherwise = node
      .fields('alternative')
      .reduceRight<Neutral | undefined>(
        (rest, arm) =>
          /elif|else_if/.test(arm.type) ? when(l.field(arm, 'condition'), l.field(arm, then), rest) : l.lower(arm),
        undefined,
      );
    return when(l.field(node, 'condition'), l.field(node, then), otherwise);
  };

export const assignment: Rule = (node, l) => {
  const operator = node.field('operator')?.text.slice(0, -1);
  return assign(
    l.field(node, 'left'),
    operator ? binary(operator, l.field(node, 'left'), l.field(node, 'right')) : l.field(node, 'right'),
  );
};

/** In Python, Ruby and PHP, a plain assignment also makes the variable. */
export const declaringAssignment: Rule = (node, l) => {
  const target = l.field(node, 'left');
  return target.kind === 'name'
    ? l.declare(target.name, l.field(node, 'right'))
    : assign(target, l.field(node, 'right'));
};

export const step: Rule = (node, l) => {
  const sign = node.child('++', '--')?.type.charAt(0);
  return sign ? assign(inner(node, l), op(sign, inner(node, l), literal(1))) : prefix(node, l);
};

export const each =
  (item: string, items: string): Rule =>
  (node, l) =>
    make('each', node.field(item)?.text.replace(/^&/, ''), [l.field(node, items), l.field(node, 'body')]);
export const whileLoop: Rule = (node, l) =>
  make('loop', '', [l.field(node, 'condition'), l.field(node, 'body'), block([])]);

export const countingLoop =
  (start: string): Rule =>
  (node, l) =>
    block([
      l.block(node.fields(start)),
      make('loop', '', [
        l.field(node, 'condition'),
        l.lower(node.field('body') ?? node.parent?.field('body')),
        l.block(node.fields('update')),
      ]),
    ]);

/** An arm with no statements shares those of the next. */
export function switchOf(subject: Neutral | undefined, arms: { values: Neutral[]; body: Neutral[] }[]): Neutral {
  const joined = arms.map((arm, n) => ({
    ...arm,
    body: arm.body.length ? arm.body : (arms.slice(n).find(({ body }) => body.length)?.body ?? []),
  }));
  return choice(
    joined.map(({ values, body }) => {
      const statements = withoutBreak(body);
      return {
        tests: values.map((value) => (subject && subject.value !== true ? op('==', subject, value) : value)),
        body: statements.length === 1 ? (statements[0] as Neutral) : block(statements),
      };
    }),
  );
}

/** A cast to a whole number cuts the fraction off. */
export const cast: Rule = (node, l) =>
  /^(int|integer|long|[iu](\d+|size))$/.test(node.field('type')?.text ?? '')
    ? op('trunc', l.field(node, 'value'))
    : l.field(node, 'value');

const withCallback =
  (name: string, then: string): Builtin =>
  ([items, callback]) =>
    items && op(then, callback ? op(name, items, callback) : items);

/** What the languages other than JavaScript have in common. */
export const LIBRARY = builtins(
  [
    'len/1: len length size strlen',
    '==/2: equals',
    'trunc/1: int int32 int64 toi intval',
    'same/1: iter intoiter stream tolist toarray list toa cloned copied float float32 float64 tof floatval doublevalue asstr toowned',
  ],
  {
    sum: withCallback('map', 'sum'),
    count: withCallback('filter', 'len'),
    clamp: ([value, low, high]) => value && low && high && op('min', op('max', value, low), high),
    isempty: ([items, more]) => (items && !more ? op('==', op('len', items), literal(0)) : undefined),
  },
  SHARED_BUILTINS,
);

/** For a `fold` that takes its start value before its callback. */
export const foldFirst: Builtin = ([items, start, callback]) =>
  items && start && callback && op('reduce', items, callback, start);

export const COMMON: Record<string, Rule> = {
  identifier: variable,
  'parenthesized_expression expression_statement else_clause argument': inner,
  'block source_file module program': sequence,
  true: () => literal(true),
  false: () => literal(false),
  'null none nil null_literal': () => literal(null),
  'boolean boolean_literal': (node) => literal(node.text.toLowerCase() === 'true'),
  'integer float int_literal float_literal integer_literal real_literal': number,
  'string string_literal': text,
  binary_expression: infix,
  unary_expression: prefix,
  call_expression: call,
  assignment_expression: assignment,
  if_statement: branch(),
  while_statement: whileLoop,
  return_statement: leave,
  'throw_statement throw_expression': raise,
  break_statement: jump('break'),
  continue_statement: jump('continue'),
  try_statement: (node, l) => when(make('opaque', 'fails'), l.block(node.children.slice(1)), l.field(node, 'body')),
};
