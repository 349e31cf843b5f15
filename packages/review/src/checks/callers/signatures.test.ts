import { expect, it } from 'vitest';
import { linesOf } from '../../testing/review.js';

const desk = (parameters) =>
  `export class Desk {\n  findBooks(${parameters}) {\n    return [${parameters}].map((item) => item.length);\n  }\n}\n`;
const caller = (args) =>
  `import { Desk } from './desk.js';\nconst desk = new Desk();\nexport const run = (title, author, shelf) => desk.findBooks(${args});\n`;
const python = (parameter) => `def lend_book(book, ${parameter}=21):\n    return book, ${parameter}\n`;
const only = { options: { only: ['callers'] } };

it('finds the caller of a method that gains a parameter in the middle', async () => {
  const base = { 'desk.js': desk('title, shelf'), 'run.js': caller('title, shelf') };
  const head = { 'desk.js': desk('title, author, shelf') };
  expect(await linesOf(base, head, only)).toEqual([expect.stringMatching(/^callers\/shifted-argument .*run.js:3/)]);
  expect(await linesOf(base, { ...head, 'run.js': caller('title, author, shelf') }, only)).toEqual([]);
});

it('finds a keyword argument whose parameter is renamed', async () => {
  const base = { 'lend.py': python('days'), 'run.py': 'from lend import lend_book\n\nlend_book(1, days=3)\n' };
  expect(await linesOf(base, { 'lend.py': python('period') }, only)).toEqual([
    expect.stringMatching(/^callers\/unknown-argument .*run.py:3.*days/),
  ]);
});

it('speaks of a changed default where the title promises the same behaviour', async () => {
  const text = (days) => `export function lend(book, days = ${days}) {\n  return book.lendFor(days);\n}\n`;
  const base = {
    'lend.js': text(21),
    'run.js': "import { lend } from './lend.js';\nexport const run = (book) => lend(book);\n",
  };
  expect(await linesOf(base, { 'lend.js': text(14) }, { ...only, title: 'refactor: tidy' })).toEqual([
    expect.stringMatching(/^callers\/changed-default .*`21` to `14`/),
  ]);
  expect(await linesOf(base, { 'lend.js': text(14) }, { ...only, title: 'feat: lend for two weeks' })).toEqual([]);
});

it('finds a caller that tests the promise of a function that has become async', async () => {
  const text = (word) => `export ${word}function mayBorrow(reader) {\n  return reader.fines === 0;\n}\n`;
  const base = {
    'may.js': text(''),
    'run.js':
      "import { mayBorrow } from './may.js';\nexport function run(reader) {\n  if (mayBorrow(reader)) reader.borrow();\n}\n",
  };
  expect(await linesOf(base, { 'may.js': text('async ') }, only)).toEqual([
    expect.stringMatching(/^callers\/unawaited-call .*run.js:3/),
  ]);
});

const json = JSON.stringify;
it.each([
  [
    'paths in tsconfig',
    { 'tsconfig.json': json({ compilerOptions: { baseUrl: '.', paths: { '~/*': ['lib/*'] } } }) },
    '~/fees',
  ],
  [
    'an extended tsconfig',
    { 'tsconfig.json': json({ extends: './base.json' }), 'base.json': json({ compilerOptions: { baseUrl: 'lib' } }) },
    'fees',
  ],
  ['subpath imports', { 'package.json': json({ imports: { '#lib/*': './lib/*.ts' } }) }, '#lib/fees'],
  [
    'the exports of its own package',
    { 'package.json': json({ name: 'desk', exports: { './fees': './lib/fees.ts' } }) },
    'desk/fees',
  ],
  [
    'exports that name built files',
    { 'package.json': json({ name: 'desk', exports: { './*': './lib/*.js' } }) },
    'desk/fees',
  ],
  ['a .js name for a .ts file', {}, './lib/fees.js'],
])('follows an import through %s', async (_, settings, source) => {
  const base = {
    ...settings,
    'lib/fees.ts': 'export const FINE = 1;\nexport const CAP = 9;\n',
    'run.ts': `import { CAP } from '${source}';\nexport default CAP;\n`,
  };
  expect(await linesOf(base, { 'lib/fees.ts': 'export const FINE = 1;\n' }, only)).toEqual([
    expect.stringMatching(/^callers\/missing-export .*run.ts:1/),
  ]);
});

it.each(['virtual:routes', '$app/stores', '~icons/home', './logo.svg?raw'])(
  'does not call %s missing',
  async (source) => {
    expect(
      await linesOf({ 'logo.svg': '<svg/>' }, { 'run.ts': `import a from '${source}';\nexport default a;\n` }, only),
    ).toEqual([]);
  },
);

it('takes a call that only lost a line as rewritten for the new signature', async () => {
  const text = (names) =>
    `def lend(${names}):\n    return [${names}]\n\nlend(\n${names.map((name) => `    ${name.length},\n`).join('')})\n`;
  expect(
    await linesOf({ 'a.py': text(['book', 'shelf', 'reader']) }, { 'a.py': text(['book', 'reader']) }, only),
  ).toEqual([]);
});
