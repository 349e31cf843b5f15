// Runs the Claude engine on the Cal.com cases of withmartian/code-review-benchmark, or on cases of your own.
// Usage: node bench/model.mjs [--live] [CASES.json] [further flags for "review"]
// With --live or CASES.json it uses your ANTHROPIC_API_KEY and spends tokens. Otherwise a loopback stand-in counts requests and tokens.
// CASES.json is [{ "clone": folder, "base": ref, "head": ref, "faults": [{ "file": path, "line": n, "endLine": n }] }].
// REPOS=<folder> holds the clones, as <owner>+<name>/repo. PULLS=2,3 picks cases, and QVAC_CLI=<file> another build.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { CLI } from './measure.mjs';
import { startStandIn } from './model-stand-in.mjs';

const SLACK_LINES = 3;
const args = process.argv.slice(2).filter((arg) => arg !== '--live');
const own = args[0]?.endsWith('.json') ? args.shift() : undefined;
const standIn = own || process.argv.includes('--live') ? undefined : await startStandIn();
const git = (cwd, ...rest) => execFileSync('git', rest, { cwd, encoding: 'utf8' }).trim();

function cloneOf(name) {
  const folder = join(process.env.REPOS ?? join(tmpdir(), 'qvac-bench'), name.replace('/', '+'), 'repo');
  if (!existsSync(folder)) git('.', 'clone', '--quiet', '--mirror', `https://github.com/${name}`, folder);
  return folder;
}

/** The benchmark lists its cases in the order of the pull requests that hold their code, which start at 2. */
function publicCases() {
  const labels = JSON.parse(
    git(cloneOf('withmartian/code-review-benchmark'), 'show', 'HEAD:offline/golden_comments/cal_dot_com.json'),
  );
  const [mirror, clone] = [cloneOf('ai-code-review-evaluation/cal.com-greptile'), join(tmpdir(), 'qvac-bench-cal')];
  if (!existsSync(clone)) git('.', 'clone', '--quiet', '--shared', '--no-checkout', mirror, clone);
  return labels
    .map(({ pr_title: title, comments: faults }, n) => {
      const head = git(mirror, 'rev-parse', `refs/pull/${n + 2}/head`);
      return { clone, head, base: `${head}^`, title, faults };
    })
    .filter((_, n) => process.env.PULLS?.split(',').includes(`${n + 2}`) ?? true);
}

const matches = (finding, { file, line, endLine = line }) =>
  finding.file === file && finding.line <= endLine + SLACK_LINES && finding.endLine >= line - SLACK_LINES;

const tally = { findings: 0, faults: 0, right: 0, incomplete: 0, tokens: 0 };
for (const { clone, base, head, title = '', faults } of own ? JSON.parse(readFileSync(own, 'utf8')) : publicCases()) {
  if (standIn) standIn.claims = faults.length + 1;
  const command = [
    process.env.QVAC_CLI ?? CLI,
    'review',
    '--base',
    base,
    '--head',
    head,
    `--title=${title}`,
    '--engine',
    'claude',
    '--format',
    'json',
    ...args,
  ];
  const { stdout } = await promisify(execFile)(process.execPath, command, {
    cwd: resolve(dirname(own ?? '.'), clone),
    env: standIn?.env,
    maxBuffer: 1 << 28,
  });
  const { findings, model } = JSON.parse(stdout);
  tally.faults += faults.length;
  tally.incomplete += Number(model.unreviewed.length > 0);
  tally.tokens += model.usage.inputTokens + model.usage.outputTokens;
  if (standIn) continue;
  const open = new Set(faults);
  // Only what would be posted inline counts, and a fault makes only one finding right.
  for (const finding of findings.filter(({ severity }) => !['low', 'info'].includes(severity))) {
    const isRight = open.delete([...open].find((fault) => matches(finding, fault)));
    console.error(
      `${own ? (isRight ? 'right' : 'wrong') : 'found'}  ${head} ${finding.file}:${finding.line} ${finding.message}`,
    );
    tally.findings++;
    tally.right += Number(isRight);
  }
  // The public labels name no lines, so a person or the benchmark's own judge must pair them with the findings.
  for (const { file, line, comment } of open)
    console.error(own ? `missed ${head} ${file}:${line}` : `known  ${head} ${comment}`);
}
const { right, ...counts } = tally;
console.log(
  JSON.stringify(
    standIn?.tally ?? (own ? { precision: right / tally.findings, recall: right / tally.faults, ...tally } : counts),
  ),
);
