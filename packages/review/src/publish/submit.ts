import type { GitHub } from '@qvac/core/github/client';
import { hasStatus } from '@qvac/core/github/failures';
import { type Anchor, addPendingComment } from '@qvac/core/github/reviews';
import type { Log } from '@qvac/core/log';
import type { ReviewEvent } from './plan.js';
import { type History, REVIEW_MARKER, readHistory } from './posted.js';

export type Draft = { findingId: string; comment: Anchor & { body: string } };

export interface Submission {
  github: GitHub;
  pull: number;
  commit: string;
  history: History;
  /** The review's own text. */
  summary: string;
  log: Log;
}

const isPosted = async ({ github, pull }: Submission, { findingId }: Draft): Promise<string | undefined> =>
  (await readHistory(github, pull)).posted.find((posted) => posted.findingId === findingId && !posted.fixed)?.findingId;

function createReview(submission: Submission, event: ReviewEvent, drafts: Draft[]): Promise<{ node_id: string }> {
  const { github, pull, commit, history, summary } = submission;
  const body = {
    commit_id: commit,
    body: `${REVIEW_MARKER}\n${summary}`,
    comments: drafts.map(({ comment }) => comment),
    ...(event !== 'PENDING' && { event }),
  };
  return github.create<{ node_id: string }>(`/pulls/${pull}/reviews`, body, async () => {
    const now = await readHistory(github, pull);
    return event === 'PENDING'
      ? now.pending
      : now.reviews.find(({ id }) => !history.reviews.some((earlier) => earlier.id === id));
  });
}

/** A comment that GitHub cannot place is still in the overview. */
async function eachAlone(
  { log }: Submission,
  drafts: Draft[],
  post: (draft: Draft) => Promise<unknown>,
): Promise<number> {
  let posted = 0;
  for (const draft of drafts) {
    const result = await post(draft).catch((error) => (hasStatus(error, 422) ? undefined : Promise.reject(error)));
    if (result) posted++;
    else
      log.warn(
        `GitHub refused a comment on ${draft.comment.path}:${draft.comment.line}. The finding is in the overview.`,
      );
  }
  return posted;
}

const addToPending = (submission: Submission, reviewId: string, drafts: Draft[]): Promise<number> =>
  eachAlone(submission, drafts, (draft) =>
    addPendingComment(submission.github, reviewId, draft.comment, () => isPosted(submission, draft)),
  );

/** Posts one review, and steps down where GitHub refuses its event or one of its comments. Returns how many comments went up. */
export async function submitReview(submission: Submission, event: ReviewEvent, drafts: Draft[]): Promise<number> {
  const { github, pull, commit, history, log } = submission;
  if (history.pending) {
    if (event !== 'PENDING')
      log.warn(
        'This account has a pending review, and GitHub allows only one. The comments were added to it: submit it on GitHub.',
      );
    return addToPending(submission, history.pending.node_id, drafts);
  }
  try {
    await createReview(submission, event, drafts);
    return drafts.length;
  } catch (error) {
    if (!hasStatus(error, 422)) throw error;
    if (
      event !== 'COMMENT' &&
      event !== 'PENDING' &&
      (!drafts.length || /approve|request changes/i.test(error.message))
    ) {
      log.warn(
        `${error.message} To let the review ${event === 'APPROVE' ? 'approve' : 'request changes'}, use a token that is not the author's, and allow Actions to approve pull requests in the repository's settings.`,
      );
      return drafts.length ? submitReview(submission, 'COMMENT', drafts) : 0;
    }
  }
  // GitHub does not say which comment it refused.
  if (event === 'PENDING') return addToPending(submission, (await createReview(submission, event, [])).node_id, drafts);
  const posted = await eachAlone(submission, drafts, (draft) =>
    github.create<unknown>(`/pulls/${pull}/comments`, { commit_id: commit, ...draft.comment }, () =>
      isPosted(submission, draft),
    ),
  );
  if (event !== 'COMMENT') await submitReview(submission, event, []);
  return posted;
}
