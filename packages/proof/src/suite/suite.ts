import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Codebase } from '@qvac/code/modules/codebase';
import { foldersAbove } from '@qvac/code/modules/manifests';
import { memoize, sum, unique } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import { UsageError } from '@qvac/core/errors';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { Edits, Worktree } from '@qvac/core/git/worktree';
import type { Log } from '@qvac/core/log';
import { silentLog } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { commandsFor, type Manner, type TestCommand, wholeSuite } from './commands.js';
import { lendPackages } from './dependencies.js';
import { failedTestsIn, failsToLoad, passedCountIn } from './output.js';
import { runCommand, testEnvironment } from './process.js';
import { isTestFile } from './runners.js';
import { typeCommands } from './type-check.js';

export interface TestRun {
  status: 'passed' | 'failed' | 'none';
  runners: string[];
  /** The names of failed tests, where the runner's output gives them. */
  failures: string[];
  /** The end of a failed run's output. */
  output?: string;
  /** How many tests passed, where the output says. */
  count?: number;
  timedOut?: boolean;
  /** It failed for want of a name or a file, and not on a result. */
  unloadable?: boolean;
}

export interface RunOptions extends Manner {
  /** Reads what failed from the output. */
  failuresIn?(output: string): string[];
  /** A time limit for all commands together, within the configured one for each. */
  seconds?: number;
  /** Keep the run out of the log. */
  quiet?: boolean;
  /** A further folder for Python to import from. */
  pythonPath?: string;
}

const LOGGED_CHARS = 100_000;

async function masked(text: string): Promise<string> {
  const masker = new Masker();
  await masker.learn('tests.log', text);
  return masker.data(text);
}

/** Runs a repository's tests in a worktree. */
export class Suite {
  private readonly codebaseAt = memoize((commit: string) => new Codebase(new Snapshot(this.tree, { commit })), 1);

  private constructor(
    readonly tree: Worktree,
    private readonly settings: Config['tests'],
    private readonly log: Log,
  ) {}

  static async prepare(tree: Worktree, settings: Config['tests'], log: Log): Promise<Suite> {
    const suite = new Suite(tree, settings, log);
    const { codebase } = suite;
    if (!settings.setup)
      lendPackages(
        tree,
        codebase.manifests.packages().map(({ folder }) => folder),
      );
    const { status, output } = await suite.run(
      settings.setup ? [{ label: 'tests.setup', folder: '.', line: settings.setup }] : [],
    );
    if (status === 'failed') throw new UsageError(`The command in tests.setup failed. Correct it.\n${output}`);
    return suite;
  }

  /** The worktree's commit, without any edit that is being tried. */
  get codebase(): Codebase {
    return this.codebaseAt(this.tree.head());
  }

  /** Whether these files can be run apart from the rest. */
  canChoose(files: string[]): boolean {
    return !this.configured() && this.commands(files).every((command) => 'program' in command);
  }

  /** A configured command stands for any choice of files. */
  related(files: string[], options: RunOptions = {}): Promise<TestRun> {
    return this.run(this.configured() ?? this.commands(files, options), options);
  }

  all(): Promise<TestRun> {
    const { codebase } = this;
    const whole = wholeSuite(codebase);
    const rest = codebase.snapshot.paths().filter((path) => isTestFile(path) && (!whole || /\.(py|go)$/.test(path)));
    return this.run(this.configured() ?? [...(whole ? [whole] : []), ...this.commands(rest)]);
  }

  /** Runs just these files, whatever command is configured. */
  only(files: string[]): Promise<TestRun> {
    return this.run(this.commands(files));
  }

  /** Plans the type check for these files once, so that the same commands can run before and after an edit. */
  typeCheck(files: string[]): TestCommand[] | string {
    const { typeCheck: line } = this.settings;
    return line ? [{ label: line, folder: '.', line }] : typeCommands(this.codebase, files, this.installed);
  }

  /** Commits new test files if they pass, and otherwise leaves no trace of them. */
  async keepIfPassing(drafts: Edits, message: string): Promise<boolean> {
    const before = this.tree.head();
    this.tree.resetTo(before);
    this.tree.write(drafts);
    this.tree.save(message);
    const { status } = await this.only(Object.keys(drafts));
    if (status !== 'passed') this.tree.resetTo(before);
    return status === 'passed';
  }

  private configured(): TestCommand[] | undefined {
    const { command } = this.settings;
    return command ? [{ label: command, folder: '.', line: command }] : undefined;
  }

  private commands(files: string[], manner?: Manner): TestCommand[] {
    return commandsFor(this.codebase, files, this.installed, manner);
  }

  /** Where a file of an installed package is, as seen from a folder. */
  readonly installed = (folder: string, file: string): string | undefined =>
    foldersAbove(`${folder}/-`)
      .map((above) => join(this.tree.root, above, file))
      .find(existsSync);

  async run(commands: TestCommand[], options: RunOptions = {}): Promise<TestRun> {
    const { failuresIn = failedTestsIn, seconds = Number.POSITIVE_INFINITY, quiet, pythonPath = [] } = options;
    const [{ root }, log, deadline] = [this.tree, quiet ? silentLog : this.log, performance.now() + seconds * 1000];
    // An editable install would lead Python back to the checkout.
    const env = {
      ...testEnvironment(this.settings.env),
      PYTHONPATH: [join(root, 'src'), root, pythonPath].flat().join(delimiter),
    };
    const ends: Awaited<ReturnType<typeof runCommand>>[] = [];
    for (const command of commands) {
      log.info(`Running ${command.label}.`);
      const limit = Math.min(this.settings.timeoutSeconds, Math.max(0, deadline - performance.now()) / 1000);
      const end = await runCommand(command, join(root, command.folder), env, limit);
      ends.push(end);
      log.output?.(`The output of ${command.label}`, await masked(end.output.slice(-LOGGED_CHARS)));
      if (!end.passed && options.bail) break;
    }
    const runners = unique(commands.map(({ label }) => label));
    const failed = ends.filter(({ passed }) => !passed);
    const count = sum(ends.map(({ output }) => passedCountIn(output))) || undefined;
    if (!failed.length) return { status: commands.length ? 'passed' : 'none', runners, failures: [], count };

    const [masker, text] = [new Masker(), failed.map(({ output }) => output.replaceAll(root, '.')).join('\n')];
    const found = { failures: failuresIn(text), output: text.slice(-6000) };
    await masker.learn('tests.log', [...found.failures, found.output].join('\n'));
    return {
      status: 'failed',
      runners,
      ...masker.data(found),
      count,
      timedOut: failed.some(({ timedOut }) => timedOut),
      unloadable: failsToLoad(text),
    };
  }
}
