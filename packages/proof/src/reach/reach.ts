import { unique } from '@qvac/core/collections';
import { type Part, partsAbove } from '../change/part.js';
import type { ChangedSource } from '../change/sources.js';
import type { LineCoverage } from './reports.js';

/** What the tests run of one file. */
export interface Reach {
  /** Undefined where that was not measured. */
  runs(part: Part): boolean | undefined;
  /** The test files that run a part. Undefined where it may be any. */
  testsOf(part: Part): string[] | undefined;
}

export const UNMEASURED: Reach = { runs: () => undefined, testsOf: () => undefined };

/** `hits` has the names that runners gave to the files among `tests`. */
export function reachByMarks(marked: Set<Part>, hits: Map<Part, string[]>, tests: string[]): Reach {
  const markOf = (part: Part): Part => [part, ...partsAbove(part)].find((above) => marked.has(above)) as Part;
  const testNamed = (name: string): string | undefined =>
    tests
      .filter((test) => `/${name.replaceAll('\\', '/')}`.endsWith(`/${test}`))
      .sort((a, b) => b.length - a.length)[0];
  return {
    runs: (part) => hits.has(markOf(part)),
    testsOf(part) {
      const named = (hits.get(markOf(part)) ?? []).map(testNamed);
      // What runs as a file loads may be run once for many tests.
      return markOf(part).parent && named.length && named.every((test) => test !== undefined)
        ? unique(named)
        : undefined;
    },
  };
}

export function reachByReport({ path }: ChangedSource, coverage: LineCoverage): Reach {
  const lines = coverage.get(path);
  const runs = (part: Part): boolean | undefined =>
    lines?.get(([part, ...partsAbove(part)].find(({ isStatement }) => isStatement) ?? part).line);
  return { ...UNMEASURED, runs };
}
