import type { TreeNode } from './tree.js';

export const TREE_STRINGS = [
  'string',
  'string_literal',
  'interpreted_string_literal',
  'raw_string_literal',
  'verbatim_string_literal',
  'interpolated_string_expression',
  'multiline_string_literal',
  'encapsed_string',
  'heredoc',
  'nowdoc',
  'heredoc_body',
  'raw_string',
  'subshell',
  'shell_command_expression',
];

const FIXED = /content|fragment|escape|nowdoc_string/;
const FRAME = /_(start|end|brace|quote|clause|specifier|conversion|delimiter)$|^encoding/;

/** Ruby's grammar puts the text of a heredoc after the statement that opens it. */
function heredocBody(opening: TreeNode): TreeNode | undefined {
  for (let above = opening.parent; above; above = above.parent) {
    const body = above.find('heredoc_body').find(({ start }) => start >= opening.end);
    if (body) return body;
  }
  return undefined;
}

/** The fixed text of a string and the code that is put into it, in order. Undefined for any other node. */
export function stringParts(node: TreeNode | undefined): (string | TreeNode)[] | undefined {
  if (node?.type === 'heredoc_beginning') return stringParts(heredocBody(node));
  if (node?.type === 'concatenated_string' || node?.type === 'chained_string')
    return node.children.flatMap((part) => stringParts(part) ?? [part]);
  if (!node || !(TREE_STRINGS.includes(node.type) || node.type === 'nowdoc_body')) return undefined;
  if (!node.children.length) return [node.text.replace(/^@?["'`]|["'`]$/g, '')];
  return node.children.flatMap((part) => {
    if (FIXED.test(part.type)) return part.text;
    if (FRAME.test(part.type)) return [];
    if (part.type === 'interpolation') return part.children.find(({ type }) => !FRAME.test(type)) ?? [];
    return (part.type.endsWith('doc_body') && stringParts(part)) || part;
  });
}

/** The text of a string that has no code in it, or of several that are joined. */
export function fixedText(node: TreeNode | undefined): string | undefined {
  const isJoined = node?.type === 'parenthesized_expression' || /^[+.]$/.test(node?.field('operator')?.text ?? '');
  const parts = isJoined && !node?.field('method') ? node?.children.map(fixedText) : stringParts(node);
  return parts?.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}
