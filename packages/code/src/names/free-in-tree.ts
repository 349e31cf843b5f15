import { addTo, groupBy } from '@qvac/core/collections';
import { BUILT_IN_NAMES } from '../modules/python-names.js';
import type { Tree, TreeNode } from '../syntax/tree.js';

const SCOPES = ['function_definition', 'class_definition', 'lambda'];
const PATTERNS =
  /^(pattern_list|tuple_pattern|list_pattern|list_splat_pattern|dictionary_splat_pattern|tuple|list|parenthesized_expression|list_splat|typed_parameter)$/;

function bindsName(id: TreeNode): boolean {
  const { parent, role } = id;
  if (!parent || role === 'type') return false;
  if (PATTERNS.test(parent.type)) return bindsName(parent);
  if (role === 'left') return /assignment|^for_|^type_alias/.test(parent.type);
  if (role === 'name') return parent.type !== 'keyword_argument';
  return (
    /parameters$|^as_pattern_target$|^(global|nonlocal)_statement$/.test(parent.type) ||
    Boolean(id.closest('import_statement', 'import_from_statement', 'future_import_statement', 'case_pattern')) ||
    role === 'alias' ||
    (parent.type === 'type' && (parent.role === 'left' || parent.parent?.role === 'type_parameters'))
  );
}

/** The names that a Python file reads, and that nothing around the use binds. */
function freeInPython(tree: Tree): Map<string, TreeNode[]> {
  if (
    tree.nodes('wildcard_import').length ||
    /\b(globals|locals|vars|exec|execfile)\(|\bNameError\b|\[\w+(: \w+)? = /.test(tree.text)
  )
    return new Map();
  const bound = new Map<string, (TreeNode | undefined)[]>();
  const reads: TreeNode[] = [];
  for (const id of tree.nodes('identifier')) {
    if (id.role === 'attribute' || (id.role === 'name' && id.parent?.type === 'keyword_argument')) continue;
    const owner = id.role === 'name' && SCOPES.includes(id.parent?.type ?? '') ? (id.parent as TreeNode) : id;
    if (bindsName(id))
      addTo(bound, id.text, id.parent?.type === 'global_statement' ? undefined : owner.closest(...SCOPES));
    else reads.push(id);
  }
  // A class's own names are not in reach of its methods' bodies.
  const reaches = (scope: TreeNode | undefined, use: TreeNode): boolean => {
    if (!scope) return true;
    if (use.start < scope.start || use.end > scope.end) return false;
    const body = use.closest('function_definition')?.field('body');
    return (
      scope.type !== 'class_definition' ||
      !body ||
      body.start < scope.start ||
      use.start < body.start ||
      scope.field('type_parameters') !== undefined
    );
  };
  const isFree = (id: TreeNode): boolean =>
    !BUILT_IN_NAMES.has(id.text) &&
    !/^__\w+__$/.test(id.text) &&
    !bound.get(id.text)?.some((scope) => reaches(scope, id));
  return groupBy(reads.filter(isFree), ({ text }) => text);
}

const PHP_SCOPES = ['function_definition', 'method_declaration', 'anonymous_function'];

/** The variables that a PHP function reads, and never gives a value. */
function freeInPhp(tree: Tree): Map<string, TreeNode[]> {
  const isPlainRead = (use: TreeNode, isAlone: boolean): boolean => {
    const { parent, role } = use;
    if (/^(subscript|member_access)_expression$/.test(parent?.type ?? '') && parent?.children[0] === use)
      return parent.type === 'member_access_expression' || isPlainRead(parent, isAlone);
    // A function may fill an argument that it takes by reference.
    if (parent?.type === 'argument')
      return (
        isAlone &&
        !/^(isset|empty|preg_\w+|exec|\w*sock\w*|parse_str|str_i?replace)\(/.test(parent.parent?.parent?.text ?? '')
      );
    if (parent?.type === 'binary_expression') return parent.field('operator')?.text !== '??';
    return (
      role === 'right' ||
      role === 'object' ||
      /^(return_statement|encapsed_string|parenthesized_expression|unary_op_expression|conditional_expression|cast_expression)$/.test(
        parent?.type ?? '',
      ) ||
      (parent?.type === 'foreach_statement' && parent.children[0] === use)
    );
  };
  const free: TreeNode[] = [];
  for (const [scope, names] of groupBy(tree.nodes('variable_name'), (use) => use.closest(...PHP_SCOPES))) {
    if (!scope || /\b(extract|include(_once)?|require(_once)?|eval)\b|\$\$|\$\{/.test(scope.text)) continue;
    for (const [name, uses] of groupBy(names, ({ text }) => text))
      if (
        !/^\$(this|_[A-Z]+|GLOBALS|http_response_header)$/.test(name) &&
        uses.every((use) => isPlainRead(use, uses.length === 1))
      )
        free.push(...uses);
  }
  return groupBy(free, ({ text }) => text);
}

/** In the languages that no compiler checks, and whose scopes can be read from one file. */
export const freeInTree = (tree: Tree): Map<string, TreeNode[]> =>
  tree.language === 'python' ? freeInPython(tree) : tree.language === 'php' ? freeInPhp(tree) : new Map();
