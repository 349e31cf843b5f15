import { join } from 'node:path';
import { parseConfig } from '@qvac/core/config/load';
import { Snapshot } from '@qvac/core/git/snapshot';
import { silentLog } from '@qvac/core/log';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { pasted } from '../testing/pasted.js';
import { acceptClusters, BASELINE_FILE, readBaseline } from './baseline.js';
import { buildReport } from './report.js';

const reportOf = ({ repository, root }) =>
  buildReport(
    new Snapshot(repository, 'worktree'),
    parseConfig('', ''),
    { registerPath: join(root, '.git/register.json'), baseline: readBaseline(join(root, BASELINE_FILE)) },
    silentLog,
  );
const both = { 'a.kt': pasted('remind'), 'b.kt': pasted('warn') };

it('names the fix that only one copy got', async () => {
  const repo = testRepository(both);
  const fix = repo.commit(
    { 'b.kt': both['b.kt'].replace('  val letter', '  if (reader.optedOut) return\n  val letter') },
    'Fix letters to readers who opted out',
  );
  const [{ history }] = (await reportOf(repo)).clusters;
  expect(history).toEqual([expect.stringMatching(`${fix.slice(0, 8)}.*changed .warn. in .b.kt. and no other copy`)]);
});

it('does not count old copies of text as new under a baseline of version 1, but counts a new paste', async () => {
  const repo = testRepository({ ...both, [BASELINE_FILE]: '{ "version": 1, "accepted": [] }' });
  expect((await reportOf(repo)).stats.new).toBe(0);
  repo.commit({ 'c.kt': pasted('chase') });
  expect((await reportOf(repo)).stats.new).toBe(1);
});

it('keeps an accepted block accepted when it moves, and not when a third copy comes', async () => {
  const repo = testRepository(both);
  acceptClusters(join(repo.root, BASELINE_FILE), (await reportOf(repo)).clusters, 'Two teams');
  repo.commit({ 'b.kt': null, 'lib/c.kt': `val c = 1\n\n${both['b.kt']}` });
  expect((await reportOf(repo)).clusters).toMatchObject([{ accepted: 'Two teams' }]);
  repo.commit({ 'd.kt': pasted('chase') });
  expect((await reportOf(repo)).stats.new).toBe(1);
});
