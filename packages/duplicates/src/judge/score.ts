import type { Features } from './features.js';
import WEIGHTS from './weights.json' with { type: 'json' };
/** How likely a pair is to be each of these, from 0 to 1. */
export interface Scores {
  /** The copies do one job. */
  right: number;
  /** A maintainer would merge them, or want to know. */
  worth: number;
}

/** Written by `bench/fit-judge.mjs`. Each feature has its weight towards being right, and towards being worth acting on. */
const TABLE: Record<keyof Features | 'base', number[]> = WEIGHTS;

const NAMES = Object.keys(TABLE).filter((name) => name !== 'base') as (keyof Features)[];

export function scoresOf(features: Features): Scores {
  const chance = (column: number): number =>
    1 /
    (1 +
      Math.exp(
        -NAMES.reduce(
          (total, name) => total + features[name] * (TABLE[name][column] as number),
          TABLE.base[column] as number,
        ),
      ));
  return { right: chance(0), worth: chance(1) };
}
