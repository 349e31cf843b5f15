import { UsageError } from '@qvac/core/errors';
import type { GitHub } from '@qvac/core/github/client';
import { type IssueComment, listComments } from '@qvac/core/github/comments';
import { ownLogin } from '@qvac/core/github/identity';
import { listThreads, setThreadResolved, type Thread } from '@qvac/core/github/threads';
import { clip } from '@qvac/core/text/words';
import { replyTo } from '../threads/write.js';
import type { Action, ActionFile } from './format.js';

export interface Outcome {
  action: Action;
  status: 'planned' | 'done' | 'already done' | 'held';
  reason?: string;
}

const NEVER_RESOLVED = ['contentious', 'invalid', 'out-of-scope'];
const sameText = (a: string | undefined, b: string): boolean =>
  a?.replaceAll('\r\n', '\n').trim() === b.replaceAll('\r\n', '\n').trim();
const threadOf = (threads: Thread[], action: Action): Thread | undefined =>
  threads.find(({ id, comments }) =>
    'thread_id' in action
      ? id === action.thread_id
      : 'comment_id' in action && comments.some(({ databaseId }) => databaseId === action.comment_id),
  );

function problemWith(
  action: Action,
  file: ActionFile,
  threads: Thread[],
  repo: string,
  pull: number,
): string | undefined {
  if ('repo' in action && (action.repo.toLowerCase() !== repo.toLowerCase() || action.pr_number !== pull))
    return `it is for pull request ${action.pr_number} of ${action.repo}, not ${pull} of ${repo}`;
  if (action.action !== 'create_issue_comment' && !threadOf(threads, action))
    return 'this pull request has no such thread or comment';
  const verdict =
    'thread_id' in action &&
    file.items.find((item) => item.thread_id === action.thread_id && NEVER_RESOLVED.includes(item.verdict))?.verdict;
  return verdict ? `the thread is ${verdict}, so its reviewer must resolve it` : undefined;
}

/** Checks every action, then does those not yet done. What is done is read from GitHub, so a rerun needs no state. */
export async function applyActions(github: GitHub, pull: number, file: ActionFile, write: boolean): Promise<Outcome[]> {
  const [login, threads, comments] = [
    await ownLogin(github),
    await listThreads(github, pull),
    await listComments(github, pull),
  ];
  const problems = file.actions.flatMap((action, n) => {
    const problem = problemWith(action, file, threads, `${github.connection.owner}/${github.connection.repo}`, pull);
    return problem ? `Action ${n + 1} (${action.action}): ${problem}.` : [];
  });
  if (problems.length)
    throw new UsageError(`${problems.join('\n')}\nNothing was done. Correct or remove these actions.`);

  const seen = file.seen && new Set(file.seen);
  const hasNews = (thread: Thread): boolean =>
    thread.comments.some(
      ({ databaseId, createdAt, author, body }) =>
        (seen ? !seen.has(databaseId) : Date.parse(createdAt) > Date.parse(file.createdAt)) &&
        !(author === login && file.actions.some((action) => 'body' in action && sameText(body, action.body))),
    );

  async function perform(action: Action): Promise<Omit<Outcome, 'action'>> {
    const thread = threadOf(threads, action) as Thread;
    if (action.action === 'resolve_thread') {
      if (thread.resolved) return { status: 'already done' };
      if (hasNews(thread)) return { status: 'held', reason: 'the thread has a comment newer than the plan' };
      if (write) await setThreadResolved(github, thread.id, true);
    } else if (action.action === 'reply_review_comment') {
      if (thread.comments.some(({ author, body }) => author === login && sameText(body, action.body)))
        return { status: 'already done' };
      if (write) await replyTo(github, pull, thread, action.body);
    } else {
      const isIt = ({ user, body }: IssueComment): boolean => user?.login === login && sameText(body, action.body);
      if (comments.some(isIt)) return { status: 'already done' };
      if (write)
        await github.create(`/issues/${pull}/comments`, { body: action.body }, async () =>
          (await listComments(github, pull)).find(isIt),
        );
    }
    return { status: write ? 'done' : 'planned' };
  }

  const outcomes: Outcome[] = [];
  for (const action of new Map(file.actions.map((item) => [JSON.stringify(item), item])).values())
    outcomes.push({ action, ...(await perform(action)) });
  return outcomes;
}

export const outcomeText = ({ action, status, reason }: Outcome): string =>
  `${status}: ${action.action} ${'body' in action ? `"${clip(action.body.replace(/\s+/g, ' '), 80)}"` : action.thread_id}${reason ? `, since ${reason}` : ''}`;
