import { groupBy } from '@qvac/core/collections';
import type { Review } from '@qvac/core/github/reviews';
import type { Thread, ThreadComment } from '@qvac/core/github/threads';

export const REVIEW_STATES = ['APPROVED', 'CHANGES_REQUESTED', 'COMMENTED', 'DISMISSED', 'PENDING'];

export interface Filters {
  reviewer?: string;
  states?: string[];
  unresolved?: boolean;
  notOutdated?: boolean;
  /** How many of the last replies to keep. Zero keeps all. */
  tail?: number;
  includeCommentNodeId?: boolean;
}

interface CommentView {
  comment_node_id?: string;
  author_login: string;
  body: string;
  created_at: string;
}
export interface ThreadView extends CommentView {
  thread_id: string;
  path: string;
  line?: number;
  is_resolved: boolean;
  is_outdated: boolean;
  thread: CommentView[];
}
export interface ReviewView {
  id: string;
  state: string;
  author_login: string;
  body?: string;
  submitted_at?: string;
  comments?: ThreadView[];
}
export interface ThreadRow {
  threadId: string;
  isResolved: boolean;
  path: string;
  line?: number;
  isOutdated: boolean;
}

const isLogin = (login: string | undefined, wanted: string): boolean =>
  login?.toLowerCase().replace('[bot]', '') === wanted.toLowerCase().replace(/^@|\[bot\]/g, '');

const keeps = (thread: Thread, { unresolved, notOutdated }: Filters): boolean =>
  !(unresolved && thread.resolved) && !(notOutdated && thread.outdated);
const inOrder = (threads: Thread[]): Thread[] =>
  threads
    .filter(({ comments }) => comments.length)
    .sort((a, b) => Number(a.comments[0]?.databaseId) - Number(b.comments[0]?.databaseId));

function threadView(thread: Thread, filters: Filters): ThreadView {
  const [first, ...replies] = thread.comments.map(
    ({ id, author, body, createdAt }: ThreadComment): CommentView => ({
      comment_node_id: filters.includeCommentNodeId ? id : undefined,
      author_login: author,
      body,
      created_at: createdAt,
    }),
  );
  return {
    thread_id: thread.id,
    path: thread.path,
    line: thread.line,
    ...(first as CommentView),
    is_resolved: thread.resolved,
    is_outdated: thread.outdated,
    thread: replies.slice(-(filters.tail ?? 0)),
  };
}

/** Reviews, oldest first, each with the threads that it started. */
export function viewOf(reviews: Review[], threads: Thread[], filters: Filters): ReviewView[] {
  const started = groupBy(
    inOrder(threads).filter((thread) => keeps(thread, filters)),
    ({ comments }) => comments[0]?.review?.id,
  );
  return (
    [...reviews]
      .sort((a, b) => a.id - b.id)
      .filter(
        ({ user, state }) =>
          (!filters.reviewer || isLogin(user?.login ?? 'ghost', filters.reviewer)) &&
          (!filters.states?.length || filters.states.includes(state)),
      )
      // GitHub wraps each reply in an empty review of its own.
      .filter(({ node_id, state, body }) => body || state !== 'COMMENTED' || started.has(node_id))
      .map((review) => ({
        id: review.node_id,
        state: review.state,
        author_login: review.user?.login ?? 'ghost',
        body: review.body || undefined,
        submitted_at: review.submitted_at || undefined,
        comments: started.get(review.node_id)?.map((thread) => threadView(thread, filters)),
      }))
  );
}

/** With `involving`, only the threads in which that login wrote. */
export const rowsOf = (threads: Thread[], filters: Filters, involving?: string): ThreadRow[] =>
  inOrder(threads)
    .filter(
      (thread) => keeps(thread, filters) && (!involving || thread.comments.some(({ author }) => author === involving)),
    )
    .filter(
      ({ comments: [first] }) =>
        (!filters.reviewer || isLogin(first?.author, filters.reviewer)) &&
        (!filters.states?.length || filters.states.includes(first?.review?.state ?? '')),
    )
    .map(({ id, resolved, path, line, outdated }) => ({
      threadId: id,
      isResolved: resolved,
      path,
      line,
      isOutdated: outdated,
    }));
