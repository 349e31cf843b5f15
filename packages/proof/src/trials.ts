import { posix } from 'node:path';
import { UsageError } from '@qvac/core/errors';
import type { Edits } from '@qvac/core/git/worktree';
import type { Suite, TestRun } from './suite/suite.js';

export interface Trial {
  /** `unloadable`: the tests failed for want of a name or a file. `unknown`: time ran out, or only chance decided. */
  verdict: 'passed' | 'failed' | 'unloadable' | 'unknown';
  count?: number;
  failures: string[];
}

interface Terms {
  budgetSeconds: number;
  /** How long the related tests take. */
  usualSeconds: number;
  flaky: string[];
  /** The test files that the change touches, which are the likeliest to notice. */
  changedTests: string[];
}

const UNKNOWN: Trial = { verdict: 'unknown', failures: [] };
/** With more test files than this, the likeliest are run first. */
const FEW_FILES = 2;
const stemOf = (path: string): string => posix.basename(path).replace(/^test_|(_test)?\..*$/g, '');

/** Runs tests on edited code, within one budget of time, and concludes nothing from a test that fails by chance. */
export class Trials {
  readonly flaky: Set<string>;
  /** Tests that have failed twice on the same code. */
  private readonly steady = new Set<string>();
  /** Test files that pass when they are run apart from the rest. */
  private readonly soundAlone = new Map<string, boolean>();
  private readonly deadline: number;

  constructor(
    readonly suite: Suite,
    private readonly terms: Terms,
  ) {
    this.flaky = new Set(terms.flaky);
    this.deadline = performance.now() + terms.budgetSeconds * 1000;
  }

  get isOver(): boolean {
    return this.secondsLeft <= 0;
  }

  private get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** `about` is the edited source file, whose own tests go first. */
  async run(edits: Edits, files: string[], about = ''): Promise<Trial> {
    const isLikely = (file: string): boolean =>
      this.terms.changedTests.includes(file) || stemOf(file) === stemOf(about);
    const likely = files.length > FEW_FILES && this.suite.canChoose(files) ? files.filter(isLikely) : [];
    const rounds =
      likely.length && likely.length < files.length ? [likely, files.filter((file) => !isLikely(file))] : [files];
    let count = 0;
    for (const round of rounds) {
      const trial = await this.suite.tree
        .trying(edits, () => this.conclude(round))
        .catch((error) => (error instanceof UsageError ? UNKNOWN : Promise.reject(error)));
      if (trial.verdict !== 'passed') return trial;
      count += trial.count ?? 0;
    }
    return { verdict: 'passed', count: count || undefined, failures: [] };
  }

  /** Whether these files pass with no edit. One that needs another to run before it would seem to notice anything. */
  async passAlone(files: string[]): Promise<boolean> {
    const key = files.join('\0');
    if (!this.soundAlone.has(key)) this.soundAlone.set(key, (await this.conclude(files)).verdict === 'passed');
    return this.soundAlone.get(key) as boolean;
  }

  private async conclude(files: string[]): Promise<Trial> {
    const first = await this.once(files);
    if (first?.status !== 'failed')
      return first?.status === 'passed' ? { verdict: 'passed', count: first.count, failures: [] } : UNKNOWN;
    const failed = (failures: string[]): Trial => ({ verdict: first.unloadable ? 'unloadable' : 'failed', failures });
    // Code that never ends has been noticed.
    if (first.timedOut || first.failures.some((name) => this.steady.has(name))) return failed(first.failures);
    const second = await this.once(files, false);
    if (!second) return UNKNOWN;
    const twice = first.failures.filter((name) => second.failures.includes(name) && !this.flaky.has(name));
    if (second.status === 'passed') for (const name of first.failures) this.flaky.add(name);
    for (const name of twice) this.steady.add(name);
    if (twice.length || (second.status === 'failed' && !second.failures.length)) return failed(twice);
    // The second run went on to its end, so all tests but the flaky ones have had their say.
    const isByChance = second.failures.every((name) => this.flaky.has(name));
    return isByChance ? { verdict: 'passed', count: second.count, failures: [] } : UNKNOWN;
  }

  /** Undefined where the budget ended the run. */
  private async once(files: string[], bail = !this.flaky.size): Promise<TestRun | undefined> {
    const [endless, left] = [3 * this.terms.usualSeconds + 3, this.secondsLeft];
    if (left <= 0) return undefined;
    const run = await this.suite.related(files, { bail, quiet: true, seconds: Math.min(endless, left) });
    return run.timedOut && left < endless ? undefined : run;
  }
}
