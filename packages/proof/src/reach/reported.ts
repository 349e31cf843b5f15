import type { Config } from '@qvac/core/config/schema';
import { changedSources, type Sides } from '../change/sources.js';
import type { Doubt } from '../findings.js';
import { reachByReport } from './reach.js';
import { type CoverageReport, coverageIn } from './reports.js';
import { fileReach, floorDoubts, unreachedDoubts } from './unreached.js';

/** What the coverage reports of CI say of a change, with no test run. `absent` are its files of code that none of them lists. */
export function reportedReach(
  sides: Sides,
  reports: CoverageReport[],
  config: Config,
): { doubts: Doubt[]; absent: string[] } {
  const [coverage, sources] = [coverageIn(sides.head.snapshot, reports), changedSources(sides, config)];
  const reaches = new Map(sources.map((source) => [source, reachByReport(source, coverage)]));
  const files = [...reaches].map(([source, reach]) => fileReach(source, reach));
  return {
    doubts: [...unreachedDoubts(reaches), ...floorDoubts(files, config.proof.minCoveredPercent)],
    absent: sources.map(({ path }) => path).filter((path) => !coverage.has(path)),
  };
}
