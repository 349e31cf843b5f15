import { linesOf } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import type { TreeNode } from '@qvac/code/syntax/tree';
import { TREE_STRINGS } from '@qvac/code/syntax/tree-strings';

export interface Literal {
  line: number;
  endLine: number;
  /** As written, without the quotes. */
  text: string;
}

/** The string literals of a file, in any language that we parse. */
export function stringsOf({ script, tree }: SourceFile): Literal[] {
  if (script)
    return script
      .nodes('StringLiteral', 'TemplateLiteral')
      .map((node) => ({ ...linesOf(node), text: script.source(node).slice(1, -1) }));
  const isDocstring = ({ parent }: TreeNode): boolean =>
    tree?.language === 'python' && parent?.type === 'expression_statement';
  return (tree?.nodes(...TREE_STRINGS) ?? [])
    .filter((node) => !isDocstring(node) && node.parent?.type !== 'heredoc')
    .map(({ line, endLine, text, type }) => ({
      line,
      endLine,
      text: /doc/.test(type)
        ? text.replace(/^<<<.*|\w+$/g, '')
        : text.replace(/^[\w@$]{0,2}("""|'''|["'`])([\s\S]*)\1$/, '$2'),
    }));
}
