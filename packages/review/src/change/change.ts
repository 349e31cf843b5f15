import { languageOf } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import { roleOf } from '@qvac/code/files/role';
import { authorship, unauthoredContent } from '@qvac/code/files/unauthored';
import { Codebase } from '@qvac/code/modules/codebase';
import { WordIndex } from '@qvac/code/search/word-index';
import { once, sum } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import { compareTexts, diffSnapshots, type FileDiff } from '@qvac/core/git/diff';
import { LIMITS } from '@qvac/core/limits';
import { exclusionMatcher, isUnder } from '@qvac/core/text/globs';
import type { Cause, Gap } from './coverage.js';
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
  /** Where each word stands in the head. It reads the whole repository when first asked for. */
  words(): WordIndex;
  /** Every file in scope, skipped or not. */
  diff: FileDiff[];
  /** The text files under review. */
  files: ChangedFile[];
  /** How many lines of product code they add. */
  newCodeLines: number;
  /** The generated and oversized files, which get only the secret and supply-chain checks. */
  unreviewed: FileDiff[];
  skipped: Gap[];
  /** Whether a path is one that no person wrote, or that the team leaves out. */
  leftOut(path: string): string | undefined;
}

type Why = Omit<Gap, 'file'>;

const SEARCHED: Cause[] = ['not-code', 'assumed-generated', 'too-large'];

/** A file that is gone leaves no code to read. */
const holdsCode = ({ path, status }: FileDiff): boolean =>
  status !== 'deleted' && ['code', 'program'].includes(natureOf(path));

const generated = (file: FileDiff, reason: string, declared = false): Why => ({
  cause: declared || !holdsCode(file) ? 'not-code' : 'assumed-generated',
  reason,
});

function contentGap({ base, head }: Range, file: FileDiff): Why | undefined {
  const snapshot = file.status === 'deleted' ? base : head;
  const content = snapshot.content(file.path);
  if (content.text === undefined) {
    const reason = content.problem;
    const isLink = snapshot.entries().get(file.path)?.kind !== 'file';
    if (file.status !== 'deleted' && (isLink || natureOf(file.path) === 'program')) return { cause: 'opaque', reason };
    if (content.isTooLarge) return { cause: holdsCode(file) ? 'too-large' : 'not-code', reason };
    // Binary data under a name that we do not know is no code, but under a language's extension it may hide some.
    return {
      cause: !holdsCode(file) ? 'media' : languageOf(file.path) || !content.isBinary ? 'unreadable' : 'opaque',
      reason,
    };
  }
  const before = file.status === 'added' ? undefined : base.read(file.oldPath);
  // Adding a "generated" header to a file that people wrote does not take it out of review.
  const kind =
    (before === undefined || unauthoredContent(file.oldPath, before)) && unauthoredContent(file.path, content.text);
  return kind ? generated(file, kind) : undefined;
}

export async function gatherChange(
  range: Range,
  config: Config,
  proposal: Proposal,
  scopes: string[] = [],
): Promise<Change> {
  const inScope = (path: string): boolean => !scopes.length || scopes.some((scope) => isUnder(path, scope));
  const diff = diffSnapshots(range.base, range.head).filter(({ path, oldPath }) => inScope(path) || inScope(oldPath));
  const [unauthored, excluded] = [authorship(range.settings), exclusionMatcher(config.exclude)];
  const leftOut = (path: string): string | undefined =>
    unauthored(path)?.kind ?? (excluded(path) ? 'excluded by the config' : undefined);
  const skipped: Gap[] = [];
  const unreviewed: FileDiff[] = [];
  const keep = (file: FileDiff, why: Why | undefined): boolean => {
    if (why) skipped.push({ file: file.path, reason: why.reason, cause: why.cause });
    if (why && SEARCHED.includes(why.cause) && file.status !== 'deleted') unreviewed.push(file);
    return !why;
  };
  const pathGap = (file: FileDiff): Why | undefined => {
    if (excluded(file.path)) return { cause: 'excluded', reason: 'excluded by the config' };
    const found = unauthored(file.path);
    return found && generated(file, found.kind, found.declared);
  };
  const pastLimit: Why = { cause: 'unreadable', reason: `past the limit of ${LIMITS.filesPerChange} files` };
  const wanted = diff
    .filter((file) => keep(file, pathGap(file)))
    .filter((file, n) => keep(file, n < LIMITS.filesPerChange ? undefined : pastLimit));
  range.base.preload(wanted.map(({ oldPath }) => oldPath));
  range.head.preload(wanted.map(({ path }) => path));
  const files = wanted
    .filter((file) => keep(file, contentGap(range, file)))
    .map((file) => {
      const hunks = file.binary
        ? compareTexts(range.base.read(file.oldPath) ?? '', range.head.read(file.path) ?? '')
        : file.hunks;
      return { ...file, hunks, added: new Set(hunks.flatMap(({ added }) => added)) };
    });
  const head = new Codebase(range.head);
  head.before = range.base;
  const base = new Codebase(range.base, head);
  const words = once(() => new WordIndex(range.head));
  const code = files.filter(({ path }) => roleOf(path) === 'product' && natureOf(path) === 'code');
  const newCodeLines = sum(code.map(({ added }) => added.size));
  return { range, config, proposal, diff, files, newCodeLines, unreviewed, skipped, leftOut, head, base, words };
}
