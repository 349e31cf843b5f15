import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { unique } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import { UsageError } from '@qvac/core/errors';
import type { Edits, Worktree } from '@qvac/core/git/worktree';
import type { Log } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { Codebase } from '../modules/codebase.js';
import { foldersAbove } from '../modules/manifests.js';
import { lendPackages } from './dependencies.js';
import { runCommand, testEnvironment } from './process.js';
import { commandsFor, isTestFile, type TestCommand, wholeSuite } from './runners.js';
import { typeCommands } from './type-check.js';

export interface TestRun {
  status: 'passed' | 'failed' | 'none';
  runners: string[];
  /** The names of failed tests, where the runner's output gives them. */
  failures: string[];
  /** The end of a failed run's output. */
  output?: string;
}

const FAILURE =
  /^\s*(?:not ok \d+ - |FAIL +|● (?!Console)|FAILED |ERROR (?=\S+\.py)|--- FAIL: |[✖✘] (?!failing tests))(.+?)(?: \([\d.]+ ?m?s\)| - .*| # .*)?$/gm;

const failedTestsIn = (output: string): string[] =>
  unique([...output.matchAll(FAILURE)].map(([, name]) => (name as string).slice(0, 200)));

const LOGGED_CHARS = 100_000;

async function masked(text: string): Promise<string> {
  const masker = new Masker();
  await masker.learn('tests.log', text);
  return masker.data(text);
}

/** Runs a repository's tests in a worktree. */
export class Suite {
  private constructor(
    readonly tree: Worktree,
    private readonly settings: Config['tests'],
    private readonly log: Log,
  ) {}

  static async prepare(tree: Worktree, settings: Config['tests'], log: Log): Promise<Suite> {
    const suite = new Suite(tree, settings, log);
    const codebase = new Codebase(tree.snapshot());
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

  /** A configured command stands for any choice of files. */
  related(files: string[]): Promise<TestRun> {
    return this.run(this.configured() ?? this.commands(files));
  }

  all(): Promise<TestRun> {
    const codebase = new Codebase(this.tree.snapshot());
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
    return line
      ? [{ label: line, folder: '.', line }]
      : typeCommands(new Codebase(this.tree.snapshot()), files, this.installed);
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

  private commands(files: string[]): TestCommand[] {
    return commandsFor(new Codebase(this.tree.snapshot()), files, this.installed);
  }

  private readonly installed = (folder: string, file: string): string | undefined =>
    foldersAbove(`${folder}/-`)
      .map((above) => join(this.tree.root, above, file))
      .find(existsSync);

  /** `failuresIn` reads what failed from the output. */
  async run(commands: TestCommand[], failuresIn = failedTestsIn): Promise<TestRun> {
    const { root } = this.tree;
    // An editable install would lead Python back to the checkout.
    const env = { ...testEnvironment(this.settings.env), PYTHONPATH: [join(root, 'src'), root].join(delimiter) };
    const failed: string[] = [];
    for (const command of commands) {
      this.log.info(`Running ${command.label}.`);
      const { passed, output } = await runCommand(
        command,
        join(root, command.folder),
        env,
        this.settings.timeoutSeconds,
      );
      if (!passed) failed.push(output.replaceAll(root, '.'));
      this.log.output?.(`The output of ${command.label}`, await masked(output.slice(-LOGGED_CHARS)));
    }
    const runners = unique(commands.map(({ label }) => label));
    if (!failed.length) return { status: commands.length ? 'passed' : 'none', runners, failures: [] };
    const [masker, text] = [new Masker(), failed.join('\n')];
    const found = {
      failures: failuresIn(text),
      output: text.slice(-6000),
    };
    await masker.learn('tests.log', [...found.failures, found.output].join('\n'));
    return { status: 'failed', runners, ...masker.data(found) };
  }
}
