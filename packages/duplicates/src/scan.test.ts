import { expect, it } from 'vitest';
import { namesIn, scanOf } from './testing/scan.js';

const FARE =
  'export function fare(km: number, night: boolean) { const base = 3.2 + Math.max(km - 1, 0) * 1.7; return night ? base * 1.25 : base; }';
const OWED =
  'export const owed = (bills) => bills.filter((bill) => !bill.paid).reduce((sum, bill) => sum + bill.amount * bill.share, 0);';

it.each([
  [
    'b.py',
    'START = 3.2\ndef cost(late, far):\n    cost = 1.7 * max(0, far - 1) + START\n    if not late:\n        return cost\n    return 1.25 * cost\n',
    'def due(all):\n    return sum(b.share * b.amount for b in all if not b.paid)\n',
  ],
  [
    'b.go',
    'package b\nconst start = 3.2\nfunc cost(far float64, late bool) float64 {\nc := start + math.Max(far-1, 0)*1.7\nif late {\nc *= 1.25\n}\nreturn c\n}\n',
    'func due(all []Bill) float64 {\nvar t float64\nfor _, b := range all {\nif b.Paid {\ncontinue\n}\nt += b.Amount * b.Share\n}\nreturn t\n}\n',
  ],
  [
    'B.java',
    'class B { static final double START = 3.2; double cost(double far, boolean late) { double c = far > 1 ? START + (far - 1) * 1.7 : START; return late ? c * 1.25 : c; }',
    'double due(List<Bill> all) { return all.stream().filter(b -> !b.isPaid()).mapToDouble(b -> b.getAmount() * b.getShare()).sum(); } }',
  ],
  [
    'b.rs',
    'const START: f64 = 3.2;\nfn cost(far: f64, late: bool) -> f64 { let c = START + (far - 1.0).max(0.0) * 1.7; if late { c * 1.25 } else { c } }',
    'fn due(all: &[Bill]) -> f64 { all.iter().filter(|b| !b.paid).map(|b| b.amount * b.share).sum() }',
  ],
  [
    'b.rb',
    'START = 3.2\ndef cost(far, late)\n  c = START + [far - 1, 0].max * 1.7\n  return c unless late\n  c * 1.25\nend\n',
    'def due(all)\n  all.reject(&:paid?).sum { |b| b.amount * b.share }\nend\n',
  ],
  [
    'B.cs',
    'class B { const decimal Start = 3.2m; decimal cost(decimal far, bool late) { var c = Start + Math.Max(far - 1, 0) * 1.7m; if (late) c *= 1.25m; return c; }',
    'decimal due(List<Bill> all) => all.Where(b => !b.Paid).Sum(b => b.Amount * b.Share); }',
  ],
  [
    'b.php',
    '<?php\nconst START = 3.2;\nfunction cost($far, $late) { $c = START + max($far - 1, 0) * 1.7; return $late ? $c * 1.25 : $c; }',
    "function due($all) { $t = 0; foreach ($all as $b) { if (!$b['paid']) { $t += $b['amount'] * $b['share']; } } return $t; }",
  ],
  [
    'b.vue',
    '<template><p /></template>\n<script setup>\nconst cost = (far, late) => (3.2 + 1.7 * (far > 1 ? far - 1 : 0)) * (late ? 1.25 : 1);',
    'function due(all) { let t = 0; for (let i = 0; i < all.length; i++) if (!all[i].paid) t += all[i].amount * all[i].share; return t; }\n</script>',
  ],
])('finds a formula and a loop again in %s', async (path, formula, loop) => {
  const result = await scanOf({ 'a.ts': `${FARE}\n${OWED}`, [path]: `${formula}\n${loop}` });
  expect(
    result.clusters
      .map(({ relation, members }) => [relation, ...members.map(({ name }) => name.split('.').at(-1)).sort()])
      .sort(),
  ).toEqual([
    ['same', 'cost', 'fare'],
    ['same', 'due', 'owed'],
  ]);
});

it('matches a guarded rate with a percentage inline in a component, and prefers the domain copy', async () => {
  const { clusters } = await scanOf({
    'rules.ts':
      'export function applyDiscount(basePrice: number, rate: number) {\n  if (rate < 0 || rate > 1) throw new Error("rate");\n  return basePrice * (1 - rate);\n}',
    'Tag.tsx':
      "import React from 'react';\nexport function Tag({ basePrice, salePercent }) {\n  const shown = basePrice * (1 - salePercent / 100);\n  return <b>{shown}</b>;\n}",
  });
  expect(clusters).toMatchObject([
    {
      relation: 'same',
      canonical: { file: 'rules.ts', line: 1 },
      members: [{ name: 'Tag', line: 3, layer: 'presentation' }, { layer: 'domain' }],
    },
  ]);
  expect(clusters[0].differences.join()).toMatch(/percentage.*throws/);
});

it('shows drift with the smallest input, and a result for every member', async () => {
  const { clusters } = await scanOf({
    'a.js': "export const isBulk = (count, plan) => count >= 24 && plan === 'trade';",
    'b.js': "export function bulkOrder(kind, count) { if (kind !== 'trade') return false; return count > 24; }",
    'c.js': "export class Order { bulk() { return this.plan === 'trade' && !(this.count < 24); } }",
  });
  expect(clusters).toMatchObject([
    { relation: 'drift', witness: { input: expect.stringMatching(/count = 24/), results: ['true', 'false', 'true'] } },
  ]);
});

it('states drift across languages, but shows no witness for code that it did not run', async () => {
  const { clusters } = await scanOf({
    'a.ts': FARE,
    'b.py': 'def fare(km, night):\n    base = 3.2 + max(km - 1, 0) * 1.7\n    return base * 1.5 if night else base\n',
  });
  expect(clusters).toMatchObject([
    { relation: 'drift', evidence: ['structure'], differences: [expect.stringContaining('1.25')] },
  ]);
  expect(clusters[0].witness).toBeUndefined();
});

it('matches by behaviour alone, through imported helpers', async () => {
  const result = await scanOf({
    'a.js':
      'export function batches(list, size) { const all = []; for (let i = 0; i < list.length; i += size) all.push(list.slice(i, i + size)); return all; }',
    'b.js':
      "const { count } = require('./c');\nexports.pages = (size, rows) => Array.from({ length: count(rows, size) }, (_, n) => rows.filter((_r, at) => Math.floor(at / size) === n));",
    'c.js': 'module.exports = { count: (rows, size) => Math.ceil(rows.length / size) };',
  });
  expect([namesIn(result), result.clusters[0].evidence]).toEqual([['batches pages'], ['behaviour']]);
});

it('gives a function with an optional argument a cluster for each of its jobs', async () => {
  const result = await scanOf({
    'a.js':
      'export function distinct(rows, keyOf = (row) => row) { const keys = rows.map((row) => keyOf(row)); return rows.filter((_, n) => keys.indexOf(keys[n]) === n); }',
    'b.js':
      'export function once(all) { const kept = []; for (const x of all) if (!kept.includes(x)) kept.push(x); return kept; }',
    'c.js': 'export const firsts = (all) => all.filter((x, n) => all.findIndex((y) => y === x) === n);',
    'd.js':
      'export function onePer(all, by) { const seen = new Set(); const kept = []; for (const x of all) { if (!seen.has(by(x))) kept.push(x); seen.add(by(x)); } return kept; }',
  });
  expect(namesIn(result).sort()).toEqual(['distinct once firsts', 'distinct onePer']);
});

it.each([
  [
    'other constants',
    'export const a = (n) => Math.round(n * 1.609 * 10) / 10;',
    'export const b = (n) => Math.round(n * 0.4536 * 10) / 10;',
  ],
  [
    'other fields',
    OWED,
    'export const load = (boxes) => boxes.filter((box) => !box.empty).reduce((sum, box) => sum + box.kilos * box.count, 0);',
  ],
  [
    'always false',
    'export const a = (x) => x.length > 900 && x.length < 3;',
    'export const b = (x) => x === "a" && x === "b";',
  ],
  [
    'echoes',
    'export const a = (x) => (x === 12345 ? 0 : x);',
    'export function b(x) { for (const y of []) x = y; return x; }',
  ],
  [
    'chance and time',
    'export const a = (list) => list.map((x) => x * 3 + Math.random() * 0);',
    'export function b(all) { return all.map((y) => y + y + y + (Date.now() > 0 ? 0 : 1)); }',
  ],
  ['a caller', OWED, "import { owed } from './a.js';\nexport const due = (bills) => owed(bills) || 0;"],
])('keeps apart: %s', async (_, a, b) => {
  expect(namesIn(await scanOf({ 'a.js': a, 'b.js': b }))).toEqual([]);
});

it('leaves out trivial units, tests, built and ignored files', async () => {
  const trivial =
    'export class A { constructor(b) { this.b = b; } get c() { return this.b; } d(e) { return this.b.d(e); } }\nexport const same = (x) => x;\nexport const on = (x, y) => same(x, y);';
  const result = await scanOf({
    'a.js': trivial,
    'a.test.js': OWED,
    'dist/a.js': OWED,
    'a.generated.js': OWED,
    'old/a.js': OWED,
    '.semanticscanignore': 'old/\n',
  });
  expect([result.register.entries, result.messages]).toEqual([[], ['No computation units found to analyze']]);
});

it('loses only the file or unit that is broken, and names it', async () => {
  const result = await scanOf({
    'a.js': OWED,
    'b.js': `${OWED}\nexport function spin(n) { while (true) n += 1; }`,
    'c.py': 'def f(:\n',
    'd.js': `x = ${'('.repeat(9000)}1${')'.repeat(9000)}`,
  });
  expect(namesIn(result)).toEqual(['owed owed']);
  expect(result.skipped.map(({ file, reason }) => `${file} ${reason.slice(0, 12)}`)).toEqual([
    'b.js spin (line 2',
    'c.py syntax error',
    'd.js nested more ',
  ]);
  expect(result.messages).toEqual(['Warning: 1 file could not be annotated. Re-run qvac-actions scan to retry.']);
});

it('compares many copies of one function as one', async () => {
  const { clusters, stats } = await scanOf(
    Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`m${n}.js`, OWED])),
  );
  expect([clusters.map(({ members }) => members.length), stats.candidates]).toEqual([[300], 0]);
});

it('is less sure of drift that only behaviour shows, unless the names agree too', async () => {
  const confidenceWith = async (name) => {
    const { clusters } = await scanOf({
      'a.js': "export const slugOf = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '');",
      'b.js': `export function ${name}(title) { const parts = []; for (const word of title.split(/\\W+/)) if (word) parts.push(word.toLowerCase()); return parts.join('-'); }`,
    });
    expect(clusters).toMatchObject([{ relation: 'drift', evidence: ['behaviour'] }]);
    return clusters[0].confidence;
  };
  expect(await confidenceWith('anchor')).toBeLessThan(await confidenceWith('toSlug'));
});

it.each([
  ['rb', (sign) => `class Project\n  def budget_flag?\n    @spent ${sign} @budget\n  end\nend\n`],
  ['js', (sign) => `export function budgetFlag(project) {\n  return project.spent ${sign} project.budget;\n}\n`],
])('does not call opposite comparisons of two fields the same, in .%s', async (extension, code) => {
  const relations = async (sign) =>
    (await scanOf({ [`a.${extension}`]: code('>'), [`b.${extension}`]: code(sign) })).clusters.map(
      ({ relation }) => relation,
    );
  expect(await relations('>')).toEqual(['same']);
  expect(await relations('<')).not.toContain('same');
});

it('matches functions that return promises by what they settle with, and when', async () => {
  const result = await scanOf({
    'a.js': 'export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));\n',
    'b.js':
      'export function delay(time) {\n  return new Promise((done) => {\n    if (time < 0) return done();\n    setTimeout(() => done(), time);\n  });\n}\n',
    'c.js':
      'export async function mapInTurn(items, change) {\n  const all = [];\n  for (const item of items) all.push(await change(item));\n  return all;\n}\n',
    'd.js':
      'export function mapSeries(list, work) {\n  return list.reduce((last, item) => last.then(async (done) => [...done, await work(item)]), Promise.resolve([]));\n}\n',
    'e.js':
      'export async function keepInTurn(items, test) {\n  const all = [];\n  for (const item of items) if (await test(item)) all.push(item);\n  return all;\n}\n',
  });
  expect(namesIn(result).sort()).toEqual(['mapInTurn mapSeries', 'sleep delay']);
});
