import { memoize } from '@qvac/core/collections';
import { compareTexts, lineAfterChange } from '@qvac/core/git/diff';
import { type Repository, splitZero } from '@qvac/core/git/repository';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Thread } from '@qvac/core/github/threads';
import { LIMITS } from '@qvac/core/limits';
import { decodeText } from '@qvac/core/text/decode';

/** What became of the lines that a thread is about. */
export interface Fate {
  file: string;
  line?: number;
  endLine?: number;
  /** The lines as the head has them, if no commit changed them. */
  code?: string;
  changedIn?: string;
  deleted?: boolean;
  /** The head has the suggested text in their place. */
  applied?: boolean;
}

const squeezed = (lines: string[]): string => lines.map((line) => line.trimEnd()).join('\n');

/** Follows commented lines from the commit that they were made on to the head. Dates are never used. */
export class History {
  private readonly repository: Repository;
  constructor(
    private readonly head: Snapshot,
    private readonly commit: string,
  ) {
    this.repository = head.repository;
  }

  private readonly textAt = memoize((place: string): string | undefined => {
    const { status, stdout } = this.repository.attempt(['cat-file', 'blob', place]);
    return status === 0 && stdout.length <= LIMITS.sourceBytes ? decodeText(stdout) : undefined;
  });

  private readonly touching = memoize((key: string): string[] => {
    const [from, ...paths] = key.split('\0');
    return (
      this.repository
        .ask(['rev-list', '--reverse', '--first-parent', `${from}..${this.commit}`, '--', ...paths])
        ?.split('\n')
        .filter(Boolean) ?? []
    );
  });

  private readonly renames = memoize((from: string): string[] =>
    splitZero(
      this.repository.attempt(['diff-tree', '-r', '-z', '-M', '--name-status', '--diff-filter=R', from, this.commit])
        .stdout,
    ),
  );

  fateOf(thread: Thread, suggestion?: string): Fate {
    const from = thread.comments[0]?.commit ?? this.commit;
    const renamedAt = this.head.has(thread.path)
      ? -1
      : this.renames(from).findIndex((path, n) => n % 3 === 1 && path === thread.path);
    const file = renamedAt < 0 ? thread.path : (this.renames(from)[renamedAt + 1] as string);
    const commits = this.touching([from, thread.path, file].join('\0'));
    const original = this.textAt(`${from}:${thread.path}`);
    // A comment on a file that the change deletes was made after the deletion, and still stands.
    if (!this.head.has(file))
      return original === undefined ? { file } : { file, deleted: true, changedIn: commits.at(-1) ?? this.commit };
    const now = this.head.read(file);
    if (thread.side === 'LEFT') return { file };
    if (original === undefined || now === undefined || !thread.originalLine)
      return { file, line: thread.startLine ?? thread.line, endLine: thread.line };
    const [first, last] = [thread.originalStartLine ?? thread.originalLine, thread.originalLine];
    const was = original.split('\n').slice(first - 1, last);
    const placeIn = (text: string): { line: number; isIntact: boolean; hasSuggestion: boolean; end: number } => {
      const [hunks, lines] = [compareTexts(original, text), text.split('\n')];
      const line = lineAfterChange(hunks, first);
      const isIntact = squeezed(lines.slice(line - 1, line - 1 + was.length)) === squeezed(was);
      const wanted = suggestion?.split('\n') ?? [];
      const starts = Array.from({ length: wanted.length }, (_, back) => Math.max(0, line - 1 - back));
      const isGone = hunks.some(
        ({ removed, added }) => removed.includes(first) && removed.includes(last) && !added.length,
      );
      const hasSuggestion =
        suggestion === ''
          ? isGone
          : (!isIntact || wanted.length > was.length) &&
            starts.some((start) => squeezed(lines.slice(start, start + wanted.length)) === squeezed(wanted));
      return {
        line: Math.min(line, lines.length),
        isIntact,
        hasSuggestion,
        end: Math.min(lines.length, line + was.length - 1),
      };
    };
    const { line, end, isIntact, hasSuggestion } = placeIn(now);
    if (isIntact && !hasSuggestion) return { file, line, endLine: end, code: was.join('\n') };
    const changedIn = commits.find((commit) => {
      const then = placeIn(this.textAt(`${commit}:${file}`) ?? this.textAt(`${commit}:${thread.path}`) ?? '');
      return hasSuggestion ? then.hasSuggestion : !then.isIntact;
    });
    return { file, line, endLine: end, changedIn: changedIn ?? this.commit, applied: hasSuggestion };
  }
}
