import { posix } from 'node:path';
import { groupBy, unique } from '@qvac/core/collections';
import { isFixture } from '../files/role.js';
import type { Codebase } from '../modules/codebase.js';
import { foldersAbove } from '../modules/manifests.js';

export type Runner = 'vitest' | 'jest' | 'node:test' | 'pytest' | 'go test' | 'npm test';

/** A program and its arguments, or a line for the shell from the team's own config. */
export type TestCommand = { label: string; folder: string } & ({ program: string; args: string[] } | { line: string });

const TEST_FILE =
  /\.(test|spec)\.[mc]?[jt]sx?$|(^|\/)(__tests__|tests?)\/(?!.*(helper|util|setup|mock))[^_.][^.]*\.[mc]?[jt]sx?$|(^|\/)test\.[mc]?js$|(^|\/)test_[^/]*\.py$|_test\.(py|go)$/;
const BINARIES = {
  vitest: ['node_modules/vitest/vitest.mjs', 'run'],
  jest: ['node_modules/jest/bin/jest.js', '--runTestsByPath'],
};
/** Windows allows a command line about 32,000 characters. */
const MAX_FILES = 200;

export const isTestFile = (path: string): boolean =>
  TEST_FILE.test(path) && !isFixture(path) && !path.includes('node_modules/');

function scriptIn(codebase: Codebase, folder: string): string {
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
      return { runner: runner ?? (/^node\b.*--test\b/.test(script) ? 'node:test' : 'npm test'), folder };
  }
  return { runner: 'node:test', folder: '.' };
}

/** The commands that run these test files. `find` locates an installed file, looking upward from a folder. */
export function commandsFor(
  codebase: Codebase,
  files: string[],
  find: (folder: string, file: string) => string | undefined,
): TestCommand[] {
  return [...groupBy(files, (path) => JSON.stringify(runnerFor(codebase, path)))].map(([key, paths]): TestCommand => {
    const { runner: label, folder } = JSON.parse(key) as ReturnType<typeof runnerFor>;
    const named = paths.length > MAX_FILES ? [] : paths.map((path) => `./${posix.relative(folder, path)}`);
    if (label === 'pytest')
      return {
        label,
        folder,
        program: process.platform === 'win32' ? 'python' : 'python3',
        args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', ...named],
      };
    if (label === 'go test')
      return {
        label,
        folder,
        program: 'go',
        args: ['test', ...(named.length ? unique(named.map((path) => posix.dirname(path))) : ['./...'])],
      };
    if (label === 'node:test')
      return { label, folder, program: 'node', args: ['--test', '--test-reporter=tap', ...named] };
    const [binary, flag] = label === 'npm test' ? [] : BINARIES[label];
    const installed = binary && find(folder, binary);
    return installed
      ? {
          label,
          folder,
          program: 'node',
          args: [installed, ...(named.length || label === 'vitest' ? [flag as string] : []), ...named],
        }
      : { label: 'npm test', folder, line: 'npm test' };
  });
}

/** The repository's own way to run everything, where it has one. */
export const wholeSuite = (codebase: Codebase): TestCommand | undefined =>
  scriptIn(codebase, '.') ? { label: 'npm test', folder: '.', line: 'npm test' } : undefined;
