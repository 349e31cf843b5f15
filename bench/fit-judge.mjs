// Fits the judge's weights to labelled clusters, and checks them by leaving out one repository at a time.
// Usage: node bench/fit-judge.mjs CLONES [LABELS.json ...] [--write]
// CLONES holds a clone of each repository as <owner>+<name>/repo. REPORTS=<folder> keeps the reports between runs.
// A labels file lists { repo, commit, groups: [{ label: "act" | "idle" | "wrong", members: [{ file, line, endLine }] }] }.
// It may also list { repo, commit, members }: the copies that a maintainer merged in that commit, at its parent.
// bench/labels/clusters.json is always read. A member may be written as "file:line-endLine".
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { calibration, chance, fit } from './logistic.mjs';
import { CLI, run } from './measure.mjs';

const TOP = 15;
const FOR =
  'sharedLogic sharedRarity meanRarity identicalShare longestIdenticalRun sharedComment sharedLiteral branchShare drift sameName witness strength wholeFunctions ranAlike';
const AGAINST = 'markupShare listShare ownValues ownNames opposites peripheral twoLanguages looseLead oneLiner';
const SIGNS = Object.fromEntries([
  ...FOR.split(' ').map((name) => [name, 1]),
  ...AGAINST.split(' ').map((name) => [name, -1]),
]);

const [clones, ...files] = process.argv.slice(2).filter((argument) => argument !== '--write');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function clustersOf({ repo, commit }) {
  const kept = process.env.REPORTS && join(process.env.REPORTS, `${repo.replace('/', '+')}@${commit}.json`);
  if (kept && existsSync(kept)) return readJson(kept).clusters;
  const root = mkdtempSync(join(tmpdir(), 'qvac-fit-'));
  try {
    run(root, 'git', 'clone', '-q', '--shared', '--no-checkout', resolve(clones, repo.replace('/', '+'), 'repo'), '.');
    run(root, 'sh', '-c', 'git checkout -q -f "$0" || true', commit);
    const report = run(root, process.execPath, CLI, 'report', '--format', 'json');
    if (kept) writeFileSync(kept, report);
    return JSON.parse(report).clusters;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function placeOf(member) {
  const [, file, line, endLine] = /^(.*):(\d+)-(\d+)$/.exec(member) ?? [];
  return file ? { file, line: Number(line), endLine: Number(endLine) } : member;
}

/** How well two sets of places cover each other, by their two best-fitting members. */
function fitOf(members, places) {
  const likeness = (a, b) =>
    a.file === b.file
      ? (Math.min(a.endLine, b.endLine) - Math.max(a.line, b.line) + 1) /
        (Math.max(a.endLine - a.line, b.endLine - b.line) + 1)
      : 0;
  return places.map((place) => Math.max(...members.map((member) => likeness(member, place)))).sort((a, b) => b - a)[1];
}

const sets = [new URL('labels/clusters.json', import.meta.url), ...files]
  .flatMap(readJson)
  .map((set) =>
    set.groups ? set : { repo: set.repo, commit: `${set.commit}^`, groups: [{ label: 'act', members: set.members }] },
  );
const repositories = [...new Set(sets.map(({ repo, commit }) => `${repo} ${commit}`))].map((key) => {
  const [repo, commit] = key.split(' ');
  const groups = sets.filter((set) => set.repo === repo && set.commit === commit).flatMap((set) => set.groups);
  const rows = clustersOf({ repo, commit }).map(({ members, features, repeats }) => {
    const fits = groups.map((group) => fitOf(members, group.members.map(placeOf)));
    const best = Math.max(...fits);
    // A maintainer's own deed counts for more than a label.
    return {
      features,
      repeats,
      weight: commit.endsWith('^') ? 2 : 1,
      label: best >= 0.5 ? groups[fits.indexOf(best)].label : undefined,
    };
  });
  return { repo, rows, isMerge: commit.endsWith('^') };
});

// The label "right" says that copies do one job, and nothing of whether anyone would merge them.
const QUESTIONS = [(label) => label !== 'wrong', (label) => (label === 'right' ? undefined : label === 'act')];
const labelled = (some, isYes) =>
  some.flatMap(({ rows }) =>
    rows.filter(({ label }) => label && isYes(label) !== undefined).map((row) => ({ ...row, isYes: isYes(row.label) })),
  );
const weightsFrom = (some) => QUESTIONS.map((isYes) => fit(labelled(some, isYes), SIGNS));
const without = new Map(
  [...new Set(repositories.map(({ repo }) => repo))].map((left) => [
    left,
    weightsFrom(repositories.filter(({ repo }) => repo !== left)),
  ]),
);
const merges = [];

const guesses = [[], []];
const top = { act: 0, idle: 0, wrong: 0, unlabelled: 0 };
for (const left of repositories) {
  const weights = without.get(left.repo);
  for (const [n, isYes] of QUESTIONS.entries())
    guesses[n].push(
      ...labelled([left], isYes).map((row) => ({ isYes: row.isYes, guess: chance(weights[n], row.features) })),
    );
  const ranked = left.rows
    .filter(({ repeats }) => !repeats)
    .sort((a, b) => chance(weights[1], b.features) - chance(weights[1], a.features));
  if (left.isMerge) {
    merges.push(ranked.findIndex(({ label }) => label) + 1);
    continue;
  }
  const first = ranked.some(({ label }) => label === 'right') ? [] : ranked.slice(0, TOP);
  for (const { label = 'unlabelled' } of first) top[label]++;
  console.log(left.repo.padEnd(30), first.map(({ label = '?' }) => label[0]).join(''));
}
console.log(`The first ${TOP} of each repository, ranked by weights fitted to the others:`, top);
if (merges.length)
  console.log(
    `Of ${merges.length} merges, ${merges.filter((rank) => rank && rank <= 50).length} were in the first 50.`,
  );
console.log(`Right, by confidence:  ${calibration(guesses[0])}\nActed on, by worth:  ${calibration(guesses[1])}`);

const [right, worth] = weightsFrom(repositories);
const table = Object.keys(right).map((name) => `  "${name}": [${right[name]}, ${worth[name]}]`);
if (process.argv.includes('--write'))
  writeFileSync(
    new URL('../packages/duplicates/src/judge/weights.json', import.meta.url),
    `{\n${table.join(',\n')}\n}\n`,
  );
else console.log(table.join('\n'));
