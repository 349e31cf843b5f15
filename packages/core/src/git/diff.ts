import { structuredPatch } from 'diff';
import { compareText, unique } from '../collections.js';
import { type Hunk, hunkOf, parsePatch, patchKey } from './patch.js';
import { splitZero } from './repository.js';
import type { Snapshot } from './snapshot.js';

export interface FileDiff {
  /** The new path, or the old one of a deleted file. */
  path: string;
  oldPath: string;
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  hunks: Hunk[];
  /** Git shows no lines for this file, so GitHub takes no inline comment on it. */
  binary: boolean;
}

// Plumbing commands ignore the user's diff settings and never refresh the index.
const OPTIONS = ['-M', '-l10000', '--no-ext-diff', '--no-textconv', '--ignore-submodules=dirty'];

function command({ revision: base }: Snapshot, { revision: head }: Snapshot): [string, string[]] {
  if (typeof base !== 'object') return ['diff-files', ['-2']];
  if (typeof head === 'object') return ['diff-tree', ['-r', base.commit, head.commit]];
  return ['diff-index', head === 'index' ? ['--cached', base.commit] : [base.commit]];
}

/** Hunks for text that git will not compare: UTF-16, untracked, or marked binary by an attribute. */
export function compareTexts(before: string, after: string): Hunk[] {
  const count = (text: string): number => (text ? text.replace(/\n$/, '').split('\n').length : 0);
  const patch =
    before && after ? structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: 2000 }) : undefined;
  if (patch)
    return patch.hunks.map((hunk) =>
      hunkOf(
        hunk,
        hunk.lines.map((line) => line.charAt(0)),
      ),
    );
  const [oldLines, newLines] = [count(before), count(after)];
  return [hunkOf({ oldStart: 1, oldLines, newStart: 1, newLines }, '-'.repeat(oldLines) + '+'.repeat(newLines))];
}

/** The changed files of which the clone lacks a version, as one made with a size filter does. */
function absentFiles(base: Snapshot, head: Snapshot): FileDiff[] {
  const versions = (path: string): string[] => [base, head].flatMap((side) => side.entries().get(path)?.blob ?? []);
  const changed = unique([...base.paths(), ...head.paths()]).filter(
    (path) =>
      base.blobOf(path) !== head.blobOf(path) &&
      [base, head].every((side) => side.entries().get(path)?.kind !== 'submodule'),
  );
  const input = changed
    .flatMap(versions)
    .map((blob) => `${blob}\n`)
    .join('');
  const absent = new Set(
    base.repository
      .bytes(['cat-file', '--batch-check'], { input })
      .toString()
      .match(/^\w+(?= missing$)/gm),
  );
  return changed
    .filter((path) => versions(path).some((blob) => absent.has(blob)))
    .map((path) => {
      const status = !base.has(path) ? 'added' : head.has(path) ? 'modified' : 'deleted';
      return { path, oldPath: path, status, hunks: [], binary: true };
    });
}

/** What differs between two snapshots, with the same hunks as GitHub shows. */
export function diffSnapshots(base: Snapshot, head: Snapshot): FileDiff[] {
  try {
    return diffBeside([], base, head);
  } catch (error) {
    const absent = absentFiles(base, head);
    if (!absent.length) throw error;
    return diffBeside(absent, base, head);
  }
}

/** Asks git about all files but the `known` ones. */
function diffBeside(known: FileDiff[], base: Snapshot, head: Snapshot): FileDiff[] {
  const [name, range] = command(base, head);
  const others = known.map(({ path }) => `:(exclude,literal)${path}`);
  const run = (...format: string[]): Buffer =>
    base.repository.bytes([name, ...OPTIONS, ...format, ...range, '--', ...others], {
      env: { GIT_LITERAL_PATHSPECS: '0' },
    });
  const patches = parsePatch(run('-p', '-U3', '--src-prefix=a/', '--dst-prefix=b/'));
  const fields = splitZero(run('--name-status', '-z'));
  const files = new Map(known.map((file) => [file.path, file]));
  for (let at = 0; at < fields.length; ) {
    const letter = (fields[at++] as string).charAt(0);
    const oldPath = fields[at++] as string;
    const path = letter === 'R' ? (fields[at++] as string) : oldPath;
    const patch = patches.get(patchKey(oldPath, path));
    // A file that was only touched is listed, but has no patch.
    if (!patch) continue;
    const status = letter === 'R' ? 'renamed' : letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified';
    files.set(path, { path, oldPath, status, ...patch });
  }
  if (head.revision === 'worktree') {
    for (const path of splitZero(head.repository.bytes(['ls-files', '-z', '--others', '--exclude-standard']))) {
      if (head.has(path))
        files.set(path, {
          path,
          oldPath: path,
          status: base.has(path) ? 'modified' : 'added',
          hunks: [],
          binary: true,
        });
    }
    pairUntrackedMoves(files, base, head);
  }
  return [...files.values()].sort((a, b) => compareText(a.path, b.path));
}

/** Git sees a file moved with plain `mv` as one deleted and one untracked. */
function pairUntrackedMoves(files: Map<string, FileDiff>, base: Snapshot, head: Snapshot): void {
  const deleted = new Map(
    [...files.values()].filter(({ status }) => status === 'deleted').map(({ path }) => [base.blobOf(path), path]),
  );
  if (!deleted.size) return;
  for (const file of files.values()) {
    const oldPath = file.status === 'added' ? deleted.get(head.blobOf(file.path)) : undefined;
    if (oldPath && files.delete(oldPath)) Object.assign(file, { oldPath, status: 'renamed', hunks: [] });
  }
}

/** Where a line of the old file is in the new one. A removed line maps to what took its place. */
export function lineAfterChange(hunks: Hunk[], oldLine: number): number {
  const removedBefore = hunks.flatMap(({ removed }) => removed).filter((line) => line < oldLine).length;
  let line = oldLine - removedBefore;
  const isRemoved = hunks.some(({ removed }) => removed.includes(oldLine));
  for (const added of hunks.flatMap((hunk) => hunk.added)) if (isRemoved ? added < line : added <= line) line++;
  return line;
}
