import { expect, it } from 'vitest';
import { reviewOf } from '../../testing/review.js';

const SDK = {
  'packages/sdk/package.json': '{ "main": "dist/index.js", "version": "1.0.0" }',
  'packages/sdk/src/index.ts': 'export const a = 1;\n',
  '.github/pull_request_template.md': '## Why\nSay why.\n## Models\n',
};
const policy = async (head, options) =>
  (await reviewOf(SDK, head, { config: 'preset: qvac', options: { only: ['policy'] }, ...options })).findings.map(
    ({ rule }) => rule.split('/')[1],
  );
const index = (text) => ({ 'packages/sdk/src/index.ts': text });

it('is off until configured', async () => {
  expect(
    await policy(index(''), {
      config: '',
      title: 'stuff',
      body: '## Why\n',
      fromFork: false,
      branches: ['main', 'tmp-a'],
    }),
  ).toEqual([]);
});

it.each([
  ['QVAC-1 fix: a', []],
  ['chore[notask]: a', []],
  ['fix: a', ['title']],
  ['QVAC-1 fixed: a', ['title']],
  ['QVAC-1 fix[notask][skiplog]: a', ['title']],
  ['qvac fix: a', ['title']],
])('judges the title "%s"', async (title, rules) => {
  expect(await policy({ a: '' }, { title })).toEqual(rules);
});

it('holds the tags against the diff', async () => {
  const title = 'QVAC-1 feat: a';
  expect(await policy(index('export const a = 1, b = 2;'), { title })).toEqual(['title-tag']);
  expect(await policy(index('export const a = 1, b = 2;'), { title: 'QVAC-1 feat[api]: a' })).toEqual([]);
  expect(await policy(index('export const b = 2;'), { title: 'QVAC-1 feat[api]: a' })).toEqual(['title-tag']);
  expect(await policy({ 'packages/sdk/src/inner.ts': 'export const c = 1;' }, { title })).toEqual([]);
  expect(await policy({ 'packages/sdk/src/models/list.ts': 'export const LLAMA = 1;' }, { title })).toEqual([
    'title-tag',
  ]);
  expect(await policy(index(''), { config: 'preset: conventional', title: 'feat(sdk): a' })).toEqual(['title-tag']);
  expect(await policy(index(''), { config: 'preset: conventional', title: 'feat(sdk)!: a' })).toEqual([]);
});

it.each([
  ['bc', 'BEFORE:\n```ts\na()\n```\nAFTER:\n```ts\nb()\n```'],
  ['api', '```ts\na()\n```'],
  ['mod', '### Added\n- LLAMA'],
])('asks a [%s] description for its section', async (tag, body) => {
  expect(await policy({ a: '' }, { title: `QVAC-1 feat[${tag}]: a`, body: 'Before and after.' })).toEqual([
    'body-section',
  ]);
  expect(await policy({ a: '' }, { title: `QVAC-1 feat[${tag}]: a`, body })).toEqual([]);
});

it('finds leftover template sections, forbidden flows and a branch that is not on a fork', async () => {
  expect(await policy({ a: '' }, { body: '## Why\nSay why.\n' })).toEqual(['template-leftover']);
  expect(await policy({ a: '' }, { branches: ['main', 'feature-sdk-x'], fromFork: false })).toEqual([
    'branch-flow',
    'not-from-fork',
  ]);
});

it('asks a release for a higher version and a changelog', async () => {
  const branches = ['release-sdk-1.0.0', 'bump'];
  expect(await policy({}, { branches })).toEqual(['release-version', 'release-changelog']);
  expect(
    await policy(
      { 'packages/sdk/package.json': '{ "version": "1.0.10" }', 'packages/sdk/CHANGELOG.md': 'a' },
      { branches },
    ),
  ).toEqual([]);
});
