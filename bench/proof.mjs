// Runs `verify --base` on real commits of a clone whose packages are installed, and prints every finding to be judged.
// Usage: node bench/proof.mjs CLONE FOLDER [COUNT] [SKIP]. It takes the latest commits that change code under FOLDER,
// and moves the clone's HEAD. With STRYKER=<path of its bin>, Stryker runs on the same lines of each commit, with vitest.
// BUDGET=<seconds> limits each verification.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cli = process.env.QVAC_CLI ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [cwd, folder, count = '15', skip = '0'] = process.argv.slice(2);
const options = { cwd, encoding: 'utf8', maxBuffer: 1 << 28 };
const git = (...args) => execFileSync('git', args, options).trim();
const code = [folder, ':!*test*', ':!*locale*', ':!*.md', ':!*.json'];

function timed(...args) {
  const started = performance.now();
  return { ...spawnSync(process.execPath, args, options), seconds: Math.round(performance.now() - started) / 1000 };
}

function stryker() {
  const ranges = git('diff', '-U0', 'HEAD^', '--', ...code)
    .split(/^\+\+\+ b\//m)
    .slice(1)
    .flatMap((section) =>
      [...section.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)]
        .filter(([, , size]) => size !== '0')
        .map(([, from, size = 1]) => `${section.split('\n')[0]}:${from}-${Number(from) + Number(size) - 1}`),
    );
  const { seconds, status, stdout } = timed(
    process.env.STRYKER,
    'run',
    '--testRunner',
    'vitest',
    '--reporters',
    'json',
    '--concurrency',
    '2',
    '--mutate',
    ranges.join(),
  );
  if (status !== 0) return console.log(`  Stryker failed after ${seconds} s: ${stdout.slice(-300)}`);
  const left = Object.entries(
    JSON.parse(readFileSync(join(cwd, 'reports/mutation/mutation.json'), 'utf8')).files,
  ).flatMap(([file, { mutants }]) =>
    mutants
      .filter((mutant) => /Survived|NoCoverage/.test(mutant.status))
      .map(({ location, replacement }) => `    ${file}:${location.start.line} ${replacement.slice(0, 100)}`),
  );
  rmSync(join(cwd, 'reports/mutation'), { recursive: true });
  console.log([`  Stryker: ${seconds} s, ${left.length} findings`, ...left].join('\n'));
}

const tip = git('rev-parse', 'HEAD');
const ratios = [];
for (const row of git('log', '--no-merges', `-${count}`, `--skip=${skip}`, '--format=%h %s', '--', ...code).split(
  '\n',
)) {
  git('checkout', '-q', '--detach', row.split(' ')[0]);
  const { stdout, seconds } = timed(
    cli,
    'verify',
    '--base',
    'HEAD^',
    '--budget-seconds',
    process.env.BUDGET ?? '300',
    '--format',
    'json',
  );
  const { error, tests, proof, findings = [] } = JSON.parse(stdout);
  console.log(
    `${row}\n  ${error?.message ?? `${seconds} s; tests ${tests.status} in ${proof.seconds.tests} s; ${proof.edits.noticed} of ${proof.edits.tried} edits noticed`}`,
  );
  if (tests?.status === 'passed') ratios.push(seconds / proof.seconds.tests);
  for (const { severity, rule, file, line, message, fix, excerpt } of findings)
    console.log(
      `  ${severity} ${rule} ${file}:${line} ${message} ${fix}\n${excerpt?.text.replace(/^\s*/gm, '    | ') ?? ''}`,
    );
  if (process.env.STRYKER) stryker();
}
git('checkout', '-q', '--detach', tip);
console.log(
  JSON.stringify({ commits: ratios.length, medianTimesTests: ratios.sort((a, b) => a - b)[ratios.length >> 1] }),
);
