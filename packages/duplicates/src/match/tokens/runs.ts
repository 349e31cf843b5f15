import { sum } from '@qvac/core/collections';
import type { Stream } from './stream.js';

/** `length` tokens that have the same shapes at `a` in one file and at `b` in another, or later in the same. */
export interface Run {
  a: number;
  b: number;
  length: number;
}

export interface FileRuns {
  streams: [Stream, Stream];
  runs: Run[];
}

/** A seed is this many tokens as they are written, or more of them with local names blanked. */
const SEEDS = [
  { of: 'words', length: 8 },
  { of: 'shapes', length: 14 },
] as const;
/** Pairing every two places of a commoner seed would be quadratic, and most such seeds are idioms. */
const MAX_PLACES = 10;
/** A commoner seed links each place to the next only, and only where this much more is the same. */
const CROWDED_RUN = 30;
const BASE = 0x01000193;

/** All files end to end, with a mark between two files that equals no other. */
function joined(streams: Stream[], of: 'words' | 'shapes'): Int32Array {
  const all = new Int32Array(sum(streams.map(({ words }) => words.length + 1)) + 1).fill(-1);
  let at = 1;
  for (const [n, stream] of streams.entries()) {
    all.set(stream[of], at);
    at += stream.words.length;
    all[at++] = -2 - n;
  }
  return all;
}

/** For each position, the last earlier one that starts the same seed, or 0. */
function earlierPlaces(tokens: Int32Array, length: number): Int32Array {
  const bits = Math.max(8, Math.ceil(Math.log2(tokens.length * 1.5)));
  const [table, earlier] = [new Int32Array(2 << bits), new Int32Array(tokens.length)];
  let [hash, leaving] = [0, 1];
  for (let n = 0; n < length; n++) leaving = Math.imul(leaving, BASE);
  for (let end = 0; end < tokens.length; end++) {
    hash =
      (Math.imul(hash, BASE) +
        (tokens[end] as number) -
        Math.imul(leaving, end < length ? 0 : (tokens[end - length] as number))) |
      0;
    const start = end - length + 1;
    if (start < 1) continue;
    let slot = (Math.imul(hash, 0x9e3779b1) >>> (32 - bits)) * 2;
    while (table[slot] && table[slot + 1] !== hash) slot = (slot + 2) % table.length;
    earlier[start] = table[slot] as number;
    table[slot] = start;
    table[slot + 1] = hash;
  }
  return earlier;
}

/** Whether each position's seed stands in too many places. */
function crowding(earlier: Int32Array): Uint8Array {
  const counts = new Uint8Array(earlier.length);
  for (let at = 1; at < earlier.length; at++)
    counts[at] = Math.min(MAX_PLACES + 1, (counts[earlier[at] as number] as number) + 1);
  for (let at = earlier.length - 1; at > 0; at--)
    if (earlier[at] && (counts[at] as number) > MAX_PLACES) counts[earlier[at] as number] = MAX_PLACES + 1;
  return counts.map((count) => Number(count > MAX_PLACES));
}

/** The runs that files share, in time and memory that grow with their length. With `isFocus`, those that touch such a file. */
export function sharedRuns(streams: Stream[], isFocus: (path: string) => boolean = () => true): FileRuns[] {
  const shapes = joined(streams, 'shapes');
  const [fileOf, starts] = [new Int32Array(shapes.length), [] as number[]];
  for (let [n, at] = [0, 1]; n < streams.length; n++) {
    starts.push(at);
    fileOf.fill(n, at, at + (streams[n] as Stream).words.length + 1);
    at += (streams[n] as Stream).words.length + 1;
  }
  const wanted = streams.map(({ path }) => isFocus(path));
  const found = new Map<number, Map<number, Run>>();
  for (const seed of SEEDS) {
    const earlier = earlierPlaces(seed.of === 'shapes' ? shapes : joined(streams, seed.of), seed.length);
    const isCrowded = crowding(earlier);
    /** For each distance between two places, where the last run at that distance ended. */
    const reached = new Int32Array(shapes.length);
    for (let b = 1; b < shapes.length; b++) {
      for (let a = earlier[b] as number; a; a = isCrowded[b] ? 0 : (earlier[a] as number)) {
        const distance = b - a;
        if ((reached[distance] as number) > b) continue;
        const [first, second] = [fileOf[a] as number, fileOf[b] as number];
        if (!wanted[first] && !wanted[second]) continue;
        let [from, to] = [b, b];
        while (shapes[from - 1] === shapes[from - 1 - distance]) from--;
        while (to < shapes.length && shapes[to] === shapes[to - distance]) to++;
        reached[distance] = to;
        // A run that laps itself is a table or a list that repeats, and no copy. Two copies side by side only touch.
        const length = Math.min(to - from, distance);
        if (to - from > 2 * distance || length < (isCrowded[b] ? CROWDED_RUN : seed.length - 2)) continue;
        const key = first * streams.length + second;
        const runs = found.get(key) ?? new Map<number, Run>();
        const run = { a: from - distance - (starts[first] as number), b: from - (starts[second] as number), length };
        found.set(key, runs.set(run.a * 2 ** 22 + run.b, run));
      }
    }
  }
  return [...found].map(([key, runs]) => ({
    streams: [streams[Math.floor(key / streams.length)], streams[key % streams.length]] as [Stream, Stream],
    runs: [...runs.values()].sort((x, y) => x.a - y.a || x.b - y.b),
  }));
}
