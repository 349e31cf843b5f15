import { resolve } from 'node:path';
import { savedForms, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { SHOP, SHOP_CHANGE } from './fixtures.js';
import { connectMcp } from './mcp-client.js';
import { cli } from './runner.js';

const DRAFT = "function qualifies(cents, land) {\n  if (land !== 'US') return false;\n  return cents > 5000;\n}\n";
const KOTLIN = (name) =>
  `fun ${name}(loans: List<Loan>, today: LocalDate): Int {\n    var overdueFine = 0\n    for (loan in loans) {\n        val daysLate = ChronoUnit.DAYS.between(loan.dueDate, today).toInt()\n        if (daysLate > GRACE_DAYS && !loan.isWaived) overdueFine += minOf(daysLate * 25, loan.replacementCost)\n    }\n    ledger.recordCharge(overdueFine, today)\n    return overdueFine\n}\n`;

async function serving(files = SHOP) {
  const repository = testRepository(files);
  return { ...repository, ...(await connectMcp(process.execPath, [resolve('dist/cli.js'), 'mcp'], repository.root)) };
}

it('finds what a draft repeats, how to import it and where the two differ, and follows edits', async () => {
  const { call, write, git, client } = await serving();
  expect(
    (await client.listTools()).tools.map(({ name, annotations }) => `${name} ${annotations.readOnlyHint}`),
  ).toEqual(['find_existing true', 'review_change true', 'list_duplicates true']);
  const question = { code: DRAFT, path: 'src/api/checkout.js' };
  const { structuredContent, content } = await call('find_existing', question);
  expect(structuredContent.matches.find(({ name }) => name === 'shipsFree')).toMatchObject({
    file: 'src/domain/orders.js',
    signature: 'export function shipsFree(total, country)',
    import: 'import { shipsFree } from "../domain/orders.js";',
    witness: { input: expect.stringContaining('5000'), results: ['false', 'true'] },
  });
  expect([content[0].text.includes('the draft gives false'), git('status', '--porcelain')]).toEqual([true, '']);
  for (const name of ['lateFee', 'overdueFee']) {
    write({ 'src/fees.js': `export const ${name} = (days) => Math.min(days * 25, 900);\n` });
    expect(
      (await call('find_existing', { code: 'const fine = (late) => Math.min(900, 25 * late);' })).structuredContent
        .matches,
    ).toMatchObject([{ name, relation: 'same' }]);
  }
});

it('finds by words and by text in any language, and finds nothing where there is nothing', async () => {
  const { call } = await serving({ ...SHOP, 'app/Fines.kt': KOTLIN('totalFine') });
  const names = async (question) =>
    (await call('find_existing', question)).structuredContent.matches.map(({ name }) => name);
  expect([
    (await names({ query: 'format a price' })).slice(0, 1),
    await names({ code: KOTLIN('owed'), language: 'kotlin' }),
  ]).toEqual([['formatPrice'], ['totalFine']]);
  expect([
    await names({ query: 'parse a calendar' }),
    await names({ code: 'const area = (r) => 3.14159 * r * r;' }),
  ]).toEqual([[], []]);
});

it('reviews uncommitted work, and lists duplicates', async () => {
  const { call, write } = await serving();
  expect((await call('list_duplicates', { path: 'src/ui' })).structuredContent).toMatchObject({
    total: 1,
    clusters: [{ concept: expect.stringContaining('shipsFree') }],
  });
  expect((await call('review_change', {})).content[0].text).toContain('no changes');
  write(SHOP_CHANGE);
  expect((await call('review_change', {})).structuredContent.findings.map(({ rule }) => rule)).toContain(
    'duplicates/missed-copy',
  );
});

it('answers each bad argument with an error, and lives on', async () => {
  const { call } = await serving();
  for (const [tool, input, cause] of [
    ['find_existing', {}, 'either a draft'],
    ['find_existing', { code: 'x'.repeat(200_000) }, '100000'],
    ['find_existing', { code: DRAFT, path: '../outside.js' }, 'outside'],
    ['review_change', { base: '--output=x' }, '--output=x'],
    ['list_duplicates', { limit: 0 }, 'limit'],
    ['list_duplicates', { path: 'nowhere' }, 'no file or folder'],
  ])
    expect(await call(tool, input)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining(cause) }],
    });
  expect((await call('find_existing', { query: 'subtotal' })).structuredContent.matches).toHaveLength(1);
});

it('answers in a terminal, from a draft however it is saved', async () => {
  const { root, write } = testRepository({ ...SHOP, '.gitignore': 'draft.js\n' });
  write({ 'draft.js': savedForms(DRAFT).utf16le });
  expect((await cli(root, ['find', '--file', 'draft.js'])).stdout).toContain(
    'src/domain/orders.js:5 shipsFree does nearly the same',
  );
});
