import { UsageError } from '@qvac/core/errors';
import type { Repository } from '@qvac/core/git/repository';
import { splitZero } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';

/** The two sides of a change. */
export interface Range {
  base: Snapshot;
  head: Snapshot;
  /** Where config and rule files are read: the tip of the base branch. */
  settings: Snapshot;
  baseBranch?: string;
  headBranch?: string;
  /** The tip of the main branch, where it was fetched with no ref to name it. */
  mainCommit?: string;
  /** Files with edits on disk that a review of the checked-out commit leaves out. */
  uncommitted?: string[];
}

export interface Selection {
  base?: string;
  head?: string;
  staged?: boolean;
  unstaged?: boolean;
  full?: boolean;
}

const SETTINGS = /^\.github\/qvac(\.ya?ml$|\/)|(^|\/)\.gitattributes$/;

const branchName = (repository: Repository, ref: string): string =>
  (
    repository.ask(['rev-parse', '--symbolic-full-name', '--verify', '--quiet', '--end-of-options', ref]) || ref
  ).replace(/^refs\/(heads|remotes\/[^/]+)\//, '');

function refuseMixed({ base, head, staged, unstaged, full }: Selection): void {
  if ((staged || unstaged) && (base || head || full))
    throw new UsageError('--staged and --unstaged review uncommitted work. Leave out --base, --head and --full.');
  if (full && base) throw new UsageError('--full reviews whole files, so it has no base. Leave out --base.');
}

/** Config that a person has edited and not committed is theirs to try out. A commit's own never counts. */
function settingsFor(usual: Snapshot, committed: Snapshot, head: Snapshot): Snapshot {
  const isEdited = (path: string): boolean => SETTINGS.test(path) && head.blobOf(path) !== committed.blobOf(path);
  return [...head.paths(), ...committed.paths()].some(isEdited) ? head : usual;
}

const uncommittedIn = (repository: Repository): string[] =>
  splitZero(
    repository.bytes([
      'status',
      '--porcelain',
      '-z',
      '--no-renames',
      '--untracked-files=normal',
      '--ignore-submodules',
    ]),
  ).map((row) => row.slice(3));

/** The change that a terminal user means. With no options: this branch and uncommitted work against the default branch. */
export function selectRange(repository: Repository, selection: Selection): Range {
  refuseMixed(selection);
  const at = (commit: string): Snapshot => new Snapshot(repository, { commit });
  const tip = repository.findCommit('HEAD');
  if (selection.staged || selection.unstaged) {
    const committed = at(tip ?? repository.emptyTree());
    const head = new Snapshot(repository, selection.unstaged ? 'worktree' : 'index');
    return {
      head,
      settings: settingsFor(committed, committed, head),
      base: selection.staged ? committed : new Snapshot(repository, 'index'),
    };
  }
  const headCommit = selection.head || selection.base ? repository.commit(selection.head ?? 'HEAD') : undefined;
  const head = headCommit ? at(headCommit) : new Snapshot(repository, 'worktree');
  if (selection.full || !tip) return { base: at(repository.emptyTree()), head, settings: head };
  const baseRef = selection.base ?? repository.defaultBranch();
  if (!baseRef) throw new UsageError('Cannot tell which branch is the default one. Name it with --base.');
  const baseCommit = repository.commit(baseRef);
  const base = at(repository.mergeBase(baseCommit, headCommit ?? tip));
  return {
    base,
    head,
    settings: headCommit ? at(baseCommit) : settingsFor(at(baseCommit), at(tip), head),
    uncommitted: headCommit === tip ? uncommittedIn(repository) : [],
    baseBranch: branchName(repository, baseRef),
    headBranch: branchName(repository, selection.head ?? 'HEAD'),
  };
}

/** The files on disk, against HEAD or against the point where it left `base`. */
export function uncommittedRange(repository: Repository, base?: string): Range {
  const tip = repository.findCommit('HEAD') ?? repository.emptyTree();
  const [from, committed] = [base ? repository.mergeBase(repository.commit(base), tip) : tip, tip].map(
    (commit) => new Snapshot(repository, { commit }),
  ) as [Snapshot, Snapshot];
  const head = new Snapshot(repository, 'worktree');
  return { base: from, head, settings: settingsFor(from, committed, head) };
}
