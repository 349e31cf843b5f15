import { unauthoredContent, unauthoredPaths } from '@qvac/code/files/unauthored';
import { Codebase } from '@qvac/code/modules/codebase';
import { loadGrammars } from '@qvac/code/syntax/grammars';
import type { Config } from '@qvac/core/config/schema';
import type { Skipped } from '@qvac/core/findings';
import { compareTexts, diffSnapshots, type FileDiff } from '@qvac/core/git/diff';
import { LIMITS } from '@qvac/core/limits';
import { isUnder, pathMatcher } from '@qvac/core/text/globs';
import type { Range } from './selection.js';

export interface ChangedFile extends FileDiff {
  added: Set<number>;
}

/** What the author and GitHub say about a change. A terminal may know none of it. */
export interface Proposal {
  title?: string;
  body?: string;
  fromFork?: boolean;
}

export interface Change {
  range: Range;
  config: Config;
  proposal: Proposal;
  base: Codebase;
  head: Codebase;
  /** Every file in scope, skipped or not. */
  diff: FileDiff[];
  /** The text files under review. */
  files: ChangedFile[];
  skipped: Skipped[];
  /** Whether a path is one that no person wrote, or that the team leaves out. */
  leftOut(path: string): string | undefined;
}

function contentProblem({ base, head }: Range, file: FileDiff): string | undefined {
  const content = (file.status === 'deleted' ? base : head).content(file.path);
  if (content.text === undefined) return content.problem;
  const before = file.status === 'added' ? undefined : base.read(file.oldPath);
  // Adding a "generated" header to a file that people wrote does not take it out of review.
  return before === undefined || unauthoredContent(file.oldPath, before)
    ? unauthoredContent(file.path, content.text)
    : undefined;
}

export async function gatherChange(
  range: Range,
  config: Config,
  proposal: Proposal,
  scopes: string[] = [],
): Promise<Change> {
  const inScope = (path: string): boolean => !scopes.length || scopes.some((scope) => isUnder(path, scope));
  const diff = diffSnapshots(range.base, range.head).filter(({ path, oldPath }) => inScope(path) || inScope(oldPath));
  const [unauthored, excluded] = [unauthoredPaths(range.settings), pathMatcher(config.exclude)];
  const leftOut = (path: string): string | undefined =>
    unauthored(path) ?? (excluded(path) ? 'excluded by the config' : undefined);
  const skipped: Skipped[] = [];
  const keep = (file: FileDiff, reason: string | undefined): boolean => {
    if (reason) skipped.push({ file: file.path, reason });
    return !reason;
  };
  const wanted = diff
    .filter((file) => keep(file, leftOut(file.path)))
    .filter((file, n) =>
      keep(file, n < LIMITS.filesPerChange ? undefined : `past the limit of ${LIMITS.filesPerChange} files`),
    );
  range.base.preload(wanted.map(({ oldPath }) => oldPath));
  range.head.preload(wanted.map(({ path }) => path));
  const files = wanted
    .filter((file) => keep(file, contentProblem(range, file)))
    .map((file) => {
      const hunks = file.binary
        ? compareTexts(range.base.read(file.oldPath) ?? '', range.head.read(file.path) ?? '')
        : file.hunks;
      return { ...file, hunks, added: new Set(hunks.flatMap(({ added }) => added)) };
    });
  await loadGrammars(files.flatMap(({ path, oldPath }) => [path, oldPath]));
  const head = new Codebase(range.head);
  return { range, config, proposal, diff, files, skipped, leftOut, head, base: new Codebase(range.base, head) };
}
