import type { ConfigSource } from '../config/load.js';
import { configForChange } from '../config/repair.js';
import type { Config } from '../config/schema.js';
import { UsageError } from '../errors.js';
import { ensureCommits, ensureHistory } from '../git/fetch.js';
import type { Repository } from '../git/repository.js';
import { Snapshot } from '../git/snapshot.js';
import type { GitHub } from './client.js';
import { remoteFor } from './connection.js';
import { GitHubError, hasStatus } from './failures.js';

export interface PullRequest {
  number: number;
  nodeId: string;
  title: string;
  body: string;
  author: string;
  open: boolean;
  merged: boolean;
  draft: boolean;
  labels: string[];
  fromFork: boolean;
  maintainerCanModify: boolean;
  /** Null while GitHub is still working it out. */
  mergeable: boolean | null;
  updatedAt: string;
  base: { ref: string; sha: string; defaultBranch?: string };
  head: { ref: string; sha: string; cloneUrl?: string };
}

interface RawBranch {
  ref: string;
  sha: string;
  repo?: { full_name: string; default_branch?: string; clone_url?: string } | null;
}

export interface RawPull {
  number: number;
  node_id: string;
  title?: string;
  body?: string | null;
  state: string;
  merged?: boolean;
  draft?: boolean;
  mergeable?: boolean | null;
  maintainer_can_modify?: boolean;
  updated_at: string;
  user?: { login: string } | null;
  labels?: { name: string }[];
  base: RawBranch;
  head: RawBranch;
}

export const toPull = (raw: RawPull): PullRequest => ({
  number: raw.number,
  nodeId: raw.node_id,
  title: raw.title ?? '',
  body: (raw.body ?? '').replaceAll('\r\n', '\n'),
  author: raw.user?.login ?? 'ghost',
  open: raw.state === 'open',
  merged: raw.merged ?? false,
  draft: raw.draft ?? false,
  labels: (raw.labels ?? []).map(({ name }) => name),
  fromFork: raw.head.repo?.full_name !== raw.base.repo?.full_name,
  maintainerCanModify: raw.maintainer_can_modify ?? false,
  mergeable: raw.mergeable ?? null,
  updatedAt: raw.updated_at,
  base: { ref: raw.base.ref, sha: raw.base.sha, defaultBranch: raw.base.repo?.default_branch },
  head: { ref: raw.head.ref, sha: raw.head.sha, cloneUrl: raw.head.repo?.clone_url },
});

export async function getPull(github: GitHub, number: number): Promise<PullRequest> {
  try {
    return toPull(await github.get<RawPull>(`/pulls/${number}`));
  } catch (error) {
    if (!hasStatus(error, 404)) throw error;
    const { owner, repo } = github.connection;
    throw new UsageError(
      `${owner}/${repo} has no pull request ${number} that this token can see. Check the number, and that the token has "pull-requests: read".`,
    );
  }
}

/** Reads `12`, `#12` or a pull request's address. */
export function parsePullReference(text: string): { number: number; slug?: string } {
  const [, slug, number] = /^(?:https?:\/\/[^/]+\/([^/]+\/[^/]+)\/pull\/|#)?(\d+)(?:[/?#].*)?$/.exec(text.trim()) ?? [];
  if (!Number(number)) throw new UsageError(`"${text}" is not a pull request. Give its number or its address.`);
  return { number: Number(number), slug };
}

export const listOpenPulls = async (github: GitHub): Promise<PullRequest[]> =>
  (await github.list<RawPull>('/pulls', { state: 'open' })).map(toPull);

export async function pullOfCurrentBranch(github: GitHub, repository: Repository): Promise<PullRequest> {
  const branch = repository.currentBranch();
  const named = branch ? (await listOpenPulls(github)).filter(({ head }) => head.ref === branch) : [];
  // Forks often share a branch name, such as "main" or "patch-1".
  const ours = named.filter(
    ({ head, fromFork }) =>
      !fromFork || repository.ask(['merge-base', '--is-ancestor', head.sha, 'HEAD']) !== undefined,
  );
  const [only] = ours;
  if (only && ours.length === 1) return getPull(github, only.number);
  throw new UsageError(
    `${branch ? `The branch ${branch} has ${only ? 'more than one' : 'no'} open pull request` : 'HEAD is on no branch'}. Give a pull request's number or address.`,
  );
}

/** The config of a base commit, which is fetched if need be. */
export function configAt(
  repository: Repository,
  github: GitHub,
  commit: string,
  source: ConfigSource,
  head: string = commit,
): Config {
  const at = (wanted: string): Snapshot => {
    ensureCommits(repository, remoteFor(repository, github.connection), [wanted]);
    return new Snapshot(repository, { commit: wanted });
  };
  return configForChange(at(commit), () => at(head), source);
}

/** Brings the commits of a three-dot diff into the clone, however shallow, and returns their merge base. */
export async function fetchRange(repository: Repository, github: GitHub, base: string, head: string): Promise<string> {
  const remote = remoteFor(repository, github.connection);
  if (repository.isShallow()) {
    try {
      const compared = await github.get<{ merge_base_commit: { sha: string } }>(`/compare/${base}...${head}`, {
        per_page: 1,
      });
      ensureCommits(repository, remote, [base, head, compared.merge_base_commit.sha]);
      return compared.merge_base_commit.sha;
    } catch (error) {
      // GitHub gives up on comparing very large changes. Git can still answer, given the history.
      if (!(error instanceof GitHubError)) throw error;
    }
  }
  ensureHistory(repository, remote, [base, head]);
  return repository.mergeBase(base, head);
}
