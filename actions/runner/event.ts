import { readFileSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';
import type { GitHub } from '@qvac/core/github/client';
import type { RawPull } from '@qvac/core/github/pulls';
import { parsePullReference } from '@qvac/core/github/pulls';

/** The parts of a webhook payload that the actions read. */
export interface Payload {
  pull_request?: { number: number; head: { sha: string; repo?: { full_name: string } | null }; base?: { sha: string } };
  issue?: { number: number; pull_request?: object };
  comment?: { id: number; body: string; user: { login: string } | null };
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: {
    id: number;
    head_sha: string;
    head_branch?: string | null;
    head_repository?: { full_name: string } | null;
    pull_requests?: { number: number }[];
  };
  before?: string;
  after?: string;
}

export interface WorkflowEvent {
  name: string;
  payload: Payload;
}

export function readEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path } = process.env;
  return { name, payload: path ? JSON.parse(readFileSync(path, 'utf8')) : {} };
}

/**
 * A run lists every pull request of its branch's name, and none for a fork. So its own is the open one that is at its
 * commit, on its branch, in its repository. Where that fits several, the run must list just one of them.
 */
async function pullOfRun(github: GitHub, run: NonNullable<Payload['workflow_run']>): Promise<number | undefined> {
  const home = run.head_repository?.full_name;
  const head = home && run.head_branch ? `${home.split('/')[0]}:${run.head_branch}` : undefined;
  const own = (await github.list<RawPull>('/pulls', { state: 'open', head })).filter(
    (pull) =>
      pull.head.sha === run.head_sha &&
      pull.head.repo?.full_name === (home ?? pull.base.repo?.full_name) &&
      pull.head.ref === (run.head_branch ?? pull.head.ref),
  );
  const [only, other] =
    own.length > 1 ? own.filter(({ number }) => run.pull_requests?.some((listed) => listed.number === number)) : own;
  return other ? undefined : only?.number;
}

/** The pull request that the input names, else the one that the event is about. */
export async function pullNumberOf(
  { payload }: WorkflowEvent,
  github: GitHub,
  input?: string,
): Promise<number | undefined> {
  if (input) return parsePullReference(input).number;
  if (payload.workflow_run) return pullOfRun(github, payload.workflow_run);
  return payload.pull_request?.number ?? (payload.issue?.pull_request && payload.issue.number);
}

export const NO_PULL_AT_RUN = "no one open pull request is at the run's commit";

/** On a pull request, GITHUB_SHA is a merge commit that has no checks. */
export function headShaOf({ payload }: WorkflowEvent): string {
  const sha =
    payload.pull_request?.head.sha ??
    payload.merge_group?.head_sha ??
    payload.workflow_run?.head_sha ??
    (payload.issue ? undefined : process.env.GITHUB_SHA);
  if (!sha) throw new UsageError('The event names no commit. Give the input sha.');
  return sha;
}

export const noPullRequest = ({ name }: WorkflowEvent): UsageError =>
  new UsageError(
    `The ${name || 'current'} event names no pull request. Run on pull_request, or give the input pull-request.`,
  );
