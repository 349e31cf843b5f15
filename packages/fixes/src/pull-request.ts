import { ensureHistory } from '@qvac/core/git/fetch';
import type { Repository } from '@qvac/core/git/repository';
import type { GitHub } from '@qvac/core/github/client';
import { remoteFor } from '@qvac/core/github/connection';
import { unlessMissing } from '@qvac/core/github/failures';
import { listOpenPulls } from '@qvac/core/github/pulls';
import { digest } from '@qvac/core/text/digest';
import { applyFixes, type FixOptions, type FixResult } from './apply.js';
import { isApplied, renderFixesMarkdown } from './render.js';
import type { FixReport } from './reports/report.js';

/** Puts a report's fixes on a branch of their own, behind one pull request. A rerun goes on with both. */
export async function fixInPullRequest(
  repository: Repository,
  github: GitHub,
  report: FixReport,
  base: string,
  options: Omit<FixOptions, 'land'>,
): Promise<{ results: FixResult[]; branch: string; url?: string }> {
  const remote = remoteFor(repository, github.connection);
  const open = (await listOpenPulls(github)).find(
    (pull) => !pull.fromFork && pull.base.ref === base && pull.head.ref.startsWith('qvac/fixes-'),
  );
  const branch = open?.head.ref ?? `qvac/fixes-${digest(`${base} ${options.start}`).slice(0, 8)}`;
  const pushed = await github.get<{ object: { sha: string } }>(`/git/ref/heads/${branch}`).catch(unlessMissing);
  const start = pushed?.object.sha ?? options.start;
  ensureHistory(repository, remote, [start]);
  const results = await applyFixes(repository, report, {
    ...options,
    start,
    land: (tree) => tree.push(remote, branch),
  });
  if (options.dryRun || !results.some(isApplied)) return { results, branch };
  const body = renderFixesMarkdown(results);
  const find = async (): Promise<{ number: number } | undefined> =>
    (await listOpenPulls(github)).find(({ head, fromFork }) => !fromFork && head.ref === branch);
  const { number } =
    open ?? (await github.create('/pulls', { title: 'Apply fixes from a report', head: branch, base, body }, find));
  if (open && open.body !== body) await github.set('PATCH', `/pulls/${number}`, { body });
  return { results, branch, url: github.webUrl(`/pull/${number}`) };
}
