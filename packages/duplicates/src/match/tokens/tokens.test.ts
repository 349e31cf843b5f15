import { savedForms } from '@qvac/core/testing/repository';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pasted } from '../../testing/pasted.js';
import { scanOf } from '../../testing/scan.js';
import { sharedRuns } from './runs.js';
import { Vocabulary } from './stream.js';

const placesIn = ({ clusters }) =>
  clusters.map(({ members }) => members.map(({ file, line, endLine }) => `${file}:${line}-${endLine}`).join(' '));

it.each(['swift', 'dart', 'scala', 'kt', 'cpp'])(
  'finds a block that is pasted into a second .%s file, whole and by name',
  async (extension) => {
    const { clusters } = await scanOf({
      [`a.${extension}`]: `import Post\n\n${pasted('remind')}`,
      [`b.${extension}`]: `// Another header.\n${pasted('warn')}\nval other = 1\n`,
    });
    expect(placesIn({ clusters })).toEqual([`a.${extension}:3-16 b.${extension}:2-15`]);
    expect(clusters[0]).toMatchObject({
      concept: 'remind and warn',
      relation: 'same',
      evidence: ['tokens'],
      idle: false,
    });
  },
);

it('takes a consistent renaming for the same code, and one changed value for drift', async () => {
  const renamed = await scanOf({ 'a.kt': pasted('remind'), 'b.kt': pasted('warn').replaceAll('letter', 'note') });
  expect(renamed.clusters).toMatchObject([{ relation: 'same', differences: [] }]);
  const drifted = await scanOf({
    'a.kt': pasted('remind'),
    'b.kt': pasted('warn').replace('"overdue-loans"', '"overdue-loan"'),
  });
  expect(drifted.clusters).toMatchObject([
    {
      relation: 'drift',
      edits: [
        { file: 'a.kt', line: 9 },
        { file: 'b.kt', line: 9 },
      ],
    },
  ]);
});

it('names the guard that only one copy has', async () => {
  const guarded = pasted('warn').replace('  val letter', '  if (reader.optedOut) return\n  val letter');
  const { clusters } = await scanOf({ 'a.kt': pasted('remind'), 'b.kt': guarded });
  expect(clusters).toMatchObject([
    { relation: 'drift', differences: ['Only `b.kt:7` has `if (reader.optedOut) return`.'] },
  ]);
});

it('makes one cluster of a copy that stands in fifty places', async () => {
  const { clusters } = await scanOf(
    Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`f${n}.kt`, pasted(`remind${n}`)])),
  );
  expect(clusters.map(({ members }) => members.length)).toEqual([50]);
});

it('finds two copies side by side in one file', async () => {
  expect(placesIn(await scanOf({ 'a.kt': pasted('remind') + pasted('warn') }))).toEqual(['a.kt:1-14 a.kt:15-28']);
});

it('sees no copy in shared imports, comments, or a table that repeats', async () => {
  const head = Array.from(
    { length: 30 },
    (_, n) => `import library.part${n}.Thing${n}\n// Anyone may use part ${n} of this work.\n`,
  ).join('');
  expect((await scanOf({ 'a.kt': head, 'b.kt': head, 'c.kt': 'put(table, 1, 2)\n'.repeat(5000) })).clusters).toEqual(
    [],
  );
});

it.each(Object.entries(savedForms(`// café\n${pasted('warn')}`)))('reads a copy saved as %s', async (_, bytes) => {
  expect(placesIn(await scanOf({ 'a.kt': pasted('remind'), 'prêt b.kt': bytes }))).toEqual([
    'a.kt:1-14 prêt b.kt:2-15',
  ]);
});

it('finds only runs that are there, and every long one that is', () => {
  const tokens = (minLength) =>
    fc.array(
      fc.nat(400).map((n) => `Name${n}`),
      { minLength, maxLength: 40 },
    );
  fc.assert(
    fc.property(tokens(0), tokens(0), tokens(15), (before, after, shared) => {
      const vocabulary = new Vocabulary();
      const streams = [
        [...before, ...shared],
        [...shared, ...after],
      ].map((words, n) => vocabulary.read(`${n}.kt`, words.join(' ')));
      const found = sharedRuns(streams).flatMap(({ streams: [first, second], runs }) =>
        runs.map(({ a, b, length }) => {
          expect(first.words.subarray(a, a + length)).toEqual(second.words.subarray(b, b + length));
          return first === second ? 0 : length;
        }),
      );
      expect(Math.max(...found)).toBeGreaterThanOrEqual(shared.length);
    }),
    { seed: 1 },
  );
});

it('finds the same runs for a few files as it does for all', () => {
  const file = fc
    .array(fc.nat(5), { maxLength: 8 })
    .map((blocks) => blocks.map((n) => pasted(`f${n}`).slice(n * 60)).join(' '));
  fc.assert(
    fc.property(fc.array(file, { minLength: 2, maxLength: 6 }), fc.nat(5), (texts, chosen) => {
      const vocabulary = new Vocabulary();
      const streams = texts.map((text, n) => vocabulary.read(`${n}.kt`, text));
      const isFocus = (path) => path === `${chosen % texts.length}.kt`;
      const rows = (found) =>
        found
          .filter(({ streams: pair }) => pair.some(({ path }) => isFocus(path)))
          .map(({ streams: pair, runs }) => JSON.stringify([pair.map(({ path }) => path), runs]))
          .sort();
      expect(rows(sharedRuns(streams, isFocus))).toEqual(rows(sharedRuns(streams)));
    }),
    { seed: 1 },
  );
});
