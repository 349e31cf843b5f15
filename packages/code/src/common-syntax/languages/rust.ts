import { builtins } from '../builtins.js';
import type { LanguageTable } from '../from-tree.js';
import { get, make, named, op } from '../node.js';
import {
  assignment,
  branch,
  COMMON,
  cast,
  closure,
  each,
  foldFirst,
  index,
  inner,
  jump,
  LIBRARY,
  leave,
  list,
  member,
  nothing,
  prefix,
  switchOf,
  whileLoop,
} from './shared.js';

export const rust: LanguageTable = {
  functions: ['function_item'],
  classes: ['impl_item'],
  imports: ['use_declaration'],
  implicitReturn: true,
  builtins: builtins(
    ['same/1: collect ok tostring clone from into'],
    { fold: foldFirst, err: () => make('throw') },
    LIBRARY,
  ),
  rules: {
    ...COMMON,
    self: () => named('this'),
    unary_expression: (node, l) => (node.text.startsWith('*') ? inner(node, l) : prefix(node, l)),
    'reference_expression try_expression match_pattern': inner,
    generic_function: (node, l) => l.field(node, 'function'),
    scoped_identifier: (node, l) =>
      /^(Self|std::cmp|cmp|f32|f64)$/.test(node.field('path')?.text ?? '')
        ? named(node.field('name')?.text ?? '')
        : get(l.field(node, 'path'), node.field('name')?.text ?? ''),
    type_cast_expression: cast,
    field_expression: member('value', 'field'),
    index_expression: index,
    'array_expression tuple_expression': list,
    range_expression: (node, l) => op('range', ...node.children.map(l.lower)),
    macro_invocation: (node) =>
      /^panic!/.test(node.text)
        ? make('throw')
        : /^vec!\[\]$/.test(node.text)
          ? make('list')
          : make('opaque', node.text),
    closure_expression: closure,
    let_declaration: (node, l) => l.declare(node.field('pattern')?.text ?? '', l.field(node, 'value')),
    'const_item static_item': (node, l) => l.declare(node.field('name')?.text ?? '', l.field(node, 'value')),
    compound_assignment_expr: assignment,
    if_expression: branch(),
    for_expression: each('pattern', 'value'),
    while_expression: whileLoop,
    match_expression: (node, l) =>
      switchOf(
        l.field(node, 'value'),
        (node.field('body')?.children ?? []).map((arm) => {
          const pattern = arm.field('pattern');
          return {
            values: pattern?.text === '_' ? [] : (pattern?.child('or_pattern')?.children ?? [pattern]).map(l.lower),
            body: [l.field(arm, 'value')],
          };
        }),
      ),
    return_expression: leave,
    break_expression: jump('break'),
    continue_expression: jump('continue'),
    // Tests live in the source file, in a module of their own.
    mod_item: (node, l) => (/^tests?$/.test(node.field('name')?.text ?? '') ? nothing(node, l) : l.field(node, 'body')),
    use_declaration: nothing,
  },
};
