import { expect, it } from 'vitest';
import { runInSandbox, sandboxed } from './sandbox.js';

const run = (body, ...inputs) =>
  sandboxed(() => runInSandbox(`return (x) => { ${body} };`, inputs.length ? inputs : ['1']));

it('writes results as source text', async () => {
  expect(
    await run('if (!x) throw new RangeError(); return { b: [0.1 + 0.2, "a"], a: new Set([x]) };', '1', '0'),
  ).toEqual(['{ a: new Set([1]), b: [0.3, "a"] }', 'throw RangeError']);
  expect(await run('return [new String("ab"), new Number(x)];')).toEqual(['[Object("ab"), Object(1)]']);
});

it.each([
  'process.exit(1)',
  'require("node:fs")',
  'fetch("http://127.0.0.1:1")',
  'Function("return process")()',

  'Date.now()',
  'new Date()',
  'try { Date.now(); } catch {}',
  'console.log(x)',
])('gives no value for %s', async (code) => {
  expect(await run(`${code}; return 1;`)).toEqual(['!']);
});

it.each([
  'for (;;) try { for (;;); } catch {}',
  'const all = []; for (;;) all.push(new Array(1e6).fill(x));',
  'let text = "a"; for (;;) text += text + [...text].length;',
  'const down = (n) => down(n + 1) + 1; down(0);',
  '/(a+)+$/.test("a".repeat(60) + "b");',
  '[].indexOf.call({ length: 2 ** 50 }, 1);',
])('survives %s, and works afterwards', async (code) => {
  expect(await run(`${code} return 1;`)).toEqual(['?']);
  expect(await run('return x + 1;')).toEqual(['2']);
});

it('loses only the input that loops', async () => {
  expect(await run('while (x === 2); return x;', '1', '2', '3')).toEqual(['1', '?', '3']);
});

it('lets no unit change what the next one sees', async () => {
  await run('try { Array.prototype.map = () => 0; } catch {} try { globalThis.leak = 1; } catch {}');
  expect(await run('return [[x].map(String), typeof leak];')).toEqual(['[["1"], "undefined"]']);
});

it.each([
  ['return Promise.resolve(x + 1);', '~await 2'],
  ['return (async () => { await null; return [await Promise.resolve(x), 5]; })();', '~await [1, 5]'],
  [
    'return new Promise((done) => setTimeout(done, 30)).then(() => new Promise((done) => setTimeout(done, 12, 7)));',
    '~after 42 7',
  ],
  ['return Promise.reject(new RangeError());', '~'],
  ['return new Promise(() => {});', '?'],
  ['return Promise.resolve().then(() => fetch("http://127.0.0.1:1"));', '!'],
  ['return (async () => { for (;;) await null; })();', '?'],
  ['return (async () => { await null; for (;;); })();', '?'],
  ['return (async () => { for (;;) await new Promise((done) => setTimeout(done, 1)); })();', '?'],
  ['setTimeout(() => {}, 5); return 1;', '!'],
])('sums up what a promise gives: %s', async (code, result) => {
  expect(await run(code, '1', '1')).toEqual([result, result]);
  expect(await run('return Promise.resolve(3);')).toEqual(['~await 3']);
});
