import { savedForms, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { cli } from './runner.js';

const FOLDER = '.github/qvac/rules';
const NEW = [
  'reviewer',
  'new',
  'whole-cents',
  '--lang',
  'ts',
  '--pattern',
  'parseFloat($A)',
  '--message',
  '$A is whole cents.',
  '--path',
  'src/**',
];
const review = async (root) =>
  (await cli(root, ['review', '--base', 'HEAD^', '--format', 'json']))
    .json()
    .findings.filter(({ severity }) => severity !== 'low');

it('writes a rule that needs no key, and finds its new matches in the syntax of changed lines', async () => {
  const old = 'export const a = parseFloat("2");\n';
  const { root, commit } = testRepository({ 'src/pay.ts': old });
  expect((await cli(root, [...NEW, '--invalid', 'Number(x)'])).stderr).toContain('does not match `Number(x)`');
  expect((await cli(root, [...NEW, '--invalid', 'parseFloat(x)', '--valid', 'parseInt(x)'])).status).toBe(0);
  commit();
  commit({
    'src/pay.ts': `// parseFloat(comment)\n${old.replace('a =', 'b =')}export const é = parseFloat(\n  "1.5",\n);\n`,
    'tools/x.ts': old,
  });
  expect(await review(root)).toMatchObject([
    { rule: 'whole-cents/pattern', line: 3, endLine: 5, severity: 'medium', message: '"1.5" is whole cents.' },
  ]);
});

const BROUGHT =
  'id: no-print\nlanguage: Python\nseverity: error\nmessage: Use the café log.\nrule:\n  pattern: print($A)\n  not:\n    inside: { kind: except_clause, stopBy: end }\nconstraints:\n  A: { kind: string }\nfix: log($A)\n';

it.each(Object.entries(savedForms(BROUGHT)))("runs a rule in ast-grep's own form, saved as %s", async (_, bytes) => {
  const { root, commit } = testRepository({ [`${FOLDER}/no print.yml`]: bytes });
  commit({ 'a.py': 'print("a")\nprint(1)\ntry:\n    print(2)\nexcept OSError:\n    print("b")\n' });
  expect(await review(root)).toMatchObject([
    { line: 1, severity: 'high', message: 'Use the café log.', suggestion: 'log("a")' },
  ]);
});

it.each([
  [{ 'tests/no-print-test.yml': 'id: no-print\nvalid: [print("a")]\n' }, 'which it must not'],
  [{ 'no-print.yml': BROUGHT.replace('kind: string', 'kind: strung') }, 'cannot use it'],
  [{ 'no-print.yml': BROUGHT.replace('Python', 'Cobol') }, 'no-print.yml:2'],
])('fails the check of %j', async (files, cause) => {
  const { root, write } = testRepository({ [`${FOLDER}/no-print.yml`]: BROUGHT });
  expect((await cli(root, ['reviewer', 'check'])).status).toBe(0);
  write(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${FOLDER}/${path}`, text])));
  expect(await cli(root, ['reviewer', 'check'])).toMatchObject({ status: 1, stdout: expect.stringContaining(cause) });
});
