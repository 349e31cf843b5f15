import { FUNCTIONS, functionName, linesOf } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import { blank, type Lines } from '@qvac/code/syntax/recovery';
import { type Statement, sqlStatements } from '@qvac/code/syntax/sql';
import { callsIn, keywordValue, positional } from '@qvac/code/syntax/tree-calls';
import { NAMED_FUNCTIONS, treeFunctionName } from '@qvac/code/syntax/tree-functions';
import { stringsOf } from '../strings.js';

const ROLLBACK = /^([dD]own(grade\w*|[A-Z_\d]\w*)?|safeDown|backwards?|reverse\w*|[rR]ollback\w*|revert|undo\w*)$/;

type Span = Lines & { start?: number };

/** The parts of a migration that do not run on the way up, or that leave the database alone. */
export function idleParts({ script, tree, text }: SourceFile): Span[] {
  if (script)
    return script
      .nodes(...FUNCTIONS)
      .filter((node) => ROLLBACK.test(functionName(node) ?? ''))
      .map(linesOf);
  if (!tree)
    return [
      ...text.matchAll(
        /^([ \t]*)(?:def down\b|rollback:)[\s\S]*?(?=^\1\S|(?![\s\S]))|<rollback>[\s\S]*?<\/rollback>/gm,
      ),
    ].map(({ 0: part, index }) => {
      const line = text.slice(0, index).split('\n').length;
      return { line, endLine: line + part.trimEnd().split('\n').length - 1 };
    });
  const calls = callsIn(tree);
  const undoers = calls
    .filter(({ name }) => /^Run(SQL|Python)$/.test(name))
    .flatMap((call) => positional(call)[1] ?? keywordValue(call, 'reverse_code') ?? []);
  return [
    ...tree
      .nodes(...NAMED_FUNCTIONS)
      .filter(
        (node) =>
          ROLLBACK.test(treeFunctionName(node)) || undoers.some(({ text: name }) => name === treeFunctionName(node)),
      ),
    ...tree
      .nodes('keyword_argument', 'keyed_element')
      .filter(({ children: [key] }) => ROLLBACK.test(key?.text ?? '') || key?.text === 'state_operations'),
    ...calls.filter(({ name }) => name === 'down').map(({ node }) => node),
    ...calls.flatMap((call) => (call.name === 'SeparateDatabaseAndState' ? (positional(call)[1] ?? []) : [])),
    ...undoers,
  ];
}

/** Whether something at these lines lies in an idle part. Where both share a line, its own text decides. */
export const isIdle = (parts: Span[], line: number, text: string): boolean =>
  parts.some(
    (part) =>
      part.line <= line &&
      line <= part.endLine &&
      (!('text' in part) || String(part.text).includes(text) || part.line < line),
  );

/** A `DO` block runs at once, unlike a function's body, so its statements are the migration's own. */
const withBlocksOpened = (sql: string): string =>
  sql.replace(/\bdo\s+(?:language\s+\w+\s+)?(\$\w*\$)([\s\S]*?)\1/gi, (whole, quote: string, body: string) => {
    const opened = body.replace(/\b(begin|then|else|loop)\b/gi, (word) => ';'.padEnd(word.length));
    return blank(whole.slice(0, -body.length - quote.length)) + opened + ';'.padEnd(quote.length);
  });

const shifted = (statements: Statement[], by: number): Statement[] =>
  statements.map((statement) => ({ ...statement, line: statement.line + by, endLine: statement.endLine + by }));

const inSql = (sql: string): Statement[] =>
  sqlStatements(
    withBlocksOpened(
      sql.split(/^--\s*(?:\+goose|\+migrate|migrate:|#\s*!|-*)\s*downs?\s*(?:\w+:\w+\s*)?$/im)[0] as string,
    ).replace(/^GO[ \t]*$/gim, ';'),
  );

/** The SQL that a migration runs on the way up, whether it is a script or code that holds strings. */
export function upStatements(file: SourceFile): Statement[] {
  if (/\.sql$/i.test(file.path)) return inSql(file.text);
  const idle = idleParts(file);
  return stringsOf(file)
    .filter(
      ({ line, text }) =>
        /\b(create|alter|drop|truncate|delete|update|rename|insert)\s/i.test(text) && !isIdle(idle, line, text),
    )
    .flatMap(({ text, line }) => shifted(inSql(text.replace(/\\(?=["'`])/g, '')), line - 1))
    .sort((a, b) => a.line - b.line);
}
