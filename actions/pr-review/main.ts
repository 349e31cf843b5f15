import { ownJob } from '@qvac/core/github/own-job';
import { configAt, getPull } from '@qvac/core/github/pulls';
import { commandRefusal } from '@qvac/feedback/command';
import { readCoverageReport } from '@qvac/proof/reach/reports';
import { gatherChange } from '@qvac/review/change/change';
import { readLintReport } from '@qvac/review/checks/lint/report';
import { holdForCi } from '@qvac/review/ci';
import { publishReview } from '@qvac/review/publish/publish';
import { remoteRange, reviewPull } from '@qvac/review/pull-request';
import { reviewChange } from '@qvac/review/review';
import { reasonToSkip } from '@qvac/review/skip';
import * as z from 'zod';
import { claudeFromInputs, finishClaude } from '../runner/claude.js';
import { NO_PULL_AT_RUN, noPullRequest, pullNumberOf, readEvent } from '../runner/event.js';
import { cacheName, flag, list, readConfigSource, readInputs, text } from '../runner/inputs.js';
import { cachedRegisterPath, restoreRegister } from '../runner/register-cache.js';
import {
  actionLog,
  annotate,
  connect,
  openRepository,
  runAction,
  setOutputs,
  workspacePath,
} from '../runner/runner.js';
import { reportResult, reportSkip } from './report.js';

const REVIEW_KEYS = [
  'event',
  'inlineSeverity',
  'maxComments',
  'failOn',
  'commentWhenClean',
  'skipDrafts',
  'skipAuthors',
  'skipLabels',
  'skipBaseBranches',
  'onlyLabels',
  'ci',
  'ciTimeoutSeconds',
  'approveLabel',
  'focus',
  'maxCopiedPercent',
];

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      githubToken: text,
      pullRequest: text,
      workingDirectory: text,
      only: list,
      lintReport: list,
      coverageReport: list,
      post: flag(true),
      checkRunId: z.int().optional(),
      cache: flag(true),
      cacheName,
    });
    const source = readConfigSource([
      'preset',
      'language',
      'claude.tokenBudget',
      'proof.minCoveredPercent',
      ...REVIEW_KEYS.map((key) => `review.${key}`),
    ]);
    const options = {
      only: inputs.only,
      log: actionLog,
      coverage: inputs.coverageReport.map((path) => readCoverageReport(workspacePath(path))),
      register: { paths: [cachedRegisterPath()] },
      lint: inputs.lintReport.length
        ? inputs.lintReport.flatMap((path) => readLintReport(workspacePath(path)))
        : undefined,
    };
    const [event, github, repository] = [
      readEvent(),
      connect(inputs.githubToken),
      openRepository(inputs.workingDirectory),
    ];
    const refusal =
      event.name === 'issue_comment' &&
      event.payload.comment &&
      (await commandRefusal(github, event.payload.comment, 'review'));
    if (refusal) return reportSkip(refusal);
    const number = await pullNumberOf(event, github, inputs.pullRequest);
    if (!number && event.payload.workflow_run) return reportSkip(NO_PULL_AT_RUN);
    if (inputs.cache) await restoreRegister(inputs.cacheName);

    if (!number) {
      // A merge queue or a push has commits to review, but no conversation to post to.
      const { base_sha: base = event.payload.before, head_sha: head = event.payload.after } =
        event.payload.merge_group ?? {};
      if (!base || !head) throw noPullRequest(event);
      if (/^0+$/.test(base) || /^0+$/.test(head))
        return reportSkip('the push creates or deletes a branch, so it has no base');
      const config = configAt(repository, github, base, source, head);
      const result = await reviewChange(
        await gatherChange(await remoteRange(repository, github, base, head), config, {}),
        { ...options, claude: await claudeFromInputs(config) },
      );
      annotate(result.findings);
      reportResult(result, config, { repositoryUrl: github.webUrl(), commit: head });
      return finishClaude(result.model);
    }

    const pull = await getPull(github, number);
    const config = configAt(repository, github, pull.base.sha, source, pull.head.sha);
    const reason = reasonToSkip(pull, config.review);
    if (reason) return reportSkip(reason);
    // This job's check stands on the event's commit, so that is the one to judge, even if the branch has moved on.
    const sha = event.payload.pull_request?.number === number ? event.payload.pull_request.head.sha : pull.head.sha;
    const reviewed = { ...pull, head: { ...pull.head, sha } };
    const held =
      config.review.ci === 'hold' &&
      (await holdForCi(github, reviewed, config, ownJob(inputs.checkRunId), inputs.post));
    if (held) return reportSkip(held.reason, held.signal);
    const review = await reviewPull(repository, github, reviewed, config, {
      ...options,
      self: ownJob(inputs.checkRunId),
      claude: await claudeFromInputs(config),
    });
    reportResult(review.result, config, review.site);
    const { status, url } = inputs.post
      ? await publishReview(github, review, actionLog)
      : { status: 'read-only', url: undefined };
    if (status === 'read-only') annotate(review.result.findings);
    if (status === 'stale') actionLog.info('The pull request has a newer commit, so this review is not posted.');
    setOutputs({ 'comment-url': url });
    finishClaude(review.result.model);
  });
