// Commits shop/ to a scratch repository, lays change/ over it, and reviews the difference.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'qvac-example-'));
const settings = [
  'user.name=Example',
  'user.email=example@example.com',
  'commit.gpgSign=false',
  `core.hooksPath=${devNull}`,
].flatMap((setting) => ['-c', setting]);
const git = (...args) => execFileSync('git', [...settings, ...args], { cwd, stdio: 'pipe' });

try {
  cpSync(beside('shop'), cwd, { recursive: true });
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'Open the shop');
  cpSync(beside('change'), cwd, { recursive: true });
  process.exitCode = spawnSync(process.execPath, [beside('../dist/cli.js'), 'review', ...process.argv.slice(2)], {
    cwd,
    stdio: 'inherit',
  }).status;
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
