import { realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { UsageError } from '@qvac/core/errors';
import { type Repository, splitZero } from '@qvac/core/git/repository';
import { NO_HOOKS, type Worktree } from '@qvac/core/git/worktree';
import { listOf } from '@qvac/core/text/words';
import { REGISTER_FILE } from '@qvac/duplicates/register/format';

/** Checks that commits can go on the current branch, and returns how to put them there, or with `stages` only into the index. */
export function ontoCurrentBranch(
  repository: Repository,
  reportPath: string,
  stages = false,
): (tree: Worktree) => void {
  const branch = repository.currentBranch();
  const main = repository.defaultBranch()?.replace(/^(origin|upstream)\//, '');
  if (!branch || branch === main)
    throw new UsageError(
      `Fixes do not go on ${branch ? `the default branch ${branch}` : 'a detached HEAD'}. Run "git switch -c fixes" first.`,
    );
  const allowed = [
    REGISTER_FILE,
    relative(realpathSync(repository.root), realpathSync(reportPath)).split(sep).join('/'),
  ];
  const dirty = splitZero(repository.bytes(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']))
    .map((row) => row.slice(3))
    .filter((path) => !allowed.includes(path));
  if (dirty.length)
    throw new UsageError(`There is uncommitted work in ${listOf(dirty.slice(0, 5))}. Commit or stash it first.`);
  let landed = repository.commit('HEAD');
  return (tree) => {
    // Either fails rather than overwrite what someone has committed or typed meanwhile.
    const move = stages
      ? ['read-tree', '-m', '-u', landed]
      : ['merge', '--quiet', '--ff-only', '--no-autostash', '--no-overwrite-ignore'];
    repository.attempt(['update-index', '-q', '--refresh']);
    const isMoved =
      repository.currentBranch() !== branch || repository.attempt([...NO_HOOKS, ...move, tree.head()]).status !== 0;
    landed = tree.head();
    if (isMoved)
      throw new UsageError(
        `${branch} or its files changed while the tests ran, so this fix was not added. Commit your work, and run again to go on.`,
      );
  };
}
