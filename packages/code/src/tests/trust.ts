import { UsageError } from '@qvac/core/errors';

/** These events hand a fork's change the base repository's secrets and a token that can write. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];

export function refuseFork(event: string | undefined, fromFork: boolean): void {
  if (fromFork && PRIVILEGED.includes(event ?? ''))
    throw new UsageError(
      `A fork's code is not run under ${event}, where it could reach secrets. Use the pull_request event, or a terminal.`,
    );
}
