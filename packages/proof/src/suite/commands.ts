import { join, posix } from 'node:path';
import type { Codebase } from '@qvac/code/modules/codebase';
import { groupBy, unique } from '@qvac/core/collections';
import { type Runner, runnerFor, scriptIn } from './runners.js';

/** A program and its arguments, or a line for the shell from the team's own config. */
export type TestCommand = { label: string; folder: string; env?: Record<string, string> } & (
  | { program: string; args: string[] }
  | { line: string }
);

/** Locates an installed file, looking upward from a folder. */
export type Finder = (folder: string, file: string) => string | undefined;

export interface Manner {
  /** Stop at the first test that fails. */
  bail?: boolean;
  /** An empty folder, in which each runner that can leaves its own coverage report. */
  coverageTo?: string;
}

interface Launch {
  program: string;
  /** The installed script that `program` runs. */
  binary?: string;
  args(files: string[]): string[];
  bail: string[];
  coverage?(folder: string): string[];
  /** A team's own coverage slows each run, and its threshold fails a run of only some files. */
  noCoverage?: string;
}

const LAUNCHES: Record<Exclude<Runner, 'npm test'>, Launch> = {
  vitest: {
    program: 'node',
    binary: 'node_modules/vitest/vitest.mjs',
    args: (files) => ['run', ...files],
    bail: ['--bail=1'],
    noCoverage: '--coverage.enabled=false',
    coverage: (to) => ['--coverage.enabled', '--coverage.reporter=lcovonly', `--coverage.reportsDirectory=${to}`],
  },
  jest: {
    program: 'node',
    binary: 'node_modules/jest/bin/jest.js',
    args: (files) => (files.length ? ['--runTestsByPath', ...files] : []),
    bail: ['--bail'],
    noCoverage: '--coverage=false',
    coverage: (to) => ['--coverage', '--coverageReporters=lcovonly', `--coverageDirectory=${to}`],
  },
  mocha: { program: 'node', binary: 'node_modules/mocha/bin/mocha.js', args: (files) => files, bail: ['--bail'] },
  'node:test': {
    program: 'node',
    args: (files) => ['--test', '--test-reporter=tap', '--test-reporter-destination=stdout', ...files],
    bail: [],
    coverage: (to) => [
      '--experimental-test-coverage',
      '--test-reporter=lcov',
      `--test-reporter-destination=${join(to, 'lcov.info')}`,
    ],
  },
  pytest: {
    program: process.platform === 'win32' ? 'python' : 'python3',
    args: (files) => ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', ...files],
    bail: ['-x'],
    coverage: (to) => ['--cov=.', `--cov-report=xml:${join(to, 'coverage.xml')}`],
  },
  'go test': {
    program: 'go',
    args: (files) => [
      'test',
      '-v',
      '-count=1',
      ...(files.length ? unique(files.map((path) => posix.dirname(path))) : ['./...']),
    ],
    bail: ['-failfast', '-vet=off'],
    coverage: (to) => ['-coverpkg=./...', `-coverprofile=${join(to, 'cover.out')}`],
  },
};

/** The options of a test script without which its tests would not load. */
const NEEDED_OPTION =
  /(?<=\s)(--(require|import|loader|config|ui|timeout|file|env|environment)[= ]|-[rcu] )[^\s'"$]+|(?<=\s)--(exit|globals|experimental-\w+-types)\b/g;
/** Windows allows a command line about 32,000 characters. */
const MAX_FILES = 200;

function commandFor(codebase: Codebase, paths: string[], find: Finder, { bail, coverageTo }: Manner): TestCommand {
  const { runner: label, folder } = runnerFor(codebase, paths[0] as string);
  const launch = label === 'npm test' ? undefined : LAUNCHES[label];
  const installed = launch?.binary && find(folder, launch.binary);
  if (!launch || (launch.binary && !installed)) return { label: 'npm test', folder, line: 'npm test' };

  const named = paths.length > MAX_FILES ? [] : paths.map((path) => `./${posix.relative(folder, path)}`);
  const starts = new RegExp(label === 'node:test' ? '^\\s*node .*--test' : `\\b${label}\\b`);
  const steps = launch.program === 'node' ? scriptIn(codebase, folder).split(/&&|;/) : [];
  const own = steps.findLast((step) => starts.test(step)) ?? '';
  const needed = [...own.matchAll(NEEDED_OPTION)].flatMap(([option]) => option.split(' '));
  const coverage = (coverageTo ? launch.coverage?.(coverageTo) : launch.noCoverage) ?? [];
  const options = [needed, bail ? launch.bail : [], coverage].flat();
  const args = launch.args(named);
  const variables = [...own.matchAll(/(?<=^|\s)(TZ|NODE_ENV|BABEL_ENV)=([\w/+-]+)/g)];
  return {
    label,
    folder,
    env: Object.fromEntries(variables.map(([, name, value]) => [name, value])),
    program: launch.program,
    // Node takes what follows a file for that file's own arguments.
    args: installed
      ? [
          ...(own.includes('--experimental-vm-modules') ? ['--experimental-vm-modules'] : []),
          installed,
          ...args,
          ...options,
        ]
      : label === 'node:test'
        ? [...options, ...args]
        : [...args, ...options],
  };
}

/** The commands that run these test files. */
export const commandsFor = (codebase: Codebase, files: string[], find: Finder, manner: Manner = {}): TestCommand[] =>
  [...groupBy(files, (path) => JSON.stringify(runnerFor(codebase, path))).values()].map((paths) =>
    commandFor(codebase, paths, find, manner),
  );

/** The repository's own way to run everything, where it has one. */
export const wholeSuite = (codebase: Codebase): TestCommand | undefined =>
  scriptIn(codebase, '.') ? { label: 'npm test', folder: '.', line: 'npm test' } : undefined;
