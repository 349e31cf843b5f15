import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { cli, openPull, runAction } from './runner.js';
import { startGitHub } from './stand-ins/github.js';
import { startProxy } from './stand-ins/proxy.js';

const SHA = 'a'.repeat(40);
const QUICK = { 'interval-seconds': 0.05, 'settle-seconds': 0.2 };
const gate = (github, inputs = {}, options = {}) =>
  runAction('ci-gate', {
    github,
    payload: { pull_request: { number: 1, head: { sha: SHA } } },
    inputs: { ...QUICK, ...inputs },
    grant: inputs.comment && { 'pull-requests': 'write' },
    ...options,
  });

it('explains a failure on page two in the summary and one comment, and corrects the comment once green', async () => {
  const github = await startGitHub();
  const { run, jobs } = github.addRun(SHA, 'CI', [
    ...Array.from({ length: 120 }, (_, n) => ({ name: `shard ${n}` })),
    {
      name: 'test @team',
      conclusion: 'failure',
      steps: [{ name: 'npm test', conclusion: 'failure', status: 'completed' }],
    },
  ]);
  github.logs[jobs[120].id] = 'ok\nAssertionError: ``` ::error::forged\n##[error]Process completed with exit code 1.';
  const { status, outputs, summary, stdout } = await gate(github, { comment: true });
  expect([status, outputs]).toEqual([
    1,
    { result: 'failure', conclusion: 'CI_FAILED', failed: '["CI / test @team"]', pending: '[]' },
  ]);
  expect(summary).toMatch(
    /\[`CI \/ test @team`\]\(http.*\)\*\* failed at the step `npm test`\n\n````text\nAssertionError/,
  );
  expect(stdout).not.toMatch(/^\s*::error::forged/m);
  run.conclusion = jobs[120].conclusion = 'success';
  expect((await gate(github, { comment: true })).status).toBe(0);
  expect(github.comments.map(({ body }) => body.split('\n')[1])).toEqual(['## CI gate: success']);
});

it('does not pass a commit with more runs than GitHub will list', async () => {
  const github = await startGitHub();
  for (let n = 0; n < 1001; n++) github.addRun(SHA, 'Nightly', []);
  const { status, outputs, summary } = await gate(github, { 'timeout-seconds': 0.3 });
  expect([status, outputs.result]).toEqual([1, 'error']);
  expect(summary).toContain('only 1000 of the 1001');
});

it.each([
  ['merge_group', { merge_group: { head_sha: SHA } }],
  ['push', { after: SHA }],
  ['workflow_run', { workflow_run: { head_sha: SHA } }],
])('finds the commit of a %s event, and names what was pending at the timeout', async (event, payload) => {
  const github = await startGitHub();
  github.addRun(SHA, 'CI', [{ name: 'slow', status: 'queued', conclusion: null }]);
  const { status, outputs } = await gate(
    github,
    { 'timeout-seconds': 0.3 },
    { event, payload, env: { GITHUB_SHA: event === 'push' ? SHA : 'b'.repeat(40) } },
  );
  expect([status, outputs.conclusion, outputs.pending]).toEqual([1, 'CI_NOT_READY', '["CI / slow"]']);
});

it('polls with ETags, three requests at a time, and does not wait for another gate', async () => {
  const github = await startGitHub();
  github.addRun(
    SHA,
    'CI',
    Array.from({ length: 50 }, (_, n) => ({ name: `job ${n}` })),
  );
  github.addRun(SHA, 'Other', [
    {
      name: 'wait',
      status: 'in_progress',
      conclusion: null,
      steps: [{ name: 'Run org/qvac-actions/ci-gate@v1', status: 'in_progress' }],
    },
  ]);
  expect((await gate(github, { 'settle-seconds': 1 })).status).toBe(0);
  expect([
    new Set(github.calls.slice(4).map(({ route }) => route)).size,
    github.calls.slice(4).every(({ status }) => status === 304),
  ]).toEqual([3, true]);
});

it('fails when it may not read, and names the permission', async () => {
  const github = await startGitHub();
  github.intercept = ({ route }) =>
    route.endsWith('/status') && { status: 403, message: 'Resource not accessible by integration' };
  expect(await gate(github)).toMatchObject({
    status: 1,
    outputs: { result: 'error' },
    stdout: expect.stringContaining('statuses: read'),
  });
});

it('judges needs with no request, and loads no parser or SDK', async () => {
  const github = await startGitHub();
  const list = join(scratch(), 'loaded');
  const hook = `import { registerHooks } from 'node:module'; import { appendFileSync } from 'node:fs'; registerHooks({ load(url, context, next) { appendFileSync(${JSON.stringify(list)}, url + ' '); return next(url, context); } });`;
  const needs = (result) => JSON.stringify({ lint: { result: 'skipped' }, test: { result } });
  expect(
    (
      await gate(
        github,
        { needs: needs('success') },
        { env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(hook)}` } },
      )
    ).status,
  ).toBe(0);
  for (const inputs of [
    { needs: needs('cancelled') },
    { needs: '{}' },
    { needs: 'Object' },
    { needs: needs('success'), required: 'e2e' },
  ])
    expect((await gate(github, inputs)).status).not.toBe(0);
  const loaded = readFileSync(list, 'utf8')
    .split(' ')
    .filter((url) => url.startsWith('file:'))
    .map((url) => readFileSync(new URL(url), 'utf8'));
  expect([
    github.calls,
    loaded.length > 2,
    loaded.some((text) => /parseMaybeAssign|QTS_Eval|anthropic-version/.test(text)),
  ]).toEqual([[], true, false]);
});

it('gives the same verdict in a terminal', async () => {
  const github = await startGitHub();
  github.statuses.push({ sha: SHA, context: 'jenkins', state: 'error' });
  const { status, stdout } = await cli(scratch(), ['gate', '--sha', SHA], { github });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^error +jenkins/)]);
});

it('lets pr-review list failed jobs, or hold its review', async () => {
  const { github, act } = await openPull({ a: '' }, { 'a.js': 'debugger;\n' });
  github.addRun(github.pull(1).head.sha, 'CI', [{ name: 'test', conclusion: 'failure' }]);
  expect((await act('pr-review', { ci: 'hold' })).outputs.conclusion).toBe('CI_FAILED');
  expect([github.reviews, github.comments[0].body]).toEqual([[], expect.stringContaining('CONCLUSION: CI_FAILED')]);
  await act('pr-review');
  expect(github.comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/ci\/failed[\s\S]*`CI \/ test` failed/),
  ]);
});

it("knows a run by its workflow's name, whatever run-name calls it", async () => {
  const github = await startGitHub();
  const { run, jobs } = github.addRun(SHA, 'CI', [{ name: 'test', conclusion: 'failure' }], 'Docs');
  const patterns = { ignore: 'Docs / *', required: 'CI / test' };
  expect((await gate(github, patterns)).outputs.failed).toBe('["CI / test"]');
  run.conclusion = jobs[0].conclusion = 'success';
  expect((await gate(github, patterns)).outputs.result).toBe('success');
});

it('goes through the proxy that the runner names', async () => {
  const github = await startGitHub();
  github.addRun(SHA, 'CI', [{ name: 'test' }]);
  const proxy = await startProxy(github.url);
  const env = { GITHUB_API_URL: 'http://github.invalid', http_proxy: proxy.url };
  expect([(await gate(github, {}, { env })).outputs.result, proxy.hosts[0]]).toEqual(['success', 'github.invalid:80']);
});
