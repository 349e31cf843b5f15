import { expect, it } from 'vitest';
import { loud, reviewOf } from '../../testing/review.js';

const found = async (base, head) =>
  loud(await reviewOf(base, head)).map(({ rule, file, related = [] }) =>
    [rule.split('/')[1], file, ...related.map((place) => `${place.file}:${place.line}`)].join(' '),
  );
const OLD = 'export function price(a: number) { return a; }\n';
const NEW = 'export function cost(a: number) { return a; }\n';

it.each([
  [
    'a tsconfig path',
    {
      'tsconfig.json': '{ "extends": "./base" }',
      'base.json': '{ // Shared.\n"compilerOptions": { "paths": { "@/*": ["./lib/src/*"] } } }',
      'use.ts': "import { price } from '@/a';",
    },
    'use.ts:1',
  ],
  [
    'a workspace package',
    {
      'lib/package.json': '{ "name": "@x/lib", "main": "dist/index.js" }',
      'lib/src/index.ts': "export * from './a.js';",
      'use.ts': "import { price } from '@x/lib';",
    },
    'use.ts:1',
  ],
  ['a namespace', { 'use.ts': "import * as a from './lib/src/a';\na.price(1);" }, 'use.ts:2'],
  ['a re-export', { 'use.ts': "export { price as p } from './lib/src/a';" }, 'use.ts:1'],
  [
    'a Vue script',
    { 'use.vue': "<template><p /></template>\n<script setup>\nimport { price } from './lib/src/a';\n</script>" },
    'use.vue:3',
  ],
])('follows a renamed export through %s', async (_, files, caller) => {
  expect(await found({ 'lib/src/a.ts': OLD, ...files }, { 'lib/src/a.ts': NEW })).toEqual([
    `missing-export lib/src/a.ts ${caller}`,
  ]);
});

it('finds a call that lacks a new parameter, under another name too', async () => {
  const base = {
    'a.ts': OLD,
    'b.ts': "export { price as p } from './a';",
    'c.ts': "import { p } from './b';\np(1);\np(1, 2);\np(...all);\n(p) => p(1);",
  };
  expect(await found(base, { 'a.ts': OLD.replace('a: number', 'a: number, b: number') })).toEqual([
    'missing-argument a.ts c.ts:2',
  ]);
});

it('takes a plain JavaScript parameter as optional where the body copes without it', async () => {
  const base = { 'a.js': 'exports.f = (a) => a;', 'b.js': "require('./a').f(1);" };
  expect(await found(base, { 'a.js': 'exports.f = (a, b) => a + (b || 0);' })).toEqual([]);
  expect(await found(base, { 'a.js': 'exports.f = (a, b) => a + b.c;' })).toEqual(['missing-argument a.js b.js:1']);
});

it('holds only TypeScript callers to a parameter that the body copes without', async () => {
  const call = "import { f } from './a';\nf(1);";
  const base = { 'a.ts': 'export const f = (a: number) => a;', 'b.js': call, 'c.ts': call };
  const after = (body) => ({ 'a.ts': `export const f = (a: number, b: number) => ${body};` });
  expect(await found(base, after('a + (b || 0)'))).toEqual(['missing-argument a.ts c.ts:2']);
  expect(await found(base, after('a + b'))).toEqual(['missing-argument a.ts b.js:2 c.ts:2']);
});

it('finds imports of a deleted file, a missing file and a missing name', async () => {
  const base = { 'a/index.ts': OLD, 'b.ts': "import { price } from './a';", 'c.ts': OLD };
  expect(
    await found(base, { 'a/index.ts': null, 'd.ts': "import './nowhere';\nimport { prize } from './c';" }),
  ).toEqual(['missing-file a/index.ts b.ts:1', 'missing-file d.ts', 'unknown-name d.ts']);
});

it('says nothing of built, ignored, optional or unknowable imports, or of ones that were already broken', async () => {
  const base = {
    '.gitignore': 'made/\n',
    'open.ts': "export * from 'library';",
    'b.ios.js': '',
    'old.ts': "import './lost';",
  };
  const text =
    "import './made/a';\nimport '../x';\nimport './dist/a';\nimport './a.svg?raw';\nimport './b';\nimport { any } from './open';\ntry { require('./maybe'); } catch { log(); }";
  expect(await found(base, { 'new.ts': text, 'old.ts': "\nimport './lost';" })).toEqual([]);
});

it('follows Python packages, module attributes and keywords', async () => {
  const base = {
    'src/shop/__init__.py': '',
    'src/shop/mail.py': 'def send(a):\n    pass\ndef drop():\n    pass\n',
    'src/shop/use.py': 'from . import mail\nfrom shop.mail import send\nmail.drop()\nsend(1, b=2)\nsend(1)\n',
  };
  expect(await found(base, { 'src/shop/mail.py': 'def send(a, *, b):\n    pass\n' })).toEqual([
    'missing-argument src/shop/mail.py src/shop/use.py:5',
    'missing-export src/shop/mail.py src/shop/use.py:3',
  ]);
  expect(await found(base, { 'src/shop/b.py': 'import os\nfrom shop.post import x\nfrom shop import mail' })).toEqual([
    'missing-file src/shop/b.py',
  ]);
});
