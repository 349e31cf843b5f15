import { loadConfig } from '@qvac/core/config/load';
import { UsageError } from '@qvac/core/errors';
import { Snapshot } from '@qvac/core/git/snapshot';
import { fixInPullRequest } from '@qvac/fixes/pull-request';
import { isApplied, renderFixesMarkdown } from '@qvac/fixes/render';
import { openReport } from '@qvac/fixes/reports/report';
import { isEventFromFork } from '@qvac/proof/suite/trust';
import * as z from 'zod';
import { claudeFromInputs, finishClaude } from '../runner/claude.js';
import { readEvent } from '../runner/event.js';
import { flag, list, readConfigSource, readInputs, text } from '../runner/inputs.js';
import {
  actionLog,
  connect,
  openRepository,
  runAction,
  setOutputs,
  workspacePath,
  writeSummary,
} from '../runner/runner.js';
import { checkSafeToRun } from '../runner/trust.js';

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      githubToken: text,
      report: z.string(),
      workingDirectory: text,
      base: text,
      only: list,
      guided: flag(),
      dryRun: flag(),
    });
    const source = readConfigSource(['tests.command', 'tests.setup', 'tests.typeCheck', 'claude.tokenBudget']);
    const [event, github, repository] = [
      readEvent(),
      connect(inputs.githubToken),
      openRepository(inputs.workingDirectory),
    ];
    checkSafeToRun(event, repository, isEventFromFork(process.env));
    const base = inputs.base ?? repository.currentBranch();
    if (!base)
      throw new UsageError(
        'The checkout is on no branch. Give actions/checkout a branch as "ref", or give the input base.',
      );
    const config = loadConfig(new Snapshot(repository, 'worktree'), source);
    const claude = await claudeFromInputs(config);
    const { results, branch, url } = await fixInPullRequest(
      repository,
      github,
      openReport(workspacePath(inputs.report)),
      base,
      {
        config,
        claude,
        log: actionLog,
        start: repository.commit('HEAD'),
        only: inputs.only,
        dryRun: inputs.dryRun,
        approve: async () => inputs.guided || undefined,
      },
    );
    writeSummary(renderFixesMarkdown(results));
    setOutputs({ 'fixed-count': results.filter(isApplied).length, branch: url && branch, 'pull-request-url': url });
    finishClaude(claude?.report());
  });
