import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { cli, openPull } from './runner.js';

const CAPPED = { node: ['--max-old-space-size=400'], timeout: 100_000 };
const many = (count, textOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/${n % 50}/m${n}.js`, textOf(n)]));

function changed(files) {
  const { root, commit } = testRepository({ 'README.md': 'x\n' });
  commit(files);
  return async (...args) => (await cli(root, [...args, '--format', 'json'], CAPPED)).json();
}

it('skips and names a file that is too large or too deep, and does the rest', async () => {
  const run = changed({
    'large.js': 'export const a = 1;\n'.repeat(1_000_000),
    'deep.js': `export const a = ${'['.repeat(50_000).replace(/.{50}/g, '$&\n')}${']'.repeat(50_000).replace(/.{50}/g, '$&\n')};\n`,
    'deep.py': `a = ${'(\n'.repeat(5000)}1${')\n'.repeat(5000)}`,
    'fine.js': 'export const run = (code) => eval(code);\n',
  });
  const [review, scan] = [await run('review', '--base', 'HEAD^'), await run('scan')];
  for (const { skipped } of [review, scan])
    expect(skipped.map(({ file }) => file).sort()).toEqual(['deep.js', 'deep.py', 'large.js']);
  expect(review.findings[0].rule).toBe('security/eval');
});

it('reviews a change of 3,000 files to its end', async () => {
  const { findings, stats } = await changed(
    many(3000, (n) => (n === 2999 ? 'debugger;\n' : `export const a = ${n};\n`)),
  )('review', '--base', 'HEAD^');
  expect([stats.files, findings.map(({ file }) => file)]).toEqual([3000, ['src/49/m2999.js']]);
});

it('names the limit for a change of over 10,000 files', async () => {
  expect(JSON.stringify(await changed(many(10_001, () => '\n'))('review', '--base', 'HEAD^'))).toMatch(/10,?000/);
});

it("keeps the overview under GitHub's size limit", async () => {
  const { act, github } = await openPull(
    { 'README.md': 'x\n' },
    many(600, (n) => `export const run${n} = (code) => eval(code + '${'x '.repeat(60)}');\n`),
  );
  expect([(await act('pr-review', { only: 'security' })).outputs['high-count'], github.comments.length]).toEqual([
    '600',
    1,
  ]);
});
