import { UsageError } from '@qvac/core/errors';
import type { Repository } from '@qvac/core/git/repository';
import type { WorkflowEvent } from './event.js';
import { actionLog } from './runner.js';

/** These events hand a fork's change the base repository's secrets and a token that can write. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];

/** A head repository that is missing has been deleted, and counts as a fork. */
export function isFromFork({ payload }: WorkflowEvent): boolean {
  const head = payload.pull_request?.head.repo ?? payload.workflow_run?.head_repository;
  return Boolean(payload.pull_request ?? payload.workflow_run) && head?.full_name !== process.env.GITHUB_REPOSITORY;
}

/** Call it before running a repository's tests. */
export function checkSafeToRun({ name }: WorkflowEvent, repository: Repository, fromFork: boolean): void {
  if (fromFork && PRIVILEGED.includes(name))
    throw new UsageError(
      `A fork's code is not run under ${name}, where it could reach secrets. Use the pull_request event, or a terminal.`,
    );
  if (repository.ask(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$']))
    actionLog.warn(
      'The checkout holds a token that the tests could read. Give actions/checkout "persist-credentials: false".',
    );
}
