import { runInNewContext } from 'node:vm';
import { Codebase } from '@qvac/code/modules/codebase';
import { Snapshot } from '@qvac/core/git/snapshot';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { extractShared } from './extract.js';

/** The lines between `// from` and `// to` are the copies. */
function extract(files, { now = {}, typesAt } = {}) {
  const { repository } = testRepository(files);
  const start = new Snapshot(repository, 'worktree');
  const members = Object.entries(files).flatMap(([file, text]) =>
    [...text.matchAll(/\/\/ from\r?\n([\s\S]*?)\r?\n *\/\/ to/g)].map(({ index, 1: code }) => {
      const line = text.slice(0, index).split('\n').length + 1;
      return { file, line, endLine: line + code.split('\n').length - 1, name: 'tally', kind: 'block' };
    }),
  );
  const snapshot = Object.entries(now).reduce((state, [path, text]) => state.withText(path, text), start);
  return extractShared({ tree: repository, codebase: new Codebase(snapshot), start, typesAt }, members);
}

const twice = (code, { before = '', after = '', opening = 'function' } = {}) =>
  ['one', 'two']
    .map((name) => `${opening} ${name}(items, rate) {\n${before}\n  // from\n${code}\n  // to\n${after}\n}\n`)
    .join('\n');
const SUM = '  let total = 0;\n  for (const item of items) {\n    total += item * rate;\n  }';

it.each([
  ['hands back a variable that later code changes', twice(SUM, { after: '  total += 1;\n  return total;' })],
  ['hands back several', twice(`${SUM}\n  const half = total / 2;`, { after: '  return [total, half];' })],
  ['returns early', twice('  if (!items.length) {\n    return -1;\n  }\n  return items[0] * rate;')],
  ['keeps the spaces in a template', twice('    const text = `a\n    ${rate}\n  b`;', { after: '  return text;' })],
  [
    'does not wait for a promise that it only declares',
    twice('  await rate;\n  const later = Promise.resolve(\n    items,\n  );', {
      opening: 'async function',
      after: '  return typeof later.then;',
    }),
  ],
  [
    'has other names in each copy',
    twice(SUM, { after: '  return total;' }).replace(/function two[\s\S]*/, (two) =>
      two.replaceAll('total', 'sum').replaceAll('rate', 'factor'),
    ),
  ],
  ['has CRLF line ends', twice(SUM, { after: '  return total;' }).replaceAll('\n', '\r\n')],
])('gives the same results where the shared code %s', async (_, text) => {
  const { edits, guided, partial } = await extract({ 'a.js': text });
  const results = (code) =>
    runInNewContext(`${code}\nPromise.all([one([2, 3], 5), two([], 7), two([4], 2)]).then(JSON.stringify)`);
  expect(await results(edits['a.js'])).toBe(await results(text));
  expect([edits['a.js'].match(/^(async )?function /gm).length, guided, partial]).toEqual([3, true, undefined]);
});

it.each([
  ['it gives rate a new value', twice('  if (items.length) {\n    rate = 2;\n  }', { after: '  return rate;' })],
  ['it returns early, and else goes on', twice('  if (rate) {\n    return 1;\n  }', { after: '  return 2;' })],
  ['it jumps out', twice('  if (rate) {\n    break;\n  }', { before: 'for (const item of items) {', after: '}' })],
  ['rate changes while a closure holds it', twice('  items.on(() => {\n    log(rate);\n  });', { after: 'rate++;' })],
  [
    'rate changes while a closure holds it',
    twice('  if (items.go()) {\n    log(rate);\n  }', { before: 'items.go = () => rate++;' }),
  ],
  ['late may be used before', twice('  if (rate) {\n    log(late);\n  }', { after: 'const late = 1;' })],
  [
    'total may be used before',
    twice('  const total = 1;\n  show();\n  log(rate);', { after: 'function show() { log(total); }' }),
  ],
  ['it uses this', twice('  if (rate) {\n    this.go();\n  }')],
  ['it uses arguments', twice('  if (rate) {\n    log(arguments);\n  }')],
  ['it calls a hook', twice('  useEffect(() => {\n    log(rate);\n  });')],
  ['no whole statements', twice('  if (rate) {\n    log(1);\n  }').replace('log(1)', 'log(2)')],
  ['no whole statements', twice('  if (rate) {\n    log(items, rate);\n  }').replace('items, rate);', 'rate, items);')],
])('refuses, since %s', async (reason, text) => {
  expect(await extract({ 'a.js': text })).toContain(reason);
});

it('makes a private method of code that uses this, with the types that the compiler gives', async () => {
  const method = (name) =>
    `  ${name}(key) {\n    // from\n    if (!this.seen.has(key)) {\n      this.seen.add(key)\n    }\n    // to\n  }\n`;
  const typesAt = async (_, places) => places.map(() => 'import("./keys").Key');
  const text = `export class A {\n${method('one')}${method('two')}}\n`;
  const { edits } = await extract({ 'a.ts': text }, { typesAt });
  expect(edits['a.ts']).toMatch(/^import type \{ Key \} from '.\/keys'\n/);
  expect(edits['a.ts']).toContain('  private sharedTally(key: Key) {\n    if (!this.seen.has(key)) {');
  const byDefault = async (_, places) => places.map(() => 'import("./Key").default');
  expect((await extract({ 'a.ts': text }, { typesAt: byDefault })).edits['a.ts']).toMatch(
    /^import type Key from '.\/Key'\n/,
  );
  expect(edits['a.ts'].match(/this\.sharedTally\(key\)\n/g)).toHaveLength(2);
});

it('moves code that two files share to a module of its own, with its imports, wherever an earlier fix has pushed it', async () => {
  const file = (source) =>
    `import { log } from '${source}';\n\nexport function run(rate) {\n  // from\n  if (rate) {\n    log(rate);\n  }\n  // to\n}\n`;
  const files = {
    'src/a.js': file('./log.js'),
    'src/b/b.js': file('../log.js'),
    'src/log.js': 'export const log = () => {};\n',
  };
  const { edits } = await extract(files, { now: { 'src/a.js': `// One.\n// Two.\n${files['src/a.js']}` } });
  expect(edits['src/sharedTally.js']).toBe(
    "import { log } from './log.js';\n\nexport function sharedTally(rate) {\n  if (rate) {\n    log(rate);\n  }\n}\n",
  );
  expect(edits['src/b/b.js']).toBe(
    "import { sharedTally } from '../sharedTally.js';\n\nexport function run(rate) {\n  // from\n  sharedTally(rate);\n  // to\n}\n",
  );
  expect(await extract({ ...files, 'src/b/b.js': file('./log.js'), 'src/b/log.js': files['src/log.js'] })).toContain(
    'no whole statements',
  );
});
