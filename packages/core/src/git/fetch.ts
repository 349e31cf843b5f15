import { ServiceError } from '../errors.js';
import type { Repository } from './repository.js';

/** Where missing commits come from. */
export interface Remote {
  /** A remote's name or an address. */
  source: string;
  serverUrl: string;
  token?: string;
}

/** Fetches objects only: no ref, FETCH_HEAD or file of the user's changes. */
export function fetchObjects(repository: Repository, remote: Remote, wanted: string[], depth: string[] = []): void {
  const args = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    '--no-auto-gc',
    '--refmap=',
    ...depth,
    '--',
    remote.source,
    ...wanted,
  ];
  let result = repository.attempt(args);
  if (result.status !== 0 && remote.token) result = repository.attempt(args, { env: credentials(remote) });
  if (result.status !== 0) {
    throw new ServiceError(
      `Cannot fetch ${wanted.join(', ')} from ${remote.source}: ${result.stderr.trim()}\nCheck that the token has "contents: read".`,
    );
  }
}

/** Gives git the token through the environment, so that it is in no process list and no config file. */
export function credentials({ serverUrl, token }: Remote): NodeJS.ProcessEnv {
  if (!token) return {};
  const key = `http.${serverUrl}/.extraheader`;
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  // The empty value clears a header that actions/checkout left: GitHub refuses two.
  return {
    GIT_CONFIG_COUNT: '2',
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: '',
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: header,
  };
}

/** Makes sure that these commits are here. A full clone stays full. */
export function ensureCommits(repository: Repository, remote: Remote, commits: string[]): void {
  const missing = [...new Set(commits)].filter((commit) => !repository.findCommit(commit));
  if (missing.length) fetchObjects(repository, remote, missing, repository.isShallow() ? ['--depth=1'] : []);
}

/** Makes sure that these commits are here with all their history. */
export function ensureHistory(repository: Repository, remote: Remote, commits: string[]): void {
  if (repository.isShallow()) fetchObjects(repository, remote, commits, ['--unshallow']);
  else ensureCommits(repository, remote, commits);
}
