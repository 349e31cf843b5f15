import type { Codebase } from '@qvac/code/modules/codebase';
import { holds } from '@qvac/code/search/word-index';
import type { SourceFile } from '@qvac/code/source-file';
import type { Lines } from '@qvac/code/syntax/recovery';
import type { Statement } from '@qvac/code/syntax/sql';
import { bareName, splitOutsideBrackets } from '@qvac/code/syntax/sql';
import { unique } from '@qvac/core/collections';
import { code } from '@qvac/core/text/words';
import type { Check, Hit } from '../check.js';
import { stepsIn } from './library-calls.js';
import { isMigration, isMigrationList, isRollback } from './paths.js';
import { upStatements } from './sql-statements.js';
import { ALTER_TABLE, columnsOf, Schema } from './tables.js';

const CREATE = /^create\s+(?:temp\w*\s+|materialized\s+)?(?:table|view)\s+(?:if\s+not\s+exists\s+)?([^\s(]+)/i;
const RENAME = /^(?:alter|rename)\s+table\s+(\S+)\s+(?:rename\s+)?to\s+([^\s,]+)/i;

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

/** SQLite changes a table by making a new one, and a column that the new one lacks is lost. */
function lostInRebuild(statements: Statement[], table: string, file: SourceFile, codebase: Codebase): string[] {
  const standIn =
    statements.map(({ masked }) => RENAME.exec(masked)).find((found) => bareName(found?.[2] ?? '') === table)?.[1] ??
    '';
  const creation = statements.find(({ masked }) => bareName(CREATE.exec(masked)?.[1] ?? '') === bareName(standIn));
  const copy =
    statements.find(({ masked }) => /^insert\b/i.test(masked) && masked.includes(standIn))?.masked.toLowerCase() ?? '';
  const earlier = Schema.after(
    codebase,
    file.path,
    (path) => path.localeCompare(file.path, 'en', { numeric: true }) < 0,
  );
  const warned = [...file.text.matchAll(/drop the column `(\w+)` on the `(\w+)` table/g)].flatMap(
    ([, column = '', from = '']) => (bareName(from) === table ? bareName(column) : []),
  );
  const kept = creation ? columnsOf(creation) : [];
  // A column that the copy reads may live on under another name.
  return unique([...(earlier.tables.get(table)?.columns.keys() ?? []), ...warned]).filter(
    (column) => kept.length && !kept.includes(column) && !holds(copy, column),
  );
}

/** The tables, and the columns as `table.column`, that earlier migrations of the same change make. No database has data in them. */
function unshippedBefore(file: SourceFile, codebase: Codebase): string[] {
  const isEarlierAndNew = (path: string): boolean =>
    codebase.before?.has(path) === false &&
    isMigration(path) &&
    !isRollback(path) &&
    path.localeCompare(file.path, 'en', { numeric: true }) < 0;
  const statements = codebase.snapshot
    .paths()
    .filter(isEarlierAndNew)
    .flatMap((path) => codebase.file(path) ?? [])
    .flatMap(upStatements);
  // What is filled in the change has data after all, and so may what was there already.
  const filled = statements.flatMap(
    ({ masked }) =>
      /^(?:insert\s+into|update|create\s+table(?=\s+\S+\s+as\b))\s+([^\s(]+)/i.exec(masked)?.slice(1).map(bareName) ??
      [],
  );
  return statements
    .filter(({ masked }) => !/\bif\s+not\s+exists\b/i.test(masked))
    .flatMap(({ masked }) => {
      const [, table = '', actions = ''] = ALTER_TABLE.exec(masked) ?? [];
      const columns = splitOutsideBrackets(actions).flatMap(
        (action) => /^add\s+(?:column\s+)?(\S+)/i.exec(action)?.[1] ?? [],
      );
      return [
        ...(CREATE.exec(masked)?.slice(1).map(bareName) ?? []),
        ...columns.map((name) => `${bareName(table)}.${bareName(name)}`),
      ];
    })
    .filter((name) => !filled.includes(name.replace(/\..*/, '')));
}

function* inSql(file: SourceFile, codebase: Codebase): Generator<Hit> {
  const statements = upStatements(file);
  const named = (pattern: RegExp): string[] =>
    statements.flatMap(({ masked }) => pattern.exec(masked)?.slice(1).map(bareName) ?? []);
  const unshipped = unshippedBefore(file, codebase);
  const created = [...named(CREATE), ...unshipped];
  // A scratch table loses nothing. Nor does a view, which some databases drop as a table.
  const renamed = named(RENAME);
  const backfilled = named(/^update\s+(\S+)/i);
  for (const { masked, line, endLine } of statements) {
    const place = { line, endLine };
    const [, dropped] =
      /^(?:drop\s+(?:table|schema|database)|truncate(?:\s+table)?)\s+(?:if\s+exists\s+)?([^\s,]+)/i.exec(masked) ??
      /^delete\s+from\s+(\S+)$/i.exec(masked) ??
      [];
    const isMadeHere = statements.some(
      (other) =>
        other.line <= line &&
        other.masked !== masked &&
        bareName(CREATE.exec(other.masked)?.[1] ?? '') === bareName(dropped ?? '?'),
    );
    if (dropped && renamed.includes(bareName(dropped)))
      for (const column of lostInRebuild(statements, bareName(dropped), file, codebase))
        yield {
          ...destructive(place, `${dropped}.${column}`),
          message: `${code(dropped)} is rebuilt without ${code(column)}, which deletes that column's data for good.`,
        };
    else if (
      dropped &&
      !/_(mv|view)$/.test(bareName(dropped)) &&
      !isMadeHere &&
      !unshipped.includes(bareName(dropped)) &&
      !(/if\s+exists/i.test(masked) && created.includes(bareName(dropped)))
    )
      yield destructive(place, masked);
    const [, table = '', actions = ''] = ALTER_TABLE.exec(masked) ?? [];
    for (const action of created.includes(bareName(table)) ? [] : splitOutsideBrackets(actions)) {
      const column = /^drop\s+(?:column\s+)?(?:if\s+exists\s+)?(\S+)/i.exec(action)?.[1] ?? '';
      if (
        /^drop\s+(?!(constraint|index|key|foreign|primary|check|default|projection|partition)\b)/i.test(action) &&
        !unshipped.includes(`${bareName(table)}.${bareName(column)}`)
      )
        yield destructive(place, `${table} ${action}`);
      const adds =
        /^add\s+(?!(constraint|check)\b)[\s\S]*(?<!\bis\s)\bnot\s+null\b/i.test(action) &&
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
  *inFile(file, codebase) {
    if (!(isMigration(file.path) || isMigrationList(file.path)) || isRollback(file.path)) return;
    yield* inSql(file, codebase);
    for (const { effect, text, ...place } of stepsIn(file))
      yield (effect === 'drops' ? destructive : notNull)(place, text);
  },
};
