import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { UsageError } from '@qvac/core/errors';
import { withCleanUp } from '@qvac/core/interrupt';
import type { Part } from '../change/part.js';
import type { ChangedSource } from '../change/sources.js';
import { isTestFile } from '../suite/runners.js';
import type { Suite, TestRun } from '../suite/suite.js';
import { Marks } from './marks.js';
import { type Reach, reachByMarks, reachByReport } from './reach.js';
import { type CoverageReport, coverageIn, readCoverageReport } from './reports.js';

export interface Measurement {
  /** The related tests, on the change as it is. */
  tests: TestRun;
  /** How long one run of them takes. */
  seconds: number;
  /** Those that failed, and then passed on the same code. */
  flaky: string[];
  /** The test files that were run. */
  files: string[];
  reach: Map<ChangedSource, Reach>;
}

interface Task {
  suite: Suite;
  sources: ChangedSource[];
  related: string[];
  /** How long a look at tests that are not related may take. */
  spareSeconds: number;
}

const familyOfFile = (path: string): string => (/\.(py|go)$/.test(path) ? extname(path) : 'script');

function reportsIn(folder: string): CoverageReport[] {
  try {
    return readdirSync(folder).map((name) => readCoverageReport(join(folder, name)));
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

class Measurer {
  private readonly marks: Marks;
  private readonly result: Omit<Measurement, 'tests'>;

  constructor(
    private readonly task: Task,
    private readonly folder: string,
  ) {
    this.marks = new Marks(task.sources, folder);
    this.result = { seconds: 0, flaky: [], files: task.related, reach: new Map() };
  }

  async run(): Promise<Measurement> {
    const {
      task: { suite, related, sources },
      result,
    } = this;
    const started = performance.now();
    const first = await this.marked(related);
    result.seconds = (performance.now() - started) / 1000;
    let [tests, marksServe] = [first, true];
    if (first.status === 'failed') {
      // A test may fail by its own fault, by chance, or because of the marks. Two more runs tell which.
      tests = await suite.related(related);
      if (tests.status === 'failed') return { ...result, tests };
      marksServe = !this.marks.parts.length || (await this.marked(related)).status !== 'failed';
      if (marksServe) result.flaky = first.failures.length ? first.failures : ['a test that the output does not name'];
    }
    if (marksServe) await this.readMarks();
    await this.askRunner(
      sources.filter(({ path }) => path.endsWith('.go') || (!marksServe && path in this.marks.edits)),
    );
    return { ...result, tests };
  }

  private marked(files: string[], seconds?: number): Promise<TestRun> {
    const { suite } = this.task;
    const work = (): Promise<TestRun> => suite.related(files, { pythonPath: this.folder, seconds });
    // A file that cannot be written back as it was saved gets no marks.
    return suite.tree.trying(this.marks.edits, work).catch((error) => {
      if (!(error instanceof UsageError)) throw error;
      return { status: 'failed', runners: [], failures: [] };
    });
  }

  private async readMarks(): Promise<void> {
    const {
      task: { suite, related, sources, spareSeconds },
      marks,
      result,
    } = this;
    const own = sources.filter(({ path }) => path in marks.edits);
    let hits = marks.read();
    const isLoaded = ({ parts }: ChangedSource): boolean => hits.has(parts[0] as Part);
    // Imports do not show a test that starts a program, nor one that gets at Python code through a fixture.
    const doubted = own.filter(
      (source) => !isLoaded(source) || (source.file.python && marks.parts.some((part) => !hits.has(part))),
    );
    const others = suite.codebase.snapshot
      .paths()
      .filter(
        (path) =>
          isTestFile(path) &&
          !related.includes(path) &&
          doubted.some((source) => familyOfFile(source.path) === familyOfFile(path)),
      );
    if (others.length && spareSeconds > 0 && (suite.canChoose(others) || !related.length)) {
      await this.marked(others, spareSeconds);
      hits = marks.read();
      const reaching = new Set([...hits.values()].flat());
      result.files = [...related, ...others.filter((path) => [...reaching].some((name) => name.endsWith(path)))];
    }
    const graph = new ImportGraph(suite.codebase);
    // Tests that import a file and never load it use a mock or a build of it, which shows nothing of its lines.
    const isImported = ({ path }: ChangedSource): boolean => related.some((test) => graph.reaches(test, path));
    for (const source of own.filter((item) => isLoaded(item) || (!isImported(item) && suite.canChoose(result.files))))
      result.reach.set(source, reachByMarks(new Set(marks.parts), hits, result.files));
  }

  /** The runner's own coverage, for Go and wherever marks cannot be written, as in a browser. */
  private async askRunner(sources: ChangedSource[]): Promise<void> {
    const { suite, related } = this.task;
    if (!sources.length || !suite.canChoose(related)) return;
    const coverageTo = join(this.folder, 'coverage');
    mkdirSync(coverageTo);
    const { failures } = await suite.related(related, { coverageTo, quiet: true });
    // The run may fail on the team's own threshold. Its report is whole unless a test failed.
    const coverage = coverageIn(suite.codebase.snapshot, failures.length ? [] : reportsIn(coverageTo));
    for (const source of sources.filter(({ path }) => coverage.has(path)))
      this.result.reach.set(source, reachByReport(source, coverage));
  }
}

/** Runs the related tests, and finds out which changed statements they run. */
export function measure(task: Task): Promise<Measurement> {
  const folder = mkdtempSync(join(tmpdir(), 'qvac-reach-'));
  return withCleanUp(
    () => rmSync(folder, { recursive: true, force: true }),
    () => new Measurer(task, folder).run(),
  );
}
