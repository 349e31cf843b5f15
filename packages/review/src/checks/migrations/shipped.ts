import { posix } from 'node:path';
import { shapeOf } from '@qvac/code/javascript/nodes';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { SourceFile } from '@qvac/code/source-file';
import { sqlStatements } from '@qvac/code/syntax/sql';
import { squeezed } from '@qvac/core/text/words';
import type { ChangedFile } from '../../change/change.js';
import type { Check } from '../check.js';
import { isMigration, isRepeatable, isRollback } from './paths.js';

/** What a migration does, apart from layout, comments and imports. */
function meaningOf(file: SourceFile | undefined): string | undefined {
  if (file?.script)
    return file.script.program.body
      .filter(({ type }) => type !== 'ImportDeclaration')
      .map(shapeOf)
      .join();
  if (file?.tree)
    return file.tree.root.children
      .filter(
        ({ type }) =>
          !/import|using|use_declaration/.test(type) && (type !== 'expression_statement' || file.language !== 'python'),
      )
      .map(({ shape }) => shape)
      .join();
  return (
    file &&
    sqlStatements(file.text)
      .map(({ text }) => squeezed(text).toLowerCase())
      .join(';')
  );
}

/** A repeatable script is meant to be edited, and a changelog to be added to. Compiled ones must follow the code around them. */
function mayChange({ oldPath, hunks }: ChangedFile, base: Codebase): boolean {
  const text = base.snapshot.read(oldPath) ?? '';
  const isChangelog = /liquibase|databaseChangeLog/i.test(text);
  const isExtended = hunks.length > 0 && hunks.every(({ removed }) => !removed.length);
  return (
    isRepeatable(oldPath) ||
    /\.(go|java|kt|cs)$/.test(oldPath) ||
    (isChangelog && (isExtended || /runOnChange\W+true/i.test(text)))
  );
}

export const shippedMigrations: Check = {
  rules: {
    'migrations/edited-after-shipping': {
      severity: 'high',
      confidence: 85,
      summary: 'A migration that is on the base branch is edited. Low if it is deleted or renamed.',
    },
  },
  *inChange({ files, base, head }) {
    for (const file of files) {
      if (file.status === 'added' || !isMigration(file.oldPath) || isRollback(file.oldPath) || mayChange(file, base))
        continue;
      const edited =
        file.status !== 'deleted' && meaningOf(base.file(file.oldPath)) !== meaningOf(head.file(file.path));
      if (!edited && file.status !== 'deleted' && posix.basename(file.path) === posix.basename(file.oldPath)) continue;
      const added = [...file.added];
      const lines = added.length ? added : file.hunks.flatMap(({ removed }) => removed);
      yield {
        rule: 'migrations/edited-after-shipping',
        file: file.path,
        key: file.oldPath,
        line: lines[0] ?? 1,
        endLine: edited ? (lines.at(-1) ?? 1) : (lines[0] ?? 1),
        ...(!added.length && lines.length > 0 && { side: 'LEFT' }),
        ...(!edited && { severity: 'low' }),
        message: `This migration is already on the base branch. A database that has run it will not ${edited ? 'get this edit' : 'find it under its old name'}, and so will differ from a new one.`,
        fix: 'Leave it as it was, and add a new migration.',
      };
    }
  },
};
