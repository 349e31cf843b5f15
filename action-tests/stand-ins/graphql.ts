import { readFileSync } from 'node:fs';
import { buildSchema, graphql } from 'graphql';
import { allows } from './permissions.js';

const schema = buildSchema(
  readFileSync(new URL('../node_modules/@octokit/graphql-schema/schema.graphql', import.meta.url), 'utf8'),
  { assumeValid: true },
);

const typed = (type, message) => Object.assign(new Error(message), { type });

const connection =
  (items) =>
  ({ first, after }) => {
    if (!(first >= 1 && first <= 100)) throw new Error('first must be from 1 to 100');
    const start = Number(after ?? 0);
    return {
      nodes: items().slice(start, start + first),
      pageInfo: { hasNextPage: start + first < items().length, endCursor: String(start + first) },
    };
  };

function root(world) {
  const actor = (user) => user && { __typename: user.type, login: user.login.replace('[bot]', '') };
  const reviewOf = (comment) => world.reviews.find(({ id }) => id === comment.pull_request_review_id);
  const review = (item) => ({ id: item.node_id, state: item.state, url: item.html_url });
  const comment = (item) => ({
    id: item.node_id,
    fullDatabaseId: String(item.id),
    author: actor(item.user),
    body: item.body,
    createdAt: item.created_at,
    url: item.html_url,
    originalCommit: item.commit_id && { oid: item.commit_id },
    pullRequestReview: review(reviewOf(item)),
  });
  const thread = (first) => ({
    __typename: 'PullRequestReviewThread',
    id: `PRRT_${first.id}`,
    path: first.path,
    diffSide: first.side ?? 'RIGHT',
    isResolved: first.resolved,
    isOutdated: Boolean(first.outdated),
    line: first.outdated ? null : first.line,
    startLine: first.outdated ? null : first.start_line,
    originalLine: first.line,
    originalStartLine: first.start_line,
    comments: connection(() =>
      world.reviewComments.filter((item) => item === first || item.in_reply_to_id === first.id).map(comment),
    ),
  });
  const need = (value, id) => {
    if (!value) throw typed('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'`);
    return value;
  };
  const firstOf = (id) =>
    need(
      world.reviewComments.find((item) => `PRRT_${item.id}` === id),
      id,
    );
  const byNode = (items, id) =>
    need(
      items.find((item) => item.node_id === id),
      id,
    );
  const mutation =
    (change, scope = 'pull-requests') =>
    ({ input }) => {
      if (world.readOnly || !allows(world.granted, scope, 'write'))
        throw typed('FORBIDDEN', 'Resource not accessible by integration');
      return change(input);
    };
  const setResolved = (resolved) =>
    mutation(({ threadId }) => {
      if (!world.mayResolve) throw typed('FORBIDDEN', 'Resource not accessible by integration');
      return { thread: thread(Object.assign(firstOf(threadId), { resolved })) };
    }, 'contents');
  return {
    viewer: { login: world.login },
    node: ({ id }) => thread(firstOf(id)),
    repository: () => ({
      pullRequest: ({ number }) => ({
        reviewThreads: connection(() =>
          world.reviewComments.filter((item) => item.pull === number && !item.in_reply_to_id).map(thread),
        ),
      }),
    }),
    enablePullRequestAutoMerge: mutation((input) => {
      byNode(world.pulls, input.pullRequestId).autoMerge = input;
      return { clientMutationId: null };
    }, 'contents'),
    resolveReviewThread: setResolved(true),
    unresolveReviewThread: setResolved(false),
    addPullRequestReviewThread: mutation(({ pullRequestReviewId, path, line, side, startLine, body }) => {
      const pending = byNode(world.reviews, pullRequestReviewId);
      const anchor = { path, line, side, start_line: startLine };
      try {
        world.checkAnchor(world.pull(pending.pull), pending.commit_id, anchor);
      } catch {
        return { thread: null };
      }
      return { thread: thread(world.addReviewComment(pending, { ...anchor, body })) };
    }),
  };
}

/** Runs a query against GitHub's own schema. An error that GitHub would not send for a sound query is a problem. */
export async function answerGraphql(world, { query, variables }) {
  const { data, errors } = await graphql({ schema, source: query, rootValue: root(world), variableValues: variables });
  const typeOf = ({ originalError }) => originalError?.type ?? (originalError?.status && 'UNPROCESSABLE');
  return {
    status: 200,
    body: {
      data,
      errors: errors?.map((error) => ({
        type: typeOf(error),
        message: error.originalError?.errors?.[0] ?? error.message,
      })),
    },
    problems: (errors ?? []).filter((error) => !typeOf(error)).map(({ message }) => message),
  };
}
