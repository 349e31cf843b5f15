import { posix } from 'node:path';
import { isFixture } from '@qvac/code/files/role';
import type { Codebase } from '@qvac/code/modules/codebase';
import { foldersAbove } from '@qvac/code/modules/manifests';

export type Runner = 'vitest' | 'jest' | 'mocha' | 'node:test' | 'pytest' | 'go test' | 'npm test';

const TEST_FILE =
  /\.(test|spec)\.[mc]?[jt]sx?$|(^|\/)(__tests__|tests?)\/(?!.*(helper|util|setup|mock))[^_.][^.]*\.[mc]?[jt]sx?$|(^|\/)test\.[mc]?js$|(^|\/)test_[^/]*\.py$|_test\.(py|go)$/;
/** A script that does more than start mocha is run as it is, since its tests may need the rest. */
const PLAIN_MOCHA = /^((nyc|c8) )?_?mocha\b[^&|;]*$/;
const PLAIN_NODE = /^node\b.*--test\b/;

export const isTestFile = (path: string): boolean =>
  TEST_FILE.test(path) && !isFixture(path) && !path.includes('node_modules/');

/** A package's own test script. */
export function scriptIn(codebase: Codebase, folder: string): string {
  const scripts = codebase.manifests.packages().find((item) => item.folder === folder)?.manifest.scripts as
    | Record<string, unknown>
    | undefined;
  return typeof scripts?.test === 'string' && !scripts.test.includes('no test specified') ? scripts.test : '';
}

/** The runner for a file, and the folder in which it starts. */
export function runnerFor(codebase: Codebase, path: string): { runner: Runner; folder: string } {
  const folders = foldersAbove(path);
  if (path.endsWith('.py')) return { runner: 'pytest', folder: '.' };
  if (path.endsWith('.go'))
    return {
      runner: 'go test',
      folder: folders.find((folder) => codebase.snapshot.has(posix.join(folder, 'go.mod'))) ?? '.',
    };
  if (codebase.module(path)?.imports.some(({ source }) => source === 'node:test'))
    return { runner: 'node:test', folder: codebase.manifests.packageOf(path)?.folder ?? '.' };
  for (const folder of folders) {
    const manifest = codebase.manifests.packages().find((item) => item.folder === folder)?.manifest;
    const script = scriptIn(codebase, folder);
    const runner = (['vitest', 'jest'] as const).find(
      (name) => script.includes(name) || name in Object(manifest?.devDependencies),
    );
    if (runner || script)
      return {
        runner: runner ?? (PLAIN_MOCHA.test(script) ? 'mocha' : PLAIN_NODE.test(script) ? 'node:test' : 'npm test'),
        folder,
      };
  }
  return { runner: 'node:test', folder: '.' };
}
