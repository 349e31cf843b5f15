import { spawnSync } from 'node:child_process';
import { UsageError } from '../errors.js';
import type { Remote } from '../git/fetch.js';
import type { Repository } from '../git/repository.js';

export interface Connection {
  apiUrl: string;
  graphqlUrl: string;
  serverUrl: string;
  owner: string;
  repo: string;
  token?: string;
}

const slugOfUrl = (url: string): string | undefined =>
  /^(?:\w+:\/\/[^/]+\/|[^/@]+@[^/:]+:)(?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(url)?.[1];

function remotesOf(repository: Repository): { name: string; slug?: string }[] {
  const rank = (name: string): number => ['origin', 'upstream'].indexOf(name);
  return (repository.ask(['remote']) ?? '')
    .split('\n')
    .filter(Boolean)
    .sort((a, b) => rank(b) - rank(a))
    .map((name) => ({ name, slug: slugOfUrl(repository.ask(['config', '--get', `remote.${name}.url`]) ?? '') }));
}

/** The token that a terminal user has already set up. */
export function terminalToken(env: NodeJS.ProcessEnv): string | undefined {
  const given = env.GITHUB_TOKEN || env.GH_TOKEN;
  if (given) return given;
  const host = new URL(addresses(env).serverUrl).host;
  const run = spawnSync('gh', ['auth', 'token', '--hostname', host], { encoding: 'utf8', env, windowsHide: true });
  return (run.status === 0 && run.stdout.trim()) || undefined;
}

function addresses(env: NodeJS.ProcessEnv): Pick<Connection, 'apiUrl' | 'graphqlUrl' | 'serverUrl'> {
  const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
  if (!URL.canParse(apiUrl))
    throw new UsageError(
      `GITHUB_API_URL is not an address: "${apiUrl}". Use one like https://github.example.com/api/v3.`,
    );
  return {
    apiUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
    serverUrl: (env.GITHUB_SERVER_URL || apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://')).replace(/\/$/, ''),
  };
}

export function connectionFrom(
  env: NodeJS.ProcessEnv,
  given: { token?: string; slug?: string; repository?: () => Repository },
): Connection {
  const slug =
    given.slug ||
    env.GITHUB_REPOSITORY ||
    (given.repository && remotesOf(given.repository()).find((remote) => remote.slug)?.slug);
  const [owner, repo] = slug?.split('/') ?? [];
  if (!owner || !repo)
    throw new UsageError(
      'Cannot tell which GitHub repository this is. Add a git remote, or set GITHUB_REPOSITORY to owner/name.',
    );
  return { ...addresses(env), owner, repo, token: given.token };
}

/** The git remote that holds the connection's repository. */
export function remoteFor(repository: Repository, { owner, repo, serverUrl, token }: Connection): Remote {
  const remotes = remotesOf(repository);
  const match =
    remotes.find(({ slug }) => slug?.toLowerCase() === `${owner}/${repo}`.toLowerCase()) ??
    remotes.find(({ slug }) => !slug);
  return { source: match?.name ?? `${serverUrl}/${owner}/${repo}.git`, serverUrl, token };
}
