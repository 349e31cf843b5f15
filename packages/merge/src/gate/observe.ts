import type { GitHub } from '@qvac/core/github/client';
import { unlessMissing } from '@qvac/core/github/failures';

export interface WorkflowRun {
  id: number;
  name?: string | null;
  display_title?: string;
  path: string;
  workflow_id: number;
  event: string;
  status: string | null;
  conclusion: string | null;
  run_attempt?: number;
  run_started_at?: string;
  created_at: string;
  check_suite_id?: number;
  html_url: string;
}

export interface CheckRun {
  id: number;
  name: string;
  status: string;
  conclusion: string | null;
  started_at: string | null;
  completed_at: string | null;
  html_url: string | null;
  details_url: string | null;
  check_suite: { id: number } | null;
  app: { id: number; slug?: string } | null;
  output?: { title: string | null };
}

export interface CommitStatus {
  context: string;
  state: string;
  description: string | null;
  target_url: string | null;
}

/** All that GitHub says about one commit's checks at one moment. */
export interface Observation {
  runs: WorkflowRun[];
  checks: CheckRun[];
  statuses: CommitStatus[];
}

export interface Job {
  id: number;
  steps?: { name: string; status: string; conclusion: string | null }[];
}

/**
 * `run-name:` replaces a run's name, and may hold text that an author chose. Such a run has its title for a name, and
 * gets its workflow's own. Where that cannot be read it gets its path, which no pattern for a name can take for another.
 */
async function withOwnNames(github: GitHub, runs: WorkflowRun[]): Promise<WorkflowRun[]> {
  const isTitled = ({ name, display_title }: WorkflowRun): boolean => name === display_title;
  if (!runs.some(isTitled)) return runs;
  const workflows =
    (await github.list<{ id: number; name: string }>('/actions/workflows', {}, 'workflows').catch(unlessMissing)) ?? [];
  return runs.map((run) =>
    isTitled(run) ? { ...run, name: workflows.find(({ id }) => id === run.workflow_id)?.name ?? run.path } : run,
  );
}

/** Three or four requests, paging aside. Runs are read first, so a run that shows as done has all its jobs in what follows. */
export async function observe(github: GitHub, sha: string): Promise<Observation> {
  const runs = await github.list<WorkflowRun>(
    '/actions/runs',
    { head_sha: sha, exclude_pull_requests: true },
    'workflow_runs',
  );
  // By default GitHub keeps one check of each name, and a green one could hide a red one.
  const checks = await github.list<CheckRun>(`/commits/${sha}/check-runs`, { filter: 'all' }, 'check_runs');
  return {
    runs: await withOwnNames(github, runs),
    checks,
    statuses: await github.list<CommitStatus>(`/commits/${sha}/status`, {}, 'statuses'),
  };
}

/** The jobs of a run that are inside a ci-gate step right now. */
export async function gatesIn(github: GitHub, runId: number): Promise<number[]> {
  const jobs = await github.list<Job>(`/actions/runs/${runId}/jobs`, {}, 'jobs');
  return jobs
    .filter(({ steps }) =>
      steps?.some(({ name, status }) => status === 'in_progress' && /^ci-gate$|^Run \S*\/ci-gate(@\S+)?$/.test(name)),
    )
    .map(({ id }) => id);
}
