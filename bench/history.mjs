// Reviews the latest merged commits of a clone, and prints every finding of medium or above for a person to judge.
// Usage: node bench/history.mjs CLONE [COUNT] [SKIP]. ONLY=<families or rules> limits the review to those.
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cli = process.env.QVAC_CLI ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [cwd, count = '50', skip = '0'] = process.argv.slice(2);
const options = { cwd, encoding: 'utf8', maxBuffer: 1 << 28 };
const only = process.env.ONLY ? ['--only', process.env.ONLY] : [];

const log = execFileSync('git', ['log', '--first-parent', `-${count}`, `--skip=${skip}`, '--format=%h %s'], options);
const tally = { commits: 0, commitsWithFindings: 0, findings: 0, crashes: 0, failedChecks: 0 };
for (const row of log.trim().split('\n')) {
  const [commit, ...title] = row.split(' ');
  const args = ['review', '--base', `${commit}^`, '--head', commit, `--title=${title.join(' ')}`, ...only];
  const run = spawnSync(process.execPath, [cli, ...args, '--format', 'json'], options);
  tally.commits++;
  if (run.status !== 0) {
    tally.crashes++;
    console.log(`${commit} crashed: ${run.stderr.trim().slice(0, 400)}`);
    continue;
  }
  const { findings, skipped } = JSON.parse(run.stdout);
  for (const reason of new Set(skipped.filter(({ cause }) => cause === 'check-failed').map((gap) => gap.reason))) {
    tally.failedChecks++;
    console.log(`${commit} ${reason}`);
  }
  const loud = findings.filter(({ severity }) => !['low', 'info'].includes(severity));
  tally.findings += loud.length;
  tally.commitsWithFindings += Number(loud.length > 0);
  for (const { severity, rule, file, line, message, excerpt } of loud)
    console.log(
      `${commit} ${severity} ${rule} ${file}:${line}\n  ${message}\n${excerpt?.text.replace(/^\s*/gm, '    | ') ?? ''}`,
    );
}
console.log(JSON.stringify(tally));
