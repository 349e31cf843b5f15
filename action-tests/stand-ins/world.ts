import { gitIn } from '@qvac/core/testing/repository';
import { found, Refusal, unprocessable } from './server.js';

export const BOT = 'github-actions[bot]';

/** What the loopback GitHub knows about the repository o/r, with the rules that GitHub enforces on it. */
export class World {
  login = BOT;
  readOnly = false;
  /** The `permissions` of the workflow whose token is in use. */
  granted = undefined;
  /** The labels that the repository has. */
  labels = ['bot:ready-to-merge'];
  mayApprove = true;
  mayResolve = true;
  /** Paths on which inline comments are refused, as on a diff too large to show. */
  refusedPaths = [];
  permissions = {};
  pulls = [];
  issues = [];
  comments = [];
  reviews = [];
  reviewComments = [];
  checkRuns = [];
  /** What dependency review lists. Undefined where the repository lacks it. */
  dependencies = undefined;
  workflows = [];
  workflowRuns = [];
  statuses = [];
  logs = {};
  private lastId = 100;

  constructor(public remote?) {}

  git(...args) {
    return gitIn(this.remote, ...args);
  }

  /** The fields that every record gets. Each is a second newer than the last. */
  record(prefix, author = this.login) {
    const id = ++this.lastId;
    const time = new Date(Date.now() - 3_600_000 + id * 1000).toISOString();
    const user = author && { login: author, type: author.endsWith('[bot]') ? 'Bot' : 'User' };
    return {
      id,
      node_id: `${prefix}_${id}`,
      user,
      created_at: time,
      updated_at: time,
      html_url: `https://github.com/o/r/${prefix}/${id}`,
    };
  }

  addPull({ author = 'author', ...fields }) {
    const pull = {
      ...this.record('PR', author),
      number: this.pulls.length + this.issues.length + 1,
      state: 'open',
      title: 'feat: change',
      body: '',
      draft: false,
      merged: false,
      mergeable: true,
      labels: [],
      baseRef: 'main',
      headRef: 'change',
      events: [],
      ...fields,
    };
    this.pulls.push(pull);
    return pull;
  }

  pull(number) {
    const pull = found(this.pulls.find((item) => item.number === Number(number)));
    const side = (ref, sha, name) => ({
      ref,
      sha: sha ?? this.git('rev-parse', ref),
      repo: { full_name: name, default_branch: 'main', clone_url: this.remote ?? 'x' },
    });
    return Object.assign(pull, {
      base: side(pull.baseRef, pull.baseSha, 'o/r'),
      head: side(pull.headRef, pull.headSha, pull.fork ? 'fork/r' : 'o/r'),
    });
  }

  checkBody(body) {
    if (body.length > 65_536) throw unprocessable('Body is too long (maximum is 65536 characters)');
    return body;
  }

  addComment(issue, body, author = this.login) {
    const comment = { ...this.record('IC', author), issue: Number(issue), body: this.checkBody(body) };
    this.comments.push(comment);
    return comment;
  }

  /** A comment must lie within one hunk of the three-dot diff. */
  checkAnchor(pull, commit, { path, line, start_line = line, side = 'RIGHT' }) {
    const sections = this.git('-c', 'core.quotePath=false', 'diff', '-M', `${pull.base.sha}...${commit}`).split(
      /^diff --git /m,
    );
    const section = sections.find((text) => text.split('\n')[0].endsWith(` b/${path}`)) ?? '';
    const inHunk = [...section.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].some((match) => {
      const [start, count] = (side === 'LEFT' ? match.slice(1, 3) : match.slice(3, 5)).map((number) =>
        Number(number ?? 1),
      );
      return start <= start_line && start_line <= line && line < start + count;
    });
    if (!inHunk || this.refusedPaths.includes(path)) throw unprocessable('Line could not be resolved');
  }

  addReview(number, { author = this.login, ...fields }) {
    const record = this.record('PRR', author);
    const review = {
      ...record,
      pull: Number(number),
      body: '',
      state: 'COMMENTED',
      submitted_at: record.created_at,
      ...fields,
    };
    this.reviews.push(review);
    return review;
  }

  addReviewComment(review, { author = review.user?.login ?? null, ...fields }) {
    const comment = {
      ...this.record('PRRC', author),
      pull: review.pull,
      pull_request_review_id: review.id,
      commit_id: review.commit_id,
      resolved: false,
      ...fields,
    };
    this.checkBody(comment.body);
    this.reviewComments.push(comment);
    return comment;
  }

  stateFor(pull, event) {
    if (event === 'APPROVE' && !this.mayApprove)
      throw unprocessable('GitHub Actions is not permitted to approve pull requests.');
    if (event && event !== 'COMMENT' && pull.user.login === this.login)
      throw unprocessable(
        `Review Can not ${event === 'APPROVE' ? 'approve' : 'request changes on'} your own pull request`,
      );
    return { APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED', COMMENT: 'COMMENTED' }[event] ?? 'PENDING';
  }

  createReview(number, { event, body = '', comments = [], commit_id = this.pull(number).head.sha }) {
    const pull = this.pull(number);
    if (
      this.reviews.some(
        (item) => item.pull === pull.number && item.state === 'PENDING' && item.user.login === this.login,
      )
    )
      throw unprocessable('User can only have one pending review per pull request');
    const state = this.stateFor(pull, event);
    for (const comment of comments) this.checkAnchor(pull, commit_id, comment);
    const review = this.addReview(number, { state, body: this.checkBody(body), commit_id });
    for (const comment of comments) this.addReviewComment(review, comment);
    return review;
  }

  isPending(comment) {
    return this.reviews.find(({ id }) => id === comment.pull_request_review_id).state === 'PENDING';
  }

  /** A workflow run on a commit. Jobs are green unless they say otherwise. */
  addRun(sha, name, given, runName?) {
    const { id, created_at } = this.record('run');
    const jobs = given.map((job) => {
      const own = this.record('job').id;
      return {
        id: own,
        run_id: id,
        head_sha: sha,
        status: 'completed',
        conclusion: 'success',
        check_suite: { id },
        html_url: `https://github.com/o/r/actions/runs/${id}/job/${own}`,
        ...job,
      };
    });
    const isDone = jobs.every(({ status }) => status === 'completed');
    const conclusion = isDone ? (jobs.find((job) => job.conclusion !== 'success')?.conclusion ?? 'success') : null;
    this.workflows.push({ id, name, state: 'active' });
    const run = {
      id,
      name: runName ?? name,
      display_title: runName ?? 'A change',
      head_sha: sha,
      workflow_id: id,
      check_suite_id: id,
      created_at,
      status: isDone ? 'completed' : 'in_progress',
      conclusion,
    };
    this.workflowRuns.push(run);
    this.checkRuns.push(...jobs);
    return { run, jobs };
  }

  /** Always a squash, of a branch that holds its base. */
  merge(number, { sha, merge_method }) {
    const pull = this.pull(number);
    if (pull.merged) throw new Refusal(405, 'Pull Request is not mergeable');
    if (sha !== pull.head.sha) throw new Refusal(409, 'Head branch was modified. Review and try the merge again.');
    const commit = this.git('commit-tree', `${sha}^{tree}`, '-p', pull.base.sha, '-m', pull.title);
    this.git('update-ref', `refs/heads/${pull.baseRef}`, commit);
    Object.assign(pull, { merged: true, state: 'closed', merge_commit_sha: commit, method: merge_method });
    return { sha: commit, merged: true };
  }

  checkWritable() {
    if (this.readOnly) throw new Refusal(403, 'Resource not accessible by integration');
  }
}
