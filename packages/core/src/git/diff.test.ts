import fc from 'fast-check';
import { expect, it } from 'vitest';
import { testRepository } from '../testing/repository.js';
import { diffSnapshots, lineAfterChange } from './diff.js';
import { Snapshot } from './snapshot.js';

const line = fc.constantFrom(
  'a',
  'b',
  '',
  '+x',
  '-- y',
  '++ b/z',
  '@@ -1 +1 @@',
  'diff --git a/q b/q',
  '\\ No newline',
  'c\r',
);
const lines = fc.array(line, { minLength: 1, maxLength: 30 });
const name = fc.constantFrom('a b', 'é', '"q"', 'x b/y', 'tab\t', 'back\\slash', 'new\nline');

it('numbers changed lines so that the other lines of both versions are equal, whatever the text or name', () => {
  const cases = fc
    .sample(fc.tuple(name, lines, lines), 300)
    .map(([stem, before, after], n) => ({ path: `${n}${stem}`, before, after }));
  const { repository, commit } = testRepository();
  const version = (side) =>
    new Snapshot(repository, {
      commit: commit(Object.fromEntries(cases.map((item) => [item.path, `${item[side].join('\n')}\nend`]))),
    });
  const diff = diffSnapshots(version('before'), version('after'));
  for (const { path, before, after } of cases) {
    const hunks = diff.find((file) => file.path === path)?.hunks ?? [];
    const kept = (all, side) =>
      all
        .map((text, n) => ({ text, number: n + 1 }))
        .filter(({ number }) => !hunks.some((hunk) => hunk[side].includes(number)));
    expect(
      kept(before, 'removed').map(({ text, number }) => ({ text, number: lineAfterChange(hunks, number) })),
    ).toEqual(kept(after, 'added'));
  }
});
