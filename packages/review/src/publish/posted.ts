import { memoize } from '@qvac/core/collections';
import type { GitHub } from '@qvac/core/github/client';
import { hasStatus } from '@qvac/core/github/failures';
import { ownLogin } from '@qvac/core/github/identity';
import { hasWriteAccess } from '@qvac/core/github/permission';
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
  /** Its thread is resolved, or it is dismissed. */
  resolved: boolean;
  /** A maintainer turned it down in a reply, or we conceded. */
  dismissed: boolean;
  /** What people wrote under it. */
  replies: string[];
  answered: boolean;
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

export const answerMarker = (concedes: boolean): string => `<!-- qvac-answer ${concedes ? 'conceded' : 'stands'} -->`;
const DISMISSAL =
  /^\W*(qvac dismiss|dismiss(ed)?|won['’]?t ?fix|false (positive|alarm)|not an? (bug|issue|problem)|by design|(this is |that['’]s )?(intended|intentional))\b(?![^.!\n]*\?)/i;

export async function readHistory(github: GitHub, pull: number): Promise<History> {
  const login = await ownLogin(github);
  const reviews = (await listReviews(github, pull)).filter(({ user }) => user?.login === login);
  const pending = reviews.find(({ state }) => state === 'PENDING');
  const all = await listReviewComments(github, pull);
  const comments = [...all, ...(pending ? await listReviewComments(github, pull, pending.id) : [])].filter(
    ({ user, body, in_reply_to_id }) => user?.login === login && !in_reply_to_id && FINDING_MARKER.test(body),
  );
  // Only GraphQL knows what is resolved. Where it is closed to us, nothing is repeated all the same.
  const threads = comments.length
    ? await listThreads(github, pull).catch((error) => (hasStatus(error, 403, 404) ? [] : Promise.reject(error)))
    : [];
  const isMaintainer = memoize((name: string) =>
    hasWriteAccess(github, name).catch((error) => (hasStatus(error, 403) ? false : Promise.reject(error))),
  );
  const turnedDown = new Set<number | undefined>();
  for (const { user, body, in_reply_to_id: to } of all)
    if (
      comments.some(({ id }) => id === to) &&
      user &&
      (user.login === login
        ? body.startsWith(answerMarker(true))
        : DISMISSAL.test(body) && (await isMaintainer(user.login)))
    )
      turnedDown.add(to);
  const posted = [...new Map(comments.map((comment) => [comment.id, comment])).values()].map(
    ({ id, body, path }): Posted => {
      const [, findingId = '', rule = '', fixed, text = ''] = FINDING_MARKER.exec(body) ?? [];
      const thread = threads.find(({ comments: [first] }) => first?.databaseId === String(id));
      const under = all.filter(({ in_reply_to_id: to }) => to === id);
      return {
        dismissed: turnedDown.has(id),
        replies: under
          .filter(({ user }) => user?.login !== login && !user?.login.endsWith('[bot]'))
          .map((reply) => `${reply.user?.login ?? 'ghost'}: ${reply.body}`),
        answered: under.some((reply) => reply.user?.login === login && reply.body.startsWith('<!-- qvac-answer')),
        commentId: id,
        findingId,
        rule,
        path,
        fixed: Boolean(fixed),
        text,
        threadId: thread?.id,
        resolved: turnedDown.has(id) || (thread?.resolved ?? false),
      };
    },
  );
  return {
    posted,
    pending,
    reviews: reviews.filter(({ state, body }) => state !== 'PENDING' && body?.startsWith(REVIEW_MARKER)),
  };
}
