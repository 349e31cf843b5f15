import { expect, it } from 'vitest';
import { RULES } from './checks/index.js';
import { inChinese } from './render/chinese.js';
import { reviewOf, rulesOf } from './testing/review.js';

const EVAL = "export const run = (code) => eval('a' + code);\n";

it('takes moved, reformatted or edited faults as old, and a second copy as new', async () => {
  const base = { 'a.js': `${EVAL}export const other = 1;\n` };
  expect(
    await rulesOf(base, {
      'a.js': 'export const other = 1;\n',
      'b.js': 'export const run = (code) =>\n  eval(\n    "a" + (code),\n  );\n',
    }),
  ).toEqual([]);
  expect(await rulesOf(base, { 'a.js': base['a.js'].replaceAll('code', 'text') })).toEqual([]);
  expect((await reviewOf(base, { 'a.js': base['a.js'] + EVAL.replace('run', 'again') })).findings).toMatchObject([
    { line: 3, rule: 'security/eval' },
    { line: 3, rule: 'duplicates/already-exists' },
  ]);
});

it('reports a fault that an edit causes on a line that it does not touch', async () => {
  const component = (guard) => ({ 'a.jsx': `function A(p) {\n${guard}\n  useB();\n  return <p />;\n}` });
  expect(await rulesOf(component(''), component('if (!p.on) return null;'))).toEqual(['react/conditional-hook']);
});

it('keeps an id while lines move', async () => {
  const id = async (text) => (await reviewOf({}, { 'a.js': text })).findings[0].id;
  expect(await id(`\n\n${EVAL}`)).toBe(await id(EVAL));
});

it('re-grades by rule, family and path', async () => {
  const config =
    'rules: { security: low }\noverrides:\n  - { paths: [old/], rules: { security: critical, security/eval: off } }';
  expect(await reviewOf({}, { 'a.js': EVAL, 'src/old/b.js': EVAL }, { config })).toMatchObject({
    conclusion: 'APPROVED',
    findings: [{ file: 'a.js', severity: 'low' }],
  });
  await expect(reviewOf({}, {}, { config: 'rules: { security/evil: off }' })).rejects.toThrow(
    'Did you mean "security/eval"',
  );
});

it('obeys a silencer only in a comment, with a reason, for its rule', async () => {
  expect(await reviewOf({}, { 'a.js': `// qvac-ignore security/eval: a REPL\n${EVAL}` })).toMatchObject({
    findings: [],
    silencers: [{ line: 1, reason: 'a REPL' }],
  });
  for (const above of [
    '// qvac-ignore security/eval:',
    '// qvac-ignore bugs: no',
    "f('// qvac-ignore security/eval: no');",
  ]) {
    expect(await rulesOf({}, { 'a.js': `${above}\n${EVAL}` })).toEqual(['security/eval']);
  }
});

it('notes new logic with no test change', async () => {
  const head = { 'a.py': 'def f(a):\n    if a:\n        a.g()\n' };
  expect((await reviewOf({}, head)).findings).toMatchObject([{ rule: 'tests/untested-change', severity: 'low' }]);
  expect((await reviewOf({}, { ...head, 'tests/test_a.py': '' })).findings).toEqual([]);
  expect((await reviewOf(head, { 'a.py': `${head['a.py']}    a.h()\n` })).findings).toEqual([]);
});

it('can say in Chinese what each rule finds', () => {
  expect(Object.keys(RULES).filter((rule) => !inChinese(rule))).toEqual([]);
});

it('misses the docs of a new export only where the others have them', async () => {
  const index = (...names) => names.map((name) => `export const ${name} = 1;\n`).join('');
  const rulesWith = async (readme) =>
    (
      await reviewOf(
        { 'package.json': '{"main":"index.js"}', 'index.js': index('lend', 'renew', 'hold'), 'README.md': readme },
        { 'index.js': index('lend', 'renew', 'hold', 'recall') },
      )
    ).findings.map(({ rule, line }) => `${rule} ${line}`);
  expect([
    await rulesWith('lend, renew, hold'),
    await rulesWith('lend'),
    await rulesWith('lend, renew, hold, recall'),
  ]).toEqual([['docs/undocumented-api 4'], [], []]);
});
