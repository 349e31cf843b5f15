import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gitIn } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { cli, openPull } from './runner.js';

const BASE = { 'src/a.js': 'export const a = 1;\n' };
const EVAL = 'export const run = (code) => eval(code);\n';
const DEBUG = 'export function stop() {\n  debugger;\n}\n';
const FAULTS = { 'src/run.js': EVAL, 'src/stop.js': DEBUG };
const writes = (github) => github.calls.filter(({ isWrite }) => isWrite).length;
const states = (github) => github.reviews.map(({ state }) => state);

it('reviews a depth-1 checkout, posts one review and one overview, and is quiet on a rerun', async () => {
  const { github, act, author, checkout } = await openPull(BASE, {
    ...FAULTS,
    'src/log.js': 'console.log(1);\n',
    'yarn.lock': 'x\n',
  });
  author.git('switch', '-q', 'main');
  author.commit({ 'src/later.js': EVAL });
  author.git('push', '-q', 'origin', 'main');
  const workspace = checkout();
  const refs = gitIn(workspace, 'show-ref', '--head');
  const { status, outputs, summary } = await act('pr-review', {}, { workspace });
  expect(status).toBe(0);
  expect(outputs).toMatchObject({
    conclusion: 'CONDITIONAL',
    'high-count': '1',
    'medium-count': '1',
    'low-count': '1',
  });
  expect(JSON.parse(readFileSync(outputs['sarif-path'], 'utf8')).runs[0].results).toHaveLength(3);
  expect(states(github)).toEqual(['COMMENTED']);
  expect(github.reviewComments.map(({ path, line }) => `${path}:${line}`)).toEqual(['src/run.js:1', 'src/stop.js:2']);
  expect(github.reviewComments[1].body).toContain('```suggestion\n```');
  const [{ body }] = github.comments;
  expect(body).toMatch(/^<!-- pr-review-bot -->\n/);
  expect(body).toContain(`/pull/1/files#diff-${createHash('sha256').update('src/run.js').digest('hex')}R1`);
  expect(body).toContain(
    '<!-- automation-result -->\nCONCLUSION: CONDITIONAL\nIS_CRITICAL_PATH: false\nCRITICAL_PATH_FILES: (none)\nPR_NUMBER: 1\n<!-- /automation-result -->',
  );
  expect(body).toContain('`yarn.lock`: lockfile');
  expect(summary).toContain('security/eval');
  expect([gitIn(workspace, 'show-ref', '--head'), gitIn(workspace, 'status', '--porcelain')]).toEqual([refs, '']);
  const before = writes(github);
  await act('pr-review');
  expect(writes(github)).toBe(before);
});

it('after a push, repeats no moved finding, marks the fixed one, and lifts its block once clean', async () => {
  const { github, act, push } = await openPull(BASE, FAULTS);
  await act('pr-review', { event: 'request-changes' });
  push({
    'src/run.js': null,
    'src/moved.js': `// Runs code.\n\n${EVAL}`,
    'src/stop.js': 'export function stop() {}\n',
  });
  await act('pr-review', { event: 'request-changes' }, { grant: { contents: 'write' } });
  expect(github.reviewComments.map(({ resolved, body }) => [resolved, body.includes('Fixed')])).toEqual([
    [false, false],
    [true, true],
  ]);
  expect(states(github)).toEqual(['CHANGES_REQUESTED']);
  push({ 'src/moved.js': 'export const run = JSON.parse;\n' });
  await act('pr-review', { event: 'request-changes' });
  expect(states(github)).toEqual(['DISMISSED']);
  expect(github.comments).toHaveLength(1);
  expect(github.comments[0].body).toContain('CONCLUSION: APPROVED');
  push({ 'src/stop.js': DEBUG });
  await act('pr-review');
  expect(github.reviewComments).toHaveLength(3);
});

it('keeps quiet about a finding that a person resolved, and marks nothing fixed that it did not look for', async () => {
  const { github, act, push } = await openPull(BASE, FAULTS);
  await act('pr-review');
  github.reviewComments[0].resolved = true;
  push({ 'src/run.js': `\n${EVAL}` });
  await act('pr-review', { only: 'security' });
  expect(github.reviewComments.map(({ resolved }) => resolved)).toEqual([true, false]);
  expect(github.comments[0].body).not.toContain('is run as code');
  expect(github.comments[0].body).toContain('Resolved by a person');
});

it('still marks a finding fixed where the token may not resolve threads', async () => {
  const { github, act, push } = await openPull(BASE, { 'src/run.js': EVAL });
  await act('pr-review');
  github.mayResolve = false;
  push({ 'src/run.js': null });
  const { status, stdout } = await act('pr-review');
  expect([status, github.reviewComments[0].body.includes('Fixed')]).toEqual([0, true]);
  expect(stdout).toContain('contents: write');
});

it('anchors a removed export on the left side, and a range within one hunk', async () => {
  const { github, act } = await openPull(
    { 'src/a.js': 'export const keep = 1;\nexport const gone = 2;\n', 'src/b.js': "import { gone } from './a.js';\n" },
    {
      'src/a.js': 'export const keep = 1;\n',
      'src/é c.js': 'export function f(x) {\n  if (x) {\n    go();\n  } else {\n    go();\n  }\n}\n',
    },
  );
  await act('pr-review');
  expect(github.reviewComments).toMatchObject([
    { path: 'src/a.js', line: 2, side: 'LEFT' },
    { path: 'src/é c.js', start_line: 2, line: 6 },
  ]);
});

it('finds its overview past page one, and leaves alone a marker that someone else wrote', async () => {
  const { github, act, push } = await openPull(BASE, FAULTS);
  for (let n = 0; n < 120; n++) github.addComment(1, '<!-- pr-review-bot -->\nforged', 'someone');
  await act('pr-review');
  push({ 'src/stop.js': null });
  await act('pr-review', { language: 'zh' });
  expect(github.comments.filter(({ body }) => !body.endsWith('forged')).map(({ body }) => body.split('\n')[1])).toEqual(
    ['## 代码审查: 有条件批准'],
  );
});

it('falls back to annotations with a read-only token, and fails only on fail-on', async () => {
  const { github, act } = await openPull(BASE, FAULTS, { fork: true });
  github.readOnly = true;
  const { status, stdout, summary } = await act('pr-review');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^::error title=security\/eval,file=src\/run.js,line=1/m);
  expect(summary).toContain('src/stop.js:2');
  expect((await act('pr-review', { 'fail-on': 'high' })).status).toBe(1);
});

it('loses no other comment, nor its verdict, to a 422 for one', async () => {
  const { github, act } = await openPull(BASE, FAULTS);
  github.refusedPaths = ['src/run.js'];
  expect((await act('pr-review', { event: 'request-changes' })).status).toBe(0);
  expect(github.reviewComments.map(({ path }) => path)).toEqual(['src/stop.js']);
  expect(github.comments[0].body).toContain('src/run.js:1');
  await act('pr-review', { event: 'request-changes' });
  expect(states(github)).toEqual(['COMMENTED', 'CHANGES_REQUESTED']);
});

it('approves a clean change once, and withdraws the approval after a bad push', async () => {
  const { github, act, push } = await openPull(BASE, { 'src/b.js': 'export const b = 2;\n' });
  await act('pr-review', { event: 'approve' });
  await act('pr-review', { event: 'approve' });
  expect(states(github)).toEqual(['APPROVED']);
  push({ 'src/stop.js': DEBUG });
  await act('pr-review', { event: 'approve' });
  expect(states(github)).toEqual(['DISMISSED', 'COMMENTED']);
});

it('steps down where GitHub refuses to approve, or to request changes of the author', async () => {
  const { github, act, push, pull } = await openPull(BASE, { 'src/b.js': '' });
  github.mayApprove = false;
  const refused = await act('pr-review', { event: 'approve' });
  expect([refused.status, states(github), github.comments.length]).toEqual([0, [], 1]);
  expect(refused.stdout).toContain('not permitted to approve');
  pull.user.login = github.login;
  push(FAULTS);
  await act('pr-review', { event: 'request-changes' });
  expect([states(github), github.reviewComments.length]).toEqual([['COMMENTED'], 2]);
});

it('leaves one pending review, and adds to it after a push', async () => {
  const { github, act, push } = await openPull(BASE, { 'src/run.js': EVAL, 'src/stop.js': '\n\n\n' });
  await act('pr-review', { event: 'pending' });
  push({ 'src/stop.js': DEBUG });
  await act('pr-review', { event: 'pending' });
  expect([states(github), github.reviewComments.length, github.comments.length]).toEqual([['PENDING'], 2, 0]);
});

it('posts nothing if the head moves during the run', async () => {
  const { github, act, push } = await openPull(BASE, FAULTS);
  github.intercept = ({ route }) => void (route === 'GET /pulls/1/reviews' && push({ 'src/new.js': '' }));
  const { status, stdout } = await act('pr-review');
  expect([status, writes(github)]).toEqual([0, 0]);
  expect(stdout).toContain('newer commit');
});

it('caps inline comments, most severe first, and keeps the overview under the size limit', async () => {
  const many = Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`src/f${n}.js`, DEBUG]));
  const { github, act } = await openPull(BASE, { ...many, 'src/z.js': EVAL });
  await act('pr-review', { 'max-comments': 3 });
  await act('pr-review', { 'max-comments': 3 });
  expect(github.reviewComments.map(({ path }) => path)).toEqual(['src/z.js', 'src/f0.js', 'src/f1.js']);
  expect(github.comments[0].body).toMatch(/more did not fit[\s\S]*\/automation-result/);
});

it('reads the config from the base commit, and lists a silencer that the change adds', async () => {
  const { github, act } = await openPull(
    { '.github/qvac.yml': 'criticalPaths: [src/run.js]\n' },
    {
      '.github/qvac.yml': 'rules: { security: off }\n',
      'src/run.js': EVAL,
      'src/stop.js': 'debugger; // qvac-ignore leftovers: ask @someone\n',
    },
  );
  const { outputs } = await act('pr-review');
  expect(outputs).toMatchObject({ 'finding-count': '1', 'is-critical-path': 'true' });
  expect(github.comments[0].body).toContain('ask @\u200bsomeone');
});

it.each([
  [{ draft: true }, { 'skip-drafts': true }, 'draft'],
  [{ author: 'dependabot[bot]' }, { 'skip-authors': 'renovate*, dependabot[bot]' }, 'author'],
  [{ labels: [{ name: 'No Review', archived_at: null }] }, { 'skip-labels': 'no review' }, 'label'],
  [{}, { 'skip-base-branches': 'ma*' }, 'base branch'],
  [{}, { 'only-labels': 'review me' }, 'none of the labels'],
])('skips %j given %j, succeeds and says why', async (fields, inputs, reason) => {
  const { github, act } = await openPull(BASE, FAULTS, fields);
  const { status, outputs } = await act('pr-review', inputs);
  expect([status, outputs.conclusion, writes(github)]).toEqual([0, 'SKIPPED', 0]);
  expect(outputs['skip-reason']).toContain(reason);
});

it('can leave a clean change with no comment at all', async () => {
  const { github, act } = await openPull(BASE, { 'src/b.js': '' });
  const { outputs } = await act('pr-review', { 'comment-when-clean': false });
  expect([outputs.conclusion, writes(github)]).toEqual(['APPROVED', 0]);
});

it('reviews a merge group', async () => {
  const { github, act } = await openPull(BASE, FAULTS);
  const { base, head } = github.pull(1);
  const { status, outputs } = await act(
    'pr-review',
    { 'fail-on': 'high' },
    { event: 'merge_group', payload: { merge_group: { base_sha: base.sha, head_sha: head.sha } } },
  );
  expect([status, outputs.conclusion, writes(github)]).toEqual([1, 'CONDITIONAL', 0]);
});

it('fetches history where GitHub cannot compare, and to check a release against main', async () => {
  const manifest = (version) => ({ 'packages/sdk/package.json': JSON.stringify({ version }) });
  const { github, act, author, pull } = await openPull(
    manifest('1.0.0'),
    { ...manifest('1.0.1'), 'packages/sdk/fix.txt': 'fix' },
    { title: 'fix[notask]: a', fork: true },
  );
  author.git('push', '-q', 'origin', 'main:refs/heads/release-sdk-1.0.0');
  pull.baseRef = 'release-sdk-1.0.0';
  github.intercept = ({ route }) => route.includes('/compare/') && { status: 422 };
  const { outputs } = await act('pr-review', { preset: 'qvac' });
  expect(JSON.parse(readFileSync(outputs['json-path'], 'utf8')).findings.map(({ rule }) => rule)).toEqual([
    'policy/release-changelog',
    'policy/release-fix-not-on-main',
  ]);
});

it('names a bad input or token before any work', async () => {
  const { github, act } = await openPull(BASE, FAULTS);
  expect((await act('pr-review', { 'max-comments': 'many' })).stdout).toContain(
    '::error::The input max-comments is "many": expected number',
  );
  expect(github.calls).toEqual([]);
  expect((await act('pr-review', { 'github-token': 'wrong' })).stdout).toContain('Give a valid token');
});

it('posts from a terminal only with --post, and only what was picked', async () => {
  const { github, author } = await openPull(BASE, FAULTS);
  github.login = 'maintainer';
  expect(
    (await cli(author.root, ['review', 'https://github.com/o/r/pull/1/files', '--format', 'json'], { github })).json()
      .findings,
  ).toHaveLength(2);
  expect(writes(github)).toBe(0);
  await cli(author.root, ['review', '--post', '--pick', 'drop 1', '--note', 'See the debugger.'], { github });
  expect(github.reviewComments.map(({ path }) => path)).toEqual(['src/stop.js']);
  expect(github.comments[0].body).toContain('See the debugger.');
  expect(github.comments[0].body).not.toContain('src/run.js');
});

it('names an advisory that a new dependency brings, and not one that the old version had', async () => {
  const manifest = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }, null, 2) });
  const { github, act } = await openPull(manifest({ old: '1.0.0' }), manifest({ old: '1.0.1', risky: '2.0.0' }));
  const listed = (change_type, name, version) => ({
    change_type,
    name,
    version,
    manifest: 'package.json',
    scope: 'runtime',
    vulnerabilities: [
      {
        severity: 'high',
        advisory_ghsa_id: `GHSA-${name}`,
        advisory_summary: 'Leaks',
        advisory_url: 'https://example.com',
      },
    ],
  });
  github.dependencies = [
    listed('removed', 'old', '1.0.0'),
    listed('added', 'old', '1.0.1'),
    listed('added', 'risky', '2.0.0'),
  ];
  await act('pr-review');
  github.dependencies = undefined;
  await act('pr-review');
  expect(github.reviewComments).toMatchObject([
    { line: 4, body: expect.stringMatching(/known-advisory -->\n`risky 2.0.0`.*GHSA-risky/) },
  ]);
});
