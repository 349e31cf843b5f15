import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as core from '@actions/core';
import { describeFailure } from '@qvac/core/errors';
import { type Finding, isAtLeast } from '@qvac/core/findings';
import { credentials } from '@qvac/core/git/fetch';
import { Repository } from '@qvac/core/git/repository';
import { GitHub } from '@qvac/core/github/client';
import { connectionFrom } from '@qvac/core/github/connection';
import { hasStatus } from '@qvac/core/github/failures';
import type { Log } from '@qvac/core/log';
import { logSafe } from '@qvac/core/output/terminal';

export const actionLog: Log = {
  info: (message) => core.info(logSafe(message)),
  warn: (message) => core.warning(logSafe(message)),
  output(title, text) {
    core.startGroup(logSafe(title));
    core.info(logSafe(text));
    core.endGroup();
  },
  progress(label, done, total) {
    if (done === total || done % Math.max(50, Math.ceil(total / 10)) === 0) core.info(logSafe(label));
  },
};

/** The one error handler of every action. */
export async function runAction(job: () => Promise<void>): Promise<void> {
  try {
    await job();
  } catch (error) {
    const { message, exitCode } = describeFailure(error);
    fail(message);
    process.exitCode = exitCode;
  }
}

export const fail = (message: string): void => core.setFailed(logSafe(message));

/** A fork's run has a token that cannot write. Its result still reaches the job summary. */
export const unlessReadOnly = <T>(write: Promise<T>): Promise<T | undefined> =>
  write.catch((error) => {
    if (!hasStatus(error, 403)) throw error;
    actionLog.warn(`The comment is in the job summary only. ${error.message}`);
    return undefined;
  });

export const workspacePath = (path = '.'): string => resolve(process.env.GITHUB_WORKSPACE ?? '.', path);
/** Where the checkout has kept no token, git gets ours, so that it can fetch what a partial clone or LFS left out. */
export function openRepository(path?: string): Repository {
  const repository = Repository.open(workspacePath(path));
  const remote = {
    source: '',
    serverUrl: process.env.GITHUB_SERVER_URL ?? 'https://github.com',
    token: core.getInput('github-token'),
  };
  return repository.holdsToken() ? repository : new Repository(repository.root, credentials(remote));
}
export const connect = (token: string | undefined): GitHub => new GitHub(connectionFrom(process.env, { token }));

/** A new folder outside the checkout, for files that an action hands on. */
export const outputFolder = (): string => mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'qvac-'));

export function setOutputs(outputs: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value ?? '');
}

export function writeSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
}

/** The runner shows ten annotations of each level for a step, so the most severe should come first. */
export function annotate(findings: Finding[]): void {
  for (const finding of findings.slice(0, 50)) {
    const write = isAtLeast(finding.severity, 'high')
      ? core.error
      : finding.severity === 'medium'
        ? core.warning
        : core.notice;
    const { file, line, endLine } = finding.side ? (finding.related?.[0] ?? {}) : finding;
    write(logSafe([finding.message, finding.fix].filter(Boolean).join(' ')), {
      title: finding.rule,
      file: file && logSafe(file),
      startLine: line,
      endLine,
    });
  }
}
