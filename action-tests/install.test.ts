import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratch, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { SHOP, SHOP_CHANGE } from './fixtures.js';
import { connectMcp } from './mcp-client.js';
import { openPull, run, scrubbed } from './runner.js';

const ACTIONS = readdirSync('.').filter((folder) => existsSync(`${folder}/action.yml`));

/** What a runner downloads, less the sources: no node_modules. */
function bareCopy() {
  const copy = testRepository();
  for (const path of ['package.json', 'pnpm-workspace.yaml', 'qvac.schema.json', 'dist', ...ACTIONS])
    cpSync(path, join(copy.root, path), { recursive: true });
  return copy;
}

it.each(['npm pack', 'a git URL'])('reviews, reports and serves when installed from %s', async (way) => {
  const [copy, home, shop] = [bareCopy(), scratch(), testRepository(SHOP)];
  const npm = (...args) => run('npm', [...args, '--offline', '--silent'], { cwd: home, env: scrubbed() });
  if (way !== 'npm pack') copy.commit();
  writeFileSync(join(home, 'package.json'), '{}');
  expect(
    (
      await npm(
        'install',
        way === 'npm pack' ? (await npm('pack', copy.root)).stdout.trim() : `git+${pathToFileURL(copy.root)}`,
      )
    ).status,
  ).toBe(0);
  const installed = async (...args) =>
    (
      await run(join(home, 'node_modules/.bin/qvac-actions'), [...args, '--format', 'json'], {
        cwd: shop.root,
        env: scrubbed(),
      })
    ).json();
  expect((await installed('report')).clusters).toHaveLength(2);
  const { call } = await connectMcp(join(home, 'node_modules/.bin/qvac-actions'), ['mcp'], shop.root);
  expect((await call('list_duplicates', {})).structuredContent.total).toBe(2);
  shop.write(SHOP_CHANGE);
  expect((await installed('review')).findings.length).toBeGreaterThan(0);
});

it('runs each action from a bare copy of the repository', async () => {
  const [{ root: home }, { act }] = [bareCopy(), await openPull(SHOP, SHOP_CHANGE)];
  const report = join(scratch(), 'report.json');
  writeFileSync(report, '{"version":1,"findings":[]}');
  const inputs = { 'ci-gate': { needs: '{"test":{"result":"success"}}' }, 'apply-fixes': { report, base: 'main' } };
  for (const name of ACTIONS) expect([name, (await act(name, inputs[name], { home })).status]).toEqual([name, 0]);
  expect(ACTIONS).toHaveLength(7);
});
