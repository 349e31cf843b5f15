import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gitIn, scratch, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { manyRules, SHOP } from './fixtures.js';
import { cli, openPull } from './runner.js';
import { startCache } from './stand-ins/cache.js';

const REGISTER = 'computation-register.json';
const registerIn = (root, name = REGISTER) => readFileSync(join(root, name), 'utf8');

it('writes the register, prints clusters even when nothing changed, and changes no byte on a rerun', async () => {
  const { root, commit } = testRepository(SHOP);
  const first = await cli(root, ['scan']);
  expect(first.stdout).toContain('canonical: suggested src/domain/orders.js:1 — requires human confirmation');
  const text = registerIn(root);
  expect(JSON.parse(text).entries[0]).toMatchObject({
    file: 'src/api/cart.js',
    function: 'cartValue',
    layer: 'application',
    semanticDescription: { domainConcept: 'cart value' },
    commitHash: gitIn(root, 'rev-parse', 'HEAD'),
  });
  const again = await cli(root, ['scan']);
  expect([again.status, registerIn(root)]).toEqual([0, text]);
  expect(again.stdout).toMatch(
    /### Cluster: cartValue and subtotal[\s\S]*No changes since last scan — register up to date/,
  );
  await cli(root, ['scan', '--full']);
  expect(registerIn(root)).toBe(text);
  commit({ 'src/id.js': 'export const id = (x) => x;' });
  expect((await cli(root, ['scan'])).stdout).toContain(
    'No new computation units found in changed files — register unchanged',
  );
});

it('notes what lies outside a scope, and does not hide a change there from the next scan', async () => {
  const { root, write } = testRepository(SHOP);
  await cli(root, ['scan']);
  write({ 'src/api/cart.js': `// Moved down.\n${SHOP['src/api/cart.js']}` });
  const scoped = await cli(root, ['scan', 'src/domain']);
  expect(scoped.stdout).toContain(
    'Note: this cluster includes 1 entry outside the scoped path — run without scope argument to see full context',
  );
  expect(scoped.stdout).toContain('(line may have shifted — re-run scan to refresh)');
  write({ 'src/api/cart.js': 'export const none = 0;\n' });
  await cli(root, ['scan', 'src/domain']);
  expect((await cli(root, ['scan'])).stdout).not.toContain('cartValue');
});

it('sets a damaged register aside, leaves a newer one alone, and names a path that it cannot write', async () => {
  const { root, write } = testRepository(SHOP);
  write({ [REGISTER]: '{ "version": 1, "entries": [' });
  expect((await cli(root, ['scan'])).stderr).toContain('is damaged');
  expect([registerIn(root, `${REGISTER}.damaged`), JSON.parse(registerIn(root)).version]).toEqual([
    '{ "version": 1, "entries": [',
    1,
  ]);
  write({ [REGISTER]: registerIn(root).replace(/"lastScanCommit": "\w+"/, `"lastScanCommit": "${'f'.repeat(40)}"`) });
  expect((await cli(root, ['scan'])).stderr).toContain('lastScanCommit not found in history — running full scan');
  write({ [REGISTER]: '{ "version": 99 }' });
  expect([(await cli(root, ['scan', '--full'])).status, registerIn(root)]).toEqual([2, '{ "version": 99 }']);
  expect(await cli(root, ['scan', '--register', 'package.json/r.json'])).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/Cannot write .*package.json.r.json: E[A-Z]+/),
  });
});

it('refuses an incremental scan of a shallow clone unless allowed', async () => {
  const folder = (await openPull(SHOP, {})).checkout();
  expect((await cli(folder, ['scan'])).status).toBe(0);
  expect(await cli(folder, ['scan'])).toMatchObject({
    status: 2,
    stderr:
      'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.\n',
  });
  expect((await cli(folder, ['scan', '--allow-shallow'])).status).toBe(0);
});

it('gives the same register and clusters from merged shards as from one run on several threads', async () => {
  const { root } = testRepository({ ...SHOP, ...manyRules(120) });
  const single = (await cli(root, ['scan', '--format', 'json'])).json();
  const parts = [1, 2, 3].map((n) => join(scratch(), `${n}.json`));
  for (const [n, part] of parts.entries()) await cli(root, ['scan', '--shard', `${n + 1}/3`, '--register', part]);
  const merged = (
    await cli(root, ['scan', '--register', 'merged.json', '--format', 'json', '--merge', ...parts])
  ).json();
  expect([merged.stats.analysed, merged.clusters, registerIn(root, 'merged.json')]).toEqual([
    0,
    single.clusters,
    registerIn(root),
  ]);
  expect(single.clusters).toHaveLength(62);
});

it('keeps the register in the cache between runs of the action, and leaves the checkout clean', async () => {
  const { act, push, checkout } = await openPull(SHOP, {});
  const cache = await startCache();
  const workspace = checkout();
  const first = await act('semantic-scan', {}, { workspace, event: 'schedule', env: cache.env });
  expect(first).toMatchObject({
    status: 0,
    outputs: { 'cache-hit': 'false', 'cluster-count': '2' },
    summary: expect.stringContaining('### Cluster: cartValue and subtotal'),
  });
  expect(gitIn(workspace, 'status', '--porcelain')).toBe('');
  push({ 'src/ui/banner.js': SHOP['src/ui/banner.js'].replace('>=', '>') });
  // The cache knows an entry by its path too, and a runner's temporary folder is always the same.
  const env = { ...cache.env, RUNNER_TEMP: join(first.outputs['register-path'], '../..') };
  rmSync(first.outputs['register-path']);
  const second = await act('semantic-scan', {}, { event: 'schedule', env });
  expect(second.outputs).toMatchObject({ 'cache-hit': 'true', 'drift-count': '1' });
  expect([JSON.parse(readFileSync(second.outputs['json-path'], 'utf8')).stats.analysed, cache.entries.length]).toEqual([
    1, 2,
  ]);
});

it('succeeds when the cache is down or read-only', async () => {
  const { act } = await openPull(SHOP, {});
  const cache = await startCache();
  expect((await act('semantic-scan', {}, { env: { ...cache.env, ACTIONS_CACHE_MODE: 'read' } })).status).toBe(0);
  cache.down = true;
  const { status, outputs } = await act('semantic-scan', {}, { env: cache.env });
  expect([status, existsSync(outputs['register-path']), cache.entries]).toEqual([0, true, []]);
});

it('leaves the old register or the new one when killed, run twice at once, or out of disk', async () => {
  const { root, write } = testRepository(manyRules(40));
  await cli(root, ['scan']);
  const old = registerIn(root);
  write(SHOP);
  await Promise.all([cli(root, ['scan']), cli(root, ['scan'])]);
  const fresh = registerIn(root);
  expect(JSON.parse(fresh).files).toHaveProperty(['src/api/cart.js']);
  const sabotage = (code) => ({
    node: [
      '--import',
      `data:text/javascript,import fs from 'node:fs';import { syncBuiltinESMExports } from 'node:module';const real = { ...fs };${code};syncBuiltinESMExports();`,
    ],
  });
  const half = 'real.writeFileSync(file, text.slice(0, text.length / 2))';
  write({ [REGISTER]: old });
  const full = await cli(
    root,
    ['scan'],
    sabotage(`fs.writeFileSync = (file, text) => { ${half}; throw new Error('ENOSPC: no space left on device'); }`),
  );
  expect([full.status, registerIn(root), readdirSync(root).filter((name) => name.endsWith('.tmp'))]).toEqual([
    3,
    old,
    [],
  ]);
  await cli(
    root,
    ['scan'],
    sabotage(`fs.writeFileSync = (file, text) => { ${half}; process.kill(process.pid, 'SIGKILL'); }`),
  );
  expect(registerIn(root)).toBe(old);
  for (const delay of [150, 420, 610, 800, 1100]) {
    write({ [REGISTER]: old });
    await cli(root, ['scan'], { started: (child) => setTimeout(() => child.kill('SIGKILL'), delay) });
    expect([old, fresh]).toContain(registerIn(root));
  }
});
