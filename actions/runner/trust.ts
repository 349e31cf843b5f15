import type { Repository } from '@qvac/core/git/repository';
import { refuseFork } from '@qvac/proof/suite/trust';
import type { WorkflowEvent } from './event.js';
import { actionLog } from './runner.js';

/** Call it before running a repository's tests. */
export function checkSafeToRun({ name }: WorkflowEvent, repository: Repository, fromFork: boolean): void {
  refuseFork(name, fromFork);
  if (repository.holdsToken())
    actionLog.warn(
      'The checkout holds a token that the tests could read. Give actions/checkout "persist-credentials: false".',
    );
}
