import { posix } from 'node:path';
import { languageOf } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import { roleOf } from '@qvac/code/files/role';
import { holds, type Mention } from '@qvac/code/search/word-index';
import { uniqueBy } from '@qvac/core/collections';
import { type Place, placeText } from '@qvac/core/findings';
import { lineAfterChange } from '@qvac/core/git/diff';
import { codeList } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Hit } from '../check.js';
import { isMigration, isMigrationList } from '../migrations/paths.js';

export const onLine = (file: string, line: number): Place => ({ file, line, endLine: line });

export const placesOf = (mentions: Mention[]): Place[] =>
  uniqueBy(
    mentions.map(({ file, token }) => onLine(file, token.line)),
    placeText,
  );

export const listed = (places: Place[]): string => codeList(places.map(placeText));

/** Where something that the change takes out was: the line that took its place, else the removed line itself. */
export function removalPlace(file: ChangedFile, oldLine: number): Pick<Hit, 'file' | 'line' | 'endLine' | 'side'> {
  const line = lineAfterChange(file.hunks, oldLine);
  const isReplaced =
    file.added.has(line) || (file.status !== 'deleted' && !file.hunks.some(({ removed }) => removed.includes(oldLine)));
  return isReplaced ? onLine(file.path, line) : { ...onLine(file.path, oldLine), side: 'LEFT' };
}

/** Code or a template that people keep in step with the rest. A migration is history, and a test fails by itself. */
export const isLive = (path: string, { leftOut }: Change): boolean =>
  ['code', 'template'].includes(natureOf(path)) &&
  roleOf(path) !== 'test' &&
  !isMigration(path) &&
  !isMigrationList(path) &&
  !leftOut(path);

/** A file whose mention of a name may be what defines it. */
export const mayDefine = (path: string): boolean => natureOf(path) !== 'prose' && roleOf(path) !== 'test';

export const isAdded = ({ files }: Change, { file, line }: Pick<Place, 'file' | 'line'>): boolean =>
  files.find(({ path }) => path === file)?.added.has(line) ?? false;

/** Whether the change is the first to spell a word or phrase anywhere in the repository. */
export function isBrandNew(phrase: string, change: Change): boolean {
  const { files, base, diff } = change;
  return (
    change
      .words()
      .filesWith(phrase)
      .every((path) => diff.some((file) => file.path === path)) &&
    !files.some(({ oldPath, status }) => status !== 'added' && holds(base.snapshot.read(oldPath) ?? '', phrase))
  );
}

/** No compiler tells these languages' users of a name that is not there. */
export const isDynamic = (path: string): boolean =>
  ['javascript', 'python', 'ruby', 'php'].includes(languageOf(path) ?? '');

/** What a file is named for: its own name, or its folder's where that says nothing. */
export function stemOf(path: string): string {
  const stem = posix.basename(path).replace(/\.\w+$/, '');
  return /^(index|__init__|mod|main)$/.test(stem) ? posix.basename(posix.dirname(path)) : stem;
}
