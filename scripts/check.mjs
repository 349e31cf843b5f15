// Lint, types, generated files, then the tests. Every step runs, and each counts in the closing line.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { installTools } from './tools.mjs';

const TARBALL_LIMIT = 8_000_000;
const scratch = mkdtempSync(join(tmpdir(), 'qvac-check-'));
const node = (...args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status === 0;
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());

function distIsCurrent() {
  const fresh = join(scratch, 'dist');
  if (!node('scripts/bundle.mjs', fresh)) return false;
  const read = (folder, path) => (existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : Buffer.of());
  const stale = [...new Set([...filesIn(fresh), ...filesIn('dist')])].filter(
    (path) => !read(fresh, path).equals(read('dist', path)),
  );
  if (stale.length) console.error(`dist/ is out of date (${stale.slice(0, 5).join(', ')}). Run "npm run bundle".`);
  return !stale.length;
}

/** Every run of an action downloads this repository as a gzipped tarball. */
function isSmallEnough() {
  const { status, stdout } = spawnSync('git', ['archive', '--format=tar.gz', 'HEAD'], { maxBuffer: 1 << 28 });
  console.log(`The tarball takes ${stdout.length} bytes, of at most ${TARBALL_LIMIT}.`);
  return status === 0 && stdout.length <= TARBALL_LIMIT;
}

/** Runs a linter on our own workflows, and on those that `init` writes. */
function lintsWorkflows(program, ...args) {
  const starters = mkdtempSync(join(scratch, 'starters-'));
  spawnSync('git', ['init', '-q', starters]);
  if (spawnSync(process.execPath, [resolve('dist/cli.js'), 'init'], { cwd: starters }).status !== 0) return false;
  return ['.', starters]
    .map((cwd) => spawnSync(program, args, { cwd, stdio: 'inherit' }))
    .every(({ status }) => status === 0);
}

installTools();
const steps = {
  lint: () => node('node_modules/@biomejs/biome/bin/biome', 'ci', '--error-on-warnings', '.'),
  types: () => node('node_modules/typescript/bin/tsc', '--noEmit'),
  docs: () => node('--import', 'tsx', 'scripts/generate-docs.ts', '--check'),
  dist: distIsCurrent,
  size: isSmallEnough,
  ...(process.argv.includes('--workflows') && {
    actionlint: () => lintsWorkflows('actionlint'),
    zizmor: () => lintsWorkflows('zizmor', '--offline', '--quiet', '.github/workflows'),
  }),
};
const tally = { passed: 0, failed: 0 };
for (const [name, step] of Object.entries(steps)) {
  const ok = step();
  console.log(`${ok ? 'ok' : 'FAILED'}: ${name}`);
  tally[ok ? 'passed' : 'failed']++;
}

const report = join(scratch, 'tests.json');
const testsPassed = node(
  'node_modules/vitest/vitest.mjs',
  'run',
  '--reporter=default',
  '--reporter=json',
  `--outputFile.json=${report}`,
);
const { numPassedTests = 0, numFailedTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
tally.passed += numPassedTests;
tally.failed += testsPassed ? 0 : Math.max(1, numFailedTests);
rmSync(scratch, { recursive: true, force: true });
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed ? 1 : 0;
