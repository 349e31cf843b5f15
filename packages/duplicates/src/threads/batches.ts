import { chunks, sum } from '@qvac/core/collections';

/** Each batch costs a watchdog and a message, but a few large ones would leave threads idle at the end. */
const FEWEST_BATCHES = 40;
/** An item with more than this share of the whole could keep one thread busy long after the others are done. */
const HEAVY_SHARE = 1 / 150;

export interface Plan {
  /** Each batch, as positions among the items. */
  batches: number[][];
  /** For each thread, the batches that it should try to claim, in order. */
  turns: number[][];
}

/**
 * Shares out items of these weights. The heavy ones go first. Neighbouring files share helpers, so each thread
 * then takes a stretch of its own, and at last helps from the far end.
 */
export function planFor(weights: number[], threads: number, largestBatch: number): Plan {
  const limit = sum(weights) * Math.max(HEAVY_SHARE, 2 / weights.length);
  const isHeavy = (n: number): boolean => threads > 1 && (weights[n] as number) > limit;
  const positions = [...weights.keys()];
  const heavy = positions.filter(isHeavy).sort((a, b) => (weights[b] as number) - (weights[a] as number));
  const size = Math.min(largestBatch, Math.ceil(weights.length / FEWEST_BATCHES));
  const batches = [
    ...heavy.map((n) => [n]),
    ...chunks(
      positions.filter((n) => !isHeavy(n)),
      size,
    ),
  ];
  const [first, rest] = [[...heavy.keys()], [...batches.keys()].slice(heavy.length)];
  const stretches = chunks(rest, Math.ceil(rest.length / threads));
  return {
    batches,
    turns: Array.from({ length: threads }, (_, n) => [...first, ...(stretches[n] ?? []), ...rest.toReversed()]),
  };
}
