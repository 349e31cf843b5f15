import type { TreeNode } from './tree.js';

export const NAMED_FUNCTIONS = [
  'function_definition',
  'function_declaration',
  'method_declaration',
  'constructor_declaration',
  'function_item',
  'method',
  'singleton_method',
];

export const TREE_FUNCTIONS = [
  ...NAMED_FUNCTIONS,
  'func_literal',
  'lambda',
  'lambda_expression',
  'closure_expression',
  'anonymous_function',
  'arrow_function',
];

export const TREE_CLASSES = ['class_definition', 'class_declaration', 'trait_declaration', 'class', 'module'];

export interface TreeParameter {
  name: string;
  node: TreeNode;
  /** `rest` takes the remaining positions, and `keywords` the remaining names. */
  kind: 'positional' | 'keyword' | 'rest' | 'keywords';
  initial?: TreeNode;
  /** Its type and annotations, as written. */
  declared: string;
}

const declaratorOf = (definition: TreeNode): TreeNode | undefined =>
  definition.field('declarator')?.find('function_declarator')[0];

export const treeFunctionName = (definition: TreeNode): string =>
  (definition.field('name') ?? declaratorOf(definition)?.field('declarator'))?.text.split('::').at(-1) ?? '';

/** The nearest class around a node. Python's root is a `module` too, and has no name. */
export const classAround = (node: TreeNode): TreeNode | undefined => {
  const found = node.closest(...TREE_CLASSES);
  return found?.field('name') ? found : undefined;
};

function namesOf(node: TreeNode): string[] {
  const named = node.fields('name');
  if (named.length) return named.map(({ text }) => text);
  const ids = (node.field('pattern') ?? node.field('declarator') ?? node).find('identifier');
  return [(node.field('pattern') ? ids.at(-1) : ids[0])?.text ?? node.text];
}

export function treeParameters(definition: TreeNode): TreeParameter[] {
  const list =
    (declaratorOf(definition) ?? definition).field('parameters') ?? definition.child('function_value_parameters');
  const nodes = list?.type === 'identifier' ? [list] : (list?.children ?? []);
  let isByName = false;
  return nodes.flatMap((node, n) => {
    isByName ||= node.type === 'keyword_separator';
    if (
      !/parameter$|^identifier$|_pattern$|parameter_declaration$/.test(node.type) ||
      /^(self|block)_parameter$/.test(node.type)
    )
      return [];
    const isRest =
      /^\*(?!\*)/.test(node.text) || /variadic|spread|forward/.test(node.type) || /^params /.test(node.text);
    const kind = node.text.startsWith('**')
      ? 'keywords'
      : isRest
        ? 'rest'
        : isByName || node.type === 'keyword_parameter'
          ? 'keyword'
          : 'positional';
    isByName ||= node.type.includes('splat_pattern') || (isRest && node.type === 'typed_parameter');
    const initial = node.field('value') ?? node.field('default_value');
    const modifiers = nodes[n - 1]?.type === 'parameter_modifiers' ? nodes[n - 1]?.text : '';
    const declared = `${modifiers} ${node.text.slice(0, (initial?.start ?? node.end) - node.start)}`;
    return namesOf(node).map((name): TreeParameter => ({ name, node, kind, initial, declared }));
  });
}
