// Scores a review's precision and recall on labelled changes. It needs ANTHROPIC_API_KEY, and spends tokens.
// Usage: node bench/model.mjs CASES.json [further flags for "review"]
// CASES.json is [{ "clone": folder, "base": ref, "head": ref, "faults": [{ "file": path, "line": n, "endLine": n }] }].
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CLI, run } from './measure.mjs';

const [path, ...flags] = process.argv.slice(2);
if (!path) throw new Error('Give a file of cases. The top of this script shows its format.');

const SLACK_LINES = 3;
const matches = (finding, { file, line, endLine = line }) =>
  finding.file === file && finding.line <= endLine + SLACK_LINES && finding.endLine >= line - SLACK_LINES;
const tally = { findings: 0, faults: 0, right: 0, incomplete: 0, tokens: 0 };
for (const { clone, base, head, faults } of JSON.parse(readFileSync(path, 'utf8'))) {
  const { findings, model } = JSON.parse(
    run(
      resolve(dirname(path), clone),
      process.execPath,
      CLI,
      'review',
      '--base',
      base,
      '--head',
      head,
      '--engine',
      'claude',
      '--format',
      'json',
      ...flags,
    ),
  );
  const open = new Set(faults);
  // Only what would be posted inline counts, and a fault makes only one finding right.
  for (const finding of findings.filter(({ severity }) => !['low', 'info'].includes(severity))) {
    const isRight = open.delete([...open].find((fault) => matches(finding, fault)));
    console.error(`${isRight ? 'right' : 'wrong'}  ${head} ${finding.file}:${finding.line} ${finding.message}`);
    tally.findings++;
    tally.right += Number(isRight);
  }
  for (const { file, line } of open) console.error(`missed ${head} ${file}:${line}`);
  tally.faults += faults.length;
  tally.incomplete += Number(Boolean(model?.unreviewed.length));
  tally.tokens += model ? model.usage.inputTokens + model.usage.outputTokens : 0;
}
console.log(JSON.stringify({ precision: tally.right / tally.findings, recall: tally.right / tally.faults, ...tally }));
