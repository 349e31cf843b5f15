import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gitIn, scratch, testRepository } from '@qvac/core/testing/repository';
import Ajv from 'ajv';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { SHOP, SHOP_CHANGE } from './fixtures.js';
import { cli, openPull } from './runner.js';
import { startCache } from './stand-ins/cache.js';

const DRIFT = { 'src/domain/orders.js': SHOP_CHANGE['src/domain/orders.js'].replace('>= 7500', '> 5000') };
const report = async (root, ...args) => (await cli(root, ['report', ...args, '--format', 'json'])).json();
const concepts = async (root, ...args) => (await report(root, ...args)).clusters.map(({ concept }) => concept);

it('ranks a shown disagreement first, cites a fix that reached one copy, and writes every section', async () => {
  const { root, commit, git } = testRepository(SHOP);
  commit(DRIFT, 'Fix the free shipping boundary');
  expect((await report(root)).clusters).toMatchObject([
    {
      label: 'C1',
      severity: 'critical',
      witness: { results: ['false', 'true'] },
      history: [expect.stringContaining('and no other copy')],
    },
    { label: 'S1', strategy: 'Extract canonical domain function' },
  ]);
  const { stdout } = await cli(root, ['report', '--format', 'markdown']);
  expect(stdout.match(/^## .*/gm)).toEqual(
    [
      'Executive Summary',
      'Findings by Severity',
      'Type and Constraint Equivalence Notes',
      'Rejected Candidate Duplicates',
      'Consolidation Strategy',
      'Review Metadata',
    ].map((name) => `## ${name}`),
  );
  expect([
    await concepts(root, 'src/api'),
    await concepts(root, '--changed', 'HEAD~1'),
    await concepts(root, '--domain', 'deliveries'),
    await concepts(root, '--type-constraints'),
  ]).toEqual([['cartValue and subtotal'], ['shipsFree and showFreeDelivery'], ['shipsFree and showFreeDelivery'], []]);
  expect(git('status', '--porcelain')).toBe('');
});

it('writes valid SARIF, with fingerprints that survive moved lines', async () => {
  const { root, write } = testRepository(SHOP);
  const validate = new Ajv({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    unicodeRegExp: false,
  }).compile({
    ...createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
    id: undefined,
    $schema: undefined,
  });
  const sarif = async (...args) => (await cli(root, [...args, '--format', 'sarif'])).json();
  const first = await sarif('report');
  write({ 'src/api/cart.js': `\n\ndebugger;\n${SHOP['src/api/cart.js']}` });
  for (const log of [first, await sarif('review', '--title', 'x')])
    expect([validate(log), validate.errors]).toEqual([true, null]);
  const prints = ({ runs }) => runs[0].results.map(({ partialFingerprints }) => partialFingerprints);
  expect([prints(first).length, prints(await sarif('report'))]).toEqual([4, prints(first)]);
});

it('fails only on what the baseline does not cover', async () => {
  const { root, write } = testRepository(SHOP);
  const status = async () => (await cli(root, ['report', '--fail-on-new'])).status;
  expect([await status(), (await cli(root, ['report', '--accept', 'all'])).status]).toEqual([1, 2]);
  await cli(root, ['report', '--accept', 'all', '--reason', 'Known']);
  const cart = SHOP['src/api/cart.js'];
  write({ 'src/api/cart.js': null, 'src/api/basket.js': cart.replaceAll('cartValue', 'basketWorth') });
  expect(await status()).toBe(0);
  write({ 'src/api/third.js': cart });
  expect(await status()).toBe(1);
  const swapped = (text) => text.replaceAll('quantity', 'grams');
  write({
    'src/api/third.js': null,
    'src/api/basket.js': swapped(cart),
    'src/domain/orders.js': swapped(SHOP['src/domain/orders.js']),
  });
  expect(await status()).toBe(1);
});

it('keeps one tracking issue, and closes it when clean', async () => {
  const { act, push, github } = await openPull(SHOP, {});
  const run = () => act('dedup-report', { 'tracking-issue': true }, { event: 'schedule', payload: {} });
  const { outputs, summary } = await run();
  expect([
    outputs['new-count'],
    readFileSync(outputs['html-path'], 'utf8').startsWith('<!doctype'),
    summary.includes('Executive Summary'),
  ]).toEqual(['2', true, true]);
  await run();
  expect(github.calls.filter(({ isWrite }) => isWrite)).toHaveLength(1);
  push({ 'src/api/cart.js': null });
  await run();
  expect(github.issues[0].body).toMatch(/### Fixed \(1\)\n\n- cartValue[\s\S]*### Still open \(1\)/);
  push({ 'src/ui/banner.js': null });
  await run();
  expect(github.issues.map(({ state }) => state)).toEqual(['closed']);
});

it('reports what changed from a shallow checkout, and reviews alike with or without the cached register', async () => {
  const { act, checkout } = await openPull(SHOP, DRIFT);
  expect(await act('dedup-report', { changed: 'main', 'fail-on-new': true })).toMatchObject({
    status: 1,
    outputs: { 'critical-count': '1', 'cluster-count': '1' },
  });
  const cache = await startCache();
  const env = { ...cache.env, RUNNER_TEMP: scratch() };
  const scanned = await act('semantic-scan', {}, { workspace: checkout('main'), event: 'push', env });
  const [saved, workspace] = [readFileSync(scanned.outputs['register-path'], 'utf8'), checkout()];
  const findings = ({ outputs }) => JSON.parse(readFileSync(outputs['json-path'], 'utf8')).findings;
  const warm = findings(await act('pr-review', { post: false }, { workspace, env }));
  expect([warm[0].rule, warm]).toEqual(['duplicates/missed-copy', findings(await act('pr-review', { post: false }))]);
  expect([
    cache.entries.length,
    readFileSync(scanned.outputs['register-path'], 'utf8'),
    gitIn(workspace, 'status', '--porcelain'),
  ]).toEqual([1, saved, '']);
});

const executablePath =
  process.env.CHROMIUM ??
  spawnSync('sh', ['-c', 'command -v chromium || command -v chromium-browser || command -v google-chrome'], {
    encoding: 'utf8',
  }).stdout?.trim();

it('makes a page that works by keyboard, in light and dark, and keeps code as text', async () => {
  expect(executablePath, 'Install Chromium, or set CHROMIUM to its path').toBeTruthy();
  const hostile = SHOP['src/ui/banner.js'].replace(
    'return false;',
    'return false; // </pre><img src=x onerror=alert()>',
  );
  const { root } = testRepository({ ...SHOP, ...DRIFT, 'src/ui/banner.js': hostile });
  await cli(root, ['report', '--output', 'report.html']);
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ colorScheme: 'dark' });
  const seen = [];
  page.on('request', (request) => seen.push(request.url())).on('console', (message) => seen.push(message.text()));
  await page.goto(pathToFileURL(join(root, 'report.html')).href);
  expect([
    await page.locator('img').count(),
    await page.locator('.finding').first().locator('.result mark').allTextContents(),
    new Set(
      await page
        .locator('.finding')
        .first()
        .locator('pre')
        .evaluateAll((all) => all.map((pre) => pre.children.length)),
    ).size,
  ]).toEqual([0, ['false', 'true'], 1]);
  await page.keyboard.press('Tab');
  await page.keyboard.type('cartValue');
  expect(await page.locator('output').textContent()).toBe('1 of 2 shown');
  await page.getByRole('button', { name: 'Clear' }).press('Enter');
  await page.getByRole('button', { name: 'src/ui and src/domain share 1' }).press('Enter');
  await page.keyboard.press('Enter');
  expect(
    await page
      .locator('.finding:visible')
      .evaluateAll((items) => items.map((item) => [item.dataset.severity, item.open])),
  ).toEqual([['critical', false]]);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const dark = await background();
  await page.getByRole('button', { name: 'Light or dark' }).press('Space');
  expect([dark, await background(), seen.length]).toEqual(['rgb(13, 17, 23)', 'rgb(246, 248, 250)', 1]);
});
