import { expect, it } from 'vitest';
import { linesOf, reviewOf } from '../../testing/review.js';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const KEYS = ['loanTitle', 'loanDueDate', 'loanRenewed', 'loanOverdue'];
const messages = (keys) => json(Object.fromEntries(keys.map((key) => [key, `Text of ${key}`])));
const page = (keys) =>
  `import { say } from 'words';\nexport const page = () => [\n${keys.map((key) => `  say('${key}'),\n`).join('')}];\n`;
const shelf = (method) =>
  `class Shelf:\n    def ${method}(self):\n        return 3\n\n    def report(self):\n        return self.count_books()\n`;
const reader = (name, pattern) =>
  `export function ${name}(catalogue, entry) {\n  const barcode = entry.barcode.trim();\n  if (${pattern}.test(barcode)) return catalogue.lookUpLegacy(barcode);\n  return catalogue.${name}Modern(barcode, entry);\n}\n`;
const kinds = (...more) => ['hardback', 'paperback', 'magazine', 'pamphlet', ...more];
const table = (name, keys) =>
  `export const ${name} = {\n${keys.map((key, n) => `  '${key}': ${n + 1},\n`).join('')}};\n`;

const CASES = {
  'a function that is removed and still called in its file': {
    base: { 'a.js': 'function tidyTitle(a) {\n  return a.trim();\n}\n\nexport const label = (a) => tidyTitle(a);\n' },
    faulty: { 'a.js': 'export const label = (a) => tidyTitle(a);\n' },
    mended: { 'a.js': 'export const label = (a) => a.trim();\n' },
    says: /^consistency\/removed-name .*`tidyTitle`/,
  },
  'a method that is renamed and still called on self': {
    base: { 'shelf.py': shelf('count_books') },
    faulty: { 'shelf.py': shelf('size') },
    mended: { 'shelf.py': shelf('size').replace('count_books', 'size') },
    says: /^consistency\/removed-name .*`count_books`/,
  },
  'a setting that is removed and still read': {
    base: {
      'app/settings.py': 'LOAN_DAYS = 21\nRENEWAL_LIMIT = 2\n',
      'app/views.py':
        'from django.conf import settings\n\ndef view():\n    return settings.RENEWAL_LIMIT + settings.LOAN_DAYS\n',
    },
    faulty: { 'app/settings.py': 'LOAN_DAYS = 21\n' },
    mended: { 'app/settings.py': 'LOAN_DAYS = 21\nRENEWAL_LIMIT = 3\n' },
    says: /^consistency\/removed-name .*app\/views.py:4 .*RENEWAL_LIMIT/,
  },
  'a variable that pasted code brings along': {
    base: { 'a.js': "import { get } from 'web';\nexport const load = (url) => get(url);\n" },
    faulty: { 'a.js': "import { get } from 'web';\nexport const load = (url) => get(coverUrl);\n" },
    mended: {
      'a.js': "import { get } from 'web';\nexport const load = (url) => get(url, { timeout: window.innerWidth });\n",
    },
    says: /^consistency\/undefined-name a.js:2 `coverUrl`/,
  },
  'a misspelt member of this': {
    base: { 'a.js': 'export class Desk {\n  renewLoan() {}\n}\n' },
    faulty: { 'a.js': 'export class Desk {\n  renewLoan() {}\n  run() {\n    this.renewLoans();\n  }\n}\n' },
    mended: { 'a.js': 'export class Desk {\n  renewLoan() {}\n  run() {\n    this.renewLoan();\n  }\n}\n' },
    says: /^consistency\/undefined-name a.js:4 .*renewLoans/,
  },
  'a translation key that the source language lacks': {
    base: { 'lang/en.json': messages(KEYS), 'page.js': page(KEYS) },
    faulty: { 'page.js': page([...KEYS, 'loanReturned']) },
    mended: { 'page.js': page([...KEYS, 'loanReturned']), 'lang/en.json': messages([...KEYS, 'loanReturned']) },
    says: /^consistency\/missing-key page.js:7 `loanReturned` is not a key of `lang\/en.json`/,
  },
  'a translation key that is removed and still used': {
    base: { 'lang/en.json': messages(KEYS), 'page.js': page(KEYS) },
    faulty: { 'lang/en.json': messages(KEYS.slice(1)) },
    mended: { 'lang/en.json': messages(KEYS.slice(1)), 'page.js': page(KEYS.slice(1)) },
    says: /^consistency\/missing-key .*page.js:3 `loanTitle` is no longer defined/,
  },
  'a script that is removed and still run by a workflow': {
    base: {
      'scripts/publish.sh': 'echo a\n',
      '.github/workflows/a.yml': 'on: push\njobs:\n  a:\n    steps:\n      - run: bash scripts/publish.sh\n',
    },
    faulty: { 'scripts/publish.sh': null },
    mended: { 'scripts/publish.sh': null, '.github/workflows/a.yml': null },
    says: /^consistency\/removed-file .*a.yml:5/,
  },
  'a misspelt package': {
    base: { 'package.json': json({ dependencies: { express: '4' } }) },
    faulty: { 'a.js': "import a from 'expresss';\nexport default a;\n" },
    mended: { 'a.js': "import a from 'express';\nexport default a;\n" },
    says: /^consistency\/missing-package a.js:1/,
  },
  'dependencies that are dropped and still imported, as one finding': {
    base: {
      'package.json': json({ dependencies: { alpha: '1', beta: '1' } }),
      'a.js': "import 'alpha';\nimport 'beta';\n",
    },
    faulty: { 'package.json': json({ dependencies: {} }) },
    mended: { 'package.json': json({ dependencies: {} }), 'a.js': null },
    says: /^consistency\/missing-package .*`alpha` and `beta` are no longer dependencies/,
  },
  'a field that is renamed in two files of three': {
    base: {
      'form.js': 'export const fill = (loan) => ({ due_date: loan.day });\n',
      'check.js': 'export const check = (loan) => assertDay(loan.due_date);\nfunction assertDay() {}\n',
      'save.js': 'export const save = (db, loan) => db.put(loan.due_date);\n',
    },
    faulty: {
      'form.js': 'export const fill = (loan) => ({ return_by: loan.day });\n',
      'check.js': 'export const check = (loan) => assertDay(loan.return_by);\nfunction assertDay() {}\n',
    },
    mended: { 'save.js': 'export const save = (db, loan) => db.put(loan.due_date, true);\n' },
    says: /^consistency\/(half-renamed|removed-name) .*save.js:1/,
  },
  'a new member that one of the tables of its set lacks': {
    base: {
      'weights.js': table('WEIGHT', kinds()),
      'days.js': table('DAYS', kinds()),
      'fines.js': table('FINES', kinds()),
    },
    faulty: { 'weights.js': table('WEIGHT', kinds('audiobook')), 'days.js': table('DAYS', kinds('audiobook')) },
    mended: {
      'weights.js': table('WEIGHT', kinds('audiobook')),
      'days.js': table('DAYS', kinds('audiobook')),
      'fines.js': table('FINES', kinds('audiobook')),
    },
    says: /^consistency\/missing-case .*fines.js.*audiobook/,
  },
  'a pattern that is widened in one of its two places': {
    base: { 'lend.js': reader('lend', '/^LIB\\d{6}$/'), 'hold.js': reader('hold', '/^LIB\\d{6}$/') },
    faulty: { 'lend.js': reader('lend', '/^LIB\\d{6,8}$/') },
    mended: { 'lend.js': reader('lend', '/^LIB\\d{6,8}$/'), 'hold.js': reader('hold', '/^LIB\\d{6,8}$/') },
    says: /^consistency\/twin-left lend.js:3 hold.js:3/,
  },
};

it.each(Object.entries(CASES))(
  'finds %s, and is silent on the whole change',
  async (_, { base, faulty, mended, says }) => {
    const options = { options: { only: ['consistency'] } };
    expect(await linesOf(base, faulty, options)).toEqual([expect.stringMatching(says)]);
    expect(await linesOf(base, mended, options)).toEqual([]);
  },
);

it('leaves alone a fault that the base already had', async () => {
  const text = 'export const load = () => missingHelper();\n';
  expect(await linesOf({ 'a.js': text }, { 'a.js': `${text}export const other = 1;\n` })).toEqual([]);
});

it("does not take a server's template for a user of a script's function", async () => {
  const base = {
    'app.js': 'window.trans_choice = (key) => key;\n',
    'list.blade.php': "<p>{{ trans_choice('a', 1) }}</p>\n",
  };
  expect(await linesOf(base, { 'app.js': 'window.other = 1;\n' })).toEqual([]);
});

it.each([
  [
    'an address where files are fetched',
    {
      'a/one.json': '{}',
      'a/two.json': '{}',
      'a/three.json': '{}',
      'b.js': "fetch('a/one.json');\nfetch('a/two.json');\nfetch('a/three.json');\n",
    },
    { 'c.js': "fetch('https://example.com/news.json');\n" },
  ],
  [
    'a component that starts to forward its ref',
    {
      'A.tsx': 'export function A(props: P) {\n  return props.a;\n}\n',
      'B.tsx': "import { A } from './A';\nexport const b = <A a={1} />;\n",
    },
    {
      'A.tsx':
        "import { forwardRef } from 'react';\nexport const A = forwardRef(function A(props: P, ref) {\n  return [props.a, ref];\n});\n",
    },
  ],
  [
    'a polyfill that is removed',
    {
      'lib.php':
        "<?php\nif (!function_exists('str_starts_with')) {\n  function str_starts_with($a, $b) {\n    return strpos($a, $b) === 0;\n  }\n}\n",
      'use.php': "<?php\necho str_starts_with('ab', 'a');\n",
    },
    { 'lib.php': '<?php\n' },
  ],
  [
    "a wrapper whose method is named nearly as its library's",
    { 'a.php': '<?php\n' },
    {
      'Response.php':
        '<?php\nclass Response {\n  private $response;\n  public function get_headers() {\n    return $this->response->getHeaders();\n  }\n}\n',
    },
  ],
  [
    'a setting that is read only if it is there',
    { 'en.json': messages(KEYS), 'a.rb': KEYS.map((key) => `puts settings['${key}']\n`).join('') },
    { 'b.rb': "puts settings['loanColour'] || 'red'\nputs settings['loanShape'] if settings['loanShape']\n" },
  ],
  [
    'a Go function that takes an error and returns none',
    { 'go.mod': 'module a\n' },
    {
      'a.go':
        'package a\n\nfunc report(n int, err error) {\n\tprintln(n, err)\n}\n\nfunc Run(err error) {\n\treport(1, err)\n}\n',
    },
  ],
  [
    'a global that a package sets when it is imported',
    { 'index.js': "import '@hotwired/turbo';\n", 'page.html': '<p>Turbo</p>\n' },
    { 'modal.js': "export const close = (url) => Turbo.visit(url, { action: 'turbo' });\n" },
  ],
  [
    "a removed method that is named as an event's is",
    { 'Page.js': 'export class Page {\n  preventDefault(e) {\n    e.preventDefault();\n  }\n}\n' },
    { 'Page.js': 'export const Page = (e) => e.preventDefault();\n' },
  ],
  [
    'a name that joins a grouped import',
    Object.fromEntries(
      ['a.rs', 'b.rs'].map((path) => [path, 'use crate::{\n    api::Outcome,\n    db::Pool,\n    Config,\n};\n']),
    ),
    { 'a.rs': 'use crate::{\n    api::Outcome,\n    db::Pool,\n    sso::Identity,\n    Config,\n};\n' },
  ],
  [
    'a field that one record is given, and another leaves at its default',
    Object.fromEntries(
      ['a.go', 'b.go'].map((path, n) => [
        path,
        `package a\n\nvar b${n} = model.Book{\n\tTitle: "a",\n\tAuthor: "b",\n\tYear: ${n},\n}\n`,
      ]),
    ),
    { 'a.go': 'package a\n\nvar b0 = model.Book{\n\tTitle: "a",\n\tAuthor: "b",\n\tShelf: 3,\n\tYear: 0,\n}\n' },
  ],
])('is silent on %s', async (_, base, head) => {
  expect(await linesOf(base, head)).toEqual([]);
});

it('takes a dropped column for lost data only where a database can have it', async () => {
  const add = { 'migrations/002_add.sql': 'ALTER TABLE loans ADD COLUMN note TEXT;\n' };
  const drop = { 'migrations/003_drop.sql': 'ALTER TABLE loans DROP COLUMN note;\n' };
  const first = { 'migrations/001_init.sql': 'CREATE TABLE loans (id INT);\n' };
  expect(await linesOf(first, { ...add, ...drop })).toEqual([]);
  expect(await linesOf({ ...first, ...add }, drop)).toEqual([expect.stringMatching(/^migrations\/destructive/)]);
});

it('does not take a table that is created for one that a later call in the chain alters', async () => {
  const chain = (first) =>
    `exports.up = (knex) => knex.schema.${first}('loans', (table) => {\n  table.string('name').notNullable();\n}).alterTable('books', (table) => {\n  table.integer('loan');\n});\n`;
  const base = { 'a.txt': '' };
  expect(await linesOf(base, { 'migrations/001_a.js': chain('createTable') })).toEqual([]);
  expect(await linesOf(base, { 'migrations/001_a.js': chain('alterTable') })).toEqual([
    expect.stringMatching(/not-null/),
  ]);
});

it('takes an edit for a correction that its twin needs only where the change is small', async () => {
  const { base, faulty } = Object.values(CASES).find(({ says }) => /twin-left/.test(says.source));
  const feature = Array.from({ length: 301 }, (_, n) => `export const limit${n} = ${n};\n`).join('');
  expect(await linesOf(base, { ...faulty, 'feature.js': feature }, { options: { only: ['consistency'] } })).toEqual([]);
});

it("follows Django's migrations whatever stands above their dependencies, and reports a fork once", async () => {
  const step = (after) =>
    `def fill(apps, editor):\n    """Fills what's empty."""\n\n\nclass Migration(migrations.Migration):\n    dependencies = [\n        # It's the last.\n        ("shop", "${after}"),\n    ]\n    operations = []\n`;
  const base = { 'shop/migrations/0001_a.py': 'class Migration:\n    dependencies = []\n' };
  const adding = (after) => ({ 'shop/migrations/0002_b.py': step('0001_a'), 'shop/migrations/0003_c.py': step(after) });
  expect(await linesOf(base, adding('0002_b'))).toEqual([]);
  expect(await linesOf(base, adding('0001_a'))).toEqual([expect.stringMatching(/^migrations\/conflict.*0003_c/)]);
});

it('comments on the twin of an edit that only changes a name where the title calls it a fix', async () => {
  const base = { 'lend.js': reader('lend', '/^LIB\\d{6}$/'), 'hold.js': reader('hold', '/^LIB\\d{6}$/') };
  const head = { 'lend.js': base['lend.js'].replace('trim()', 'trimEnd()') };
  const titled = (title) => linesOf(base, head, { title });
  expect(await titled('feat: lend by card')).toEqual([]);
  expect(await titled('fix: lend by card')).toEqual([expect.stringMatching(/ lend.js:2 hold.js:2/)]);
});

it('does not comment on a field that one record of several gains', async () => {
  const view = (name, more = '') =>
    `def ${name}(books):\n    return {\n${more}        "book_list": books,\n        "tag_cloud": [],\n        "page_size": 3,\n    }\n`;
  const base = { 'shelf.py': view('shelf'), 'part.py': view('part') };
  const { findings } = await reviewOf(base, { 'shelf.py': view('shelf', '        "page_title": "Shelf",\n') });
  expect(findings).toMatchObject([{ rule: 'consistency/missing-case', severity: 'low' }]);
});

it('does not hold one parameter to the fields of another that has its name', async () => {
  const fields = ['sortOrder', 'shelfName', 'authorName', 'loanedOnly', 'searchText', 'searchTitle', 'searchNotes'];
  const kept = 'export const kept = {\n  pageCursors: [],\n};\n';
  const query = `export const query = (params) => ({\n${fields.map((name) => `  ${name}: params.${name},\n`).join('')}});\n`;
  const page = 'export const page = async (params) => {\n  return params.pageCursor;\n};\n';
  expect(await linesOf({ 'books.js': query + kept }, { 'books.js': query + kept + page })).toEqual([]);
});
