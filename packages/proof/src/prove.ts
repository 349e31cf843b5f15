import { roleOf } from '@qvac/code/files/role';
import { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { memoize } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import type { Finding } from '@qvac/core/findings';
import { diffSnapshots } from '@qvac/core/git/diff';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Log } from '@qvac/core/log';
import { isFix, keepsBehaviour } from '@qvac/core/text/intent';
import { type ChangedSource, changedSources, type Sides } from './change/sources.js';
import { type Doubt, findingsOf } from './findings.js';
import { type Breaking, breakLines } from './mutants/survivors.js';
import { type Measurement, measure } from './reach/measure.js';
import { reachByReport } from './reach/reach.js';
import { type CoverageReport, coverageIn } from './reach/reports.js';
import { type FileReach, fileReach, floorDoubts, unreachedDoubts } from './reach/unreached.js';
import { isTestFile } from './suite/runners.js';
import type { Suite, TestRun } from './suite/suite.js';
import { checkFix } from './swaps/fix.js';
import { checkRefactor } from './swaps/refactor.js';
import { Trials } from './trials.js';

export interface Task {
  suite: Suite;
  base: Snapshot;
  title: string;
  /** The test files that may depend on the change. */
  related: string[];
  /** Coverage that CI has measured. */
  reports: CoverageReport[];
  config: Config;
  log: Log;
}

/** What was measured and tried, beside what was found. */
export interface Evidence {
  reach: FileReach[];
  /** The changed files of code whose reach could not be measured. */
  unmeasured: string[];
  edits: Breaking;
  /** The checks that the title called for, and that came to no end. */
  unfinished: string[];
  flaky: string[];
  seconds: { tests: number; total: number };
}

const NO_EDITS: Breaking = { tried: 0, noticed: 0, untried: [] };

/** The work that needs passing tests: a fix without its code, a refactor with its old tests, and broken lines. */
async function tryOut(
  task: Task,
  sides: Sides,
  sources: ChangedSource[],
  measured: Measurement,
): Promise<Pick<Evidence, 'edits' | 'unfinished' | 'flaky'> & { doubts: Doubt[] }> {
  const { suite, title, config, log } = task;
  const changed = sides.diff
    .map(({ path }) => path)
    .filter((path) => sides.head.snapshot.has(path) && roleOf(path) === 'test');
  const changedTests = suite.canChoose(measured.files) ? changed.filter(isTestFile) : changed;
  const trials = new Trials(suite, {
    budgetSeconds: config.proof.budgetSeconds,
    usualSeconds: measured.seconds,
    flaky: measured.flaky,
    changedTests,
  });
  const [doubts, unfinished] = [[] as Doubt[], [] as string[]];
  if (isFix(title)) {
    // A changed helper or fixture may be what makes any of the related tests fail.
    const found = await checkFix(trials, sides, sources, {
      changed: changed.length > changedTests.length ? measured.files : changedTests,
      related: measured.files,
    });
    if (found) doubts.push(...found);
    else unfinished.push("The fix's tests were not run on the old code.");
  }
  if (keepsBehaviour(title)) {
    const { doubts: found, untried } = await checkRefactor(trials, sides);
    doubts.push(...found);
    unfinished.push(...untried.map((path) => `The old tests of ${path} were not run on the new code.`));
  }
  const graph = new ImportGraph(sides.head);
  const testsFor = memoize(({ path }: ChangedSource) => {
    const importing = measured.files.filter((test) => graph.reaches(test, path));
    return importing.length && !path.endsWith('.py') ? importing : measured.files;
  });
  const { doubts: unnoticed, breaking } = await breakLines({
    trials,
    sources,
    reach: measured.reach,
    testsFor,
    config,
    log,
  });
  return { doubts: [...doubts, ...unnoticed], edits: breaking, unfinished, flaky: [...trials.flaky] };
}

/** Runs the related tests, and finds out whether they would fail if the change were wrong. */
export async function prove(task: Task): Promise<{ tests: TestRun; findings: Finding[]; proof: Evidence }> {
  const { suite, base, title, related, config } = task;
  const started = performance.now();
  const head = suite.codebase;
  const sides = { base: new Codebase(base), head, diff: diffSnapshots(base, head.snapshot) };
  const sources = changedSources(sides, config);
  const measured = await measure({ suite, sources, related, spareSeconds: config.proof.budgetSeconds / 5 });
  const coverage = coverageIn(head.snapshot, task.reports);
  const own = new Map(measured.reach);
  // CI may have run tests that are not run here, so what it has seen running counts as reached.
  for (const source of sources.filter(({ path }) => coverage.has(path))) {
    const [here, there] = [own.get(source), reachByReport(source, coverage)];
    own.set(source, { ...there, runs: (part) => here?.runs(part) || (there.runs(part) ?? here?.runs(part)) });
  }
  const reach = [...own].map(([source, item]) => fileReach(source, item));

  const canTry =
    sources.length > 0 &&
    measured.tests.status !== 'failed' &&
    (measured.tests.status === 'passed' || measured.files.length > 0);
  const { doubts: shown, ...tried } = canTry
    ? await tryOut(task, sides, sources, measured)
    : { doubts: [], edits: NO_EDITS, unfinished: [], flaky: measured.flaky };
  const gaps = [...shown, ...unreachedDoubts(own)].filter(
    (doubt, n, all) => !all.slice(0, n).some(({ file, line }) => file === doubt.file && line === doubt.line),
  );
  // What a refactor leaves untested was untested before it.
  const isOldGap = ({ rule }: Doubt): boolean => keepsBehaviour(title) && rule !== 'proof/changed-expectation';
  const doubts = [
    ...gaps.map((doubt): Doubt => (isOldGap(doubt) ? { ...doubt, severity: 'low' } : doubt)),
    ...floorDoubts(reach, config.proof.minCoveredPercent),
  ];
  const rounded = (seconds: number): number => Math.round(seconds * 10) / 10;
  return {
    tests: measured.tests,
    findings: await findingsOf(doubts, head, config),
    proof: {
      reach,
      unmeasured: sources.filter((source) => !own.has(source)).map(({ path }) => path),
      ...tried,
      seconds: { tests: rounded(measured.seconds), total: rounded((performance.now() - started) / 1000) },
    },
  };
}
