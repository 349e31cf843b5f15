import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { savedForms, scratch, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { cli, openPull } from './runner.js';

/** Go builds its standard library once for all tests. */
const GOCACHE = join(realpathSync('node_modules'), '.cache/go');

function branchOf(base, head, runner?) {
  const repository = testRepository({ '.gitignore': 'node_modules\n', ...base });
  repository.git('switch', '-q', '-c', 'change');
  repository.commit(head);
  if (runner) {
    mkdirSync(join(repository.root, 'node_modules'));
    symlinkSync(
      realpathSync(`${runner === 'vitest' ? '' : 'action-tests/'}node_modules/${runner}`),
      join(repository.root, 'node_modules', runner),
    );
  }
  const run = (command, ...args) =>
    cli(repository.root, [command, '--base', 'main', '--format', 'json', ...args], {
      env: { GOCACHE, PYENV_ROOT: process.env.PYENV_ROOT },
    });
  return {
    ...repository,
    run,
    verify: async (title = 'feat: fines', ...args) => (await run('verify', '--title', title, ...args)).json(),
  };
}

const loud = ({ findings }) =>
  findings
    .filter(({ severity }) => severity !== 'low')
    .map(({ rule, file, line, message, fix }) => `${rule} ${file}:${line} ${message} ${fix}`);

const fine = (body) => `function fine(days) {\n${body}\n}\nmodule.exports = { fine };\n`;
const FINE = fine('  if (days > 14) return 30;\n  return 2;');
const checks = (cases, header = "const { test } = require('node:test');\n", test = 'test') =>
  `${header}const assert = require('node:assert');\nconst { fine } = require('../fine.js');\n${cases.map(([days, cents]) => `${test}('${days} days', () => assert.equal(fine(${days}), ${cents}));\n`).join('')}`;
const manifest = (test) => ({ 'package.json': JSON.stringify({ scripts: { test } }) });
const NODE = { ...manifest('node --test'), 'fine.js': fine('  return 2;'), 'test/fine.test.js': checks([[1, 2]]) };
const FAR = [
  [1, 2],
  [40, 30],
];
const NEAR = [...FAR, [14, 2], [15, 30]];

const RUNNERS = {
  'node:test': {
    base: NODE,
    source: { 'fine.js': FINE },
    tests: (cases) => ({ 'test/fine.test.js': checks(cases) }),
    adds: 'assert.deepStrictEqual(fine(14), 2)',
  },
  mocha: {
    base: manifest('mocha'),
    source: { 'fine.js': FINE },
    tests: (cases) => ({ 'test/fine.js': checks(cases, '', 'it') }),
    adds: 'assert.deepStrictEqual(fine(14), 2)',
    installed: 'mocha',
  },
  jest: {
    base: manifest('jest'),
    source: { 'fine.js': FINE },
    tests: (cases) => ({ 'test/fine.test.js': checks(cases, '') }),
    adds: 'expect(fine(14)).toEqual(2)',
    installed: 'jest',
  },
  vitest: {
    base: manifest('vitest'),
    source: {
      'fine.ts': 'export function fine(days: number): number {\n  if (days > 14) return 30;\n  return 2;\n}\n',
    },
    tests: (cases) => ({
      'fine.test.ts': `import { expect, test } from 'vitest';\nimport { fine } from './fine';\n${cases.map(([days, cents]) => `test('${days}', () => expect(fine(${days})).toBe(${cents}));\n`).join('')}`,
    }),
    adds: 'expect(fine(14)).toEqual(2)',
    installed: 'vitest',
  },
  pytest: {
    base: {},
    source: { 'fine.py': 'def fine(days):\n    if days > 14:\n        return 30\n    return 2\n' },
    tests: (cases) => ({
      'test_fine.py': `from fine import fine\n${cases.map(([days, cents]) => `def test_${days}():\n    assert fine(${days}) == ${cents}\n`).join('')}`,
    }),
    adds: '`days` is exactly `14`',
  },
  'go test': {
    base: { 'go.mod': 'module example.com/loans\n\ngo 1.19\n' },
    source: {
      'fine.go': 'package loans; func Fine(days int) int {\n\tif days > 14 {\n\t\treturn 30\n\t}\n\treturn 2\n}\n',
    },
    tests: (cases) => ({
      'fine_test.go': `package loans\nimport "testing"\n${cases.map(([days, cents]) => `func Test${days}(t *testing.T) { if Fine(${days}) != ${cents} { t.Fail() } }\n`).join('')}`,
    }),
    adds: '`days` is exactly `14`',
  },
};

it.each(Object.entries(RUNNERS))(
  'with %s, shows the bound that no test pins, and the line that none runs',
  async (name, { base, source, tests, adds, installed }) => {
    const { verify, commit, git } = branchOf(base, { ...source, ...tests(FAR) }, installed);
    const far = await verify();
    expect([far.tests.runners, far.rating, loud(far)]).toEqual([
      [name],
      'MEDIUM',
      [
        expect.stringMatching(
          /^proof\/unnoticed-edit fine\.\w+:2 With `>=` for `>` in `days > 14`, all 2 tests still pass/,
        ),
      ],
    ]);
    expect(far.findings[0].fix).toContain(adds);
    commit(tests([[1, 2]]));
    expect(loud(await verify('feat: fines', '--budget-seconds', '0'))).toEqual([
      expect.stringMatching(/^proof\/unreached .* No test runs lines? [23]/),
    ]);
    expect([git('status', '--porcelain'), git('worktree', 'list').split('\n').length]).toEqual(['', 1]);
  },
);

it("does not take the team's coverage threshold for a failure of the related tests", async () => {
  const jest = { collectCoverage: true, collectCoverageFrom: ['*.js'], coverageThreshold: { global: { lines: 100 } } };
  const { tests, rating } = await branchOf(
    { 'package.json': JSON.stringify({ scripts: { test: 'jest' }, jest }), 'other.js': 'exports.other = 1;\n' },
    { 'fine.js': FINE, 'test/fine.test.js': checks(NEAR, '') },
    'jest',
  ).verify();
  expect([tests.status, rating]).toEqual(['passed', 'HIGH']);
});

it('shows a statement that can be taken out unnoticed, by what it leaves in the arguments', async () => {
  const lend = (more) =>
    `function lend(book) {\n  book.copies -= 1;\n${more}  return book.copies;\n}\nexports.lend = lend;\n`;
  const test =
    "require('node:test')('lends', () => require('node:assert').equal(require('../lend.js').lend({ copies: 3, loans: 0 }), 2));\n";
  const result = await branchOf(
    { ...manifest('node --test'), 'lend.js': lend(''), 'test/lend.test.js': test },
    { 'lend.js': lend('  book.loans += 1;\n') },
  ).verify();
  expect(loud(result)).toEqual([
    expect.stringMatching(/^proof\/unnoticed-edit lend.js:3 Without `book.loans \+= 1`.* leaves its arguments as/),
  ]);
});

it('is silent on a proven change, and says what it tried', async () => {
  const result = await branchOf(NODE, { 'fine.js': FINE, 'test/fine.test.js': checks(NEAR) }).verify();
  expect(result).toMatchObject({
    findings: [],
    rating: 'HIGH',
    proof: { reach: [{ lines: [2], unreached: [] }], edits: { tried: 3, noticed: 3, untried: [] } },
  });
});

it('names what the budget left untried', async () => {
  const { proof } = await branchOf(NODE, { 'fine.js': FINE, 'test/fine.test.js': checks(FAR) }).verify(
    'feat: x',
    '--budget-seconds',
    '0',
  );
  expect(proof.edits).toEqual({ tried: 0, noticed: 0, untried: [{ file: 'fine.js', lines: [2] }] });
});

it('breaks lines under any test command, in a file however it is saved', async () => {
  const { verify } = branchOf(
    { 'check.sh': 'node test/fine.test.js\n' },
    { 'fine.js': savedForms(FINE).crlf, 'test/fine.test.js': checks(FAR) },
  );
  expect(loud(await verify('feat: x', '--test-command', 'sh check.sh'))).toEqual([
    expect.stringContaining('unnoticed-edit fine.js:2'),
  ]);
});

it.each([
  [
    'logging, wording and metrics',
    "  const started = Date.now();\n  if (days > 99) console.warn('late', Date.now() - started);\n  globalThis.metrics?.increment('fines');\n  return 2;",
    [[1, 2]],
  ],
  [
    'a bound at which both sides agree',
    '  return days < 2 ? 2 : days;',
    [
      [1, 2],
      [5, 5],
    ],
  ],
  [
    'an edit that makes a loop endless',
    '  let left = days;\n  while (left !== 2) {\n    left -= 1;\n  }\n  return left;',
    [[5, 2]],
  ],
])('leaves alone %s', async (_, body, cases) => {
  expect(loud(await branchOf(NODE, { 'fine.js': fine(body), 'test/fine.test.js': checks(cases) }).verify())).toEqual(
    [],
  );
});

it('leaves alone a line in which only a name changes', async () => {
  const source = (name) =>
    `const ${name} = (days) => days * 2;\n${fine(`  if (days > 14) {\n    return ${name}(days);\n  }\n  return 2;`)}`;
  expect(
    (await branchOf({ ...NODE, 'fine.js': source('twice') }, { 'fine.js': source('doubled') }).verify()).findings,
  ).toEqual([]);
});

it('reports an effect that nothing asserts, where the sandbox cannot run the code', async () => {
  const body = "  require('node:fs').writeFileSync(require('node:os').devNull, String(days));\n  return 2;";
  expect(loud(await branchOf(NODE, { 'fine.js': fine(body) }).verify())).toEqual([
    expect.stringMatching(/fine.js:2 Without `require.*the one test still passes/),
  ]);
});

it("tells a fix's test that fails without it from one that does not", async () => {
  const base = { ...NODE, 'fine.js': FINE, 'test/fine.test.js': checks(FAR) };
  const fixed = async (cases) =>
    loud(
      await branchOf(base, {
        'fine.js': FINE.replace('>', '>='),
        'test/fine.test.js': checks([...FAR, ...cases]),
      }).verify('fix: day 14'),
    );
  expect([await fixed([[20, 30]]), await fixed([[14, 30]])]).toEqual([
    [expect.stringMatching(/^proof\/untested-fix fine.js:2 /)],
    [],
  ]);
});

const renamed = (text) => text.replace(/\bfine\b(?!\.js)/g, 'penalty');
it.each([
  [
    'a changed value',
    FINE.replace('>', '>='),
    checks([...FAR, [14, 30], [15, 30]]),
    /changed-expectation test\/fine.test.js:6 .*is changed/,
  ],
  [
    'a changed value behind a rename',
    renamed(FINE.replace('>', '>=')),
    renamed(checks([...FAR, [14, 30], [15, 30]])),
    /fine.test.js:6 .*penalty\(14\), 2/,
  ],
  ['a dropped test', FINE.replace('>', '>='), checks([...FAR, [15, 30]]), /fine.test.js:6 .*dropped/],
  [
    'a skipped test',
    FINE.replace('>', '>='),
    checks(NEAR).replace("test('14", "test.skip('14"),
    /fine.test.js:6 .*dropped/,
  ],
  ['a rename', renamed(FINE), renamed(checks(NEAR))],
  [
    'a new way to call',
    FINE.replace('(days)', '({ days })'),
    checks(NEAR).replace(/fine\((\d+)\)/g, 'fine({ days: $1 })'),
  ],
  ['a dropped test that would still pass', FINE.replace('> 14', '>= 15'), checks(NEAR.slice(1))],
])('in a refactor, judges %s', async (_, source, tests, says?) => {
  const { verify } = branchOf(
    { ...NODE, 'fine.js': FINE, 'test/fine.test.js': checks(NEAR) },
    { 'fine.js': source, 'test/fine.test.js': tests },
  );
  expect(loud(await verify('refactor: fines'))).toEqual(says ? [expect.stringMatching(says)] : []);
});

it.each([1, 2])('names a test that fails by chance on run %i, and does not let it hide a gap', async (run) => {
  const count = JSON.stringify(join(scratch(), 'runs'));
  const flaky = `test('chance', () => { const fs = require('node:fs'); fs.appendFileSync(${count}, 'x'); assert.notEqual(fs.statSync(${count}).size, ${run}); });\n`;
  const result = await branchOf(NODE, { 'fine.js': FINE, 'test/fine.test.js': checks(FAR) + flaky }).verify();
  expect([result.proof.flaky, result.rating, loud(result)]).toEqual([
    ['chance'],
    'LOW',
    [expect.stringContaining('unnoticed-edit')],
  ]);
});

it("falls back to the runner's own coverage where tests cannot bear marks", async () => {
  const source = `${fine('  if (days > 14) {\n    return 30;\n  }\n  return 2;')}`;
  const tests = `${checks([[1, 2]])}test('travels', () => assert.equal(eval('(' + fine + ')')(1), 2));\n`;
  const result = await branchOf(NODE, { 'fine.js': source, 'test/fine.test.js': tests }).verify(
    'feat: x',
    '--budget-seconds',
    '0',
  );
  expect(result).toMatchObject({ tests: { status: 'passed' }, proof: { flaky: [], reach: [{ unreached: [3] }] } });
});

it('holds a review to a floor, from the report that CI made', async () => {
  const { run, write } = branchOf(NODE, { 'fine.js': fine('  if (days > 14) {\n    return 30;\n  }\n  return 2;') });
  write({ 'lcov.info': 'SF:/build/fine.js\nDA:2,1\nDA:3,0\nDA:5,1\nend_of_record\n' });
  const rulesAt = async (floor) =>
    (await run('review', '--only', 'proof', '--coverage-report', 'lcov.info', '--min-covered-percent', floor))
      .json()
      .findings.map(({ rule, line }) => `${rule} ${line}`);
  expect([await rulesAt('50'), await rulesAt('51')]).toEqual([
    ['proof/unreached 3'],
    ['proof/coverage-floor undefined', 'proof/unreached 3'],
  ]);
});

it("puts a finding in the comment, the annotations and SARIF, on the line of the pull request's own commit", async () => {
  const padded = (text) => `// a\n// b\n// c\n// d\n${text}`;
  const { act, github, author } = await openPull(
    { ...NODE, 'fine.js': padded(NODE['fine.js']) },
    { 'fine.js': padded(FINE), 'test/fine.test.js': checks(FAR) },
  );
  author.git('switch', '-q', 'main');
  author.commit({ 'fine.js': `// new\n${padded(NODE['fine.js'])}` });
  author.git('push', '-q', 'origin', 'main');
  const { outputs, stdout, status } = await act('pr-verify', { 'fail-on': 'medium' });
  expect([status, outputs.rating, github.comments[0].body]).toEqual([
    1,
    'MEDIUM',
    expect.stringContaining('`fine.js:6`'),
  ]);
  expect(stdout).toMatch(/::warning title=proof\/unnoticed-edit,file=fine.js,line=6/);
  expect(JSON.parse(readFileSync(outputs['sarif-path'], 'utf8')).runs[0].results).toMatchObject([
    { ruleId: 'proof/unnoticed-edit' },
  ]);
});
