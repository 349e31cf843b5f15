import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '@qvac/core/config/schema';
import type { GitHub } from '@qvac/core/github/client';
import { listComments } from '@qvac/core/github/comments';
import { ownLogin } from '@qvac/core/github/identity';
import { getPull, type PullRequest, type RawPull, toPull } from '@qvac/core/github/pulls';
import { OVERVIEW_MARKER, type ReviewState, stateIn } from '@qvac/core/github/review-state';
import { waitScale } from '@qvac/core/wait-scale';

export interface ReviewSummary extends Pick<ReviewState, 'commit' | 'conclusion' | 'counts'> {
  author: string;
  url: string;
  text: string;
}

interface IssueEvent {
  event: string;
  created_at: string;
  label?: { name: string };
  actor?: { login: string } | null;
}

const MERGEABLE_POLLS = 6;

/** Open pull requests that are ready, newest first. */
export async function queueOf(github: GitHub, { readyLabel, days }: Config['verify']): Promise<PullRequest[]> {
  const since = Date.now() - days * 86_400_000;
  return (await github.list<RawPull & { created_at: string }>('/pulls', { state: 'open' }))
    .filter(({ created_at }) => Date.parse(created_at) >= since)
    .map(toPull)
    .filter(({ draft, labels }) => !draft && labels.includes(readyLabel));
}

/** GitHub works out mergeability only when asked, and answers null until it has. */
export async function withMergeability(github: GitHub, given: PullRequest): Promise<PullRequest> {
  let pull = given;
  for (let poll = 1; pull.mergeable === null && poll < MERGEABLE_POLLS; poll++) {
    await sleep(2000 * poll * waitScale());
    pull = await getPull(github, pull.number);
  }
  return pull;
}

/** The overview that pr-review wrote, as this token or as the workflow's. */
export async function reviewOf(github: GitHub, number: number): Promise<ReviewSummary | undefined> {
  const trusted = [await ownLogin(github), 'github-actions[bot]'];
  const comment = (await listComments(github, number)).findLast(
    ({ user, body }) => trusted.includes(user?.login ?? '') && body?.startsWith(OVERVIEW_MARKER),
  );
  const state = stateIn(comment?.body ?? '');
  return (
    comment &&
    state && {
      commit: state.commit,
      conclusion: state.conclusion,
      counts: state.counts,
      author: comment.user?.login ?? '',
      url: comment.html_url,
      text: (comment.body ?? '').replace(/<!--.*?-->/g, '').trim(),
    }
  );
}

/** A commit's own dates are whatever its author says, so only what GitHub recorded counts. Undefined means that it recorded nothing. */
export async function pushedSinceLabel(
  github: GitHub,
  pull: PullRequest,
  label: string,
  review?: ReviewSummary,
): Promise<boolean | undefined> {
  if (!pull.labels.includes(label)) return false;
  const events = await github.list<IssueEvent>(`/issues/${pull.number}/events`);
  const labelled = events.findLast((item) => item.event === 'labeled' && item.label?.name === label);
  if (!labelled) return review && review.commit !== pull.head.sha ? true : undefined;
  // A review that approves again leaves its own label where it is.
  if (review?.commit === pull.head.sha && review.conclusion === 'APPROVED' && labelled.actor?.login === review.author)
    return false;
  const isLater = ({ created_at }: { created_at: string }): boolean =>
    Date.parse(created_at) > Date.parse(labelled.created_at);
  if (events.some((item) => item.event === 'head_ref_force_pushed' && isLater(item))) return true;
  const runs = await github.list<{ created_at: string }>(
    '/actions/runs',
    { head_sha: pull.head.sha, branch: pull.head.ref },
    'workflow_runs',
  );
  if (runs.length) return runs.every(isLater);
  return review && review.commit !== pull.head.sha ? true : undefined;
}
