// Reviews the latest merged commits of a clone, and prints every finding of medium or above for a person to judge.
// Usage: node bench/history.mjs CLONE [COUNT] [SKIP]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cli = process.env.QVAC_CLI ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [cwd, count = '50', skip = '0'] = process.argv.slice(2);
const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });

const commits = run('git', 'log', '--first-parent', `-${count}`, `--skip=${skip}`, '--format=%h %s').trim().split('\n');
let total = 0;
for (const row of commits) {
  const [commit, ...title] = row.split(' ');
  const { findings } = JSON.parse(
    run(
      process.execPath,
      cli,
      'review',
      '--base',
      `${commit}^`,
      '--head',
      commit,
      `--title=${title.join(' ')}`,
      '--format',
      'json',
    ),
  );
  for (const { severity, rule, file, line, message, excerpt } of findings.filter(
    (item) => !['low', 'info'].includes(item.severity),
  )) {
    total++;
    console.log(
      `${commit} ${severity} ${rule} ${file}:${line}\n  ${message}\n${excerpt?.text.replace(/^\s*/gm, '    | ') ?? ''}`,
    );
  }
}
console.log(`${total} findings of medium or above in ${commits.length} commits`);
