import type { GitHub, Landed } from './client.js';

export interface Review {
  id: number;
  node_id: string;
  user: { login: string; type?: string } | null;
  body: string;
  state: string;
  commit_id: string | null;
  html_url: string;
  submitted_at?: string;
}

export interface ReviewComment {
  id: number;
  user: { login: string } | null;
  body: string;
  path: string;
  in_reply_to_id?: number;
}

/** Where an inline comment sits, in the API's words. */
export interface Anchor {
  path: string;
  line: number;
  side: 'LEFT' | 'RIGHT';
  start_line?: number;
  start_side?: 'LEFT' | 'RIGHT';
}

export const listReviews = (github: GitHub, pull: number): Promise<Review[]> => github.list(`/pulls/${pull}/reviews`);

/** Submitted inline comments, or with `review` those of one review, pending or not. */
export const listReviewComments = (github: GitHub, pull: number, review?: number): Promise<ReviewComment[]> =>
  github.list(review ? `/pulls/${pull}/reviews/${review}/comments` : `/pulls/${pull}/comments`);

const ADD_THREAD = `mutation ($input: AddPullRequestReviewThreadInput!) { addPullRequestReviewThread(input: $input) { thread { id } } }`;

/** Adds a comment to a pending review. Returns its thread, or nothing where GitHub cannot place it. */
export async function addPendingComment(
  github: GitHub,
  reviewId: string,
  comment: Anchor & { body: string },
  landed: Landed<string>,
): Promise<string | undefined> {
  type Added = { addPullRequestReviewThread: { thread: { id: string } | null } };
  const { start_line: startLine, start_side: startSide, ...rest } = comment;
  const added = await github.graphql<Added>(
    ADD_THREAD,
    { input: { pullRequestReviewId: reviewId, ...rest, startLine, startSide } },
    async () => {
      const id = await landed();
      return id === undefined ? undefined : { addPullRequestReviewThread: { thread: { id } } };
    },
  );
  return added.addPullRequestReviewThread.thread?.id;
}
