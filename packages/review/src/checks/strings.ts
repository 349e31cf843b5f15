import { linesOf } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';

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
  const literals =
    tree?.nodes('string', 'string_literal', 'interpreted_string_literal', 'raw_string_literal', 'heredoc_content') ??
    [];
  return literals
    .filter(({ parent }) => parent?.type !== 'expression_statement')
    .map(({ line, endLine, text }) => ({ line, endLine, text: text.replace(/^\w{0,2}["'`]+|["'`]+$/g, '') }));
}
