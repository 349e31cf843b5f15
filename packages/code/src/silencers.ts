import { type Finding, familyOf } from '@qvac/core/findings';
import { isComponent } from './files/language.js';
import { linesOf, walk } from './javascript/nodes.js';
import type { SourceFile } from './source-file.js';
import type { Lines } from './syntax/recovery.js';
import type { TreeNode } from './syntax/tree.js';

/** A `qvac-ignore <rule>: reason` comment. */
export interface Silencer {
  file: string;
  line: number;
  rule: string;
  reason: string;
}

const SILENCER = /(?:\/\/|#|--|\/\*|^\s*\*)\s*qvac-ignore\s+([\w@./-]+)\s*:\s*(\S.*?)\s*(?:\*\/\}?|-->)?\s*$/;

export function silencersIn(file: SourceFile): Silencer[] {
  if (!file.text.includes('qvac-ignore')) return [];
  const hasTree = (file.script || file.tree) && !isComponent(file.path) && !file.unread.length;
  return file.lines().flatMap((text, n) => {
    const [, rule, reason] = (text.includes('qvac-ignore') && SILENCER.exec(text)) || [];
    const inComment = (): boolean =>
      file.comments.some(
        ({ line, endLine, text: comment }) => line <= n + 1 && n + 1 <= endLine && comment.includes('qvac-ignore'),
      );
    return rule && reason && /[\p{L}\p{N}]/u.test(reason) && (!hasTree || inComment())
      ? { file: file.path, line: n + 1, rule, reason }
      : [];
  });
}

const COMMENT_LINE = /^\s*(\/\/|#|--|\{?\/\*|\*|<!--)/;
const STATEMENT =
  /(Statement|Declaration|Property|JSXAttribute|JSXElement|_statement|_declaration|assignment|^call|^pair)$/;
const BLOCK =
  /^(Block(Statement)?|ClassBody|block|body_statement|compound_statement|then|do_block|\w+_body|declaration_list)$/;

/** Whether one statement holds both lines, with the second not inside a block of it. */
function shareStatement({ script, tree }: SourceFile, from: number, to: number): boolean {
  const nodes: (Lines & { type: string })[] = [];
  const visit = (type: string, { line, endLine }: Lines): boolean => {
    const holds = line <= to && to <= endLine;
    if (holds) nodes.push({ type, line, endLine });
    return holds;
  };
  const visitTree = (node: TreeNode): void => {
    if (visit(node.type, node)) node.children.forEach(visitTree);
  };
  if (script) walk(script.program, (node) => visit(node.type, linesOf(node)));
  else if (tree) visitTree(tree.root);
  const lastBlock = nodes.findLastIndex(({ type, line }) => BLOCK.test(type) && (line < to || !script));
  return nodes.slice(lastBlock + 1).some(({ type, line }) => STATEMENT.test(type) && line === from);
}

/** A silencer covers the statement that it stands on, or the next one if it stands alone. It never covers a body. */
export function isSilenced(
  hit: Omit<Finding, 'id' | 'severity' | 'confidence'>,
  file: SourceFile | undefined,
): boolean {
  const { line: wanted = 0 } = hit;
  return (file && !hit.side ? silencersIn(file) : []).some(({ rule, line }) => {
    if (!file || (rule !== hit.rule && rule !== familyOf(hit.rule))) return false;
    let target = line;
    while (COMMENT_LINE.test(file.lines()[target - 1] ?? '') && target !== wanted) target++;
    const endsHit = target === line && line === hit.endLine;
    return target === wanted || endsHit || (target < wanted && shareStatement(file, target, wanted));
  });
}
