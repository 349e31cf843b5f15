import { UsageError } from '@qvac/core/errors';
import type { GitHub } from '@qvac/core/github/client';
import { ownLogin } from '@qvac/core/github/identity';
import {
  type Anchor,
  addPendingComment,
  listReviewComments,
  listReviews,
  type Review,
  type ReviewComment,
} from '@qvac/core/github/reviews';
import { listThreads, type Thread } from '@qvac/core/github/threads';

export function threadById(threads: Thread[], id: string, pull: number): Thread {
  const thread = threads.find((item) => item.id === id || item.comments.some(({ databaseId }) => databaseId === id));
  if (!thread) throw new UsageError(`Pull request ${pull} has no thread ${id}. "threads list" shows their ids.`);
  return thread;
}

/** GitHub takes a reply only to a thread's first comment. */
export async function replyTo(
  github: GitHub,
  pull: number,
  { comments }: Thread,
  body: string,
): Promise<ReviewComment> {
  const [login, first] = [await ownLogin(github), comments[0]?.databaseId];
  const isNew = (id: number): boolean => !comments.some(({ databaseId }) => databaseId === String(id));
  return github.create(`/pulls/${pull}/comments/${first}/replies`, { body }, async () =>
    (await listReviewComments(github, pull)).find(
      (item) => String(item.in_reply_to_id) === first && isNew(item.id) && item.user?.login === login,
    ),
  );
}

/** GitHub shows a pending review to its author alone, and allows each author one. */
const findPending = async (github: GitHub, pull: number): Promise<Review | undefined> =>
  (await listReviews(github, pull)).find(({ state }) => state === 'PENDING');

export async function startReview(github: GitHub, pull: number, commit: string): Promise<Review> {
  return (
    (await findPending(github, pull)) ??
    github.create(`/pulls/${pull}/reviews`, { commit_id: commit }, () => findPending(github, pull))
  );
}

export async function pendingReview(github: GitHub, pull: number, id?: string): Promise<Review> {
  const review = await findPending(github, pull);
  if (!review)
    throw new UsageError(
      `You have no pending review on pull request ${pull}. Run "threads review start --post" first.`,
    );
  if (id && id !== review.node_id)
    throw new UsageError(`Your pending review is ${review.node_id}, not ${id}. Leave out --review-id.`);
  return review;
}

export async function addToReview(
  github: GitHub,
  pull: number,
  review: Review,
  comment: Anchor & { body: string },
): Promise<string> {
  const own = async (): Promise<Thread[]> =>
    (await listThreads(github, pull)).filter(({ comments }) => comments[0]?.review?.id === review.node_id);
  const before = new Set((await own()).map(({ id }) => id));
  const id = await addPendingComment(
    github,
    review.node_id,
    comment,
    async () => (await own()).find((thread) => !before.has(thread.id))?.id,
  );
  if (!id)
    throw new UsageError(
      `${comment.path}:${comment.line} is not in the pull request's diff. Choose a line that the diff shows.`,
    );
  return id;
}

export function submitReview(
  github: GitHub,
  pull: number,
  review: Review,
  event: string,
  body?: string,
): Promise<Review> {
  return github.create(`/pulls/${pull}/reviews/${review.id}/events`, { event, body }, async () =>
    (await listReviews(github, pull)).find(({ id, state }) => id === review.id && state !== 'PENDING'),
  );
}
