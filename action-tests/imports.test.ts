import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';

/** What each package may import. */
const BELOW = {
  core: [],
  code: ['core'],
  duplicates: ['core', 'code'],
  proof: ['core', 'code'],
  merge: ['core', 'code', 'proof'],
  review: ['core', 'code', 'duplicates', 'proof', 'merge'],
  feedback: ['core', 'code', 'duplicates'],
  fixes: ['core', 'code', 'duplicates', 'proof'],
  cli: ['core', 'code', 'duplicates', 'proof', 'merge', 'review', 'feedback', 'fixes'],
};

function importsOf(name) {
  const files = readdirSync(`packages/${name}/src`, { recursive: true })
    .map((path) => `packages/${name}/src/${path.replaceAll('\\', '/')}`)
    .filter((path) => /(?<!\.test)\.ts$/.test(path));
  return files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, source]) => ({
      file,
      source: source.startsWith('.') ? posix.join(posix.dirname(file), source) : source,
    })),
  );
}

it.each(readdirSync('packages'))('%s imports only the packages below it, and nothing of the Actions runner', (name) => {
  const imports = importsOf(name);
  const isWrong = ({ source }) => {
    const other = /^(?:@qvac|packages)\/(\w+)/.exec(source)?.[1];
    return other
      ? ![name, ...BELOW[name]].includes(other)
      : /^@?actions\/(?!(expressions|github|http-client)\b)/.test(source);
  };
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(isWrong)).toEqual([]);
});

it('has the stages of duplicates import only earlier ones', () => {
  const stages =
    'threads units register match judge model jobs worker workbench scan report render change ask testing'.split(' ');
  const stageOf = (path) => stages.indexOf(path.split('/')[3].replace(/\.[jt]s$/, ''));
  const own = importsOf('duplicates').filter(({ source }) => source.startsWith('packages/duplicates/'));
  expect(own.filter(({ file, source }) => stageOf(source) < 0 || stageOf(source) > stageOf(file))).toEqual([]);
});

it.each(readdirSync('packages'))('%s has no import cycle, not even of types', (name) => {
  const imports = importsOf(name).map(({ file, source }) => ({ file, target: source.replace(/\.js$/, '.ts') }));
  const leadsBack = (start) => {
    const reached = new Set(imports.filter(({ file }) => file === start).map(({ target }) => target));
    for (const path of reached) for (const { file, target } of imports) if (file === path) reached.add(target);
    return reached.has(start);
  };
  expect([...new Set(imports.map(({ file }) => file))].filter(leadsBack)).toEqual([]);
});
