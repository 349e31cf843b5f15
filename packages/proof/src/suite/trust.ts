import { existsSync, readFileSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';

/** These events hand a fork's change the base repository's secrets and a token that can write. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];

export function refuseFork(event: string | undefined, fromFork: boolean): void {
  if (fromFork && PRIVILEGED.includes(event ?? ''))
    throw new UsageError(
      `A fork's code is not run under ${event}, where it could reach secrets. Use the pull_request event, or a terminal.`,
    );
}

interface Origin {
  full_name: string;
}

/** Whether the workflow's event is about a fork. A head repository that is missing has been deleted, and counts as one. */
export function isEventFromFork({ GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: own }: NodeJS.ProcessEnv): boolean {
  const payload: {
    pull_request?: { head: { repo?: Origin | null } };
    workflow_run?: { head_repository?: Origin | null };
  } = path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const head = payload.pull_request?.head.repo ?? payload.workflow_run?.head_repository;
  return Boolean(payload.pull_request ?? payload.workflow_run) && head?.full_name !== own;
}
