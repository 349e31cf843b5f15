import { GitHubError } from '@qvac/core/github/failures';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorLines } from './explain.js';
import { waitForChecks } from './wait.js';

const SETTINGS = {
  required: [],
  ignore: [],
  informational: ['codecov/*'],
  intervalSeconds: 1,
  settleSeconds: 3,
  timeoutSeconds: 100,
};
const stamp = (second) => new Date(1e12 + second * 1000).toISOString();

/** Runs are [workflow, jobs, fields]; jobs are [name, start, end, conclusion]. The gate is job 100 of run 1. */
function observationAt(now, { runs = [], siblings = [], statuses = [], own = {} }) {
  const phase = (start, end, conclusion) =>
    now >= end
      ? { status: 'completed', conclusion }
      : { status: now >= start ? 'in_progress' : 'queued', conclusion: null };
  const all = [['Gate', [['gate', 0, 1e6], ...siblings], own], ...runs];
  return {
    runs: all.flatMap(([name, jobs, fields = {}], n) =>
      now < (fields.appears ?? -1e6)
        ? []
        : {
            id: n + 1,
            name,
            workflow_id: all.findIndex(([other]) => other === name),
            event: 'pull_request',
            check_suite_id: n + 1,
            created_at: stamp(-50),
            ...phase(
              0,
              Math.max(0, ...jobs.map((job) => job[2])),
              jobs.findLast((job) => job[3] && job[3] !== 'skipped')?.[3] ?? 'success',
            ),
            ...fields,
          },
    ),
    checks: all.flatMap(([, jobs], n) =>
      jobs.flatMap(([name, start, end, conclusion = 'success'], m) =>
        now < start
          ? []
          : {
              id: (n + 1) * 100 + m,
              name,
              ...phase(start, end, conclusion),
              started_at: stamp(start),
              completed_at: now >= end ? stamp(end) : null,
              check_suite: { id: n + 1 },
              html_url: `/actions/runs/${n + 1}/job/1`,
            },
      ),
    ),
    statuses: statuses.map(([context, end, state]) => ({ context, state: now >= end ? state : 'pending' })),
  };
}

async function play(timeline, settings = {}) {
  let ms = 0;
  const watch = {
    now: () => ms,
    sleep: async (wait) => {
      ms += wait;
    },
    gatesIn: async () => timeline.gates ?? [],
    observe: async () =>
      timeline.fault?.(ms / 1000) ? Promise.reject(timeline.fault(ms / 1000)) : observationAt(ms / 1000, timeline),
  };
  return {
    ...(await waitForChecks(watch, { ...SETTINGS, ...settings }, { runId: 1, checkRunId: 100 })),
    at: ms / 1000,
  };
}

const red = (name = 'test', end = -1) => [name, -9, end, 'failure'];
const green = (name = 'test', start = -9, end = -1) => [name, start, end];
const rerun = { run_attempt: 2, conclusion: 'success' };

it.each([
  ['nothing else was triggered', {}, 'success', 3],
  [
    'a green job has the name of a red one',
    {
      runs: [
        ['A', [red()]],
        ['B', [green()]],
      ],
    },
    'failure',
    0,
  ],
  ['the two are in one workflow', { siblings: [red(), green()] }, 'failure', 0],
  ["another workflow's job has the gate's name", { runs: [['A', [['gate', 0, 9, 'failure']]]] }, 'failure', 9],
  ['a job has no check run yet', { runs: [['A', [green('build'), ['e2e', 20, 30, 'failure']]]] }, 'failure', 30],
  ['a failure comes while others still run', { runs: [['A', [red('lint', 5), green('slow', 0, 80)]]] }, 'failure', 5],
  ['a workflow awaits approval', { runs: [['A', [], { conclusion: 'action_required' }]] }, 'failure', 0],
  ['a state is unknown', { runs: [['A', [], { status: 'paused' }]] }, 'failure', 0],
  [
    'a cancelled run has only skipped jobs',
    { runs: [['A', [['test', -9, -1, 'skipped']], { conclusion: 'cancelled' }]] },
    'failure',
    3,
  ],
  [
    'a cancelled run is replaced a moment later',
    {
      runs: [
        ['A', [['test', -9, -1, 'cancelled']]],
        ['A', [green('test', 2, 6)], { appears: 2 }],
      ],
    },
    'success',
    9,
  ],
  [
    'a newer run of another event passed',
    {
      runs: [
        ['A', [red()]],
        ['A', [green()], { event: 'push' }],
      ],
    },
    'failure',
    0,
  ],
  [
    'a newer run skipped the failed job',
    {
      runs: [
        ['A', [red()]],
        ['A', [['test', -1, -1, 'skipped']]],
      ],
    },
    'failure',
    0,
  ],
  ['a rerun has not reached the failed job yet', { runs: [['A', [red(), green('test', 5, 8)], rerun]] }, 'success', 11],
  ['a rerun fails again', { runs: [['A', [red(), ['test', 5, 8, 'failure']], { run_attempt: 2 }]] }, 'failure', 8],
  ['the gate itself failed before', { own: { run_attempt: 2 }, siblings: [['gate', -9, -5, 'failure']] }, 'success', 3],
  ['the gate also runs for the push', { runs: [['Gate', [['gate', 0, 1e6]], { event: 'push' }]] }, 'success', 3],
  ['another workflow has a gate', { runs: [['B', [['wait', 0, 1e6]]]], gates: [200] }, 'success', 3],
  [
    'another CI system is slow, and coverage is red',
    {
      statuses: [
        ['buildkite', 7, 'success'],
        ['codecov/patch', 0, 'failure'],
      ],
    },
    'success',
    10,
  ],
  ['a job never ends', { runs: [['A', [green('test', 0, 1e6)]]] }, 'timeout', 100],
  ['the API stays down', { fault: () => new GitHubError('down', 502) }, 'error', 11],
  ['a rate limit lifts', { fault: (now) => now < 30 && new GitHubError('limit', 403, 30_000) }, 'success', 33],
])('%s', async (_, timeline, result, at) => {
  // Polls grow apart, so a verdict may come up to a fifth later.
  expect(await play(timeline)).toMatchObject({
    result,
    at: expect.toSatisfy((time) => at <= time && time <= at * 1.2),
  });
});

it('enforces each required name, and names the near misses', async () => {
  const runs = [['CI', [green('test (20)')]]];
  expect(await play({ runs }, { required: ['CI / test*'] })).toMatchObject({ result: 'success' });
  expect(await play({ runs }, { required: ['test*', 'tests (20)'] })).toMatchObject({
    result: 'failure',
    missing: [{ pattern: 'tests (20)', nearMisses: ['test (20)'] }],
  });
});

it('excuses a run that only an ignored job turned red, unless that starved another', async () => {
  expect(await play({ runs: [['A', [green(), red('flaky')]]] }, { ignore: ['flaky'] })).toMatchObject({
    result: 'success',
  });
  expect(
    await play({ runs: [['A', [red('flaky'), ['test', -1, -1, 'skipped']]]] }, { ignore: ['flaky'] }),
  ).toMatchObject({ result: 'failure' });
  expect(await play({ runs: [['A', [red('flaky')]]] }, { ignore: ['A / *'], required: ['flaky'] })).toMatchObject({
    result: 'failure',
  });
});

it('never passes a commit whose checks or runs end red, over random timelines', async () => {
  const conclusion = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom('success', 'skipped', 'neutral') },
    fc.constantFrom('failure', 'cancelled', 'timed_out', 'stale', 'novel'),
  );
  const job = fc
    .tuple(fc.constantFrom('test', 'lint', 'gate'), fc.integer({ min: -9, max: 30 }), fc.nat(20), conclusion)
    .map(([name, start, length, end]) => [name, start, start + length, end]);
  const timeline = fc.record({
    runs: fc
      .array(fc.array(job, { maxLength: 3 }), { maxLength: 3 })
      .map((runs) => runs.map((jobs, n) => [`W${n}`, jobs])),
    siblings: fc.array(
      job.map(([name, , end, result]) => [name, -20, end, result]),
      { maxLength: 2 },
    ),
    statuses: fc
      .array(fc.tuple(fc.nat(30), fc.constantFrom('success', 'success', 'error')), { maxLength: 2 })
      .map((all) => all.map((item, n) => [`ci${n}`, ...item])),
    fault: fc.nat(20).map((from) => (now) => now >= from && now < from + 4 && new GitHubError('down', 502)),
  });
  await fc.assert(
    fc.asyncProperty(timeline, async (given) => {
      const endings = [
        ...[...given.runs.flatMap(([, jobs]) => jobs), ...given.siblings].map((item) => item[3]),
        ...given.statuses.map((item) => item[2]),
      ];
      expect((await play(given)).result).toBe(
        endings.every((ending) => /success|skipped|neutral/.test(ending)) ? 'success' : 'failure',
      );
    }),
    { numRuns: 600 },
  );
});

it('picks the lines of a log that hold the error', () => {
  const log = [
    '##[group]Run npm test',
    'npm test || echo error',
    '##[endgroup]',
    'ok adds',
    '\x1b[31mAssertionError: 1 is not 2\x1b[0m',
    '  at sum.test.js:4',
    'ok more',
    '##[error]Process completed with exit code 1.',
    'Post job error cleanup',
  ];
  expect(errorLines(log.map((line) => `2026-01-01T00:00:00.0000000Z ${line}`).join('\n'))).toBe(
    'AssertionError: 1 is not 2\n  at sum.test.js:4',
  );
});

it('makes at most 25 requests that count in a wait of 15 minutes', async () => {
  const jobs = (...ends) => ends.map((end) => [`job ${end}`, 0, end]);
  const timeline = {
    runs: [
      ['CI', jobs(70, 200, 410, 900)],
      ['Docs', jobs(120, 600)],
    ],
  };
  const cached = {};
  let [now, counted] = [0, 0];
  const watch = {
    now: () => now,
    sleep: async (ms) => {
      now += ms;
    },
    // A reply that has not changed is a 304, which is free.
    async observe() {
      const seen = observationAt(now / 1000, timeline);
      for (const [route, reply] of Object.entries(seen)) {
        counted += Number(cached[route] !== JSON.stringify(reply));
        cached[route] = JSON.stringify(reply);
      }
      return seen;
    },
    async gatesIn() {
      counted++;
      return [];
    },
  };
  const settings = { ...SETTINGS, intervalSeconds: 10, settleSeconds: 30, timeoutSeconds: 3600 };
  expect((await waitForChecks(watch, settings, { runId: 1, checkRunId: 100 })).result).toBe('success');
  expect([now > 900_000, counted <= 25]).toEqual([true, true]);
});
