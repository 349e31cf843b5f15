import type { Config } from '@qvac/core/config/schema';
import type { GitHub } from '@qvac/core/github/client';
import { GitHubError } from '@qvac/core/github/failures';
import type { PullRequest } from '@qvac/core/github/pulls';
import { getPull } from '@qvac/core/github/pulls';
import { listReviews } from '@qvac/core/github/reviews';
import { headline } from '../gate/render.js';
import type { Self } from '../gate/verdict.js';
import { waitForChecks, watchOf } from '../gate/wait.js';
import type { MergeFacts } from './may-merge.js';
import { reviewOf, withMergeability } from './preflight.js';

const AUTO_MERGE =
  'mutation ($input: EnablePullRequestAutoMergeInput!) { enablePullRequestAutoMerge(input: $input) { clientMutationId } }';

export interface Landing {
  commit: string;
  wait: boolean;
  /** Checks that ran before we pushed. A push with the workflow's own token runs none unasked, and that must not read as green. */
  expected: string[];
  self: Self;
}

/** What GitHub says just before a merge. Tests can take long, so nothing that was read earlier serves. */
export async function presentState(
  github: GitHub,
  number: number,
  { gate }: Config,
  { commit, wait, expected, self }: Landing,
): Promise<NonNullable<MergeFacts['now']>> {
  const required = [...gate.required, ...expected.map((name) => name.replace(/[^\w /-]/g, '*'))];
  const checks = await waitForChecks(
    watchOf(github.connection, commit),
    { ...gate, required, timeoutSeconds: wait ? gate.timeoutSeconds : 0 },
    self,
  );
  const passed = checks.items.filter(({ state }) => state === 'passed').length;
  const workflows = checks.items.length
    ? []
    : await github.list<{ state: string }>('/actions/workflows', {}, 'workflows');
  return {
    checks: { result: checks.result, passed, failed: checks.failed.length, headline: headline(checks) },
    hasCi: workflows.filter(({ state }) => state === 'active').length > Number(self.runId !== undefined),
    posted: await reviewOf(github, number),
    pull: await withMergeability(github, await getPull(github, number)),
    reviews: (await listReviews(github, number)).map(({ user, state }) => ({ login: user?.login ?? 'ghost', state })),
  };
}

/** Merges exactly this commit, or sets it to merge. Returns GitHub's reason if it would not. */
export async function land(
  github: GitHub,
  pull: PullRequest,
  { verify }: Config,
  commit: string,
  auto: boolean,
): Promise<string | undefined> {
  try {
    if (auto)
      await github.graphql(AUTO_MERGE, {
        input: { pullRequestId: pull.nodeId, expectedHeadOid: commit, mergeMethod: verify.mergeMethod.toUpperCase() },
      });
    else await github.set('PUT', `/pulls/${pull.number}/merge`, { sha: commit, merge_method: verify.mergeMethod });
    return undefined;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    // The first try may have worked, with its reply lost.
    const now = await getPull(github, pull.number).catch(() => undefined);
    if (now && now.head.sha !== commit) return 'It has a newer commit than the one that was verified.';
    return now?.merged ? undefined : error.message;
  }
}
