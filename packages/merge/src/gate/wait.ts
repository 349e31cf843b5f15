import { setTimeout as sleep } from 'node:timers/promises';
import { unique } from '@qvac/core/collections';
import { GitHub } from '@qvac/core/github/client';
import type { Connection } from '@qvac/core/github/connection';
import { GitHubError } from '@qvac/core/github/failures';
import { gatesIn, type Observation, observe } from './observe.js';
import { judge, type Patterns, type Self, type Verdict } from './verdict.js';

export interface GateSettings extends Patterns {
  intervalSeconds: number;
  settleSeconds: number;
  timeoutSeconds: number;
}

export interface GateResult extends Verdict {
  result: 'success' | 'failure' | 'timeout' | 'error';
  /** Why GitHub could not be read. */
  error?: string;
}

/** What the loop needs from outside. Tests give it a clock of their own. */
export interface Watch {
  observe(): Promise<Observation>;
  gatesIn(runId: number): Promise<number[]>;
  now(): number;
  sleep(ms: number): Promise<unknown>;
}

const PATIENT_POLLS = { outage: 12, refusal: 3 };
/** Another CI system can be slow to show up at all, so a required name gets longer than the rest. */
const SETTLES_FOR_MISSING = 4;
const RUNS_SEARCHED_FOR_GATES = 4;
/** In intervals. */
const LONGEST_PAUSE = 6;
const LONGEST_SEARCH_GAP = 60;

export function watchOf(connection: Connection, sha: string): Watch {
  // The loop does the retrying, since only it knows how much time is left.
  const github = new GitHub(connection, { attempts: 1 });
  return {
    observe: () => observe(github, sha),
    gatesIn: (runId) => gatesIn(github, runId),
    now: () => performance.now(),
    sleep,
  };
}

/** One look. When only a few runs are left, it asks whether their jobs are gates that are waiting for us. */
export async function look(
  watch: Watch,
  patterns: Patterns,
  self: Self,
  isDue: (verdict: Verdict) => boolean = () => true,
): Promise<Verdict> {
  const observation = await watch.observe();
  const verdict = judge(observation, patterns, self);
  const waitingFor = unique(
    verdict.pending.flatMap(({ runId, jobId, detail }) => (runId && jobId && detail === 'in_progress' ? [runId] : [])),
  );
  if (
    !self.runId ||
    waitingFor.length > RUNS_SEARCHED_FOR_GATES ||
    verdict.pending.length > 2 * RUNS_SEARCHED_FOR_GATES ||
    !waitingFor.length ||
    !isDue(verdict)
  )
    return verdict;
  const known = self.gates?.size;
  for (const runId of waitingFor) for (const id of await watch.gatesIn(runId).catch(() => [])) self.gates?.add(id);
  return self.gates?.size === known ? verdict : judge(observation, patterns, self);
}

export const settledResult = ({ failed, missing, pending }: Verdict): GateResult['result'] =>
  failed.length ? 'failure' : pending.length ? 'timeout' : missing.length ? 'failure' : 'success';

function waitAfter(error: GitHubError, intervalMs: number): number {
  // With no word on how long, GitHub asks for a minute: six polls at the default interval.
  return error.retryAfterMs === undefined
    ? intervalMs
    : Math.max(intervalMs, error.retryAfterMs === 60_000 ? 6 * intervalMs : error.retryAfterMs);
}

/** Polls until the commit's checks are decided. It passes only on a state that it has just seen, and that has held for the settle time. */
export async function waitForChecks(
  watch: Watch,
  settings: GateSettings,
  asker: Self,
  onPoll: (verdict: Verdict) => void = () => {},
): Promise<GateResult> {
  const [intervalMs, settleMs] = [settings.intervalSeconds * 1000, settings.settleSeconds * 1000];
  const deadline = watch.now() + settings.timeoutSeconds * 1000;
  const self = { ...asker, gates: new Set<number>() };
  let verdict: Verdict = { items: [], failed: [], pending: [], missing: [] };
  let steady = { state: '', since: 0 };
  const started = watch.now();
  // A job's steps change all the time, so each search for gates counts against the rate limit. They come ever more seldom.
  let search = { next: 0, gap: intervalMs };
  const isSearchDue = (): boolean => {
    const isDue = watch.now() >= search.next || watch.now() >= deadline;
    if (isDue)
      search = { next: watch.now() + search.gap, gap: Math.min(search.gap * 4, LONGEST_SEARCH_GAP * intervalMs) };
    return isDue;
  };
  for (let failures = 0; ; ) {
    const asked = watch.now();
    try {
      verdict = await look(watch, settings, self, isSearchDue);
      failures = 0;
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      const wait = waitAfter(error, intervalMs);
      if (
        ++failures >= PATIENT_POLLS[error.uncertain || error.rateLimited ? 'outage' : 'refusal'] ||
        watch.now() + wait > deadline
      )
        return { ...verdict, result: 'error', error: error.message };
      await watch.sleep(wait);
      continue;
    }
    onPoll(verdict);
    const { failed, pending, missing, items } = verdict;
    const state = failed.length
      ? JSON.stringify(failed)
      : pending.length
        ? 'pending'
        : JSON.stringify(items.filter(({ informational }) => !informational));
    if (state !== steady.state) steady = { state, since: watch.now() };
    // A cancelled run is often replaced within moments, so that failure alone must settle too.
    const isFinal = failed.some(({ detail }) => detail !== 'cancelled');
    const needed = settleMs * (missing.length && !failed.length ? SETTLES_FOR_MISSING : 1);
    const isQuiet = failed.length > 0 || !pending.length;
    if (isFinal || (isQuiet && (needed === 0 || asked - steady.since >= needed)))
      return { ...verdict, result: settledResult(verdict) };
    // Checks that finished in time get their settle time, even past the deadline.
    if (watch.now() >= deadline + (isQuiet && !missing.length ? settleMs + intervalMs : 0))
      return { ...verdict, result: failed.length || (missing.length && !pending.length) ? 'failure' : 'timeout' };
    // The longer checks have run, the less a few more seconds matter.
    const pauseMs = Math.min(LONGEST_PAUSE * intervalMs, Math.max(intervalMs, (watch.now() - started) / 5));
    await watch.sleep(
      Math.max(
        1,
        isQuiet ? Math.min(intervalMs, steady.since + needed - watch.now()) : Math.min(pauseMs, deadline - watch.now()),
      ),
    );
  }
}

/** The word that other automation reads. */
export const signalOf = ({ result }: Pick<GateResult, 'result'>): string =>
  result === 'success' ? 'CI_PASSED' : result === 'failure' ? 'CI_FAILED' : 'CI_NOT_READY';
