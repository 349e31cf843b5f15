import {
  ancestorsOf,
  calledName,
  dottedName,
  functionName,
  isCall,
  isFunction,
  lineOf,
  linesOf,
  type Node,
  parentOf,
  stringOf,
} from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import { bareName, splitOutsideBrackets, sqlStatements } from '@qvac/code/syntax/sql';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';
import { stringsOf } from '../strings.js';
import { isMigration, isRollback } from './paths.js';

type Lines = { line: number; endLine: number };
const DROPS = /^(drop_?(table(IfExists)?|columns?)|remove_?(columns?|field)|DeleteModel|truncate)$/i;
const ROLLBACK = /^(down|downgrade|backwards?|reverse\w*)$/;

const destructive = (place: Lines, what: string): Hit => ({
  ...place,
  rule: 'migrations/destructive',
  key: what.toLowerCase().replace(/\s+/g, ' '),
  message: `${code(what, 100)} deletes data for good, and code that is still running during the deploy may need it.`,
  fix: 'Stop using it in one release and drop it in a later one, with a backup.',
});
const notNull = (place: Lines, what: string): Hit => ({
  ...place,
  rule: 'migrations/not-null-without-default',
  key: what.toLowerCase().replace(/\s+/g, ' '),
  message: `${code(what, 100)} leaves existing rows with no value, so it fails on any table that has some.`,
  fix: 'Give it a default, or add it as nullable, fill it, and then make it required.',
});

function* inSql(sql: string, firstLine: number): Generator<Hit> {
  const statements = sqlStatements(sql.split(/^--\s*(?:\+goose|\+migrate|migrate:)\s*down\b/im)[0] as string);
  const named = (pattern: RegExp): string[] =>
    statements.flatMap(({ masked }) => pattern.exec(masked)?.slice(1).map(bareName) ?? []);
  const created = named(
    /^create\s+(?:temp\w*\s+|materialized\s+)?(?:table|view)\s+(?:if\s+not\s+exists\s+)?([^\s(]+)/i,
  );
  // A table that is rebuilt, or a scratch one, loses nothing. Nor does a view, which some databases drop as a table.
  const rebuilt = named(/^(?:alter|rename)\s+table\s+\S+\s+(?:rename\s+)?to\s+([^\s,]+)/i);
  const backfilled = named(/^update\s+(\S+)/i);
  for (const { masked, line, endLine } of statements) {
    const place = { line: line + firstLine - 1, endLine: endLine + firstLine - 1 };
    const [, dropped] =
      /^(?:drop\s+(?:table|schema|database)|truncate(?:\s+table)?)\s+(?:if\s+exists\s+)?([^\s,]+)/i.exec(masked) ??
      /^delete\s+from\s+(\S+)$/i.exec(masked) ??
      [];
    if (dropped && !/_(mv|view)$/.test(bareName(dropped)) && ![...created, ...rebuilt].includes(bareName(dropped)))
      yield destructive(place, masked);
    const [, table = '', actions = ''] =
      /^alter\s+table\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)\s+([\s\S]*)/i.exec(masked) ?? [];
    for (const action of created.includes(bareName(table)) ? [] : splitOutsideBrackets(actions)) {
      if (/^drop\s+(?!constraint|index|key|foreign|primary|check|default|projection|partition)/i.test(action))
        yield destructive(place, `${table} ${action}`);
      const adds =
        /^add\s+(?!constraint|check)[\s\S]*\bnot\s+null\b/i.test(action) &&
        !/\b(default|generated|(big|small)?serial|auto_increment|identity)\b/i.test(action);
      if (adds) yield notNull(place, action);
      else if (/\bset\s+not\s+null\b/i.test(action) && !backfilled.includes(bareName(table)))
        yield {
          ...notNull(place, action),
          severity: 'medium',
          message: `${code(action, 100)} fails if any row holds NULL, and this migration fills none.`,
        };
    }
  }
}

function* inCode(file: SourceFile): Generator<Hit> {
  const { script, tree } = file;
  const rollbacks: Lines[] = [
    ...(script
      ?.nodes('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ObjectMethod', 'ClassMethod')
      .filter((node) => ROLLBACK.test(functionName(node) ?? ''))
      .map(linesOf) ?? []),
    ...(tree
      ?.nodes('function_definition', 'method', 'keyword_argument')
      .filter((node) => ROLLBACK.test(node.field('name')?.text ?? '')) ?? []),
  ];
  const hits = stringsOf(file).flatMap(({ text, line }) => [...inSql(text, line)]);
  for (const call of script?.nodes('CallExpression') ?? []) {
    const [name, source] = [calledName(call), script?.source(call) ?? ''];
    if (DROPS.test(name) && stringOf(call.arguments[0]))
      hits.push(
        destructive(
          { ...linesOf(call), line: lineOf(call.arguments[0] as Node) },
          `${name}(${call.arguments.flatMap((item) => stringOf(item) ?? []).join(', ')})`,
        ),
      );
    const alters = ancestorsOf(call).some(
      (above) =>
        isFunction(parentOf(call)?.type === 'ExpressionStatement' || parentOf(call) === above ? above : undefined) &&
        isCall(parentOf(above)) &&
        /\.(alterTable|table)\(\)$/.test(dottedName(parentOf(above) as Node)),
    );
    if (
      (alters && /\.notNullable\(/.test(source) && !/\.(defaultTo|alter)\(/.test(source)) ||
      (name === 'addColumn' && /allowNull:\s*false/.test(source) && !/defaultValue/.test(source))
    )
      hits.push(notNull(linesOf(call), source));
  }
  for (const call of tree?.nodes('call') ?? []) {
    const name = (call.field('function') ?? call.field('method'))?.text.split('.').at(-1) ?? '';
    const { line, endLine } = at(call);
    if (DROPS.test(name)) hits.push(destructive({ line, endLine }, call.text));
    if (
      name === 'add_column' &&
      /nullable\s*=\s*False|null:\s*false/.test(call.text) &&
      !/server_default|default:/.test(call.text)
    )
      hits.push(notNull({ line, endLine }, call.text));
  }
  yield* hits.filter(
    ({ line = 0 }) => !rollbacks.some((rollback) => rollback.line <= line && line <= rollback.endLine),
  );
}

export const schemaChanges: Check = {
  rules: {
    'migrations/destructive': {
      severity: 'high',
      confidence: 90,
      exact: true,
      summary: 'A migration drops or empties a table, or drops a column.',
    },
    'migrations/not-null-without-default': {
      severity: 'high',
      confidence: 90,
      exact: true,
      summary: 'A migration makes a column of an existing table `NOT NULL` with no default.',
    },
  },
  inFile: (file) =>
    !isMigration(file.path) || isRollback(file.path)
      ? []
      : /\.sql$/i.test(file.path)
        ? inSql(file.text, 1)
        : inCode(file),
};
