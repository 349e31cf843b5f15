import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Repository } from '../git/repository.js';

/** A folder that is removed when the test ends. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'qvac-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const gitIn = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  }).trim();

/** A real git repository on the branch main. In a map of files, null deletes. */
export function testRepository(files?) {
  const root = scratch();
  const git = (...args) => gitIn(root, ...args);
  const write = (changes) => {
    for (const [path, text] of Object.entries(changes)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (text === null) rmSync(join(root, path), { force: true });
      else writeFileSync(join(root, path), text as string);
    }
  };
  const commit = (changes = {}, message = 'Change') => {
    write(changes);
    git('add', '-A');
    git('commit', '-q', '--allow-empty', '-m', message);
    return git('rev-parse', 'HEAD');
  };
  git('init', '-q', '-b', 'main');
  if (files) commit(files, 'Start');
  return { root, git, write, commit, repository: new Repository(root) };
}

/** The same text as people really save it. */
export const savedForms = (text) => ({
  bom: Buffer.from(`\uFEFF${text}`),
  crlf: Buffer.from(text.replaceAll('\n', '\r\n')),
  utf16le: Buffer.from(`\uFEFF${text}`, 'utf16le'),
  utf16be: Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  utf16bare: Buffer.from(text, 'utf16le'),
  latin1: Buffer.from(text, 'latin1'),
});
