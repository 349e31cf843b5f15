import { builtins } from '../builtins.js';
import type { LanguageTable } from '../from-tree.js';
import { block, give, literal, make, named, op } from '../node.js';
import {
  argumentsOf,
  branch,
  COMMON,
  call,
  cast,
  closure,
  countingLoop,
  each,
  foldFirst,
  inner,
  LIBRARY,
  member,
  nothing,
  step,
  switchOf,
  text,
} from './shared.js';

export const csharp: LanguageTable = {
  functions: ['method_declaration', 'local_function_statement'],
  classes: ['class_declaration', 'struct_declaration', 'record_declaration'],
  imports: ['using_directive'],
  implicitThis: true,
  builtins: builtins(['filter/2: where', 'map/2: select', 'push/2: add'], { aggregate: foldFirst }, LIBRARY),
  rules: {
    ...COMMON,
    'interpolated_string_expression character_literal verbatim_string_literal': text,
    this: () => named('this'),
    conditional_expression: branch(),
    'prefix_unary_expression postfix_unary_expression': step,
    cast_expression: cast,
    member_access_expression: member('expression', 'name'),
    element_access_expression: (node, l) =>
      op('index', l.field(node, 'expression'), l.lower(node.field('subscript')?.children[0])),
    invocation_expression: call,
    object_creation_expression: (node, l) =>
      /^List\b/.test(node.field('type')?.text ?? '')
        ? make('list')
        : make('call', 'new', [named(node.field('type')?.text ?? ''), ...argumentsOf(node, l)]),
    lambda_expression: closure,
    'arrow_expression_clause local_declaration_statement constant_pattern': inner,
    property_declaration: (node, l) =>
      node.field('value')?.type === 'arrow_expression_clause'
        ? l.closure(node, node.field('name')?.text)
        : l.declare(node.field('name')?.text ?? '', literal(undefined)),
    variable_declaration: (node, l) =>
      node.children.length === 2 ? inner(node, l) : block(node.children.slice(1).map(l.lower)),
    variable_declarator: (node, l) => {
      const field = node.parent?.parent?.type === 'field_declaration' ? node.parent.parent : undefined;
      return l.declare(
        node.field('name')?.text ?? '',
        l.lower(field && !/\b(const|readonly)\b/.test(field.text) ? undefined : node.children[1]),
      );
    },
    foreach_statement: each('left', 'right'),
    for_statement: countingLoop('initializer'),
    switch_statement: (node, l) =>
      switchOf(
        l.field(node, 'value'),
        (node.field('body')?.children ?? []).map((arm) => ({
          values: arm.children.filter(({ type }) => type.endsWith('pattern')).map(l.lower),
          body: arm.children.filter(({ type }) => !type.endsWith('pattern')).map(l.lower),
        })),
      ),
    switch_expression: (node, l) => {
      const subject = l.lower(node.children[0]);
      return switchOf(
        undefined,
        node.children.slice(1).map(({ children: [pattern, ...rest] }) => ({
          values:
            !pattern || pattern.type === 'discard'
              ? []
              : [
                  op(
                    pattern.type === 'relational_pattern' ? (pattern.tokens[0]?.text ?? '') : '==',
                    subject,
                    inner(pattern, l),
                  ),
                ],
          body: rest.map(l.lower),
        })),
      );
    },
    return_statement: (node, l) => give(l.lower(node.children[0])),
    using_directive: nothing,
  },
};
