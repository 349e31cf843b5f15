import type { GitHub } from './client.js';
import { restLogin } from './identity.js';

export interface ThreadComment {
  id: string;
  databaseId: string;
  author: string;
  body: string;
  createdAt: string;
  url: string;
  /** The commit that the comment was made on. */
  commit?: string;
  review?: { id: string; state: string };
}

export interface Thread {
  id: string;
  path: string;
  /** Absent on a thread about a whole file, or an outdated one. */
  line?: number;
  startLine?: number;
  originalLine?: number;
  originalStartLine?: number;
  side: 'LEFT' | 'RIGHT';
  resolved: boolean;
  outdated: boolean;
  comments: ThreadComment[];
}

export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

interface RawComment {
  id: string;
  fullDatabaseId: string;
  author: { login: string; __typename: string } | null;
  body: string;
  createdAt: string;
  url: string;
  originalCommit: { oid: string } | null;
  pullRequestReview: { id: string; state: string } | null;
}

type RawThread = Record<'line' | 'startLine' | 'originalLine' | 'originalStartLine', number | null> & {
  id: string;
  path: string;
  diffSide: Thread['side'];
  isResolved: boolean;
  isOutdated: boolean;
  comments: Page<RawComment>;
};

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const COMMENTS = `${PAGE_INFO} nodes { id fullDatabaseId author { login __typename } body createdAt url originalCommit { oid } pullRequestReview { id state } }`;
const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    ${PAGE_INFO}
    nodes { id path line startLine originalLine originalStartLine diffSide isResolved isOutdated comments(first: 50) { ${COMMENTS} } }
  } } }
}`;
const MORE_COMMENTS = `query ($id: ID!, $after: String) {
  node(id: $id) { ... on PullRequestReviewThread { comments(first: 100, after: $after) { ${COMMENTS} } } }
}`;

async function allPages<T>(next: (after: string | null) => Promise<Page<T>>, first?: Page<T>): Promise<T[]> {
  let page = first ?? (await next(null));
  const nodes = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    page = await next(page.pageInfo.endCursor);
    nodes.push(...page.nodes);
  }
  return nodes.filter(Boolean);
}

const toComment = (raw: RawComment): ThreadComment => ({
  id: raw.id,
  databaseId: String(raw.fullDatabaseId),
  author: restLogin(raw.author),
  body: raw.body.replaceAll('\r\n', '\n'),
  createdAt: raw.createdAt,
  url: raw.url,
  commit: raw.originalCommit?.oid,
  review: raw.pullRequestReview ?? undefined,
});

/** Every review thread of a pull request, with every comment. */
export async function listThreads(github: GitHub, number: number): Promise<Thread[]> {
  const { owner, repo } = github.connection;
  type Threads = { repository: { pullRequest: { reviewThreads: Page<RawThread> } } };
  const threads: Thread[] = [];
  for (const raw of await allPages(
    async (after) =>
      (await github.graphql<Threads>(THREADS, { owner, repo, number, after })).repository.pullRequest.reviewThreads,
  )) {
    const more = async (after: string | null): Promise<Page<RawComment>> =>
      (await github.graphql<{ node: RawThread }>(MORE_COMMENTS, { id: raw.id, after })).node.comments;
    threads.push({
      id: raw.id,
      path: raw.path,
      line: raw.line ?? undefined,
      startLine: raw.startLine ?? undefined,
      originalLine: raw.originalLine ?? undefined,
      originalStartLine: raw.originalStartLine ?? undefined,
      side: raw.diffSide,
      resolved: raw.isResolved,
      outdated: raw.isOutdated,
      comments: (await allPages(more, raw.comments)).map(toComment),
    });
  }
  return threads;
}

/** GitHub asks an app's token for "contents: write" here, not "pull-requests: write". */
export async function setThreadResolved(github: GitHub, threadId: string, resolved: boolean): Promise<void> {
  const mutation = resolved ? 'resolveReviewThread' : 'unresolveReviewThread';
  await github.graphql(`mutation ($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`, {
    threadId,
  });
}
