import type { Config } from '@qvac/core/config/schema';
import { familyOf } from '@qvac/core/findings';
import { ensureHistory } from '@qvac/core/git/fetch';
import type { Repository } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { GitHub } from '@qvac/core/github/client';
import { remoteFor } from '@qvac/core/github/connection';
import { fetchRange, type PullRequest } from '@qvac/core/github/pulls';
import { silentLog } from '@qvac/core/log';
import { encodePath } from '@qvac/core/output/markdown';
import { isUnder } from '@qvac/core/text/globs';
import type { Self } from '@qvac/merge/gate/verdict';
import { ADVISORY_RULE, advisoryHits } from './advisories.js';
import { type Change, gatherChange } from './change/change.js';
import { barsConclusion, isSteady } from './change/coverage.js';
import type { Range } from './change/selection.js';
import { releaseOf } from './checks/policy/releases.js';
import { failedChecks } from './ci.js';
import { isOffEverywhere } from './grading.js';
import type { Site } from './render/links.js';
import type { ReviewResult } from './result.js';
import { isSelected, type ReviewOptions, reviewChange } from './review.js';

export interface PullReview {
  pull: PullRequest;
  change: Change;
  result: ReviewResult;
  site: Site;
  looked(rule: string, path: string): boolean;
  complete: boolean;
}

export async function remoteRange(repository: Repository, github: GitHub, base: string, head: string): Promise<Range> {
  const at = (commit: string): Snapshot => new Snapshot(repository, { commit });
  return { base: at(await fetchRange(repository, github, base, head)), head: at(head), settings: at(base) };
}

/** Whether a release's fixes are on main is a question about history, so that is fetched. */
async function fetchMain(repository: Repository, github: GitHub, config: Config, pull: PullRequest): Promise<string> {
  const { object } = await github.get<{ object: { sha: string } }>(
    `/git/ref/heads/${encodePath(config.policy.mainBranch)}`,
  );
  ensureHistory(repository, remoteFor(repository, github.connection), [object.sha, pull.base.sha, pull.head.sha]);
  return object.sha;
}

export async function reviewPull(
  repository: Repository,
  github: GitHub,
  pull: PullRequest,
  config: Config,
  options: ReviewOptions & { paths?: string[]; self?: Self },
): Promise<PullReview> {
  const { only = [], paths = [] } = options;
  const range = await remoteRange(repository, github, pull.base.sha, pull.head.sha);
  const mainCommit = releaseOf(config, pull.base.ref) && (await fetchMain(repository, github, config, pull));
  const change = await gatherChange(
    { ...range, baseBranch: pull.base.ref, headBranch: pull.head.ref, mainCommit },
    config,
    pull,
    paths,
  );
  const failed =
    config.review.ci === 'off' || !isSelected('ci/failed', only)
      ? []
      : await failedChecks(github, pull.head.sha, config, options.self ?? {}, options.log ?? silentLog);
  const wantsAdvisories = isSelected(ADVISORY_RULE, only) && !isOffEverywhere(config, ADVISORY_RULE);
  const advisories = wantsAdvisories
    ? await advisoryHits(github, change, pull.base.sha, pull.head.sha, options.log ?? silentLog)
    : undefined;
  const result = await reviewChange(change, {
    ...options,
    failed,
    advisories,
    conversation:
      options.claude && (await (await import('./model/conversation.js')).readConversation(repository, github, pull)),
  });
  const unread = new Set(result.skipped.filter((gap) => !isSteady(gap)).map(({ file }) => file));
  return {
    pull,
    change,
    result,
    site: { repositoryUrl: github.webUrl(), commit: pull.head.sha, pull: pull.number },
    looked: (rule, path) =>
      isSelected(rule, only) &&
      !unread.has(path) &&
      (!paths.length || paths.some((scope) => isUnder(path, scope))) &&
      (!rule.endsWith('/model') || result.model?.unreviewed.every(({ files }) => !files.includes(path)) === true) &&
      (rule !== ADVISORY_RULE || advisories !== undefined) &&
      (familyOf(rule) !== 'lint' || options.lint !== undefined) &&
      (familyOf(rule) !== 'proof' || Boolean(options.coverage?.length)),
    complete:
      !paths.length &&
      !only.length &&
      !result.model?.unreviewed.length &&
      !result.skipped.some((gap) => barsConclusion(gap) && !isSteady(gap)),
  };
}
