import type { GitHub } from '@qvac/core/github/client';
import { hasStatus } from '@qvac/core/github/failures';
import { ownLogin } from '@qvac/core/github/identity';
import { listReviewComments, listReviews, type Review } from '@qvac/core/github/reviews';
import { listThreads } from '@qvac/core/github/threads';

export const REVIEW_MARKER = '<!-- qvac-review -->';

/** An inline comment that an earlier run posted. */
export interface Posted {
  commentId: number;
  findingId: string;
  rule: string;
  path: string;
  fixed: boolean;
  /** Without the marker. */
  text: string;
  threadId?: string;
  resolved: boolean;
}

export interface History {
  posted: Posted[];
  /** Our submitted reviews, oldest first. */
  reviews: Review[];
  /** GitHub allows one pending review for each user. */
  pending?: Review;
}

export const findingMarker = (id: string, rule: string, fixed = false): string =>
  `<!-- qvac-finding ${id} ${rule}${fixed ? ' fixed' : ''} -->`;
const FINDING_MARKER = /^<!-- qvac-finding (\w+) (\S+)( fixed)? -->\s*([\s\S]*)/;

export async function readHistory(github: GitHub, pull: number): Promise<History> {
  const login = await ownLogin(github);
  const reviews = (await listReviews(github, pull)).filter(({ user }) => user?.login === login);
  const pending = reviews.find(({ state }) => state === 'PENDING');
  const comments = [
    ...(await listReviewComments(github, pull)),
    ...(pending ? await listReviewComments(github, pull, pending.id) : []),
  ].filter(({ user, body, in_reply_to_id }) => user?.login === login && !in_reply_to_id && FINDING_MARKER.test(body));
  // Only GraphQL knows what is resolved. Where it is closed to us, nothing is repeated all the same.
  const threads = comments.length
    ? await listThreads(github, pull).catch((error) => (hasStatus(error, 403, 404) ? [] : Promise.reject(error)))
    : [];
  const posted = [...new Map(comments.map((comment) => [comment.id, comment])).values()].map(
    ({ id, body, path }): Posted => {
      const [, findingId = '', rule = '', fixed, text = ''] = FINDING_MARKER.exec(body) ?? [];
      const thread = threads.find(({ comments: [first] }) => first?.databaseId === String(id));
      return {
        commentId: id,
        findingId,
        rule,
        path,
        fixed: Boolean(fixed),
        text,
        threadId: thread?.id,
        resolved: thread?.resolved ?? false,
      };
    },
  );
  return {
    posted,
    pending,
    reviews: reviews.filter(({ state, body }) => state !== 'PENDING' && body?.startsWith(REVIEW_MARKER)),
  };
}
