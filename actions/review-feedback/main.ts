import { join } from 'node:path';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import { configAt, getPull } from '@qvac/core/github/pulls';
import { applyActions, outcomeText } from '@qvac/feedback/actions/apply';
import { type ActionFile, readActionFile } from '@qvac/feedback/actions/format';
import { commandRefusal } from '@qvac/feedback/command';
import { postPlan, renderPlanMarkdown } from '@qvac/feedback/triage/render';
import { triage } from '@qvac/feedback/triage/triage';
import { claudeFromInputs, finishClaude } from '../runner/claude.js';
import { noPullRequest, pullNumberOf, readEvent } from '../runner/event.js';
import { cacheName, flag, readConfigSource, readInputs, text } from '../runner/inputs.js';
import { cachedRegisterPath, restoreRegister } from '../runner/register-cache.js';
import {
  actionLog,
  connect,
  openRepository,
  outputFolder,
  runAction,
  setOutputs,
  unlessReadOnly,
  workspacePath,
  writeSummary,
} from '../runner/runner.js';

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      githubToken: text,
      pullRequest: text,
      workingDirectory: text,
      plan: text,
      post: flag(true),
      apply: flag(),
      cache: flag(true),
      cacheName,
    });
    const [source, event, github] = [
      readConfigSource(['language', 'claude.tokenBudget']),
      readEvent(),
      connect(inputs.githubToken),
    ];
    const refusal =
      event.name === 'issue_comment' &&
      event.payload.comment &&
      (await commandRefusal(github, event.payload.comment, 'feedback'));
    setOutputs({ skipped: Boolean(refusal) });
    if (refusal) return actionLog.info(`Skipped, since ${refusal}.`);
    const number = await pullNumberOf(event, github, inputs.pullRequest);
    if (!number) throw noPullRequest(event);
    const act = async (file: ActionFile): Promise<void> => {
      const outcomes = await applyActions(github, number, file, inputs.apply);
      for (const outcome of outcomes) actionLog.info(outcomeText(outcome));
      setOutputs({ 'applied-count': outcomes.filter(({ status }) => status === 'done').length });
    };
    if (inputs.plan) return act(readActionFile(workspacePath(inputs.plan)));

    const [repository, pull] = [openRepository(inputs.workingDirectory), await getPull(github, number)];
    const config = configAt(repository, github, pull.base.sha, source, pull.head.sha);
    if (inputs.cache) await restoreRegister(inputs.cacheName);
    const plan = await triage(repository, github, pull, {
      config,
      log: actionLog,
      claude: await claudeFromInputs(config),
      register: { paths: [cachedRegisterPath()] },
    });
    const path = join(outputFolder(), 'feedback.json');
    writeAtomically(path, toJson(plan));
    writeSummary(renderPlanMarkdown(plan));
    setOutputs({ 'plan-path': path, 'left-count': plan.funnel.left });
    if (inputs.post) setOutputs({ 'comment-url': await unlessReadOnly(postPlan(github, plan)) });
    await act(plan);
    finishClaude(plan.model);
  });
