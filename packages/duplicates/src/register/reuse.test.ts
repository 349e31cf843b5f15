import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Skeleton } from '@qvac/code/javascript/skeleton';
import { UnitFinder } from '@qvac/code/units/units';
import { testRepository } from '@qvac/core/testing/repository';
import { afterEach, expect, it, vi } from 'vitest';
import { scanIn } from '../testing/scan.js';

/** Makes a body long enough to be skipped by the parser. */
const PAD = `/* ${'-'.repeat(170)} */`;
const FILES = {
  'rates.js': `export const RATE = 0.19;\nexport const STEP = 7;\nexport function tidy(sum) { ${PAD} return Math.round(sum * 100) / 100; }\n`,
  'other.js': 'export const LIMIT = 0.23;\n',
  'index.js': "export * from './other';\nexport * from './rates';\n",
  'cart.ts': `import { RATE, tidy } from './index';
import * as rates from './rates';
interface Line { kind: 'book' | 'toy'; price: number }
let floor = 3;
const TABLE = { low: 4, high: 9 };
export function gross(net: number) { ${PAD} return tidy(net * (1 + RATE)); }
export const stepped = (count: number) => (count > 12 ${PAD} ? count * rates.STEP : count + TABLE.low);
export function lifted({ price, kind }: Line) { ${PAD} return kind === 'book' ? price : Math.max(price * 3, floor); }
export function reset() { ${PAD} spare = 1; }
export const padded = (width: number) => (width > 4 ? width * spare + 6 : 0);
export class Cart {
  #items = 2;
  size() { ${PAD} return this.#items * 4 + 3; }
  shipping(weight: number) { ${PAD} return weight > 30 ? this.size() * 9 : 5; }
  async pay(sum: number) { ${PAD} const rounded = ([cents]: number[]) => Math.ceil(cents / 5) * 5; await rounded([sum]); }
}
`,
};

afterEach(() => vi.restoreAllMocks());

const stored = (repo, name) => readFileSync(join(repo.root, '.git', name), 'utf8').replace(/"commitHash":"\w*"/g, '');

/** Scans, edits and scans again. The register must be the one that a first scan gives. */
async function rescan(path, from, to, files = FILES) {
  const repo = testRepository(files);
  await scanIn(repo);
  expect(files[path]).toContain(from);
  repo.write({ [path]: files[path].replace(from, to) });
  const [looked, filled] = [vi.spyOn(UnitFinder.prototype, 'in'), vi.spyOn(Skeleton.prototype, 'fill')];
  const { skipped } = await scanIn(repo);
  const work = {
    analysed: looked.mock.calls.map(([{ name }]) => name).sort(),
    parsed: filled.mock.calls.length,
    skipped,
  };
  await scanIn(repo, { registerPath: join(repo.root, '.git/fresh.json') });
  expect(stored(repo, 'register.json')).toBe(stored(repo, 'fresh.json'));
  return work;
}

const ALL = ['gross', 'lifted', 'padded', 'pay', 'reset', 'rounded', 'shipping', 'size', 'stepped'];

it.each([
  ['a line above them all', 'cart.ts', 'let floor', '\n\nconst { a } = b;\nlet floor', []],
  ['a function', 'cart.ts', 'count > 12', 'count > 13', ['stepped']],
  ['a nested function', 'cart.ts', 'cents / 5', 'cents / 10', ['pay', 'rounded']],
  ['a method that another calls', 'cart.ts', '* 4 + 3', '* 4 + 8', ['shipping', 'size']],
  ['a row of a table', 'cart.ts', 'low: 4', 'low: 6', ['stepped']],
  [
    'a table that is filled in later',
    'cart.ts',
    'export function gross',
    'TABLE.low = 1;\nexport function gross',
    ['stepped'],
  ],
  ['a constant that becomes state', 'cart.ts', 'spare = 1;', 'floor = 1;', ['lifted', 'reset']],
  ['a variable that a skipped function assigns', 'cart.ts', 'let floor', 'let spare = 8;\nlet floor', ['padded']],
  ['a type', 'cart.ts', "| 'toy'", "| 'toy' | 'food'", ALL],
  ['an import', 'cart.ts', '{ RATE, tidy }', '{ STEP as RATE, tidy }', ['gross']],
  ['a constant behind a barrel', 'rates.js', '0.19', '0.07', ['gross']],
  ['a constant of a whole module', 'rates.js', 'STEP = 7', 'STEP = 8', ['stepped']],
  ['a helper in another file', 'rates.js', 'Math.round', 'Math.floor', ['gross', 'tidy']],
  ['an export that nothing uses', 'other.js', '0.23', '0.24', []],
  ['an export that now comes first', 'other.js', 'LIMIT', 'RATE', ['gross']],
  ['an export that is withdrawn', 'rates.js', 'export const STEP', 'const STEP', ['stepped']],
  ['a declaration that no longer parses', 'rates.js', 'STEP = 7', 'STEP = (', ['stepped']],
])('after an edit to %s, analyses only what it concerns', async (_, path, from, to, expected) => {
  expect((await rescan(path, from, to)).analysed).toEqual(expected);
});

it('parses only the bodies that it needs', async () => {
  expect((await rescan('cart.ts', 'weight > 30', 'weight > 31')).parsed).toBe(1);
});

it.each([
  ['a string', 'export function gross', 'export const TEXT = `$&', '`;'],
  ['another function', 'export function gross', 'function outer(RATE) { function gross', '}'],
  ['a longer expression', 'export const stepped', '$&', '* 3'],
])('reads an old function that now stands in %s', async (_, start, before, after) => {
  const line = FILES['cart.ts'].split('\n').find((text) => text.startsWith(start));
  const { analysed } = await rescan('cart.ts', line, line.replace(start, before).replace(/\);$|$/, `${after}$&`));
  expect(analysed).not.toContain('shipping');
});

it('keeps the layer, and the line of a note, true for functions that it does not parse', async () => {
  const files = {
    'a.jsx': `const top = 1;\nexport function Badge() { ${PAD} return <b />; }\nexport function spin(n) { ${PAD} for (;;) n = n * 3 + 7; }\nexport const fee = (sum) => sum * 0.03 + 4;\n`,
  };
  expect((await rescan('a.jsx', 'const top', '\nconst top', files)).skipped).toMatchObject([
    { reason: expect.stringContaining('spin (line 4)') },
  ]);
});

it.each(['[', '[[1], []]', '[[], ["x 1 99"]]'])('analyses a file whole where its memo is %s', async (memo) => {
  const repo = testRepository(FILES);
  const { register } = await scanIn(repo);
  Object.assign(register.files['cart.ts'], { memo, outline: 'x;1 2 3' });
  writeFileSync(join(repo.root, '.git/register.json'), JSON.stringify(register));
  repo.write({ 'rates.js': FILES['rates.js'].replace('0.19', '0.07') });
  const { entries } = (await scanIn(repo)).register;
  expect(entries.find((entry) => entry.function === 'gross').marks).toContain('n:0.07');
});
