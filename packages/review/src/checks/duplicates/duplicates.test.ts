import { expect, it } from 'vitest';
import { loud, reviewOf, rulesOf } from '../../testing/review.js';

const FEE =
  'export function fee(balance: number, days: number) { return days <= 10 ? 0 : Math.min(balance * 0.02 * (days - 10), 35); }\n';
const TWIN = 'export const penalty = (late, owed) => (late > 10 ? Math.min(35, (late - 10) * owed * 0.02) : 0);\n';

it('names the function to call, but not when the function only moves', async () => {
  expect(loud(await reviewOf({ 'a.ts': FEE }, { 'b.js': TWIN }))).toMatchObject([
    { rule: 'duplicates/already-exists', file: 'b.js', fix: 'Call `fee` instead.', related: [{ file: 'a.ts' }] },
  ]);
  expect(
    await rulesOf({ 'a.ts': FEE, 'b.js': TWIN }, { 'a.ts': 'export {};', 'c.ts': FEE.replace('fee', 'lateFee') }),
  ).toEqual([]);
});

it('shows the input on which an edited copy now parts from its twin, also where a constant changed', async () => {
  const base = {
    'a.ts': `import { CAP } from './c';\n${FEE.replace('35', 'CAP')}`,
    'b.js': TWIN,
    'c.ts': 'export const CAP = 35;\n',
  };
  const [finding] = loud(await reviewOf(base, { 'c.ts': 'export const CAP = 50;\n' }));
  expect(finding).toMatchObject({
    rule: 'duplicates/missed-copy',
    related: [{ file: 'b.js' }],
    witness: { results: [expect.not.stringMatching(/^35$/), '35'] },
  });
});

it('is silent when all copies change, or one is only reworded, and speaks across languages', async () => {
  const base = { 'a.ts': FEE, 'b.js': TWIN };
  expect(await rulesOf(base, { 'a.ts': FEE.replace('35', '50'), 'b.js': TWIN.replace('35', '50') })).toEqual([]);
  expect(
    await rulesOf(base, {
      'a.ts':
        'export function fee(balance: number, days: number) { return Math.min(35, Math.max(0, days - 10) * balance * 0.02); }',
    }),
  ).toEqual([]);
  const python = 'def fine(owed, late):\n    return min(35, (late - 10) * owed * 0.02) if late > 10 else 0\n';
  expect(await rulesOf({ 'a.ts': FEE, 'b.py': python }, { 'b.py': python.replace('0.02', '0.03') })).toEqual([
    'duplicates/missed-copy',
  ]);
});

it.each([
  [
    'export const last = (all: number[]) => (all.length ? all[all.length - 1] * 2 : 0);',
    'export const last = (all: number[]) => all.reduce((_, x) => x) * 2;',
    'all = []',
    'throw TypeError',
  ],
  [
    'export const adult = (user) => user.age >= 18;',
    'export const adult = (user) => user.age > 18;',
    'user.age = 18',
    'false',
  ],
  [
    "export const slug = (text: string) => text.split(' ').join('-');",
    "export const slug = (text: string) => text.replace(' ', '-');",
    'text = ',
    '-',
  ],
])('runs both versions of %s', async (before, after, input, result) => {
  const review = (title) =>
    reviewOf({ 'a.ts': before }, { 'a.ts': after }, { title, options: { only: ['behaviour'] } });
  expect((await review('refactor: tidy')).findings).toMatchObject([
    {
      severity: 'medium',
      witness: {
        input: expect.stringContaining(input),
        results: [expect.any(String), expect.stringContaining(result)],
      },
    },
  ]);
  expect((await review('fix: correct')).findings).toMatchObject([
    { severity: result.startsWith('throw') ? 'medium' : 'info' },
  ]);
});

it('says which functions behaved the same', async () => {
  const { findings, unchanged } = await reviewOf(
    { 'a.ts': FEE },
    { 'a.ts': FEE.replace('days <= 10 ? 0', 'days < 10 ? 0') },
    { title: 'refactor: a' },
  );
  expect([findings, unchanged.map(({ name }) => name)]).toEqual([[], ['fee']]);
});

it('sees an edit to the spaces in a string and shows it, but does not run a function that is only reformatted', async () => {
  const label = (gap) => `export const label = (count: number) => count + '${gap}items';\n`;
  const review = (after) => reviewOf({ 'a.ts': label(' ') }, { 'a.ts': after }, { title: 'refactor: a' });
  expect((await review(label('  '))).findings).toMatchObject([
    { message: 'For `count = 0`, `label` gave `"0 items"` and now gives `"0  items"`.' },
  ]);
  expect(await review(label(' ').replace(' + ', '+'))).toMatchObject({ findings: [], unchanged: [] });
});

it('takes an old copy as meant where the new rule is written beside it', async () => {
  const rule = (name, cap) => `  const ${name} = days <= 10 ? 0 : Math.min(balance * 0.02 * (days - 10), ${cap});\n`;
  const page = (name, ...rules) =>
    `export async function ${name}() {\n  const { balance, days } = await load();\n${rules.join('')}  await show(${rules.length > 1 ? 'fee, wider' : 'fee'});\n}\n`;
  const base = { 'a.js': page('invoice', rule('fee', 35)), 'b.js': page('reminder', rule('fee', 35)) };
  const edit = { 'a.js': page('invoice', rule('fee', 50)) };
  expect(await rulesOf(base, edit)).toContain('duplicates/missed-copy');
  expect(await rulesOf(base, { ...edit, 'b.js': page('reminder', rule('fee', 35), rule('wider', 50)) })).not.toContain(
    'duplicates/missed-copy',
  );
});

it('does not blame a change for a made-up value that lacks a method, but does where the types are known', async () => {
  const helper = 'const read = (context) => context.headers.get("lang");\n';
  const review = (before, after) =>
    rulesOf({ 'a.ts': helper + before }, { 'a.ts': helper + after }, { title: 'refactor: a' });
  expect(
    await review(
      'export function language(context) { try { return read(context); } catch { return undefined; } }',
      'export function language(context) { return read(context); }',
    ),
  ).not.toContain('behaviour/changed');
  expect(
    await review('export const price = (n: number) => n.toFixed(2);', 'export const price = (n: number) => n.trim();'),
  ).toContain('behaviour/changed');
});
