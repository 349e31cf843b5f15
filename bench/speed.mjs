// Measures time and peak memory beside jscpd, in one run. With --scale, it also scans ten times webpack, and 5,000 copies of one function.
// Usage: node bench/speed.mjs [--scale]. ONLY=<package> runs one of the three.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { timeQuestions } from './mcp.mjs';
import { CLI, commit, fetchPackage, measure, run } from './measure.mjs';

const PACKAGES = [
  ['tldraw', '5.1.1', 'src'],
  ['three', '0.187.0', 'src'],
  ['webpack', '5.114.1', 'lib'],
];
const ALL_BUT_CONSISTENCY =
  'callers,security,secrets,supply-chain,bugs,errors,tests,types,react,a11y,migrations,leftovers,duplicates,behaviour';
const home = mkdtempSync(join(tmpdir(), 'qvac-bench-'));
const sourcesOf = (root) =>
  run(root, 'git', 'ls-files')
    .split('\n')
    .filter((path) => /\.[jt]sx?$/.test(path));
/** Starts from a copy of the register `from`, or with no register and no cache. */
function scan(root, from) {
  rmSync(`${root}.json`, { force: true });
  if (from) copyFileSync(from, `${root}.json`);
  else rmSync(`${root}.cache`, { recursive: true, force: true });
  return measure(root, process.execPath, CLI, 'scan', '--register', `${root}.json`, '--format', 'json');
}

const median = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
const thrice = (work) => median([work(), work(), work()]);
const review = (root, ...args) =>
  measure(root, process.execPath, CLI, 'review', '--base', 'HEAD^', '--format', 'json', ...args);

function show(label, { seconds, megabytes }, yardstick) {
  console.log(
    `${label.padEnd(48)}${seconds.toFixed(2).padStart(8)} s${String(megabytes).padStart(6)} MB${yardstick ? `  ${(seconds / yardstick.seconds).toFixed(2)} times` : ''}`,
  );
  return { seconds };
}

/** Commits an edit to 20 files, spread evenly over those that it changes, and says how much code they hold. */
function change(root, edit) {
  const textOf = (path) => readFileSync(join(root, path), 'utf8');
  const files = sourcesOf(root).filter((path) => edit(textOf(path), 0) !== textOf(path));
  const chosen = Array.from({ length: 20 }, (_, n) => files[Math.floor((n * files.length) / 20)]);
  for (const [n, path] of chosen.entries()) writeFileSync(join(root, path), edit(textOf(path), n));
  commit(root);
  return `${Math.round(chosen.map(textOf).join('').length / 1024)} KB`;
}

/** Only files with such a comparison can be chosen, and those are the larger ones. */
const moveBound = (text) => text.replace(' > 0)', ' > 1)');
const addFunction = (text, n) =>
  `${text}\nfunction surcharge${n}(total, floor) {\n  return total > floor ? total * 0.0${n + 11} : ${n + 2};\n}\n`;

/** Functions of the repository itself, spread evenly and renamed. */
function draftsFrom(root, register) {
  const texts = JSON.parse(readFileSync(register, 'utf8'))
    .entries.filter(({ kind, line, endLine }) => kind === 'function' && endLine - line > 3 && endLine - line < 40)
    .map(({ file, line, endLine }) =>
      readFileSync(join(root, file), 'utf8')
        .split('\n')
        .slice(line - 1, endLine)
        .join('\n'),
    )
    .filter((text) => /^(export )?(const|function) /.test(text));
  return Array.from({ length: 21 }, (_, n) =>
    texts[Math.floor((n * texts.length) / 21)].replace(/^(export )?(const|function) \w+/, '$2 draft'),
  );
}

function repositoryOf(name, files) {
  const root = join(home, name);
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  commit(root);
  return root;
}

/** Each copy gets its own property names and numbers, so that no result serves twice. */
function* tenfold(root) {
  for (let copy = 0; copy < 10; copy++)
    for (const path of sourcesOf(root)) {
      const text = readFileSync(join(root, path), 'utf8');
      yield [
        `part${copy}/${path}`,
        text
          .replace(/(?<=\w\.)[a-z]+[A-Z]\w*\b(?!\()/g, `$&${'ABCDEFGHIJ'[copy]}x`)
          .replace(/(?<= )[1-9]\d{1,5}(?=[ ;),])/g, (number) => String(Number(number) + copy * 37)),
      ];
    }
}

const copies = (count) =>
  repositoryOf(
    `copies${count}`,
    Array.from({ length: count }, (_, n) => [
      `src/m${n}.js`,
      `export function fee${n}(total) {\n  return total > 70 ? total * 0.031 : 4;\n}\n`,
    ]),
  );

try {
  run(home, 'npm', 'install', '--prefix', home, '--silent', 'jscpd@5.4.3');
  let last;
  for (const [name, version, folder] of PACKAGES.filter(([own]) => own === (process.env.ONLY ?? own))) {
    const root = fetchPackage(home, name, version, folder);
    // They take turns, so that a busy spell on the machine slows both.
    const rounds = [1, 2, 3].map(() => [
      measure(root, join(home, 'node_modules/.bin/jscpd'), '--similarity', '--silent', folder),
      scan(root),
    ]);
    const jscpd = show(`${name}: jscpd --similarity`, median(rounds.map(([theirs]) => theirs)));
    last = { root, cold: show(`${name}: cold scan`, median(rounds.map(([, ours]) => ours)), jscpd) };
    const register = `${root}.cold.json`;
    copyFileSync(`${root}.json`, register);
    console.log(`${name}: the register takes ${(statSync(register).size / 2 ** 20).toFixed(1)} MB`);
    const answers = await timeQuestions(root, draftsFrom(root, register));
    show(
      `${name}: find_existing, ${answers.filter(({ found }) => found).length} of ${answers.length} found`,
      median(answers),
      jscpd,
    );
    const rescan = () => thrice(() => scan(root, register));
    show(`${name}: rescan, 20 new functions in ${change(root, addFunction)}`, rescan(), jscpd);
    run(root, 'git', 'reset', '-q', '--hard', 'HEAD^');
    show(`${name}: rescan, 20 moved bounds in ${change(root, moveBound)}`, rescan(), jscpd);
    const reviewed = (...args) => thrice(() => review(root, '--register', register, ...args));
    show(`${name}: review of those, with a register`, reviewed(), jscpd);
    const perFile = show(`${name}: the same, without consistency`, reviewed('--only', ALL_BUT_CONSISTENCY), jscpd);
    show(`${name}: the whole review, against that`, reviewed(), perFile);
    show(
      `${name}: the same, with no sandbox or register`,
      review(
        root,
        '--only',
        'callers,security,secrets,supply-chain,bugs,errors,tests,types,react,a11y,migrations,leftovers',
      ),
      jscpd,
    );
  }
  if (process.argv.includes('--scale')) {
    show('5,000 copies, against 500', scan(copies(5000)), show('500 copies of one function', scan(copies(500))));
    show('ten times webpack, against one', scan(repositoryOf('tenfold', tenfold(last.root))), last.cold);
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
