import { randomBytes } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf } from '@qvac/core/errors';
import { FORMAT_VERSION, REGISTER_FILE } from '@qvac/duplicates/register/format';
import { actionLog, workspacePath } from './runner.js';

/** Outside the checkout, and the same in every action of a job. */
export const cachedRegisterPath = (): string =>
  join(process.env.RUNNER_TEMP ?? tmpdir(), 'qvac-register', REGISTER_FILE);

const prefixOf = (name: string): string => `qvac-register-v${FORMAT_VERSION}-${name}-`;
const hasService = (): boolean => Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);

/** The cache only saves time, so nothing that goes wrong with it may fail the job. */
async function withCache<T>(
  doing: string,
  work: (cache: typeof import('@actions/cache')) => Promise<T>,
): Promise<T | undefined> {
  try {
    return hasService() ? await work(await import('@actions/cache')) : undefined;
  } catch (error) {
    actionLog.warn(`The register could not be ${doing}: ${messageOf(error)}`);
    return undefined;
  }
}

/**
 * The cache tells entries apart by their path, and unpacks them relative to the workspace. The temporary folder differs
 * between runners, so the register passes through the workspace for a moment.
 */
const IN_TRANSIT = '.qvac-register-in-transit.json';

async function inTransit<T>(work: (path: string) => Promise<T>): Promise<T> {
  const path = workspacePath(IN_TRANSIT);
  rmSync(path, { force: true });
  try {
    return await work(path);
  } finally {
    rmSync(path, { force: true });
  }
}

/** Fetches the newest register that this branch may read, unless an earlier step of the job left one. */
export async function restoreRegister(name: string): Promise<boolean> {
  const path = cachedRegisterPath();
  if (existsSync(path)) return true;
  mkdirSync(dirname(path), { recursive: true });
  return Boolean(
    await withCache('restored from the cache', (cache) =>
      inTransit(async (transit) => {
        const key = await cache.restoreCache([IN_TRANSIT], `${prefixOf(name)}newest`, [prefixOf(name)]);
        if (key) copyFileSync(transit, path);
        // Earlier releases saved it under the temporary folder's path.
        return key ?? cache.restoreCache([path], `${prefixOf(name)}newest`, [prefixOf(name)]);
      }),
    ),
  );
}

/** On these events the cache's scope is the base branch, though the checkout may be a pull request's code. */
const isForeignState = (): boolean =>
  /^(pull_request_target|issue_comment|workflow_run)$/.test(process.env.GITHUB_EVENT_NAME ?? '');

/** Entries cannot be replaced, so each is saved under a new key. */
export async function saveRegister(name: string, commit: string): Promise<void> {
  const path = cachedRegisterPath();
  if (existsSync(path) && !isForeignState())
    await withCache('saved to the cache', (cache) =>
      inTransit((transit) => {
        copyFileSync(path, transit);
        return cache.saveCache([IN_TRANSIT], `${prefixOf(name)}${commit}-${randomBytes(4).toString('hex')}`);
      }),
    );
}
