import { groupBy } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import type { Log } from '@qvac/core/log';
import { pathMatcher } from '@qvac/core/text/globs';
import { code, plural } from '@qvac/core/text/words';
import { functionAround, outermostFunctionOf, type Part, partsAbove } from '../change/part.js';
import type { ChangedSource } from '../change/sources.js';
import type { Doubt } from '../findings.js';
import { type Reach, UNMEASURED } from '../reach/reach.js';
import { runnerFor } from '../suite/runners.js';
import type { Trials } from '../trials.js';
import { assertionFor, differenceSentence } from './assertion.js';
import { inOrderOfRisk, type Mutant, mutantsOf, textWith } from './mutants.js';
import { type Difference, Witnesses } from './witness.js';

export interface Breaking {
  /** How many edits the tests were run on, and how many of those they noticed. */
  tried: number;
  noticed: number;
  /** The lines that have an edit left over, because time ran out or enough was found. */
  untried: { file: string; lines: number[] }[];
}

interface Task {
  trials: Trials;
  sources: ChangedSource[];
  reach: Map<ChangedSource, Reach>;
  /** The test files that may run a line where no mark says which do. */
  testsFor(source: ChangedSource): string[];
  config: Config;
  log: Log;
}

const MAX_EDITS_A_LINE = 3;
const MAX_A_FUNCTION = 2;

function doubtAbout(
  mutant: Mutant,
  count: number | undefined,
  difference: Difference | undefined,
  { trials }: Task,
): Doubt {
  const {
    source: { path },
    line,
    says,
    advice,
    about,
  } = mutant;
  const { runner } = runnerFor(trials.suite.codebase, path);
  const passing = !count
    ? 'the tests still pass'
    : count > 1
      ? `all ${count} tests still pass`
      : 'the one test still passes';
  // A test cannot call what its file keeps to itself.
  const exports = [...(trials.suite.codebase.module(path)?.exports ?? [])];
  const assertion =
    difference &&
    exports.some(([name, { local = name }]) => local === difference.name) &&
    assertionFor(difference, runner);
  return {
    rule: 'proof/unnoticed-edit',
    file: path,
    line,
    endLine: line,
    key: `${functionAround(about)?.name} ${says}`,
    message: `${says}, ${passing}.${difference ? ` ${differenceSentence(difference)}` : ''}`,
    fix: assertion ? `Add ${code(assertion, 500)}.` : advice,
    witness: difference && { input: difference.input, results: difference.results },
  };
}

/** One gap in the tests lets many edits through. A second finding must be about another statement, and another branch. */
function repeats(mutant: Mutant, survivors: Mutant[]): boolean {
  const branchOf = ({ about }: Mutant): Part | undefined =>
    partsAbove(about).find(({ kind }) => kind === 'branch' || kind === 'function');
  const statementOf = ({ about }: Mutant): Part | undefined =>
    [about, ...partsAbove(about)].find(({ isStatement, kind }) => isStatement || kind === 'function');
  const near = survivors.filter((other) => other.source === mutant.source);
  return (
    near.some(
      (other) =>
        other.line === mutant.line ||
        statementOf(other) === statementOf(mutant) ||
        (branchOf(other) === branchOf(mutant) && branchOf(other)?.kind === 'branch'),
    ) ||
    near.filter(
      (other) =>
        outermostFunctionOf(other.about) === outermostFunctionOf(mutant.about) &&
        functionAround(other.about) === functionAround(mutant.about),
    ).length >= MAX_A_FUNCTION
  );
}

/** Breaks the changed lines one small edit at a time, and reports the edits that no test notices. */
export async function breakLines(task: Task): Promise<{ doubts: Doubt[]; breaking: Breaking }> {
  const { trials, sources, config, log } = task;
  const reachOf = (source: ChangedSource): Reach => task.reach.get(source) ?? UNMEASURED;
  const queue = inOrderOfRisk(
    sources.flatMap((source) => mutantsOf(source, reachOf(source))),
    pathMatcher(config.criticalPaths),
  );
  const witnesses = new Witnesses(trials.suite.codebase);
  const [doubts, survivors, noticed, untried] = [[] as Doubt[], [] as Mutant[], [] as Mutant[], [] as Mutant[]];
  for (const [n, mutant] of queue.entries()) {
    const { source, line, about } = mutant;
    log.progress(`Breaking ${source.path}:${line}`, n, queue.length);
    if (
      repeats(mutant, survivors) ||
      noticed.filter((other) => other.source === source && other.line === line).length >= MAX_EDITS_A_LINE
    )
      continue;
    if (trials.isOver || doubts.length >= config.proof.maxFindings) {
      untried.push(mutant);
      continue;
    }
    const telling = await witnesses.tell(mutant);
    if (telling === 'none' || (telling === 'unknown' && mutant.needsWitness)) continue;
    const trial = await trials.run(
      { [source.path]: textWith(mutant) },
      reachOf(source).testsOf(about) ?? task.testsFor(source),
      source.path,
    );
    if (trial.verdict === 'unknown') untried.push(mutant);
    else if (trial.verdict !== 'passed') noticed.push(mutant);
    else {
      survivors.push(mutant);
      doubts.push(doubtAbout(mutant, trial.count, telling === 'unknown' ? undefined : telling, task));
    }
  }
  if (queue.length)
    log.progress(`Tried ${plural(noticed.length + survivors.length, 'edit')}`, queue.length, queue.length);
  const left = [...groupBy(untried, ({ source }) => source.path)].map(([file, own]) => ({
    file,
    lines: [...new Set(own.map(({ line }) => line))].sort((a, b) => a - b),
  }));
  return { doubts, breaking: { tried: noticed.length + survivors.length, noticed: noticed.length, untried: left } };
}
