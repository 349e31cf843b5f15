import { stripVTControlCharacters } from 'node:util';
import type { GitHub } from '@qvac/core/github/client';
import { GitHubError } from '@qvac/core/github/failures';
import { Masker } from '@qvac/core/secrets/mask';
import { clip } from '@qvac/core/text/words';
import type { Job } from './observe.js';
import type { Item } from './verdict.js';

export interface Explained extends Item {
  step?: string;
  /** The few lines of its log that hold the error. */
  log?: string;
}

const JOBS_EXPLAINED = 5;
const LINES_SHOWN = 12;
const TELLING = /\b(error|fail(ed|ure|s)?|panic|fatal|exception|assert\w*|expected|not ok)\b|\w+Error\b|[✕✗×]/i;

/** The lines of the failing step that speak of an error, with what follows each, or else its last lines. */
export function errorLines(log: string): string {
  const lines = stripVTControlCharacters(log)
    .split(/\r?\n/)
    .map((line) => line.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/, ''));
  const exit = lines.findLastIndex((line) => line.startsWith('##[error]'));
  const upToExit = exit < 0 ? lines : lines.slice(0, exit + 1);
  const start = upToExit.findLastIndex((line) => line.startsWith('##[group]Run '));
  // The step's own script is echoed first, inside a group.
  const step = upToExit
    .slice(Math.max(0, upToExit.indexOf('##[endgroup]', start) + 1) * Number(start >= 0))
    .filter((line) => line.trim() && !/^##\[(end)?group\]/.test(line));
  const isTelling = (line = ''): boolean =>
    TELLING.test(line) && !/Process completed with exit code|\b0 (errors|fail)/.test(line);
  const telling = step.filter((line, n) => isTelling(line) || isTelling(step[n - 1]));
  return (telling.length ? telling.slice(0, LINES_SHOWN) : step.slice(-LINES_SHOWN))
    .map((line) => line.replace('##[error]', ''))
    .join('\n');
}

/** Adds the failing step and log lines to the first few failed jobs. The verdict does not depend on it, so it may come up empty. */
export async function explain(github: GitHub, failed: Item[]): Promise<Explained[]> {
  const optional = <T>(call: Promise<T>): Promise<T | undefined> =>
    call.catch((error) => (error instanceof GitHubError ? undefined : Promise.reject(error)));
  const masker = new Masker();
  const explained: Explained[] = [];
  for (const [n, item] of failed.entries()) {
    const path = item.jobId && n < JOBS_EXPLAINED ? `/actions/jobs/${item.jobId}` : undefined;
    const job = path ? await optional(github.get<Job>(path)) : undefined;
    const text = path ? await optional(github.get<string | ArrayBuffer>(`${path}/logs`)) : undefined;
    const lines = text ? errorLines(typeof text === 'string' ? text : Buffer.from(text).toString()) : '';
    if (lines) await masker.learn('job.log', lines);
    const log = masker
      .text(lines)
      .split('\n')
      .map((line) => clip(line, 240))
      .join('\n');
    explained.push({
      ...item,
      step: job?.steps?.find(({ conclusion }) => conclusion === 'failure' || conclusion === 'timed_out')?.name,
      log: log || undefined,
    });
  }
  return explained;
}
