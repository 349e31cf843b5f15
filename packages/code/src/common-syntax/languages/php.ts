import { builtins } from '../builtins.js';
import type { LanguageTable } from '../from-tree.js';
import { get, make, named, op } from '../node.js';
import {
  argumentsOf,
  assignment,
  branch,
  COMMON,
  call,
  cast,
  closure,
  countingLoop,
  declaringAssignment,
  index,
  inner,
  LIBRARY,
  list,
  member,
  nothing,
  prefix,
  sequence,
  step,
  switchOf,
  text,
  variable,
} from './shared.js';

export const php: LanguageTable = {
  functions: ['function_definition', 'method_declaration'],
  classes: ['class_declaration', 'trait_declaration'],
  imports: ['namespace_use_declaration'],
  builtins: builtins(
    [
      'filter/2: arrayfilter',
      'reduce/3: arrayreduce',
      'sum/1: arraysum',
      'push/2: arraypush',
      'includes/2: strcontains',
      'same/1: arrayvalues',
    ],
    {
      arraymap: ([change, items]) => change && items && op('map', items, change),
      inarray: ([item, items]) => item && items && op('includes', items, item),
      intdiv: ([a, b]) => a && b && op('trunc', op('/', a, b)),
    },
    LIBRARY,
  ),
  rules: {
    ...COMMON,
    'variable_name name': variable,
    compound_statement: sequence,
    encapsed_string: text,
    unary_op_expression: prefix,
    update_expression: step,
    cast_expression: cast,
    'if_statement conditional_expression': branch('body'),
    member_access_expression: member('object', 'name'),
    class_constant_access_expression: (node) => named(node.children.at(-1)?.text ?? ''),
    subscript_expression: (node, l) =>
      node.children[1]?.type.endsWith('string')
        ? get(l.lower(node.children[0]), String(l.lower(node.children[1]).value))
        : index(node, l),
    function_call_expression: call,
    member_call_expression: (node, l) =>
      l.method(l.field(node, 'object'), node.field('name')?.text ?? '', argumentsOf(node, l)),
    'arrow_function anonymous_function': closure,
    array_creation_expression: list,
    array_element_initializer: (node, l) =>
      node.children.length > 1
        ? make('pair', String(l.lower(node.children[0]).value), [inner(node, l)])
        : inner(node, l),
    assignment_expression: (node, l) =>
      node.field('left')?.text.endsWith('[]')
        ? op('push', l.lower(node.field('left')?.children[0]), l.field(node, 'right'))
        : declaringAssignment(node, l),
    augmented_assignment_expression: assignment,
    const_element: (node, l) => l.declare(node.children[0]?.text ?? '', inner(node, l)),
    foreach_statement: (node, l) =>
      make('each', node.children[1]?.find('name').at(-1)?.text, [l.lower(node.children[0]), l.field(node, 'body')]),
    for_statement: countingLoop('initialize'),
    'switch_statement match_expression': (node, l) =>
      switchOf(
        l.field(node, 'condition'),
        (node.field('body')?.children ?? []).map((arm) => {
          const values = arm.field('conditional_expressions')?.children ?? arm.fields('value');
          return {
            values: values.map(l.lower),
            body: arm.children
              .filter(({ role }) => role !== 'value' && role !== 'conditional_expressions')
              .map(l.lower),
          };
        }),
      ),
    namespace_use_declaration: nothing,
  },
};
