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
/** In the table of seeds: wanted, and not yet met. */
const NOT_MET = -1;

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

/** For each position, a hash of the seed that starts there. */
function seedsOf(tokens: Int32Array, length: number): Int32Array {
  const seeds = new Int32Array(Math.max(0, tokens.length - length + 1));
  let [hash, leaving] = [0, 1];
  for (let n = 0; n < length; n++) leaving = Math.imul(leaving, BASE);
  for (let end = 0; end < tokens.length; end++) {
    hash = (Math.imul(hash, BASE) + (tokens[end] as number)) | 0;
    if (end >= length) hash = (hash - Math.imul(leaving, tokens[end - length] as number)) | 0;
    if (end >= length - 1) seeds[end - length + 1] = hash;
  }
  return seeds;
}

/**
 * For each position, the last earlier one that starts the same seed, or 0. Only seeds that stand in the `focus`
 * stretches are followed, so a small change needs only a small table.
 */
function earlierPlaces(seeds: Int32Array, focus: [number, number][]): Int32Array {
  const bits = Math.max(8, Math.ceil(Math.log2(sum(focus.map(([from, to]) => to - from)) * 1.5 + 1)));
  const [table, earlier] = [new Int32Array(2 << bits), new Int32Array(seeds.length)];
  const slotOf = (hash: number): number => {
    let slot = (Math.imul(hash, 0x9e3779b1) >>> (32 - bits)) * 2;
    while (table[slot] && table[slot + 1] !== hash) slot = (slot + 2) & (table.length - 1);
    return slot;
  };
  const isWhole = focus.length === 1 && focus[0]?.[0] === 1 && focus[0][1] >= seeds.length;
  for (const [from, to] of isWhole ? [] : focus)
    for (let at = from; at < Math.min(to, seeds.length); at++) {
      const slot = slotOf(seeds[at] as number);
      table[slot] = NOT_MET;
      table[slot + 1] = seeds[at] as number;
    }
  for (let at = 1; at < seeds.length; at++) {
    const slot = slotOf(seeds[at] as number);
    const last = table[slot] as number;
    if (!last && !isWhole) continue;
    if (last > 0) earlier[at] = last;
    table[slot] = at;
    table[slot + 1] = seeds[at] as number;
  }
  return earlier;
}

/** For each position, in how many places its seed stands, up to one more than the limit. */
function crowding(earlier: Int32Array): Uint8Array {
  const counts = new Uint8Array(earlier.length);
  for (let at = 1; at < earlier.length; at++)
    counts[at] = Math.min(MAX_PLACES + 1, (counts[earlier[at] as number] as number) + 1);
  for (let at = earlier.length - 1; at > 0; at--)
    if (earlier[at] && (counts[at] as number) > MAX_PLACES) counts[earlier[at] as number] = MAX_PLACES + 1;
  return counts;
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
  const focus = wanted.every(Boolean)
    ? [[1, shapes.length] as [number, number]]
    : starts.flatMap((start, n): [number, number][] => (wanted[n] ? [[start, starts[n + 1] ?? shapes.length]] : []));
  const found = new Map<number, Map<number, Run>>();
  for (const seed of SEEDS) {
    const earlier = earlierPlaces(
      seedsOf(seed.of === 'shapes' ? shapes : joined(streams, seed.of), seed.length),
      focus,
    );
    const places = crowding(earlier);
    /** For each distance between two places, where the last run at that distance ended. */
    const reached = new Int32Array(shapes.length);
    for (let b = 1; b < earlier.length; b++) {
      const isCrowded = (places[b] as number) > MAX_PLACES;
      for (let a = earlier[b] as number; a; a = isCrowded ? 0 : (earlier[a] as number)) {
        const distance = b - a;
        if ((reached[distance] as number) > b) continue;
        const first = fileOf[a] as number;
        const second = fileOf[b] as number;
        if (!wanted[first] && !wanted[second]) continue;
        let [from, to] = [b, b];
        while (shapes[from - 1] === shapes[from - 1 - distance]) from--;
        while (to < shapes.length && shapes[to] === shapes[to - distance]) to++;
        reached[distance] = to;
        // A run that laps itself is a table or a list that repeats, and no copy. Two copies side by side only touch.
        const length = Math.min(to - from, distance);
        if (to - from > 2 * distance || length < (isCrowded ? CROWDED_RUN : seed.length - 2)) continue;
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
