import { allows } from './permissions.js';
import { found, Refusal, unprocessable } from './server.js';

const R = '/repos/{owner}/{repo}';
const byId = (items, id) => found(items.find((item) => item.id === Number(id)));
const onPull = (items, number) => items.filter(({ pull }) => pull === Number(number));

/** Handlers get the path's parameters, the body and the query. `{ key: list }` in `paged` is sent in pages. */
export const restRoutes = (world) => ({
  'GET /user': () => {
    if (world.login.endsWith('[bot]')) throw new Refusal(403, 'Resource not accessible by integration');
    return { login: world.login, private_gists: 0, user_view_type: 'private' };
  },
  [`GET ${R}/pulls`]: (_, __, query) =>
    world.pulls.filter(({ state }) => state === query.get('state')).map(({ number }) => world.pull(number)),
  [`POST ${R}/pulls`]: (_, { title, body, head, base }) => {
    if (world.pulls.some((pull) => pull.state === 'open' && pull.headRef === head))
      throw unprocessable('A pull request already exists');
    return world.pull(world.addPull({ author: world.login, title, body, headRef: head, baseRef: base }).number);
  },
  [`PATCH ${R}/pulls/{pull_number}`]: ({ pull_number }, body) => Object.assign(world.pull(pull_number), body),
  [`PUT ${R}/pulls/{pull_number}/merge`]: ({ pull_number }, body) => world.merge(pull_number, body),
  [`GET ${R}/issues/{issue_number}/events`]: ({ issue_number }) => world.pull(issue_number).events,
  [`GET ${R}/collaborators/{username}/permission`]: ({ username }) => ({
    permission: found(world.permissions[username]),
  }),
  [`GET ${R}/pulls/{pull_number}`]: ({ pull_number }) => world.pull(pull_number),
  [`GET ${R}/compare/{basehead}`]: ({ basehead }) => ({
    merge_base_commit: { sha: world.git('merge-base', ...basehead.split('...')) },
  }),
  [`GET ${R}/git/ref/{ref}`]: ({ ref }) => ({
    object: { sha: found(world.git('for-each-ref', '--format=%(objectname)', `refs/${ref}`)) },
  }),

  [`GET ${R}/commits/{ref}`]: ({ ref }) => ({ sha: world.git('rev-parse', ref) }),

  [`GET ${R}/dependency-graph/compare/{basehead}`]: () => found(world.dependencies),
  [`GET ${R}/actions/workflows`]: () => ({ paged: { workflows: world.workflows } }),
  [`GET ${R}/actions/runs`]: (_, __, query) => ({
    paged: { workflow_runs: world.workflowRuns.filter(({ head_sha }) => head_sha === query.get('head_sha')) },
  }),
  [`GET ${R}/actions/runs/{run_id}/jobs`]: ({ run_id }) => ({
    paged: { jobs: world.checkRuns.filter((job) => job.run_id === Number(run_id)) },
  }),
  [`GET ${R}/actions/jobs/{job_id}`]: ({ job_id }) => byId(world.checkRuns, job_id),
  [`GET ${R}/actions/jobs/{job_id}/logs`]: ({ job_id }) => ({ text: found(world.logs[job_id]) }),
  [`GET ${R}/commits/{ref}/check-runs`]: ({ ref }) => ({
    paged: { check_runs: world.checkRuns.filter(({ head_sha }) => head_sha === ref) },
  }),
  [`GET ${R}/commits/{ref}/status`]: ({ ref }) => ({
    paged: { statuses: world.statuses.filter(({ sha }) => sha === ref) },
  }),

  [`POST ${R}/issues/{issue_number}/labels`]: ({ issue_number }, { labels }) => {
    const pull = world.pull(issue_number);
    for (const name of labels.filter((label) => !pull.labels.some((own) => own.name === label))) {
      if (!world.labels.includes(name) && !allows(world.granted, 'issues', 'write'))
        throw new Refusal(403, 'You do not have permission to create labels on this repository.');
      world.labels.push(name);
      pull.labels.push({ name, archived_at: null });
      pull.events.push({ event: 'labeled', label: { name }, created_at: world.record('E').created_at });
    }
    return pull.labels;
  },
  [`DELETE ${R}/issues/{issue_number}/labels/{name}`]: ({ issue_number, name }) => {
    const { labels } = world.pull(issue_number);
    labels.splice(labels.indexOf(found(labels.find((label) => label.name === decodeURIComponent(name)))), 1);
    return labels;
  },
  [`GET ${R}/issues`]: (_, __, query) => world.issues.filter(({ user }) => user.login === query.get('creator')),
  [`GET ${R}/issues/{issue_number}`]: ({ issue_number }) =>
    found(world.issues.find(({ number }) => number === Number(issue_number))),
  [`POST ${R}/issues`]: (_, { title, body }) =>
    world.issues[
      world.issues.push({
        ...world.record('I'),
        number: world.pulls.length + world.issues.length + 1,
        state: 'open',
        title,
        body: world.checkBody(body),
      }) - 1
    ],
  [`PATCH ${R}/issues/{issue_number}`]: ({ issue_number }, body) =>
    Object.assign(found(world.issues.find(({ number }) => number === Number(issue_number))), body),
  [`GET ${R}/issues/{issue_number}/comments`]: ({ issue_number }) =>
    world.comments.filter(({ issue }) => issue === Number(issue_number)),
  [`POST ${R}/issues/{issue_number}/comments`]: ({ issue_number }, { body }) => world.addComment(issue_number, body),
  [`PATCH ${R}/issues/comments/{comment_id}`]: ({ comment_id }, { body }) =>
    Object.assign(byId(world.comments, comment_id), { body: world.checkBody(body) }),

  [`GET ${R}/pulls/{pull_number}/reviews`]: ({ pull_number }) =>
    onPull(world.reviews, pull_number).filter(({ state, user }) => state !== 'PENDING' || user.login === world.login),
  [`POST ${R}/pulls/{pull_number}/reviews`]: ({ pull_number }, body) => world.createReview(pull_number, body),
  [`GET ${R}/pulls/{pull_number}/reviews/{review_id}/comments`]: ({ review_id }) =>
    world.reviewComments.filter((item) => item.pull_request_review_id === Number(review_id)),
  [`PUT ${R}/pulls/{pull_number}/reviews/{review_id}/dismissals`]: ({ review_id }) => {
    const review = byId(world.reviews, review_id);
    if (!['APPROVED', 'CHANGES_REQUESTED'].includes(review.state))
      throw unprocessable('Can not dismiss this pull request review');
    return Object.assign(review, { state: 'DISMISSED' });
  },
  [`GET ${R}/pulls/{pull_number}/comments`]: ({ pull_number }) =>
    onPull(world.reviewComments, pull_number).filter((item) => !world.isPending(item)),
  [`POST ${R}/pulls/{pull_number}/comments`]: ({ pull_number }, { commit_id, ...comment }) => {
    world.createReview(pull_number, { event: 'COMMENT', commit_id, comments: [comment] });
    return world.reviewComments.at(-1);
  },
  [`POST ${R}/pulls/{pull_number}/comments/{comment_id}/replies`]: ({ pull_number, comment_id }, { body }) => {
    const { id, path, line, in_reply_to_id } = byId(world.reviewComments, comment_id);
    if (in_reply_to_id) throw unprocessable('Replies to replies are not supported');
    return world.addReviewComment(world.addReview(pull_number, { commit_id: world.pull(pull_number).head.sha }), {
      body,
      path,
      line,
      in_reply_to_id: id,
    });
  },
  [`POST ${R}/pulls/{pull_number}/reviews/{review_id}/events`]: ({ pull_number, review_id }, { event, body = '' }) => {
    const review = byId(world.reviews, review_id);
    if (review.state !== 'PENDING') throw unprocessable('The review is not pending');
    return Object.assign(review, { body, state: world.stateFor(world.pull(pull_number), event) });
  },
  [`PATCH ${R}/pulls/comments/{comment_id}`]: ({ comment_id }, { body }) =>
    Object.assign(byId(world.reviewComments, comment_id), { body: world.checkBody(body) }),
});
