import { nameMatcher } from '@qvac/core/text/globs';
import { nearMisses } from '@qvac/core/text/suggest';
import { type CurrentRun, currentOf, timeOf } from './current.js';
import type { CheckRun, Observation } from './observe.js';

export interface Patterns {
  required: string[];
  ignore: string[];
  informational: string[];
}

/** The job that is asking, so that it does not wait for itself. */
export interface Self {
  runId?: number;
  checkRunId?: number;
  /** The job's id in its workflow file, for servers that have no `job.check_run_id`. */
  job?: string;
  /** Other gates, which are waiting for this job as it would wait for them. */
  gates?: Set<number>;
}

export interface Item {
  /** `workflow / job`, or just the name of a workflow, check or status. */
  name: string;
  /** The job's own name. */
  short: string;
  state: 'passed' | 'pending' | 'failed';
  /** GitHub's word for it. */
  detail: string;
  informational?: boolean;
  url?: string;
  note?: string;
  jobId?: number;
  runId?: number;
}

export interface Verdict {
  items: Item[];
  failed: Item[];
  pending: Item[];
  /** Required patterns that match nothing. */
  missing: { pattern: string; nearMisses: string[] }[];
}

const PASSES = ['success', 'neutral', 'skipped'];
const WAITS = ['queued', 'in_progress', 'waiting', 'requested', 'pending'];

/** Only the states that we know to be good pass, and only those that we know to be passing phases wait. */
export function stateOf(status: string | null, conclusion: string | null): Pick<Item, 'state' | 'detail'> {
  if (status === 'completed')
    return { state: PASSES.includes(conclusion ?? '') ? 'passed' : 'failed', detail: conclusion ?? 'no conclusion' };
  return { state: WAITS.includes(status ?? '') ? 'pending' : 'failed', detail: status ?? 'no status' };
}

type Role = 'counts' | 'informational' | 'ignored';

/** What the team's patterns make of an item. A required one always counts. */
function roles({ required, ignore, informational }: Patterns): (...names: string[]) => Role {
  const [isRequired, isIgnored, isInformational] = [required, ignore, informational].map(nameMatcher) as [
    (name: string) => boolean,
    (name: string) => boolean,
    (name: string) => boolean,
  ];
  return (...names) =>
    names.some(isRequired)
      ? 'counts'
      : names.some(isIgnored)
        ? 'ignored'
        : names.some(isInformational)
          ? 'informational'
          : 'counts';
}

const itemOf = (check: CheckRun, workflow?: string): Item => ({
  name: workflow ? `${workflow} / ${check.name}` : check.name,
  short: check.name,
  ...stateOf(check.status, check.conclusion),
  url: check.html_url ?? undefined,
  note: check.output?.title ?? undefined,
  jobId: workflow ? check.id : undefined,
});

function ownJobIn(runs: CurrentRun[], { runId, checkRunId, job }: Self): CheckRun | undefined {
  if (checkRunId) return runs.flatMap(({ jobs }) => jobs).find(({ id }) => id === checkRunId);
  const named =
    runs
      .find(({ run }) => run.id === runId)
      ?.jobs.filter(({ name, status }) => status === 'in_progress' && name.split(' / ').at(-1) === job) ?? [];
  return named.length === 1 ? named[0] : undefined;
}

/** The items of one workflow run: its jobs, and the run itself where it says something that they do not. */
function runItems(
  current: CurrentRun,
  isGate: (job: CheckRun) => boolean,
  isOwn: boolean,
  roleOf: ReturnType<typeof roles>,
): (Item & { role: Role })[] {
  const { run, jobs, replaced } = current;
  const workflow = run.name || run.path;
  const whole = stateOf(run.status, run.conclusion);
  const isRerunning = (run.run_attempt ?? 1) > 1 && whole.state === 'pending';
  const lastGate = Math.max(
    ...replaced
      .filter(({ name }) => jobs.some((job) => isGate(job) && job.name === name))
      .map(({ completed_at }) => timeOf(completed_at)),
  );
  // In our own rerun, a job that started only once the gate was done needs the gate, and will run again after it.
  const needsUs = (job: CheckRun): boolean =>
    isOwn &&
    job.status === 'completed' &&
    Number.isFinite(lastGate) &&
    timeOf(job.started_at) >= lastGate &&
    timeOf(job.started_at) < timeOf(run.run_started_at);
  const items = jobs
    .filter((job) => !isGate(job) && !needsUs(job))
    .map((job) => {
      const item = itemOf(job, workflow);
      // A failure from an earlier attempt is not final while this attempt may still run the job again.
      const mayRerun =
        item.state === 'failed' && isRerunning && !isOwn && !replaced.some(({ name }) => name === job.name);
      return {
        ...item,
        ...(mayRerun && { state: 'pending' as const, detail: 'rerunning' }),
        runId: run.id,
        role: roleOf(item.name, item.short),
        job,
      };
    });
  const aside = [...jobs.filter(isGate), ...items.filter(({ role }) => role !== 'counts').map(({ job }) => job)].filter(
    (job) => stateOf(job.status, job.conclusion).state === whole.state,
  );
  // Jobs that were skipped because such a job failed have not been tested.
  const starved =
    whole.state === 'failed' &&
    items.some(
      ({ role, detail, job }) =>
        role === 'counts' &&
        detail === 'skipped' &&
        aside.some((cause) => !isGate(cause) && timeOf(job.completed_at) >= timeOf(cause.completed_at)),
    );
  const isExplained =
    items.some(({ role, state }) => role === 'counts' && state === whole.state) ||
    (aside.length > 0 && !starved && (whole.state === 'pending' || whole.detail === 'failure'));
  const own = {
    name: workflow,
    short: workflow,
    ...whole,
    url: run.html_url,
    runId: run.id,
    role: roleOf(`${workflow} / `, workflow),
  };
  return [
    ...items.map(({ job: _, ...item }) => item),
    ...(isOwn || isExplained || (whole.state === 'passed' && jobs.length) ? [] : [own]),
  ];
}

export function verdictOf(all: Item[], { required }: Pick<Patterns, 'required'>): Verdict {
  const items = all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const counted = items.filter(({ informational }) => !informational);
  const names = items.flatMap(({ name, short }) => [short, name]);
  return {
    items,
    failed: counted.filter(({ state }) => state === 'failed'),
    pending: counted.filter(({ state }) => state === 'pending'),
    missing: required
      .filter((pattern) => !names.some(nameMatcher([pattern])))
      .map((pattern) => ({ pattern, nearMisses: nearMisses(pattern.replaceAll('*', ''), names) })),
  };
}

/** Judges one observation. It knows nothing of time: waiting and settling are the caller's. */
export function judge(observation: Observation, patterns: Patterns, self: Self = {}): Verdict {
  const roleOf = roles(patterns);
  const { runs, others } = currentOf(observation, self.runId);
  const ownJob = ownJobIn(runs, self);
  const ownWorkflow = observation.runs.find(({ id }) => id === self.runId)?.workflow_id;
  const isGateIn =
    ({ run }: CurrentRun) =>
    (job: CheckRun): boolean =>
      job.id === ownJob?.id ||
      Boolean(self.gates?.has(job.id)) ||
      (run.id !== self.runId && run.workflow_id === ownWorkflow && job.name === ownJob?.name);
  const statuses = observation.statuses.map(
    ({ context, state, description, target_url }): Item => ({
      name: context,
      short: context,
      state: state === 'success' ? 'passed' : state === 'pending' ? 'pending' : 'failed',
      detail: state,
      url: target_url ?? undefined,
      note: description ?? undefined,
    }),
  );
  const items = [
    ...runs.flatMap((current) => runItems(current, isGateIn(current), current.run.id === self.runId, roleOf)),
    ...[...others.filter(({ id }) => id !== self.checkRunId).map((check) => itemOf(check)), ...statuses].map(
      (item) => ({ ...item, role: roleOf(item.name) }),
    ),
  ];
  return verdictOf(
    items
      .filter(({ role }) => role !== 'ignored')
      .map(({ role, ...item }) => ({ ...item, ...(role === 'informational' && { informational: true }) })),
    patterns,
  );
}

/** Judges the `needs` context of a job. */
export function judgeNeeds(needs: Record<string, { result?: string }>, patterns: Patterns): Verdict {
  const roleOf = roles(patterns);
  const items = Object.entries(needs)
    .filter(([name]) => roleOf(name) !== 'ignored')
    .map(
      ([name, { result }]): Item => ({
        name,
        short: name,
        ...stateOf('completed', result ?? null),
        informational: roleOf(name) === 'informational',
      }),
    );
  return verdictOf(items, patterns);
}
