import { posix } from 'node:path';
import { gitIgnored } from '@qvac/code/files/ignored';
import { natureOf } from '@qvac/code/files/nature';
import { roleOf } from '@qvac/code/files/role';
import { offsetsOf, tokenAt } from '@qvac/code/search/word-index';
import { uniqueBy } from '@qvac/core/collections';
import { type Place, placeText } from '@qvac/core/findings';
import type { FileDiff } from '@qvac/core/git/diff';
import { code } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Check } from '../check.js';
import { isMigration } from '../migrations/paths.js';
import { isAdded, listed, onLine } from './places.js';

/** These name files that need not exist, or that did once. */
const LISTS_OR_HISTORY =
  /ignore$|\.gitattributes$|CODEOWNERS$|change(s|log)|history|release|baseline|todo|\.(pot?|xlf|patch|diff)$/i;

/** The places that spell a path which led to this file, and now leads nowhere. */
function pathsTo({ oldPath }: FileDiff, change: Change): Place[] {
  const { head, words } = change;
  const name = posix.basename(oldPath);
  const stem = name.replace(/\.\w+$/, '');
  // A file of the same name in another language is likely the source that it is now built from.
  const namesakes = head.snapshot
    .paths()
    .filter(
      (path) =>
        posix.basename(path).replace(/\.\w+$/, '') === stem && (path.endsWith(name) || natureOf(path) !== 'media'),
    );
  const readers = words()
    .filesWith(name)
    .filter(
      (path) => !LISTS_OR_HISTORY.test(path) && roleOf(path) !== 'test' && !isMigration(path) && !change.leftOut(path),
    );
  return readers.flatMap((file) => {
    const text = words().text(file);
    return [...offsetsOf(text, name)].flatMap((offset) => {
      const lead = /[\w@~./:-]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
      const written = lead + name;
      const tail = `/${written.replace(/^([@~.]*\/)+/, '')}`;
      const isRelative =
        posix.join(posix.dirname(file), written) === oldPath || written.replace(/^\.\//, '') === oldPath;
      const isBare = !lead.includes('/');
      const leadsHere = isRelative || (!isBare && !lead.startsWith('.') && `/${oldPath}`.endsWith(tail));
      const stillLeads = namesakes.some(
        (path) =>
          `/${path.replace(/\.\w+$/, '')}`.endsWith(tail.replace(/\.\w+$/, '')) &&
          !(lead.startsWith('.') && posix.dirname(path) !== posix.dirname(oldPath)),
      );
      if (!leadsHere || stillLeads || /^\.\w/.test(text.slice(offset + name.length, offset + name.length + 2)))
        return [];
      const line = text.slice(0, offset).split('\n').length;
      const row = text.split('\n', line)[line - 1] ?? '';
      const isLink = /\]\($|src="$/.test(text.slice(0, offset - lead.length).slice(-5));
      const counts =
        natureOf(file) === 'prose'
          ? isLink
          : tokenAt(words().tokens(file), offset) >= 0 &&
            !/\b(rm|exists\w*|unlink\w*|ignore\w*|exclude\w*)\b|["']!/i.test(row);
      return counts && !isAdded(change, { file, line }) ? onLine(file, line) : [];
    });
  });
}

export const removedFiles: Check = {
  rules: {
    'consistency/removed-file': {
      severity: 'medium',
      confidence: 85,
      summary:
        'A file is deleted or moved while a script, setting, page or link still names its path. Low where only documents do.',
    },
  },
  *inChange(change) {
    const isIgnored = gitIgnored(change.head.snapshot);
    for (const file of change.diff) {
      const { status, oldPath, path } = file;
      // A file that git now ignores is built, or is each user's own.
      if (
        (status !== 'deleted' && status !== 'renamed') ||
        change.head.snapshot.has(oldPath) ||
        isIgnored(oldPath) ||
        !/\.\w+$/.test(oldPath) ||
        change.leftOut(oldPath)
      )
        continue;
      const uses = uniqueBy(pathsTo(file, change), placeText);
      if (!uses.length) continue;
      yield {
        rule: 'consistency/removed-file',
        ...onLine(path, 1),
        ...(status === 'deleted' && { side: 'LEFT' }),
        ...(uses.every((use) => natureOf(use.file) === 'prose') && { severity: 'low' }),
        key: oldPath,
        related: uses,
        message: `${code(oldPath)} was ${status === 'deleted' ? 'deleted' : 'moved'}, but is still named in ${listed(uses)}.`,
        fix: status === 'deleted' ? 'Update those places, or keep the file.' : `Name ${code(path)} there.`,
      };
    }
  },
};
