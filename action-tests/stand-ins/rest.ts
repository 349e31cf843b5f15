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
  [`GET ${R}/pulls`]: () => world.pulls.filter(({ state }) => state === 'open').map(({ number }) => world.pull(number)),
  [`GET ${R}/pulls/{pull_number}`]: ({ pull_number }) => world.pull(pull_number),
  [`GET ${R}/compare/{basehead}`]: ({ basehead }) => ({
    merge_base_commit: { sha: world.git('merge-base', ...basehead.split('...')) },
  }),
  [`GET ${R}/git/ref/{ref}`]: ({ ref }) => ({ object: { sha: world.git('rev-parse', `refs/${ref}`) } }),

  [`GET ${R}/commits/{ref}`]: ({ ref }) => ({ sha: world.git('rev-parse', ref) }),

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
  [`PATCH ${R}/pulls/comments/{comment_id}`]: ({ comment_id }, { body }) =>
    Object.assign(byId(world.reviewComments, comment_id), { body: world.checkBody(body) }),
});
