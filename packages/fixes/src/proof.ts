import { isComponent, languageOf } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import { Codebase, hasModules } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { UsageError } from '@qvac/core/errors';
import { clip, listOf } from '@qvac/core/text/words';
import { isTestFile } from '@qvac/proof/suite/runners';
import type { Suite, TestRun } from '@qvac/proof/suite/suite';
import { typeErrorsIn } from '@qvac/proof/suite/type-check';

/** With a suite that takes longer, whether a file is loaded is asked only of the tests that import it. */
const QUICK_SUITE_MS = 20_000;

/** A line that fails as soon as its file is loaded. In a compiled language, anything does. */
const TRIPWIRES: Partial<Record<string, string>> = {
  javascript: 'throw new Error("loaded");',
  python: 'raise SystemError("loaded")',
  ruby: 'raise "loaded"',
  php: 'throw new \\Error("loaded");',
  bash: 'exit 1',
};

function tripped(path: string, text: string): string {
  const wire = TRIPWIRES[languageOf(path, text) ?? ''] ?? ')( loaded';
  return isComponent(path) && text.includes('</script>')
    ? text.replace('</script>', `\n;${wire}\n$&`)
    : `${text}\n${wire}\n`;
}

/** Shows that a fix does no harm: the type check is no worse, the tests pass, and they load every changed file of code. */
export class Proof {
  private readonly typeBaselines = new Map<string, TestRun>();

  private constructor(
    readonly suite: Suite,
    private readonly baseline: TestRun,
    private readonly isQuick: boolean,
  ) {}

  static async start(suite: Suite): Promise<Proof> {
    const started = performance.now();
    const baseline = await suite.all();
    if (baseline.status === 'failed' && !baseline.failures.length)
      throw new UsageError(
        `The tests cannot run, so no fix could be checked. Install their dependencies, or set tests.setup and tests.command.\n${baseline.output}`,
      );
    return new Proof(suite, baseline, performance.now() - started < QUICK_SUITE_MS);
  }

  /** Call it before the edits. It gives the check to make after them, or why none could show anything. */
  async before(files: string[]): Promise<string | (() => Promise<string | undefined>)> {
    const { suite, baseline } = this;
    if (baseline.status === 'failed')
      return `These tests fail before any fix, so they can show nothing: ${listOf(baseline.failures.slice(0, 5))}.`;
    const commands = suite.typeCheck(files);
    if (typeof commands === 'string') return `${commands}.`;
    const key = JSON.stringify(commands);
    const types = this.typeBaselines.get(key) ?? (await suite.run(commands, { failuresIn: typeErrorsIn }));
    this.typeBaselines.set(key, types);
    if (types.status === 'failed' && !types.failures.length)
      return `The type check (${listOf(types.runners)}) fails before any fix. Mend it, or set tests.typeCheck.`;
    return async () => {
      const now = await suite.run(commands, { failuresIn: typeErrorsIn });
      const old = [...types.failures];
      const fresh = now.failures.filter((error) => !old.includes(error) || !old.splice(old.indexOf(error), 1));
      if (now.status === 'failed' && (fresh.length || !now.failures.length))
        return `It broke the type check: ${clip(fresh[0] ?? now.output ?? '', 300)}`;
      const tests = await suite.all();
      return tests.status === 'failed' ? `It broke ${listOf(tests.failures.slice(0, 3)) || 'the tests'}.` : undefined;
    };
  }

  hasTypeCheck(files: string[]): boolean {
    return this.suite.typeCheck(files).length > 0;
  }

  /** The first of these files that the tests would not miss if it were broken. Each is tried by breaking it. */
  async unloaded(files: string[]): Promise<string | undefined> {
    const { suite } = this;
    const codebase = new Codebase(suite.tree.snapshot());
    for (const path of files) {
      const text = codebase.snapshot.read(path);
      if (text === undefined || natureOf(path, text) !== 'code') continue;
      const importers = (): string[] =>
        [path, ...new ImportGraph(codebase).levelsAbove([path]).flatMap((level) => [...level.keys()])].filter(
          isTestFile,
        );
      const related = this.isQuick || !hasModules(path) ? undefined : importers();
      // Tests that fail by themselves when run apart would seem to notice anything.
      const run =
        related && (await suite.related(related)).status !== 'failed'
          ? () => suite.related(related)
          : () => suite.all();
      const { status } = await suite.tree.trying({ [path]: tripped(path, text) }, run);
      if (status !== 'failed') return path;
    }
    return undefined;
  }
}
