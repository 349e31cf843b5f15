import {
  eachChild,
  endOf,
  functionName,
  isCall,
  isFunction,
  isLoop,
  linesOf,
  type Node,
  parentOf,
  startOf,
  unwrap,
} from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import type { TreeNode } from '@qvac/code/syntax/tree';
import type { Part } from './part.js';

type Kinds = [RegExp, Part['kind']][];

const SCRIPT_KINDS: Kinds = [
  [/^(Binary|Logical)Expression$/, 'binary'],
  [/^(IfStatement|ConditionalExpression)$/, 'branch'],
  [/^ExpressionStatement$/, 'effect'],
  [/^ReturnStatement$/, 'return'],
  [/^ThrowStatement$/, 'throw'],
  [/^(Break|Continue)Statement$/, 'jump'],
  [/^VariableDeclaration$/, 'declaration'],
  [/^BlockStatement$/, 'block'],
];
const TREE_KINDS: Kinds = [
  [/^(binary|binary_expression|(binary|boolean|comparison)_operator)$/, 'binary'],
  [
    /^(if|unless|elsif|elif_clause|(if|unless)_(statement|expression|modifier)|conditional(_expression)?|ternary_expression)$/,
    'branch',
  ],
  [/^(while|until|for|(while|for|foreach|do|enhanced_for)_(statement|expression))$/, 'loop'],
  [/^(expression|assignment|inc|dec|delete)_statement$/, 'effect'],
  [/^return(_statement|_expression)?$/, 'return'],
  [/^(raise|throw)_(statement|expression)$/, 'throw'],
  [/^(break|continue)_statement$/, 'jump'],
  [/^(short_var_declaration|let_declaration|local_(variable_declaration|declaration_statement))$/, 'declaration'],
  [/^(call|\w*(call|invocation|creation)_expression|(method|macro)_invocation)$/, 'call'],
  [
    /^((function|method|constructor)_(definition|declaration|item)|(singleton_)?method|func_literal|lambda)$/,
    'function',
  ],
  [/^(block|statement_list|compound_statement|body_statement|then|else|else_clause)$/, 'block'],
];
const ROLES: Record<string, Part['role']> = Object.fromEntries(
  Object.entries({
    left: 'left',
    right: 'right',
    condition: 'test condition',
    otherwise: 'alternate alternative',
    callee: 'callee function macro',
    body: 'body',
  })
    .concat([['then', 'consequent consequence']])
    .flatMap(([role, fields]) => fields.split(' ').map((field) => [field, role as Part['role']])),
);
const ONLY_TYPES = /^TS(?!ParameterProperty|Enum|Module|ExportAssignment)/;

const kindIn = (kinds: Kinds, type: string): Part['kind'] =>
  kinds.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';

function adopt(text: string, fields: Omit<Part, 'text' | 'children'>): Part {
  const part: Part = {
    ...fields,
    children: [],
    get text() {
      return text.slice(fields.start, fields.end);
    },
  };
  fields.parent?.children.push(part);
  return part;
}

function fromScript(text: string, wrapped: Node, parent?: Part, role?: Part['role']): Part | undefined {
  const node = unwrap(wrapped);
  const isTypeOnly = ['importKind', 'exportKind'].some((key) => Reflect.get(node, key) === 'type');
  if (ONLY_TYPES.test(node.type) || isTypeOnly) return undefined;
  const kind = isFunction(node)
    ? 'function'
    : isCall(node)
      ? 'call'
      : isLoop(node)
        ? 'loop'
        : kindIn(SCRIPT_KINDS, node.type);
  const isInHeading = parent?.kind === 'loop' && role !== 'body';
  const declared = node.type === 'VariableDeclaration' ? node.declarations[0]?.id : undefined;
  const part = adopt(text, {
    kind,
    role,
    parent,
    type: node.type,
    isStatement:
      /(?<!Block|Empty|Labeled)Statement$|^VariableDeclaration$/.test(node.type) &&
      !isInHeading &&
      !/^(Export|Labeled)/.test(parentOf(node)?.type ?? ''),
    operator: 'operator' in node ? node.operator : undefined,
    name: kind === 'function' ? functionName(node) : declared?.type === 'Identifier' ? declared.name : undefined,
    start: startOf(wrapped),
    end: endOf(wrapped),
    ...linesOf(wrapped),
  });
  eachChild(node, (child) => {
    const field = Object.keys(ROLES).find((key) => Reflect.get(node, key) === child);
    fromScript(text, child, part, ROLES[field ?? '']);
  });
  return part;
}

function fromTree(text: string, node: TreeNode, parent?: Part, given?: Part['role']): Part {
  const role = given ?? ROLES[node.role ?? ''];
  const [first, second] = node.children;
  // A condition's own brackets must stay when it is replaced.
  if (first && !second && /^(parenthesized_expression|condition_clause)$/.test(node.type))
    return fromTree(text, first, parent, role);
  const named = kindIn(TREE_KINDS, node.type);
  const assigned = named === 'effect' && first?.type === 'assignment' ? first.field('left') : undefined;
  const isBinding = assigned?.type === 'identifier';
  const kind = isBinding ? 'declaration' : named;
  const part = adopt(text, {
    kind,
    role,
    parent,
    type: node.type,
    isStatement:
      parent?.kind === 'block' &&
      !/^(block|function)$/.test(kind) &&
      !/definition$|^(pass|global|nonlocal|import\w*)_statement$/.test(node.type) &&
      !(kind === 'effect' && /^(string|ellipsis)$/.test(first?.type ?? '')),
    operator:
      node.tokens
        .filter(({ named: isNamed }) => !isNamed)
        .map((token) => token.text)
        .join(' ') || undefined,
    name: (isBinding ? assigned : kind === 'declaration' ? node.field('left') : node.field('name'))?.text,
    start: node.start,
    end: node.end,
    line: node.line,
    endLine: node.endLine,
  });
  // Python names neither the sides of a comparison, nor the parts of `a if b else c`.
  const places: Part['role'][] =
    node.type === 'comparison_operator' && node.children.length === 2
      ? ['left', 'right']
      : kind === 'branch' && !node.field('condition')
        ? ['then', 'condition', 'otherwise']
        : [];
  if (!/^string(_content)?$/.test(node.type))
    for (const [n, child] of node.children.entries()) fromTree(text, child, part, places[n]);
  return part;
}

/** All of a file that exists when it runs. Types do not. */
export function readParts({ script, tree, text }: SourceFile): Part | undefined {
  return script ? fromScript(text, script.program) : tree && fromTree(text, tree.root);
}
