import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planFor } from './batches.js';

it('starts every thread on the heaviest file, alone in its batch', () => {
  const { batches, turns } = planFor(Array(400).fill(1).with(390, 50).with(7, 20), 2, 5);
  expect(turns.map((turn) => turn.slice(0, 2).map((batch) => batches[batch]))).toEqual(Array(2).fill([[390], [7]]));
  expect(batches[turns[0][2]]).not.toEqual(batches[turns[1][2]]);
});

it('puts each item in one batch, and offers each batch to each thread', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(), { minLength: 1, size: 'large' }),
      fc.integer({ min: 1, max: 8 }),
      (weights, threads) => {
        const { batches, turns } = planFor(weights, threads, 5);
        expect(batches.flat().sort((a, b) => a - b)).toEqual([...weights.keys()]);
        expect(turns.map((turn) => new Set(turn).size)).toEqual(Array(threads).fill(batches.length));
      },
    ),
  );
});
