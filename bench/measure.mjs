import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

export const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 29 }).trim();

export function commit(cwd) {
  run(cwd, 'git', 'init', '-q', '-b', 'main');
  run(cwd, 'git', 'add', '-A');
  run(
    cwd,
    'git',
    '-c',
    'user.name=Bench',
    '-c',
    'user.email=bench@example.com',
    '-c',
    'gc.auto=0',
    'commit',
    '-q',
    '-m',
    'Change',
  );
}

/** A repository that holds one folder of a pinned npm package. */
export function fetchPackage(home, name, version, folder) {
  const [unpacked, repository] = [join(home, `${name}-package`), join(home, name)];
  mkdirSync(unpacked, { recursive: true });
  run(unpacked, 'tar', 'xzf', run(unpacked, 'npm', 'pack', '--silent', `${name}@${version}`));
  cpSync(join(unpacked, 'package', folder), join(repository, folder), { recursive: true });
  rmSync(unpacked, { recursive: true });
  commit(repository);
  return repository;
}

/** Wall time, and the peak memory of the largest process, by GNU time. */
export function measure(cwd, ...command) {
  const file = `${cwd}.time`;
  const { status, stderr, error } = spawnSync('time', ['-f', '%e %M', '-o', file, ...command], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, XDG_CACHE_HOME: `${cwd}.cache` },
  });
  if (status !== 0)
    throw new Error(error ? 'This benchmark needs GNU time on PATH.' : `${command.join(' ')} failed:\n${stderr}`);
  const [seconds, kilobytes] = readFileSync(file, 'utf8').trim().split(' ').map(Number);
  return { seconds, megabytes: Math.round(kilobytes / 1024) };
}
