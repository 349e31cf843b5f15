import type { Config } from '@qvac/core/config/schema';
import type { GitHub } from '@qvac/core/github/client';
import { hasStatus } from '@qvac/core/github/failures';
import { getPull, type PullRequest } from '@qvac/core/github/pulls';
import { headline } from '../gate/render.js';
import type { Self } from '../gate/verdict.js';
import { waitForChecks, watchOf } from '../gate/wait.js';

const AUTO_MERGE =
  'mutation ($input: EnablePullRequestAutoMergeInput!) { enablePullRequestAutoMerge(input: $input) { clientMutationId } }';

export interface Landing {
  commit: string;
  auto: boolean;
  wait: boolean;
  /** Checks that ran before we pushed. A push with the workflow's own token starts none, and that must not read as green. */
  expected: string[];
  self: Self;
}

/** Merges exactly this commit, or says why not. The gate is asked afresh, since tests can take long. */
export async function land(
  github: GitHub,
  pull: PullRequest,
  { gate, verify }: Config,
  { commit, auto, wait, expected, self }: Landing,
): Promise<string | undefined> {
  const required = [...gate.required, ...expected.map((name) => name.replace(/[^\w /-]/g, '*'))];
  const checks = await waitForChecks(
    watchOf(github.connection, commit),
    { ...gate, required, timeoutSeconds: wait && !auto ? gate.timeoutSeconds : 0 },
    self,
  );
  const isGreen = checks.result === 'success';
  if (!isGreen && (!auto || checks.failed.length || checks.result === 'error')) return headline(checks);
  if ((await getPull(github, pull.number)).base.ref !== pull.base.ref) return 'Its base branch was changed meanwhile.';
  try {
    if (auto && !isGreen)
      await github.graphql(AUTO_MERGE, {
        input: { pullRequestId: pull.nodeId, expectedHeadOid: commit, mergeMethod: verify.mergeMethod.toUpperCase() },
      });
    else await github.set('PUT', `/pulls/${pull.number}/merge`, { sha: commit, merge_method: verify.mergeMethod });
    return undefined;
  } catch (error) {
    if (!hasStatus(error, 405, 409, 422)) throw error;
    // The first try may have worked, with its reply lost.
    const now = await getPull(github, pull.number);
    if (now.head.sha !== commit) return 'It has a newer commit than the one that was verified.';
    return now.merged ? undefined : (error as Error).message;
  }
}
