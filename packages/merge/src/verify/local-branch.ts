import { UsageError } from '@qvac/core/errors';
import type { Repository } from '@qvac/core/git/repository';
import { inWorktree } from '@qvac/core/git/worktree';
import { type ExamineOptions, examine } from './examine.js';
import type { Verification } from './result.js';

/** Verifies the checked-out commit against the point where it left a ref, with no GitHub. */
export async function verifyBranch(
  repository: Repository,
  baseRef: string,
  given: string | undefined,
  options: ExamineOptions,
): Promise<Verification> {
  const head = repository.commit('HEAD');
  const base = repository.mergeBase(repository.commit(baseRef), head);
  if (base === head)
    throw new UsageError(`HEAD has no commit that ${baseRef} lacks. Commit the change, or name another --base.`);
  const subjects = repository
    .text(['log', '--no-merges', '--no-show-signature', '--format=%s', `${base}..${head}`])
    .split('\n');
  // One of several commits does not speak for the whole change.
  const title = given ?? (subjects.length === 1 ? (subjects[0] as string) : '');
  const notes = repository.text(['status', '--porcelain', '--untracked-files=no'])
    ? ['Uncommitted edits were left out.']
    : [];
  const examined = await inWorktree(repository, head, (tree) =>
    examine(tree, { base, head }, { title, body: '' }, options),
  );
  return { version: 1, title, commit: head, outcome: 'verified', notes, ...examined, model: options.claude?.report() };
}
