import type { TreeNode } from '../../syntax/tree.js';
import { builtins } from '../builtins.js';
import type { LanguageTable, Rule, TreeLowering } from '../from-tree.js';
import { assign, block, give, literal, make, type Neutral, named, op } from '../node.js';
import {
  assignment,
  branch,
  COMMON,
  closure,
  countingLoop,
  index,
  LIBRARY,
  list,
  member,
  nothing,
  prefix,
  sequence,
  step,
  switchOf,
  text,
} from './shared.js';

function declared(names: TreeNode[], values: TreeNode[], l: TreeLowering, zero: Neutral): Neutral {
  const valueAt = (n: number): Neutral =>
    values.length === 1 && n > 0 ? op('index', l.lower(values[0]), literal(n)) : values[n] ? l.lower(values[n]) : zero;
  const statements = names.map(({ text: name }, n) => l.declare(name, valueAt(n)));
  return statements.length === 1 ? (statements[0] as Neutral) : block(statements);
}

const loop: Rule = (node, l) => {
  const [head] = node.children;
  if (head?.type === 'for_clause') return countingLoop('initializer')(head, l);
  if (head?.type !== 'range_clause')
    return make('loop', '', [head?.role === 'body' ? literal(true) : l.lower(head), l.field(node, 'body'), block([])]);
  const [place, item] = head.field('left')?.children.map(({ text: name }) => name) ?? [];
  const items = l.field(head, 'right');
  if (item && place === '_') return make('each', item, [items, l.field(node, 'body')]);
  return make('each', place, [
    op('range', op('len', items)),
    block([...(item ? [l.declare(item, op('index', items, named(place ?? '')))] : []), l.field(node, 'body')]),
  ]);
};

/** Go returns its errors, where other languages throw them. */
const result: Rule = (node, l) => {
  const values = node.children[0]?.children ?? [];
  const last = values.at(-1)?.text ?? '';
  if (values.length > 1 && /^(err\b|Err|errors\.|fmt\.Errorf)/.test(last)) return make('throw');
  return give(l.lower(values.length === 2 && last === 'nil' ? values[0] : node.children[0]));
};

export const go: LanguageTable = {
  functions: ['function_declaration', 'method_declaration'],
  classes: [],
  imports: ['import_spec'],
  self: (node) => node.field('receiver')?.find('identifier')[0]?.text,
  builtins: builtins(['appended/2: append'], { panic: () => make('throw') }, LIBRARY),
  rules: {
    ...COMMON,
    'statement_list var_spec_list': sequence,
    'const_declaration var_declaration': (node, l) =>
      node.children.length === 1 ? l.lower(node.children[0]) : sequence(node, l),
    'const_spec var_spec': (node, l) => {
      const type = node.field('type')?.text ?? '';
      return declared(
        node.fields('name'),
        node.field('value')?.children ?? [],
        l,
        type.startsWith('[]')
          ? make('list')
          : literal(/int|float/.test(type) ? 0 : type === 'string' ? '' : type === 'bool' ? false : undefined),
      );
    },
    short_var_declaration: (node, l) =>
      declared(node.field('left')?.children ?? [], node.field('right')?.children ?? [], l, literal(undefined)),
    expression_list: (node, l) => (node.children.length === 1 ? l.lower(node.children[0]) : list(node, l)),
    assignment_statement: (node, l) => {
      const change = assignment(node, l);
      const [target, value] = change.args as [Neutral, Neutral];
      return value.name === 'appended' && value.args[0]?.name === target.name
        ? op('push', ...value.args)
        : assign(target, value);
    },
    'inc_statement dec_statement': step,
    'interpreted_string_literal raw_string_literal rune_literal': text,
    unary_expression: (node, l) => (/^[&*]/.test(node.text) ? l.field(node, 'operand') : prefix(node, l)),
    selector_expression: member('operand', 'field'),
    index_expression: index,
    composite_literal: (node, l) =>
      node.field('type')?.type === 'slice_type'
        ? list(node.field('body') ?? node, l)
        : make('opaque', node.field('type')?.text, [l.field(node, 'body')]),
    literal_element: (node, l) => l.lower(node.children[0]),
    if_statement: (node, l) =>
      node.field('initializer') ? block([l.field(node, 'initializer'), branch()(node, l)]) : branch()(node, l),
    for_statement: loop,
    expression_switch_statement: (node, l) =>
      switchOf(
        node.field('value') && l.field(node, 'value'),
        node.children
          .filter(({ type }) => type.endsWith('_case'))
          .map((arm) => ({
            values: arm.field('value')?.children.map(l.lower) ?? [],
            body: arm.children.filter(({ role }) => role !== 'value').map(l.lower),
          })),
      ),
    return_statement: result,
    func_literal: closure,
    'import_declaration package_clause type_declaration': nothing,
  },
};
