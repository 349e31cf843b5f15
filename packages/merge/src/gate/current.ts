import { groupBy } from '@qvac/core/collections';
import type { CheckRun, Observation, WorkflowRun } from './observe.js';

export const timeOf = (stamp: string | null | undefined): number => (stamp ? Date.parse(stamp) : Number.NaN);

/** A workflow's job, as opposed to a check that an app or a step made through the API. */
export const isJob = ({ details_url, html_url }: CheckRun): boolean =>
  /\/actions\/runs\/\d+\/jobs?\//.test(`${details_url} ${html_url}`);

export interface CurrentRun {
  run: WorkflowRun;
  jobs: CheckRun[];
  /** Jobs of its earlier attempts that a later attempt has run again. */
  replaced: CheckRun[];
}

/** Two jobs of one attempt may share a name. Only one that started after the other ended is its rerun. */
function withAttempts(run: WorkflowRun, all: CheckRun[]): CurrentRun {
  const byName = groupBy(all, ({ name }) => name);
  const isReplaced = (job: CheckRun): boolean =>
    (run.run_attempt ?? 1) > 1 &&
    job.status === 'completed' &&
    (byName.get(job.name) ?? []).some(
      (other) =>
        other.id !== job.id &&
        (other.status !== 'completed'
          ? other.id > job.id || timeOf(other.started_at) >= timeOf(job.completed_at)
          : timeOf(other.completed_at) > timeOf(job.completed_at) &&
            timeOf(other.started_at) >= timeOf(job.completed_at)),
    );
  return { run, jobs: all.filter((job) => !isReplaced(job)), replaced: all.filter(isReplaced) };
}

/** Of the runs of one workflow and event, the newest counts. One that skipped the work has not passed it, and replaces nothing. */
function newest(runs: CurrentRun[], ownRunId: number | undefined): CurrentRun[] {
  const sorted = runs.toSorted(
    (a, b) =>
      timeOf(b.run.run_started_at ?? b.run.created_at) - timeOf(a.run.run_started_at ?? a.run.created_at) ||
      b.run.id - a.run.id,
  );
  const latest = sorted.find(({ run }) => run.conclusion !== 'skipped') ?? (sorted[0] as CurrentRun);
  const neverRerun = latest.jobs
    .filter(({ conclusion }) => conclusion === 'skipped')
    .flatMap((job) => {
      const earlier = sorted
        .flatMap(({ jobs }) => jobs)
        .find((other) => other.name === job.name && other.conclusion !== 'skipped');
      return earlier?.conclusion === 'failure' || earlier?.conclusion === 'timed_out' ? [earlier] : [];
    });
  return [
    { ...latest, jobs: [...latest.jobs, ...neverRerun] },
    ...sorted.filter((item) => item !== latest && item.run.id === ownRunId),
  ];
}

/** Drops what a rerun or a newer run has replaced. */
export function currentOf(
  { runs, checks }: Observation,
  ownRunId?: number,
): { runs: CurrentRun[]; others: CheckRun[] } {
  const suites = new Set(runs.map((run) => run.check_suite_id));
  const inRun = (check: CheckRun): boolean => isJob(check) && suites.has(check.check_suite?.id);
  const bySuite = groupBy(checks.filter(inRun), (check) => check.check_suite?.id);
  const all = runs.map((run) => withAttempts(run, bySuite.get(run.check_suite_id) ?? []));
  // A job whose run is not listed yet is known to be no one's rerun, so each counts.
  const others = groupBy(
    checks.filter((check) => !inRun(check)),
    (check) => (isJob(check) ? check.id : `${check.app?.id} ${check.name}`),
  );
  return {
    runs: [...groupBy(all, ({ run }) => `${run.workflow_id} ${run.event}`).values()].flatMap((group) =>
      newest(group, ownRunId),
    ),
    others: [...others.values()].map((group) => group.reduce((a, b) => (b.id > a.id ? b : a))),
  };
}
