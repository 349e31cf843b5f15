import { refuseFork } from '@qvac/code/tests/trust';
import type { Repository } from '@qvac/core/git/repository';
import type { WorkflowEvent } from './event.js';
import { actionLog } from './runner.js';

/** A head repository that is missing has been deleted, and counts as a fork. */
export function isFromFork({ payload }: WorkflowEvent): boolean {
  const head = payload.pull_request?.head.repo ?? payload.workflow_run?.head_repository;
  return Boolean(payload.pull_request ?? payload.workflow_run) && head?.full_name !== process.env.GITHUB_REPOSITORY;
}

/** Call it before running a repository's tests. */
export function checkSafeToRun({ name }: WorkflowEvent, repository: Repository, fromFork: boolean): void {
  refuseFork(name, fromFork);
  if (repository.ask(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$']))
    actionLog.warn(
      'The checkout holds a token that the tests could read. Give actions/checkout "persist-credentials: false".',
    );
}
