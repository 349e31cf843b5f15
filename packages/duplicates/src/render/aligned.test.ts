import { expect, it } from 'vitest';
import { alignedRows, folded } from './aligned.js';

const lines = (count) => Array.from({ length: count }, (_, n) => `line ${n}`);
const shown = (first, second) =>
  folded(alignedRows(first, second)).map((row) => (typeof row === 'number' ? row : row.sides[1]));

it('folds what is the same in long copies, and keeps three lines around what differs', () => {
  expect(shown(lines(60), lines(60).with(40, 'other'))).toEqual([
    37,
    ...['line 37', 'line 38', 'line 39', 'other', 'line 41', 'line 42', 'line 43'],
    16,
  ]);
});

it('shows short copies, and those with no difference, whole', () => {
  expect(shown(lines(20), lines(20).with(0, 'other'))).toHaveLength(20);
  expect(shown(lines(60), lines(60))).toEqual(lines(60));
});
