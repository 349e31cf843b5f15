import { readFileSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';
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

/** The pull request that the input names, else the one that the event is about. */
export function pullNumberOf({ payload }: WorkflowEvent, input?: string): number | undefined {
  if (input) return parsePullReference(input).number;
  return (
    payload.pull_request?.number ??
    (payload.issue?.pull_request && payload.issue.number) ??
    payload.workflow_run?.pull_requests?.[0]?.number
  );
}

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
