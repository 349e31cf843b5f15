import { posix } from 'node:path';
import { groupBy } from '@qvac/core/collections';
import { placeText } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { code, squeezed } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { isMigration, isMigrationList, isRepeatable, isRollback, seriesOf } from './paths.js';
import { upStatements } from './sql-statements.js';
import { Schema } from './tables.js';

const RULE = 'migrations/conflict';

/** Statements that make what the base's migrations have made already. */
function* clashes(file: ChangedFile, { base, head, files }: Change): Generator<Hit> {
  const [now, old] = [head.file(file.path), file.status === 'added' ? undefined : base.file(file.oldPath)];
  const series = files.filter(
    ({ path }) =>
      seriesOf(path) === seriesOf(file.path) && (isMigration(path) || path === file.path) && !isRollback(path),
  );
  const isRewritten = series.some(
    ({ status, hunks }) => status !== 'added' && (status !== 'modified' || hunks.some(({ removed }) => removed.length)),
  );
  // A migration that tests before it acts may repeat an earlier one on purpose.
  if (
    !now ||
    isRewritten ||
    (!old && /\bif\s+(not\s+)?exists\s*\(|has_?(Column|Table|Index)|_exists\?|exception\s+when/i.test(now.text))
  )
    return;
  const before = new Set((old ? upStatements(old) : []).map(({ text }) => squeezed(text)));
  const fresh = upStatements(now).filter(({ line, text }) => file.added.has(line) || !before.has(squeezed(text)));
  if (!fresh.length) return;
  const schema = Schema.after(base, file.path);
  for (const other of series.filter(({ path }) => path < file.path).flatMap(({ path }) => head.file(path) ?? []))
    for (const statement of upStatements(other)) schema.apply(statement, other.path);
  schema.forgetNamedIn(now.path, now.text);
  for (const statement of fresh)
    for (const { what, name, earlier } of schema.apply(statement, '')) {
      if (!earlier.file || series.some(({ path, status }) => path === earlier.file && status === 'added')) continue;
      yield {
        rule: RULE,
        file: file.path,
        line: statement.line,
        endLine: statement.endLine,
        key: `${what} ${name}`,
        related: [earlier],
        message: `The ${what} ${code(name)} already exists, made in ${code(placeText(earlier))}, so this migration fails.`,
        fix: 'Give it another name, or drop the earlier one first.',
      };
    }
}

/** A migration of Django or Alembic: its id, and those that it follows. */
function linksOf(path: string, text: string): { id: string; after: string[] } | undefined {
  const quoted = (list = ''): string[] => [...list.matchAll(/["']([^"']+)["']/g)].map((match) => match[1] as string);
  const [revision] = quoted(/^revision\b.*=(.*)/m.exec(text)?.[1]);
  if (revision) return { id: revision, after: quoted(/^down_revision\b[^=\n]*=\s*(\([^)]*\)|.*)/m.exec(text)?.[1]) };
  if (!/\bdependencies\b/.test(text)) return undefined;
  return {
    id: posix.basename(path, '.py'),
    after: quoted(/\bdependencies\b[^=\n]*=\s*(\[[^\]]*|\([\s\S]*?^\s*\)|.*)/m.exec(text.replace(/#.*/g, ''))?.[1]),
  };
}

/** The migrations of a folder that no other follows. With more than one, the tool refuses to run. */
function endsIn(snapshot: Snapshot, folder: string): string[] {
  const paths = snapshot
    .paths()
    .filter((path) => posix.dirname(path) === folder && path.endsWith('.py') && isMigration(path));
  const all = paths.flatMap((path) => {
    const text = snapshot.read(path) ?? '';
    const links = linksOf(path, text);
    return links ? { path, ...links, isBranch: /^\s*replaces\s*=|^branch_labels\b.*=\s*[("']/m.test(text) } : [];
  });
  const followed = new Set(all.flatMap(({ after }) => after));
  return all.filter(({ id, isBranch }) => !followed.has(id) && !isBranch).map(({ path }) => path);
}

/** The number by which Flyway, Rails and golang-migrate tell migrations apart. */
const versionOf = (path: string): string | undefined =>
  /^V([\d._]+?)__|^(\d+)_.*\.(?:rb|up\.sql)$/.exec(posix.basename(path))?.slice(1).find(Boolean);

function rivalOf({ path }: ChangedFile, { range }: Change): { rival: string; why: string } | undefined {
  const folder = posix.dirname(path);
  const ends = path.endsWith('.py') ? endsIn(range.head, folder) : [];
  const other =
    ends.includes(path) &&
    ends.length > Math.max(1, endsIn(range.base, folder).length) &&
    ends.findLast((end) => end !== path);
  if (other) return { rival: other, why: 'are both the last migration, since neither follows the other' };
  const siblings = range.head.paths().filter((sibling) => versionOf(sibling) && seriesOf(sibling) === seriesOf(path));
  const shared = [...groupBy(siblings, versionOf).values()].filter(({ length }) => length > 1);
  const rival = shared.length === 1 && shared[0]?.includes(path) && shared[0].find((sibling) => sibling !== path);
  return rival ? { rival, why: 'have the same version' } : undefined;
}

export const migrationConflicts: Check = {
  rules: {
    [RULE]: {
      severity: 'high',
      confidence: 90,
      summary:
        'A new migration makes a table, column or index that an earlier one made, or takes the same place in the order as another.',
    },
  },
  *aroundFile(file, change) {
    const { path, status } = file;
    if (!(isMigration(path) || isMigrationList(path)) || isRollback(path) || isRepeatable(path) || status === 'deleted')
      return;
    yield* clashes(file, change);
    const { rival, why } = (status === 'added' && rivalOf(file, change)) || {};
    // Where the change adds both, the later one is the one to move.
    if (rival && (rival < path || change.range.base.has(rival)))
      yield {
        rule: RULE,
        file: path,
        line: 1,
        endLine: 1,
        key: 'order',
        related: [{ file: rival, line: 1, endLine: 1 }],
        message: `This and ${code(posix.basename(rival))} ${why}, so the migrations refuse to run.`,
        fix: 'Put this one after the other.',
      };
  },
};
