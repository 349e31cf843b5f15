import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lower } from '../common-syntax/lower.js';
import { runInSandbox, sandboxed } from '../sandbox/sandbox.js';
import { sameResult } from '../sandbox/values.js';
import { SourceFile } from '../source-file.js';
import { Evaluator } from './evaluate.js';
import { input } from './terms.js';

function formOf(body) {
  const [{ lambda }] = lower(new SourceFile('a.js', `function f(a, b, list) { ${body} }`)).roots;
  return new Evaluator({ find: () => undefined, method: () => undefined }).outcome(
    lambda.args[0],
    new Map(['a', 'b', 'list'].map((name, n) => [name, input(n)])),
  ).id;
}

it.each([
  ['const t = a * 2; return t + b;', 'return b + a + a;'],
  ['if (!(a > 3)) return 1; return b;', 'return a > 3 ? b : 1;'],
  ['if (a < 1) return 1; if (a > 9) return 9; return a;', 'return Math.max(1, Math.min(a, 9));'],
  ['if (a >= 9) return "x"; if (a >= 3) return "y"; return "z";', 'return a < 3 ? "z" : a < 9 ? "y" : "x";'],
  ['switch (a) { case 1: case 2: return b; default: return 0; }', 'return [2, 1].includes(a) ? b : 0;'],
  [
    'const all = []; for (const x of list) if (x > a) all.push(x * 2); return all;',
    'return list.filter((x) => a < x).map((x) => 2 * x);',
  ],
  ['for (const x of list) if (x <= a) return false; return true;', 'return list.every((x) => x > a);'],
])('sees that %s is %s', (first, second) => {
  expect(formOf(first)).toBe(formOf(second));
});

const { number } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '0', '1', '2'),
    fc.tuple(tie('number'), fc.constantFrom('+', '-', '*'), tie('number')).map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(fc.constantFrom('min', 'max'), tie('number'), tie('number'))
      .map(([name, x, y]) => `Math.${name}(${x}, ${y})`),
    fc.tuple(tie('test'), tie('number'), tie('number')).map(([test, x, y]) => `(${test} ? ${x} : ${y})`),
    fc
      .tuple(tie('test'), tie('number'))
      .map(([test, x]) => `list.filter((b) => ${test}).reduce((t, b) => t + ${x}, 0)`),
  ),
  test: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(
        fc.constantFrom('a', 'b', '1'),
        fc.constantFrom('<', '<=', '>', '>=', '===', '!=='),
        fc.constantFrom('a', 'b', '2'),
      )
      .map((parts) => `(${parts.join(' ')})`),
    fc.tuple(tie('test'), fc.constantFrom('&&', '||'), tie('test')).map((parts) => `!(${parts.join(' ')})`),
  ),
}));

it('calls two expressions equal only if the sandbox finds them equal', async () => {
  const inputs = [-2, 0, 1, 2, 3.5].flatMap((a) => [-1, 1, 2, 4].map((b) => `${a}, ${b}, [${b}, 0, 2, 5]`));
  const firstOfForm = new Map();
  const pairs = [...new Set(fc.sample(number, 2500))].flatMap((text) => {
    const form = formOf(`return ${text};`);
    return firstOfForm.has(form) ? [[firstOfForm.get(form), text]] : firstOfForm.set(form, text) && [];
  });
  expect(pairs.length).toBeGreaterThan(200);
  const differing = await sandboxed(() =>
    pairs.filter((pair) => {
      const [first, second] = pair.map((text) => runInSandbox(`return (a, b, list) => ${text};`, inputs));
      return first.some((result, n) => !sameResult(result, second[n]));
    }),
  );
  expect(differing).toEqual([]);
});
