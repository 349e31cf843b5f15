import { readFileSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';
import { parsePullReference } from '@qvac/core/github/pulls';

/** The parts of a webhook payload that the actions read. */
export interface Payload {
  pull_request?: { number: number; head: { sha: string }; base?: { sha: string } };
  issue?: { number: number; pull_request?: object };
  comment?: { id: number; body: string; user: { login: string } | null };
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: { id: number; head_sha: string; pull_requests?: { number: number }[] };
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

export const noPullRequest = ({ name }: WorkflowEvent): UsageError =>
  new UsageError(
    `The ${name || 'current'} event names no pull request. Run on pull_request, or give the input pull-request.`,
  );
