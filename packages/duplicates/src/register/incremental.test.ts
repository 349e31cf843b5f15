import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { testRepository } from '@qvac/core/testing/repository';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scanIn } from '../testing/scan.js';

const PATHS = ['a/one.js', 'a/two.ts', 'b/three.js', 'b/four.js'];
const TEXTS = [
  "import { RATE, tidy } from '../shared';\nexport const gross = (net) => tidy(net * (1 + RATE));",
  'export const withTax = (net) => Math.round((net + net * 0.19) * 100) / 100;',
  'export const withVat = (net) => Math.floor(net * 1.19 * 100) / 100;',
  "export const free = (total, land) => total >= 40 && land === 'DE';",
  "export const gratis = (land, total) => land === 'DE' && total > 40;",
  'export const broken = (;',
];
const helper = (rate) => `export const RATE = ${rate};\nexport const tidy = (sum) => Math.round(sum * 100) / 100;`;
const path = fc.constantFrom(...PATHS);

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(path, fc.constantFrom(...TEXTS)).map(
      ([name, text]) =>
        (repo) =>
          repo.write({ [name]: text }),
    ),
  },
  path.map((name) => (repo) => repo.write({ [name]: null })),
  fc.tuple(path, path).map(
    ([from, to]) =>
      (repo) =>
        existsSync(join(repo.root, from)) && repo.write({ [to]: readFileSync(join(repo.root, from)), [from]: null }),
  ),
  // The second path shadows the first, so the import's meaning changes while the importing file does not.
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom('shared/index.js', 'shared.ts'), fc.constantFrom(helper(0.19), helper(0.07), null))
      .map(
        ([name, text]) =>
          (repo) =>
            repo.write({ [name]: text }),
      ),
  },
  fc.tuple(fc.constantFrom('.semanticscanignore', '.gitignore'), fc.constantFrom('', 'b/\n', 'one.js\n')).map(
    ([name, text]) =>
      (repo) =>
        repo.write({ [name]: text }),
  ),
  fc.constant((repo) => repo.commit()),
  fc.constant((repo) => {
    repo.git('commit', '-q', '--amend', '--allow-empty', '-m', `Rewritten ${repo.git('rev-parse', 'HEAD')}`);
    repo.git('reflog', 'expire', '--expire=now', '--all');
    repo.git('prune');
  }),
  { weight: 3, arbitrary: fc.constantFrom('', 'a', 'b').map((scope) => (repo) => scanIn(repo, { scope })) },
);

it('gives the same register and clusters incrementally as from nothing, over random histories', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
      const repo = testRepository({
        'a/keep.txt': '',
        'b/keep.txt': '',
        'shared/index.js': helper(0.19),
        ...Object.fromEntries(PATHS.map((name, n) => [name, TEXTS[n]])),
      });
      await scanIn(repo);
      for (const take of steps) await take(repo);
      const [incremental, full] = [
        await scanIn(repo),
        await scanIn(repo, { registerPath: join(repo.root, '.git/fresh.json') }),
      ];
      // An entry keeps the commit at which it was first seen.
      const comparable = ({ register, clusters, skipped }) =>
        JSON.parse(
          JSON.stringify({ register, clusters, skipped }, (key, value) => (key === 'commitHash' ? undefined : value)),
        );
      expect(comparable(incremental)).toEqual(comparable(full));
    }),
    { numRuns: 25 },
  );
});
