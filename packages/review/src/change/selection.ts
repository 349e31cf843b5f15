import { UsageError } from '@qvac/core/errors';
import type { Repository } from '@qvac/core/git/repository';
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
}

export interface Selection {
  base?: string;
  head?: string;
  staged?: boolean;
  unstaged?: boolean;
  full?: boolean;
}

const branchName = (repository: Repository, ref: string): string =>
  (
    repository.ask(['rev-parse', '--symbolic-full-name', '--verify', '--quiet', '--end-of-options', ref]) || ref
  ).replace(/^refs\/(heads|remotes\/[^/]+)\//, '');

function refuseMixed({ base, head, staged, unstaged, full }: Selection): void {
  if ((staged || unstaged) && (base || head || full))
    throw new UsageError('--staged and --unstaged review uncommitted work. Leave out --base, --head and --full.');
  if (full && base) throw new UsageError('--full reviews whole files, so it has no base. Leave out --base.');
}

/** The change that a terminal user means. With no options: this branch and uncommitted work against the default branch. */
export function selectRange(repository: Repository, selection: Selection): Range {
  refuseMixed(selection);
  const at = (commit: string): Snapshot => new Snapshot(repository, { commit });
  const tip = repository.findCommit('HEAD');
  if (selection.staged || selection.unstaged) {
    const settings = at(tip ?? repository.emptyTree());
    return {
      settings,
      base: selection.staged ? settings : new Snapshot(repository, 'index'),
      head: new Snapshot(repository, selection.unstaged ? 'worktree' : 'index'),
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
    settings: at(baseCommit),
    baseBranch: branchName(repository, baseRef),
    headBranch: branchName(repository, selection.head ?? 'HEAD'),
  };
}
