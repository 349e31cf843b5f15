import { binary, builtins } from '../builtins.js';
import type { LanguageTable, Rule } from '../from-tree.js';
import { block, give, lambda, make, op, when } from '../node.js';
import {
  assignment,
  COMMON,
  closure,
  declaringAssignment,
  each,
  index,
  infix,
  inner,
  LIBRARY,
  list,
  member,
  nothing,
  prefix,
  raise,
} from './shared.js';

const comparison: Rule = (node, l) => {
  const operands = node.children.map(l.lower);
  const operators = node.tokens
    .filter(({ named }) => !named)
    .map(({ type }) => type)
    .filter((type, n, all) => type !== all[n - 1] || !type.includes(' '));
  return operators
    .map((operator, n) => {
      const [left = block([]), right = block([])] = operands.slice(n);
      return operator === 'in'
        ? op('includes', right, left)
        : operator === 'not in'
          ? op('not', op('includes', right, left))
          : binary(operator, left, right);
    })
    .reduce((a, b) => op('and', a, b));
};

const comprehension: Rule = (node, l) => {
  const [source, other] = node.children.filter(({ type }) => type === 'for_in_clause');
  if (!source || other) return make('opaque', node.type, node.children.map(l.lower));
  const item = [source.field('left')?.text ?? ''];
  const kept = node.children
    .filter(({ type }) => type === 'if_clause')
    .reduce((items, clause) => op('filter', items, lambda(item, give(inner(clause, l)))), l.field(source, 'right'));
  return op('map', kept, lambda(item, give(l.field(node, 'body'))));
};

const itself = lambda(['item'], give(make('name', 'item')));

export const python: LanguageTable = {
  functions: ['function_definition'],
  classes: ['class_definition'],
  imports: ['import_statement', 'import_from_statement'],
  self: () => 'self',
  builtins: builtins(
    ['string/1: str'],
    {
      any: ([items]) => items && op('some', items, itself),
      all: ([items]) => items && op('every', items, itself),
      filter: ([test, items]) => test && items && op('filter', items, test),
      map: ([change, items]) => change && items && op('map', items, change),
      range: (args) => op('range', ...args),
      find: () => undefined,
    },
    LIBRARY,
  ),
  rules: {
    ...COMMON,
    expression_statement: (node, l) => (node.children[0]?.type === 'string' ? block([]) : inner(node, l)),
    binary_operator: (node, l) =>
      node.field('operator')?.text === '//'
        ? op('floor', op('/', l.field(node, 'left'), l.field(node, 'right')))
        : infix(node, l),
    boolean_operator: infix,
    comparison_operator: comparison,
    'unary_operator not_operator': prefix,
    conditional_expression: (node, l) =>
      when(l.lower(node.children[1]), l.lower(node.children[0]), l.lower(node.children[2])),
    attribute: member('object', 'attribute'),
    subscript: index,
    call: (node, l) => {
      const given = node.field('arguments');
      return l.call(
        l.field(node, 'function'),
        given?.type === 'argument_list' ? given.children.map(l.lower) : [l.lower(given)],
      );
    },
    assignment: declaringAssignment,
    augmented_assignment: assignment,
    for_statement: each('left', 'right'),
    'list tuple set': list,
    dictionary: (node, l) => make('record', '', node.children.map(l.lower)),
    pair: (node, l) =>
      make('pair', String(l.field(node, 'key').value ?? node.field('key')?.text), [l.field(node, 'value')]),
    'list_comprehension generator_expression': comprehension,
    lambda: closure,
    raise_statement: raise,
    'pass_statement import_statement import_from_statement': nothing,
  },
};
