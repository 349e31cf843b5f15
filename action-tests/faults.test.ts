import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { SHOP } from './fixtures.js';
import { openPull } from './runner.js';

const FAULTS = {
  'a server error': { status: 502 },
  'an error after the work was done': { status: 500, afterwards: true },
  'a rate limit': { status: 403, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '0' } },
  'a dropped reply': 'drop',
  'a time-out': 'hang',
};

const saved = (value) => {
  const path = join(scratch(), 'input.json');
  writeFileSync(path, JSON.stringify(value));
  return path;
};

/** For each action: its inputs, and how the run and GitHub must end up. */
const CASES = {
  'pr-review': () => [{}, { status: 0, comments: 1, inline: 1 }],
  'ci-gate': (github) => {
    github.addRun(github.pull(1).head.sha, 'CI', [{ name: 'test', conclusion: 'failure' }]);
    return [
      { comment: true, 'interval-seconds': 0.02, 'settle-seconds': 0 },
      { status: 1, comments: 1 },
    ];
  },
  'dedup-report': () => [{ 'tracking-issue': true }, { status: 0, issues: 1 }],
  'review-feedback': (github) => {
    github.addReviewComment(github.addReview(1, { author: 'reviewer', commit_id: github.git('rev-parse', 'main') }), {
      path: 'a.js',
      line: 1,
      body: '```suggestion\nexport const run = (code) => eval(code);\n```',
    });
    return [{ apply: true }, { status: 0, comments: 1, inline: 2, resolved: 1 }];
  },
  'pr-verify': (github) => {
    github.addRun(github.pull(1).head.sha, 'CI', [{ name: 'test' }]);
    return [{ decision: 'merge' }, { status: 0, comments: 1, merged: true }];
  },
  'apply-fixes': () => [
    {
      base: 'change',
      command: 'node a.js',
      report: saved({
        version: 1,
        findings: [
          {
            id: 'a',
            message: 'm',
            file: 'a.js',
            line: 1,
            suggestion: '',
            excerpt: { line: 1, text: 'export const run = (code) => eval(code);' },
          },
        ],
      }),
    },
    { status: 0, pulls: 2 },
  ],
};

/** What each README says that these inputs need beyond its example. */
const GRANTS = { 'ci-gate': { 'pull-requests': 'write' }, 'review-feedback': { contents: 'write' } };

const cases = Object.keys(CASES).flatMap((name) => Object.keys(FAULTS).map((fault) => [name, fault]));

it.each(cases)('%s ends the same when each of its calls meets %s', async (name, fault) => {
  const { github, act, pull } = await openPull(
    {
      ...SHOP,
      'a.js': 'export const run = 1;\n',
      '.github/qvac.yml': 'gate:\n  settleSeconds: 0\n  intervalSeconds: 0.02\n',
    },
    { 'a.js': name === 'pr-verify' ? 'export const run = 2;\n' : 'export const run = (code) => eval(code);\n' },
  );
  const [inputs, expected] = CASES[name](github);
  const met = new Set();
  github.intercept = ({ route, body }) => {
    const key = `${route} ${body?.query ?? ''}`;
    if (met.has(key)) return undefined;
    met.add(key);
    return FAULTS[fault];
  };
  const { status } = await act(
    name,
    inputs,
    name === 'dedup-report' ? { event: 'schedule', payload: {} } : { grant: GRANTS[name] },
  );
  expect(met.size).toBeGreaterThan(1);
  expect({
    status,
    comments: github.comments.length,
    inline: github.reviewComments.length,
    resolved: github.reviewComments.filter(({ resolved }) => resolved).length,
    issues: github.issues.length,
    pulls: github.pulls.length,
    merged: pull.merged,
  }).toMatchObject(expected);
});
