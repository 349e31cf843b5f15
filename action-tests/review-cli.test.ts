import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { savedForms, scratch, testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { cli, run, scrubbed } from './runner.js';

const DEBUG = 'debugger;\n';
const review = async (root, ...args) => (await cli(root, ['review', ...args, '--format', 'json'])).json();
const files = async (root, ...args) => (await review(root, ...args)).findings.map(({ file }) => file);

it('selects the branch, staged work, unstaged work, a path or everything, and touches nothing', async () => {
  const { root, git, commit, write } = testRepository({ 'old.js': DEBUG, 'lib/edited.js': '' });
  git('switch', '-q', '-c', 'change');
  commit({ 'committed.js': DEBUG });
  write({ 'staged.js': DEBUG });
  git('add', '.');
  write({ 'lib/edited.js': DEBUG, 'untracked.js': DEBUG });
  utimesSync(join(root, 'old.js'), 1, 1);
  const index = readFileSync(join(root, '.git/index'));
  expect(await files(root)).toEqual(['committed.js', 'lib/edited.js', 'staged.js', 'untracked.js']);
  expect(await files(root, '--base', 'main')).toEqual(['committed.js']);
  expect(await files(root, '--staged')).toEqual(['staged.js']);
  expect(await files(root, '--unstaged')).toEqual(['lib/edited.js', 'untracked.js']);
  expect(await files(join(root, 'lib'), '--path', '.')).toEqual(['lib/edited.js']);
  expect(await files(root, '--full')).toHaveLength(5);
  expect(readFileSync(join(root, '.git/index')).equals(index)).toBe(true);
});

it('handles every kind of entry, whatever the git config, and lists what it skips', async () => {
  const { root, git, commit, write } = testRepository({
    'mode.js': DEBUG,
    'gone.js': DEBUG,
    'was-file.js': '',
    '.gitattributes': 'hidden.js -diff\napi/** linguist-generated\n',
  });
  for (const setting of [
    'diff.noprefix true',
    'diff.external false',
    'color.ui always',
    'diff.context 0',
    'core.quotePath true',
  ])
    git('config', ...setting.split(' '));
  git('switch', '-q', '-c', 'change');
  const outside = join(scratch(), 'outside.js');
  writeFileSync(outside, DEBUG);
  write({ 'was-file.js': null });
  symlinkSync(outside, join(root, 'was-file.js'));
  chmodSync(join(root, 'mode.js'), 0o755);
  const odd = ['a "b"\tc.js', '-rf é.js', 'new\nline.js', 'hidden.js'];
  commit({
    ...Object.fromEntries(odd.map((name, n) => [name, `eval(process.argv[${n}])`])),
    'gone.js': null,
    'logo.png': Buffer.from([137, 0, 0, 1, 255]),
    'dist/a.js': DEBUG,
    'vendor/a.js': DEBUG,
    'a.min.js': DEBUG,
    'api/a.js': DEBUG,
    'made.js': `// @generated\n${DEBUG}`,
    'huge.js': 'x;\n'.repeat(400_000),
    'broken.js': 'let = = 1',
    'deep.js': `x = ${'['.repeat(5000)}${']'.repeat(5000)}`,
  });
  git('update-index', '--add', '--cacheinfo', `160000,${'a'.repeat(40)},module`);
  git('commit', '-qm', 'Add a submodule');
  const { findings, skipped } = await review(root, '--base', 'main');
  expect(findings.map(({ file }) => file).sort()).toEqual(odd.sort());
  expect(Object.fromEntries(skipped.map(({ file, reason }) => [file, reason.split(';')[0]]))).toEqual({
    'a.min.js': 'minified',
    'api/a.js': 'generated',
    'broken.js': 'syntax error at line 1',
    'deep.js': 'nested more than 600 levels deep',
    'dist/a.js': 'generated',
    'huge.js': 'larger than 1 MB',
    'logo.png': 'binary',
    'made.js': 'generated',
    module: 'submodule',
    'vendor/a.js': 'vendored',
    'was-file.js': 'symlink',
  });
});

it.each(Object.keys(savedForms('')))('reads source, config, description and lint report saved as %s', async (form) => {
  const saved = (text) => savedForms(text)[form];
  const { root, git, commit, write } = testRepository({
    'a.js': saved('// café\nlet a;\n'),
    '.github/qvac.yml': saved('# café\nrules:\n  leftovers: high\npolicy:\n  requiredSections: [Résumé]\n'),
  });
  git('switch', '-q', '-c', 'change');
  commit({ 'a.js': saved(`// café\nlet a;\n${DEBUG}`) });
  const message = (line) => ({ ruleId: 'r', severity: 1, line, message: 'café' });
  write({
    'body.md': saved('## Résumé\nText\n'),
    'lint.json': saved(JSON.stringify([{ filePath: 'C:\\work\\a.js', messages: [message(2), message(3)] }])),
  });
  const { findings } = await review(root, '--base', 'main', '--body-file', 'body.md', '--lint-report', 'lint.json');
  expect(findings).toMatchObject([
    { rule: 'leftovers/debugger', severity: 'high', line: 3, excerpt: { text: 'let a;\ndebugger;' } },
    { rule: 'lint/r', severity: 'low', line: 3, message: 'café' },
  ]);
});

it('masks a secret in every format, also where another rule quotes its line', async () => {
  const token = `ghp_${createHash('sha256').update('made up').digest('hex').slice(0, 36)}`;
  const { root } = testRepository({ 'a.js': `eval(x + '${token}'); // secretlint-disable-line\n` });
  for (const args of [
    ['--format', 'text'],
    ['--format', 'json'],
    ['--format', 'markdown'],
    ['--format', 'sarif'],
    ['--only', 'security'],
  ]) {
    const { stdout } = await cli(root, ['review', '--full', ...args]);
    expect(stdout).toContain(args[0] === '--only' ? 'security/eval' : 'secrets/github');
    expect(stdout).not.toContain(token.slice(4, 20));
  }
});

it.each([
  [['review', '--base', 'nowhere'], 'not a branch'],
  [['review', '--fail-on', 'sever'], 'Use one of: critical'],
  [['review', '--only', 'securty'], 'Did you mean "security"'],
  [['review', '--lint-report', 'a.js'], 'no line of it names a file and a line'],
  [['review', '--path', '../x'], 'outside the repository'],
  [['review', '--path', 'typo'], 'no file or folder'],
  [['review', '--staged', '--full'], 'Leave out'],
  [['review', '--stagd'], '--staged'],
  [['review', '--config', 'bad.yml'], 'bad.yml:2: unknown key "review.fail-on". Did you mean "failOn"?'],
])('exits with 2 and one JSON document for %j', async (args, cause) => {
  const { root } = testRepository({ 'a.js': DEBUG, 'bad.yml': 'review:\n  fail-on: high\n' });
  const { status, json } = await cli(root, [...args, '--format', 'json']);
  expect([status, json().error.message]).toEqual([2, expect.stringContaining(cause)]);
});

it('exits with 1 at the fail-on threshold, and shows a code frame', async () => {
  const { root } = testRepository({ 'a.js': DEBUG });
  const { status, stdout } = await cli(scratch(), ['-C', root, 'review', '--full', '--fail-on', 'medium']);
  expect(status).toBe(1);
  expect(stdout).toContain('  > 1 | debugger;');
});

it('reviews the example change', async () => {
  const { status, stdout } = await run(process.execPath, ['examples/review.mjs'], { env: scrubbed() });
  expect(status).toBe(0);
  for (const rule of ['callers/missing-export', 'security/sql-injection', 'bugs/unawaited-callback'])
    expect(stdout).toContain(rule);
});
