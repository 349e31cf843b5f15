import { join } from 'node:path';
import { loadConfig } from '@qvac/core/config/load';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import { SEVERITIES } from '@qvac/core/findings';
import { Snapshot } from '@qvac/core/git/snapshot';
import { ownJob } from '@qvac/core/github/own-job';
import { configAt, getPull } from '@qvac/core/github/pulls';
import { bullets, plain } from '@qvac/core/output/markdown';
import { queueOf } from '@qvac/merge/verify/preflight';
import { answersTo } from '@qvac/merge/verify/questions';
import { renderVerification, renderVerificationSarif } from '@qvac/merge/verify/render';
import { failsAt } from '@qvac/merge/verify/result';
import { verifyPull } from '@qvac/merge/verify/verify';
import { readCoverageReport } from '@qvac/proof/reach/reports';
import { faultsIn } from '@qvac/review/faults';
import * as z from 'zod';
import { claudeFromInputs, finishClaude } from '../runner/claude.js';
import { NO_PULL_AT_RUN, pullNumberOf, readEvent } from '../runner/event.js';
import { flag, list, readConfigSource, readInputs, text } from '../runner/inputs.js';
import {
  actionLog,
  annotate,
  connect,
  fail,
  openRepository,
  outputFolder,
  runAction,
  setOutputs,
  workspacePath,
  writeSummary,
} from '../runner/runner.js';
import { checkSafeToRun } from '../runner/trust.js';

const VERIFY_KEYS = ['readyLabel', 'rebaseLabel', 'humanLabel', 'days', 'mergeMethod'].map((key) => `verify.${key}`);

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      githubToken: text,
      pullRequest: text,
      workingDirectory: text,
      post: flag(true),
      update: flag(),
      resolveConflicts: flag(),
      coverageReport: list,
      failOn: z.enum([...SEVERITIES, 'never']).default('never'),
      reason: text,
      checkRunId: z.int().optional(),
      decision: z.enum(answersTo('decision')).optional(),
      onNewCommits: z.enum(answersTo('newCommits')).optional(),
      onPendingCi: z.enum(answersTo('pendingCi')).optional(),
      onFailedCi: z.enum(answersTo('failedCi')).optional(),
    });
    const source = readConfigSource([
      ...VERIFY_KEYS,
      'tests.command',
      'tests.setup',
      'proof.budgetSeconds',
      'proof.minCoveredPercent',
      'claude.tokenBudget',
    ]);
    const reports = inputs.coverageReport.map((path) => readCoverageReport(workspacePath(path)));
    const [event, github, repository] = [
      readEvent(),
      connect(inputs.githubToken),
      openRepository(inputs.workingDirectory),
    ];
    const number = await pullNumberOf(event, github, inputs.pullRequest);
    if (!number && event.payload.workflow_run) actionLog.info(`Nothing is verified, since ${NO_PULL_AT_RUN}.`);
    if (!number) {
      const queue = await queueOf(github, loadConfig(new Snapshot(repository, 'worktree'), source).verify);
      writeSummary(bullets(queue.map((pull) => `#${pull.number} ${plain(pull.title)}`)) || 'No pull request is ready.');
      return setOutputs({ queue: queue.map((pull) => pull.number) });
    }
    const pull = await getPull(github, number);
    checkSafeToRun(event, repository, pull.fromFork);
    const config = configAt(repository, github, pull.base.sha, source, pull.head.sha);
    const result = await verifyPull(repository, github, pull, {
      config,
      log: actionLog,
      reason: inputs.reason,
      reports,
      resolveConflicts: inputs.resolveConflicts,
      askedFor: inputs.pullRequest
        ? undefined
        : (event.payload.workflow_run?.head_sha ?? event.payload.pull_request?.head.sha),
      review: (range) => faultsIn(range, config, pull),
      self: ownJob(inputs.checkRunId),
      claude: await claudeFromInputs(config),
      // A fork's own run has a token that cannot write.
      post: inputs.post && !(pull.fromFork && event.name === 'pull_request'),
      answers: {
        newCommits: inputs.onNewCommits,
        pendingCi: inputs.onPendingCi,
        failedCi: inputs.onFailedCi,
        update: inputs.update ? 'yes' : 'no',
        decision: inputs.decision,
      },
    });
    const folder = outputFolder();
    const [path, sarifPath] = [join(folder, 'verification.json'), join(folder, 'verification.sarif')];
    writeAtomically(path, toJson(result));
    writeAtomically(sarifPath, toJson(renderVerificationSarif(result)));
    annotate(result.findings);
    writeSummary(renderVerification(result));
    setOutputs({
      rating: result.rating,
      outcome: result.outcome,
      commit: result.commit,
      'json-path': path,
      'sarif-path': sarifPath,
      'finding-count': result.findings.length,
      'comment-url': result.commentUrl,
    });
    if (result.outcome === 'not-merged')
      fail(result.notes.findLast((note) => note.startsWith('Not merged')) ?? 'Not merged.');
    else if (failsAt(result, inputs.failOn))
      fail(`The tests fail, or there is a finding of ${inputs.failOn} or above.`);
    finishClaude(result.model);
  });
