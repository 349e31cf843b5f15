import { builtins, SHARED_BUILTINS } from '../builtins.js';
import type { LanguageTable, Rule } from '../from-tree.js';
import { get, give, lambda, literal, make, named, op, when } from '../node.js';
import {
  argumentsOf,
  assignment,
  branch,
  COMMON,
  closure,
  declaringAssignment,
  foldFirst,
  index,
  infix,
  inner,
  jump,
  LIBRARY,
  list,
  prefix,
  sequence,
  switchOf,
  variable,
  whileLoop,
} from './shared.js';

const call: Rule = (node, l) => {
  const name = node.field('method')?.text ?? '';
  if (name === 'raise') return make('throw');
  if (/^require/.test(name)) l.file.sources.push(String(argumentsOf(node, l)[0]?.value));
  return l.method(node.field('receiver') && l.field(node, 'receiver'), name, [
    ...argumentsOf(node, l),
    ...node.fields('block').map(l.lower),
  ]);
};

const extreme =
  (name: string) =>
  ([items]: ReturnType<Rule>[]) =>
    items?.kind === 'list' ? op(name, ...items.args) : items && op(name, items);

export const ruby: LanguageTable = {
  functions: ['method', 'singleton_method'],
  classes: ['class', 'module'],
  imports: [],
  implicitReturn: true,
  builtins: builtins(
    ['filter/2: select', 'map/2: collect', 'same/1: freeze', 'string/1: tos'],
    {
      min: extreme('min'),
      max: extreme('max'),
      inject: foldFirst,
      reduce: foldFirst,
      each: (args) => SHARED_BUILTINS.get('foreach')?.(args),
      reject: ([items, test]) =>
        items &&
        test &&
        op('filter', items, lambda(['$item'], give(op('not', make('call', '', [test, named('$item')]))))),
      zero: ([value]) => value && op('==', value, literal(0)),
      nil: ([value]) => value && op('==', value, literal(null)),
      empty: (args) => LIBRARY.get('isempty')?.(args),
    },
    LIBRARY,
  ),
  rules: {
    ...COMMON,
    'body_statement block_body then else do begin': sequence,
    'parenthesized_statements pattern': inner,
    constant: variable,
    self: () => named('this'),
    instance_variable: ({ text }) => get(named('this'), text.slice(1)),
    simple_symbol: ({ text }) => literal(text.slice(1)),
    binary: (node, l) =>
      node.field('operator')?.text === '<<'
        ? op('push', l.field(node, 'left'), l.field(node, 'right'))
        : infix(node, l),
    unary: prefix,
    'if elsif conditional': (node, l) =>
      when(
        l.field(node, 'condition'),
        l.field(node, 'consequence'),
        node.field('alternative') && l.field(node, 'alternative'),
      ),
    unless: (node, l) =>
      when(
        op('not', l.field(node, 'condition')),
        l.field(node, 'consequence'),
        node.field('alternative') && l.field(node, 'alternative'),
      ),
    if_modifier: branch('body'),
    unless_modifier: (node, l) => when(op('not', l.field(node, 'condition')), l.field(node, 'body')),
    case: (node, l) =>
      switchOf(
        node.field('value') && l.field(node, 'value'),
        node.children
          .filter(({ role }) => role !== 'value')
          .map((arm) => ({
            values: arm.fields('pattern').map(l.lower),
            body: [l.lower(arm.field('body') ?? arm)],
          })),
      ),
    while: whileLoop,
    call,
    'block do_block': closure,
    block_argument: (node, l) => lambda(['item'], give(l.method(named('item'), node.text.replace(/^&:?/, ''), []))),
    element_reference: (node, l) =>
      /symbol|string/.test(node.children[1]?.type ?? '')
        ? get(l.lower(node.children[0]), String(l.lower(node.children[1]).value))
        : index(node, l),
    array: list,
    assignment: declaringAssignment,
    operator_assignment: assignment,
    return: (node, l) => give(l.lower(node.children[0]?.children[0])),
    next: jump('continue'),
    break: jump('break'),
    module: (node, l) => l.field(node, 'body'),
  },
};
