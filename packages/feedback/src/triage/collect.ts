import type { GitHub } from '@qvac/core/github/client';
import { type IssueComment, listComments } from '@qvac/core/github/comments';
import { listReviews, type Review } from '@qvac/core/github/reviews';
import { listThreads, type Thread } from '@qvac/core/github/threads';

/** All that has been said on a pull request. */
export interface Discussion {
  author: string;
  threads: Thread[];
  reviews: Review[];
  comments: IssueComment[];
}

export async function collect(
  github: GitHub,
  { number, author }: { number: number; author: string },
): Promise<Discussion> {
  const [threads, reviews, comments] = await Promise.all([
    listThreads(github, number),
    listReviews(github, number),
    listComments(github, number),
  ]);
  return {
    author,
    threads: threads
      .map((thread) => ({ ...thread, comments: thread.comments.filter(({ review }) => review?.state !== 'PENDING') }))
      .filter((thread) => thread.comments.length),
    reviews: reviews.filter(({ state }) => state !== 'PENDING'),
    comments,
  };
}

/** Reviewers whose last verdict is a request for changes. A later comment does not lift it. */
export function blockers({ reviews }: Discussion): string[] {
  const last = new Map(
    reviews.filter(({ state }) => state !== 'COMMENTED').map(({ user, state }) => [user?.login ?? 'ghost', state]),
  );
  return [...last].filter(([, state]) => state === 'CHANGES_REQUESTED').map(([login]) => login);
}
