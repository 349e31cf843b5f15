import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Snapshot } from '@qvac/core/git/snapshot';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it, vi } from 'vitest';
import { pasted } from '../../testing/pasted.js';
import { scanIn } from '../../testing/scan.js';

function scanned() {
  const others = Array.from({ length: 100 }, (_, n) => [`other${n}.kt`, `val other${n} = ${n}\n`]);
  const repo = testRepository({ 'a.kt': pasted('remind'), 'b.kt': pasted('warn'), ...Object.fromEntries(others) });
  const tokensAt = join(repo.root, '.git/tokens');
  return { repo, tokensAt, clusters: async () => (await scanIn(repo, { tokensAt })).clusters };
}

it('opens again only the files that changed or hold a copy, and finds what a first scan finds', async () => {
  const { repo, clusters } = scanned();
  await clusters();
  writeFileSync(join(repo.root, 'b.kt'), `val first = 1\n${pasted('warn').replace('overdue-loans', 'overdue-loan')}`);
  const content = vi.spyOn(Snapshot.prototype, 'content');
  const again = await clusters();
  expect(new Set(content.mock.calls.flat().filter((path) => path.endsWith('.kt')))).toEqual(new Set(['a.kt', 'b.kt']));
  content.mockRestore();
  expect(again).toMatchObject([{ relation: 'drift' }]);
  expect(again).toEqual((await scanIn(repo)).clusters);
});

it('does without a cache that is cut short, and writes it anew', async () => {
  const { tokensAt, clusters } = scanned();
  const first = await clusters();
  const whole = readFileSync(tokensAt);
  writeFileSync(tokensAt, whole.subarray(0, 500));
  expect(await clusters()).toEqual(first);
  expect(readFileSync(tokensAt).length).toBe(whole.length);
});
