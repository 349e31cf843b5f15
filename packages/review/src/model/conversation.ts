import { unique } from '@qvac/core/collections';
import { ensureCommits } from '@qvac/core/git/fetch';
import type { Repository } from '@qvac/core/git/repository';
import type { GitHub } from '@qvac/core/github/client';
import { listComments } from '@qvac/core/github/comments';
import { remoteFor } from '@qvac/core/github/connection';
import { hasStatus } from '@qvac/core/github/failures';
import { ownLogin } from '@qvac/core/github/identity';
import type { PullRequest } from '@qvac/core/github/pulls';
import { OVERVIEW_MARKER, stateIn } from '@qvac/core/github/review-state';
import { listReviewComments } from '@qvac/core/github/reviews';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Posted } from '../publish/posted.js';
import { readHistory } from '../publish/posted.js';
import { type Overview, overviewSchema } from './assessment.js';
import { type Claim, claimSchema } from './claims.js';

/** What GitHub knows beyond the code. */
export interface Conversation {
  issues: string[];
  comments: string[];
  /** Our findings that a maintainer turned down, or that we gave up. */
  dismissed: Posted[];
  /** Those under which someone has written, and we have not. */
  unanswered: Posted[];
  /** The last commit that the model reviewed in full, and what it found there. */
  earlier?: { commit: string; claims: Claim[]; overview?: Overview; tokens?: number };
}

const ISSUES_READ = 5;

function earlierIn(repository: Repository, github: GitHub, overview: string): Conversation['earlier'] {
  const state = stateIn(overview);
  const claims = z.array(claimSchema.extend({ family: z.string() })).safeParse(state?.claims).data;
  try {
    if (state && claims) ensureCommits(repository, remoteFor(repository, github.connection), [state.commit]);
    return state && claims && { ...state, claims, overview: overviewSchema.safeParse(state).data };
  } catch {
    return undefined; // A force push took that commit away, so everything is new.
  }
}

export async function readConversation(
  repository: Repository,
  github: GitHub,
  pull: PullRequest,
): Promise<Conversation> {
  const login = await ownLogin(github);
  const [general, inline] = [await listComments(github, pull.number), await listReviewComments(github, pull.number)];
  const issues: string[] = [];
  for (const number of unique(
    [...pull.body.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d+)/gi)].map((match) => match[1]),
  ).slice(0, ISSUES_READ)) {
    const issue = await github
      .get<{ title: string; body?: string | null }>(`/issues/${number}`)
      .catch((error) => (hasStatus(error, 403, 404, 410) ? undefined : Promise.reject(error)));
    if (issue) issues.push(`#${number} ${issue.title}\n${clip(issue.body ?? '', 4000)}`);
  }
  const isOurs = ({ user, body }: { user: { login: string } | null; body?: string }): boolean =>
    user?.login === login && Boolean(body?.startsWith('<!--'));
  const { posted } = await readHistory(github, pull.number);
  return {
    issues,
    dismissed: posted.filter(({ dismissed }) => dismissed),
    unanswered: posted.filter(
      ({ replies, answered, resolved, fixed }) => replies.length && !answered && !resolved && !fixed,
    ),
    comments: [...general, ...inline]
      .filter((comment) => !isOurs(comment))
      .slice(-80)
      .map(
        (comment) =>
          `${comment.user?.login ?? 'ghost'}${'path' in comment ? ` on ${comment.path}` : ''}: ${clip(comment.body ?? '', 500)}`,
      ),
    earlier: earlierIn(
      repository,
      github,
      general.find((comment) => isOurs(comment) && comment.body?.startsWith(OVERVIEW_MARKER))?.body ?? '',
    ),
  };
}
