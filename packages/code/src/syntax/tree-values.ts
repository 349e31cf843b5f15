import type { TreeNode } from './tree.js';
import { TREE_FUNCTIONS, type TreeParameter, treeParameters } from './tree-functions.js';

const ASSIGNMENTS = [
  'assignment',
  'augmented_assignment',
  'operator_assignment',
  'short_var_declaration',
  'assignment_statement',
  'assignment_expression',
  'augmented_assignment_expression',
  'compound_assignment_expr',
  'var_spec',
  'const_spec',
  'const_item',
  'for_statement',
  'range_clause',
  'enhanced_for_statement',
  'variable_declarator',
  'let_declaration',
  'property_declaration',
  'init_declarator',
  'variable_assignment',
];

export const isVariableNode = ({ type }: TreeNode): boolean =>
  /^(identifier|variable_name|instance_variable|constant)$/.test(type);

const rootOf = (node: TreeNode): TreeNode => (node.parent ? rootOf(node.parent) : node);

function valueFor(assignment: TreeNode, name: string): TreeNode | [] {
  const target =
    ['left', 'name', 'pattern', 'declarator'].map((role) => assignment.field(role)).find(Boolean) ??
    assignment.child('variable_declaration');
  const value =
    assignment.field('right') ?? assignment.field('value') ?? (assignment.child('=') && assignment.children.at(-1));
  if (!target || !value || /attribute|subscript|access|selector|index|element|call/.test(target.type)) return [];
  const index = (isVariableNode(target) ? [target] : target.children).findIndex(({ text }) => text === name);
  if (index < 0) return [];
  return value.type === 'expression_list' ? (value.children[index] ?? value.children[0] ?? value) : value;
}

/** The parameter that a name stands for, with its function and its place. */
export function parameterAt(
  use: TreeNode,
  name = use.text,
): { parameter: TreeParameter; holder: TreeNode; position: number } | undefined {
  const holder = use.closest(...TREE_FUNCTIONS);
  if (!holder) return undefined;
  const parameters = treeParameters(holder);
  const position = parameters.findIndex((parameter) => parameter.name === name);
  return position < 0
    ? parameterAt(holder, name)
    : { parameter: parameters[position] as TreeParameter, holder, position };
}

const assignmentsIn = new WeakMap<TreeNode, TreeNode[]>();

function ownAssignments(scope: TreeNode): TreeNode[] {
  const found =
    assignmentsIn.get(scope) ??
    scope.find(...ASSIGNMENTS).filter((node) => scope.parent || !node.closest(...TREE_FUNCTIONS));
  assignmentsIn.set(scope, found);
  return found;
}

/** What a variable was given before this use: in its function, else outside any. */
export function assignedValues(use: TreeNode, name = use.text): TreeNode[] {
  const within = (scope: TreeNode): TreeNode[] => ownAssignments(scope).flatMap((node) => valueFor(node, name));
  const scope = use.closest(...TREE_FUNCTIONS);
  const local = scope ? within(scope).filter(({ end }) => end <= use.start) : [];
  if (local.length || parameterAt(use, name)) return local;
  return within(rootOf(use)).filter(({ end }) => scope || end <= use.start);
}
