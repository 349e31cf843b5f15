// Measures time and peak memory beside jscpd, in one run. With --scale, it also scans ten times webpack, and 5,000 copies of one function.
// Usage: node bench/speed.mjs [--scale]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CLI, commit, fetchPackage, measure, run } from './measure.mjs';

const PACKAGES = [
  ['tldraw', '5.1.1', 'src'],
  ['three', '0.187.0', 'src'],
  ['webpack', '5.114.1', 'lib'],
];
const home = mkdtempSync(join(tmpdir(), 'qvac-bench-'));
const sourcesOf = (root) =>
  run(root, 'git', 'ls-files')
    .split('\n')
    .filter((path) => /\.[jt]sx?$/.test(path));
const scan = (root) => measure(root, process.execPath, CLI, 'scan', '--register', `${root}.json`, '--format', 'json');
const review = (root, ...args) =>
  measure(root, process.execPath, CLI, 'review', '--base', 'HEAD^', '--format', 'json', ...args);

function show(label, { seconds, megabytes }, yardstick) {
  console.log(
    `${label.padEnd(44)}${seconds.toFixed(2).padStart(8)} s${String(megabytes).padStart(6)} MB${yardstick ? `  ${(seconds / yardstick.seconds).toFixed(2)} times` : ''}`,
  );
  return { seconds };
}

/** Edits a comparison in 20 files, spread over the repository. */
function change(root) {
  const files = sourcesOf(root).filter((path) => / > 0\)/.test(readFileSync(join(root, path), 'utf8')));
  for (let n = 0; n < 20; n++) {
    const path = join(root, files[Math.floor((n * files.length) / 20)]);
    writeFileSync(path, readFileSync(path, 'utf8').replace(' > 0)', ' > 1)'));
  }
  commit(root);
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
  for (const [name, version, folder] of PACKAGES) {
    const root = fetchPackage(home, name, version, folder);
    const jscpd = show(
      `${name}: jscpd --similarity`,
      measure(root, join(home, 'node_modules/.bin/jscpd'), '--similarity', '--silent', folder),
    );
    last = { root, cold: show(`${name}: cold scan`, scan(root), jscpd) };
    console.log(`${name}: the register takes ${(statSync(`${root}.json`).size / 2 ** 20).toFixed(1)} MB`);
    change(root);
    show(`${name}: review of 20 files, with a register`, review(root, '--register', `${root}.json`), jscpd);
    show(
      `${name}: the same, with no sandbox or register`,
      review(
        root,
        '--only',
        'callers,security,secrets,supply-chain,bugs,errors,tests,types,react,a11y,migrations,leftovers',
      ),
      jscpd,
    );
    show(`${name}: rescan after those 20 files`, scan(root), jscpd);
  }
  if (process.argv.includes('--scale')) {
    show('5,000 copies, against 500', scan(copies(5000)), show('500 copies of one function', scan(copies(500))));
    show('ten times webpack, against one', scan(repositoryOf('tenfold', tenfold(last.root))), last.cold);
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
