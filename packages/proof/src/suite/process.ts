import { spawn, spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { withCleanUp } from '@qvac/core/interrupt';
import type { TestCommand } from './commands.js';

/** What a toolchain needs. Nothing else is handed on, so no token or key can be, whatever its name. */
const HANDED_ON =
  /^(PATH|PATHEXT|HOME|USER|LOGNAME|SHELL|LANG|LC_\w+|TZ|TMPDIR|TE?MP|SYSTEMROOT|WINDIR|COMSPEC|USERPROFILE|(LOCAL)?APPDATA|VIRTUAL_ENV|CONDA_PREFIX|PYENV_(ROOT|VERSION)|LD_LIBRARY_PATH|JAVA_HOME|GO(ROOT|PATH|CACHE|MODCACHE)|(CARGO|RUSTUP|PNPM|VOLTA)_HOME|NVM_DIR)$/i;
const KEPT_CHARS = 2_000_000;

export const testEnvironment = (also: string[]): NodeJS.ProcessEnv => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        HANDED_ON.test(name) ||
        (also.includes(name) && !/^(GITHUB_TOKEN|GH_TOKEN|ANTHROPIC_|INPUT_|ACTIONS_)/.test(name)),
    ),
  ),
  CI: 'true',
  NO_COLOR: '1',
  PYTHONDONTWRITEBYTECODE: '1',
});

/** Runs a command to its end, and stops all that it started. */
export function runCommand(
  command: TestCommand,
  cwd: string,
  env: NodeJS.ProcessEnv,
  seconds: number,
): Promise<{ passed: boolean; timedOut: boolean; output: string }> {
  const options = {
    cwd,
    env: { ...env, ...command.env },
    detached: process.platform !== 'win32',
    windowsHide: true,
    stdio: ['ignore', 'pipe', 'pipe'] as ['ignore', 'pipe', 'pipe'],
  };
  const child =
    'line' in command
      ? spawn(command.line, { ...options, shell: true })
      : spawn(command.program, command.args, options);
  let [output, timedOut] = ['', false];
  const keep = (text: string): void => {
    output = (output + text).slice(-KEPT_CHARS);
  };
  const stop = (): void => {
    try {
      if (child.pid && process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else if (child.pid) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  const timer = setTimeout(() => {
    timedOut = true;
    keep(`\nStopped after ${seconds} s. Raise tests.timeoutSeconds if the tests need longer.`);
    stop();
  }, seconds * 1000);
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', keep);
  child
    .on('error', ({ message }) => keep(`Cannot start ${command.label} (${message}). Install it, or set tests.command.`))
    .on('exit', stop);
  return withCleanUp(
    () => {
      clearTimeout(timer);
      stop();
    },
    () =>
      new Promise((done) =>
        child.on('close', (status) =>
          done({ passed: status === 0, timedOut, output: stripVTControlCharacters(output) }),
        ),
      ),
  );
}
