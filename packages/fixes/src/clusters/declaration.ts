import { endOf, isFunction, type Node, startOf, walk } from '@qvac/code/javascript/nodes';
import type { Script } from '@qvac/code/javascript/script';

/** A function at the top level of a file. */
export interface Declared {
  statement: Node;
  body: Node;
  /** Undefined for a parameter that is not a plain name. */
  parameters: (string | undefined)[];
  exported?: 'named' | 'default';
}

export const exportKindOf = ({ type }: Node): Declared['exported'] =>
  type === 'ExportNamedDeclaration' ? 'named' : type === 'ExportDefaultDeclaration' ? 'default' : undefined;

export function declarationOf({ program }: Script, name: string): Declared | undefined {
  const found = program.body.flatMap((statement) => {
    const exported = exportKindOf(statement);
    const inner = 'declaration' in statement && statement.declaration ? (statement.declaration as Node) : statement;
    const only =
      inner.type === 'VariableDeclaration' && inner.kind === 'const' && inner.declarations.length === 1
        ? inner.declarations[0]
        : undefined;
    const id = only?.id ?? ('id' in inner ? inner.id : undefined);
    return id?.type === 'Identifier' && id.name === name
      ? [{ statement, exported, value: only ? only.init : inner }]
      : [];
  });
  // More than one is a set of overloads.
  const [{ statement, exported, value } = { value: undefined }] = found;
  if (found.length !== 1 || !statement || !isFunction(value)) return undefined;
  const parameters = value.params
    .map((parameter) => (parameter.type === 'AssignmentPattern' ? parameter.left : parameter))
    .map((id) => (id.type === 'Identifier' ? id.name : undefined));
  return { statement, exported, parameters, body: value.body };
}

/** A semicolon, where the file ends its statements with one. */
export function endingIn(script: Script): string {
  const [first] = script.nodes('ImportDeclaration', 'ReturnStatement', 'ExpressionStatement');
  return (first ? script.source(first).endsWith(';') : /;\r?$/m.test(script.text)) ? ';' : '';
}

export const splice = (text: string, start: number, end: number, insert = ''): string =>
  text.slice(0, start) + insert + text.slice(end);

/** The file without a statement, its documentation comment and the gap after it. With `insert` in its place, those two stay. */
export function without({ text, comments }: Script, statement: Node, insert = ''): string {
  const doc = comments.find(
    (comment) =>
      comment.value.startsWith('*') &&
      !/@(license|file|module|typedef)|copyright/i.test(comment.value) &&
      text.slice(endOf(comment), startOf(statement)) === '\n',
  );
  const start = startOf(doc ?? statement);
  if (insert) return splice(text, startOf(statement), endOf(statement), insert);
  const hasGapAbove = start === 0 || text.slice(start - 2, start) === '\n\n';
  return splice(
    text,
    start,
    endOf(statement) + ((hasGapAbove ? /^\n*/ : /^\n?/).exec(text.slice(endOf(statement)))?.[0].length ?? 0),
  ).replace(/\n+$/, '\n');
}

/** How often a name stands in the code, comments aside. */
export function countOf({ program }: Script, name: string): number {
  let count = 0;
  walk(program, (node) => {
    if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === name) count++;
  });
  return count;
}
