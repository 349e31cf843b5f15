import { builtins } from '../builtins.js';
import type { LanguageTable } from '../from-tree.js';
import { get, give, lambda, make, named } from '../node.js';
import {
  argumentsOf,
  branch,
  COMMON,
  cast,
  closure,
  countingLoop,
  each,
  foldFirst,
  index,
  LIBRARY,
  list,
  member,
  nothing,
  number,
  step,
  switchOf,
  text,
} from './shared.js';

export const java: LanguageTable = {
  functions: ['method_declaration'],
  classes: ['class_declaration', 'record_declaration', 'enum_declaration'],
  imports: ['import_declaration'],
  implicitThis: true,
  builtins: builtins(
    ['map/2: maptodouble maptoint maptolong maptoobj', 'same/12: collect', 'push/2: add', 'index/2: get charat'],
    { reduce: foldFirst },
    LIBRARY,
  ),
  rules: {
    ...COMMON,
    'decimal_integer_literal decimal_floating_point_literal hex_integer_literal': number,
    character_literal: text,
    this: () => named('this'),
    ternary_expression: branch(),
    update_expression: step,
    cast_expression: cast,
    field_access: member('object', 'field'),
    array_access: index,
    array_initializer: list,
    object_creation_expression: (node, l) =>
      /^(Array|Linked)List\b/.test(node.field('type')?.text ?? '')
        ? make('list')
        : make('call', 'new', [named(node.field('type')?.text ?? ''), ...argumentsOf(node, l)]),
    method_invocation: (node, l) =>
      l.method(node.field('object') && l.field(node, 'object'), node.field('name')?.text ?? '', argumentsOf(node, l)),
    method_reference: (node, l) =>
      lambda(['item'], give(l.call(get(named('item'), node.children.at(-1)?.text ?? ''), []))),
    lambda_expression: closure,
    'local_variable_declaration field_declaration': (node, l) =>
      node.fields('declarator').length === 1 ? l.field(node, 'declarator') : l.block(node.fields('declarator')),
    variable_declarator: (node, l) =>
      l.declare(
        node.field('name')?.text ?? '',
        l.lower(
          node.parent?.type === 'field_declaration' && !/\bfinal\b/.test(node.parent.child('modifiers')?.text ?? '')
            ? undefined
            : node.field('value'),
        ),
      ),
    enhanced_for_statement: each('name', 'value'),
    for_statement: countingLoop('init'),
    switch_expression: (node, l) =>
      switchOf(
        l.field(node, 'condition'),
        (node.field('body')?.children ?? []).map((arm) => ({
          values: arm.children
            .filter(({ type }) => type === 'switch_label')
            .flatMap((label) => label.children.map(l.lower)),
          body: arm.children.filter(({ type }) => type !== 'switch_label').map(l.lower),
        })),
      ),
    'import_declaration package_declaration': nothing,
  },
};
