import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_PATHS } from '@qvac/core/config/load';
import { messageOf, ServiceError, UsageError } from '@qvac/core/errors';
import { Snapshot } from '@qvac/core/git/snapshot';
import { type CommonFlags, Session } from '../session.js';
import { print } from '../terminal.js';
import { startersFor } from './starters.js';

/** Writes a file that is not there yet. */
export function createFile(path: string, text: string): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    throw new ServiceError(`Cannot write ${path}: ${messageOf(error)}`);
  }
}

export function init(flags: CommonFlags & { source: string }): void {
  const [, source, ref = 'v1'] = /^([\w.-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(flags.source) ?? [];
  if (!source)
    throw new UsageError(`--source is "${flags.source}". Write it as owner/repository, or owner/repository@ref.`);
  const repository = new Session(flags).repository();
  const hasConfig = CONFIG_PATHS.some((path) => new Snapshot(repository, 'worktree').has(path));
  const files = Object.entries(startersFor(source, ref)).map(([path, text]) => ({
    path,
    written: !(hasConfig && CONFIG_PATHS.includes(path)) && createFile(join(repository.root, path), text),
  }));
  const lines = files.map(({ path, written }) => (written ? `Wrote ${path}` : `Kept ${path}, which is already there`));
  print(
    flags.format === 'json'
      ? { version: 1, files }
      : [...lines, 'Commit them, then make "ci-gate" the required check of your default branch.'].join('\n'),
  );
}
