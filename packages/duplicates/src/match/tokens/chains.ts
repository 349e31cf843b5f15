import { addTo, sum } from '@qvac/core/collections';
import type { FileRuns, Run } from './runs.js';
import type { Span, Stream } from './stream.js';

/** Two stretches that are copies, and the runs that show it. */
export interface Chain {
  spans: [Span, Span];
  runs: Run[];
}

/** One copy may have this many tokens of its own between two runs. */
const MAX_GAP = 30;
const MIN_SHARED = 20;
/** How many earlier runs each one may follow. It keeps a repetitive pair of files linear. */
const LOOK_BACK = 40;

/** The heaviest chain of runs that ends at each run, as a link to the one before. */
function linked(runs: Run[], isOneFile: boolean): { gains: number[]; previous: number[] } {
  const [gains, previous, startsOfB] = [[], [], []] as [number[], number[], number[]];
  let open: number[] = [];
  for (const [n, run] of runs.entries()) {
    [gains[n], previous[n], startsOfB[n]] = [run.length, -1, run.b];
    open = open.filter((m) => (runs[m] as Run).a + (runs[m] as Run).length + MAX_GAP >= run.a).slice(-LOOK_BACK);
    for (const m of open) {
      const last = runs[m] as Run;
      const gaps = [run.a - last.a - last.length, run.b - last.b - last.length];
      const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
      const gain = (gains[m] as number) + run.length + Math.min(0, least) - Math.max(0, most) / 5;
      const reachesItself = isOneFile && run.a + run.length > (startsOfB[m] as number);
      if (
        most <= MAX_GAP &&
        -least < Math.min(run.length, last.length) &&
        !reachesItself &&
        gain > (gains[n] as number)
      )
        [gains[n], previous[n], startsOfB[n]] = [gain, m, startsOfB[m] as number];
    }
    open.push(n);
  }
  return { gains, previous };
}

/** Cuts from each run what the one before it already covers. */
const apart = (runs: Run[]): Run[] =>
  runs.map((run, n) => {
    const last = runs[n - 1];
    const lap = last ? Math.max(0, last.a + last.length - run.a, last.b + last.length - run.b) : 0;
    return { a: run.a + lap, b: run.b + lap, length: run.length - lap };
  });

/** Drops a first or last run that is shorter than the gap that leads to it, since it is more likely chance than copy. */
function withFirmEnds(runs: Run[]): Run[] {
  const gapAfter = (n: number): number => {
    const [run, next] = [runs[n] as Run, runs[n + 1] as Run];
    return Math.max(next.a - run.a, next.b - run.b) - run.length;
  };
  let [first, last] = [0, runs.length - 1];
  while (first < last && (runs[first] as Run).length < gapAfter(first)) first++;
  while (first < last && (runs[last] as Run).length < gapAfter(last - 1)) last--;
  return runs.slice(first, last + 1);
}

/** Joins the runs of two files across small gaps, so that a copy with a few edits is one match. */
export function chainsOf({ streams, runs }: FileRuns): Chain[] {
  if (sum(runs.map(({ length }) => length)) < MIN_SHARED) return [];
  const { gains, previous } = linked(runs, streams[0] === streams[1]);
  const used = new Set<number>();
  return [...runs.keys()]
    .sort((m, n) => (gains[n] as number) - (gains[m] as number))
    .flatMap((end): Chain | [] => {
      const taken: Run[] = [];
      for (let n = end; n >= 0 && !used.has(n); n = previous[n] as number) {
        used.add(n);
        taken.unshift(runs[n] as Run);
      }
      const own = withFirmEnds(apart(taken));
      const [first, last] = [own[0], own.at(-1)];
      if (!first || !last || sum(own.map(({ length }) => length)) < MIN_SHARED) return [];
      return {
        runs: own,
        spans: [
          { stream: streams[0], from: first.a, to: last.a + last.length },
          { stream: streams[1], from: first.b, to: last.b + last.length },
        ],
      };
    });
}

const SAME_STRETCH = 0.9;

/** Gives, for a span, the first one that it was shown with nearly the same tokens. */
export function stretchFinder(): (span: Span) => Span {
  const seen = new Map<Stream, Span[]>();
  return (span) => {
    const { stream, from, to } = span;
    const isSame = (other: Span): boolean =>
      Math.min(to, other.to) - Math.max(from, other.from) >= SAME_STRETCH * Math.max(to - from, other.to - other.from);
    const known = seen.get(stream)?.find(isSame);
    if (!known) addTo(seen, stream, span);
    return known ?? span;
  };
}
