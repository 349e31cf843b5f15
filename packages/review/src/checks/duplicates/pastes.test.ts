import { pasted } from '@qvac/duplicates/testing/pasted';
import { expect, it } from 'vitest';
import { linesOf } from '../../testing/review.js';

const only = { options: { only: ['duplicates'] } };
const both = { 'a.kt': pasted('remind'), 'b.kt': pasted('warn') };

it('tells of a pasted block in a language that has no other duplicate check', async () => {
  expect(await linesOf({ 'a.kt': both['a.kt'] }, both, only)).toEqual([
    'duplicates/already-exists b.kt:1 a.kt:1 These 14 lines are a copy of `remind` (`a.kt:1`).',
  ]);
});

it('takes a block that moves for no new copy', async () => {
  expect(await linesOf(both, { 'b.kt': 'val b = 1\n', 'c.kt': `val c = 2\n${pasted('warn')}` }, only)).toEqual([]);
});

it.each([
  ['a changed condition', 'loans.isEmpty() ||', 'loans.size < 2 ||', 3],
  ['a new guard', '  val letter', '  if (reader.optedOut) return\n  val letter', 7],
])('tells of %s in one of two copies, but not in both', async (_, from, to, line) => {
  const [a, b] = Object.values(both).map((text) => text.replace(from, to));
  expect(await linesOf(both, { 'a.kt': a }, only)).toEqual([
    expect.stringMatching(`^duplicates/missed-copy a.kt:${line} b.kt:.*its copy in .warn`),
  ]);
  expect(await linesOf(both, { 'a.kt': a, 'b.kt': b }, only)).toEqual([]);
});

it('holds a change to the limit on copied lines, once there is one', async () => {
  const shareAt = async (limit) =>
    (
      await linesOf(
        { 'a.kt': both['a.kt'] },
        { ...both, 'c.kt': 'val c = 1\n'.repeat(11) },
        { ...only, config: `review: { maxCopiedPercent: ${limit} }` },
      )
    ).filter((line) => line.includes('copied-share'));
  expect(await shareAt(40)).toEqual([
    expect.stringContaining('11 of the 22 new lines of code (50%) are copies, and the limit is 40%.'),
  ]);
  expect(await shareAt(50)).toEqual([]);
});
