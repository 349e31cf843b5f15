import { configSchema } from '@qvac/core/config/schema';
import { withSettings } from '@qvac/core/config/settings';
import { messageOf, UsageError } from '@qvac/core/errors';
import { GitHub } from '@qvac/core/github/client';
import { upsertComment } from '@qvac/core/github/comments';
import { ownJob } from '@qvac/core/github/own-job';
import { painter } from '@qvac/core/output/terminal';
import { explain } from '@qvac/merge/gate/explain';
import { failureLines, GATE_MARKER, headline, renderGateMarkdown, renderGateTable } from '@qvac/merge/gate/render';
import { judgeNeeds } from '@qvac/merge/gate/verdict';
import {
  type GateResult,
  type GateSettings,
  settledResult,
  signalOf,
  waitForChecks,
  watchOf,
} from '@qvac/merge/gate/wait';
import * as z from 'zod';
import { headShaOf, pullNumberOf, readEvent } from '../runner/event.js';
import { flag, readConfigSource, readInputs, text } from '../runner/inputs.js';
import { actionLog, connect, fail, runAction, setOutputs, writeSummary } from '../runner/runner.js';

const KEYS = ['required', 'ignore', 'informational', 'intervalSeconds', 'settleSeconds', 'timeoutSeconds'].map(
  (key) => `gate.${key}`,
);

function fromNeeds(json: string, settings: GateSettings): GateResult {
  let needs: Record<string, { result: string }>;
  try {
    needs = z.record(z.string(), z.object({ result: z.string() })).parse(JSON.parse(json));
  } catch {
    throw new UsageError('The input needs is not the needs context. Write it as: needs: ${{ toJSON(needs) }}');
  }
  if (!Object.keys(needs).length)
    throw new UsageError(
      'The input needs is empty, so the gate would check nothing. List the jobs under the job\'s own "needs:".',
    );
  const verdict = judgeNeeds(needs, settings);
  return { ...verdict, result: settledResult(verdict) };
}

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      githubToken: text,
      sha: text,
      needs: text,
      comment: flag(),
      checkRunId: z.int().optional(),
    });
    const settings = withSettings(configSchema.parse({}), readConfigSource(KEYS).settings ?? {}).gate;
    const [event, { connection }] = [readEvent(), connect(inputs.githubToken)];
    let shown = '';
    const gate = inputs.needs
      ? fromNeeds(inputs.needs, settings)
      : await waitForChecks(
          watchOf(connection, inputs.sha ?? headShaOf(event)),
          settings,
          ownJob(inputs.checkRunId),
          (verdict) => {
            const table = renderGateTable(verdict, painter(false), 30).join('\n');
            if (table !== shown) actionLog.info(`${table}\n`);
            shown = table;
          },
        );
    // The verdict stands first, so that nothing that follows can change it.
    if (gate.result === 'success') actionLog.info(headline(gate));
    else fail(headline(gate));
    setOutputs({
      result: gate.result,
      conclusion: signalOf(gate),
      failed: JSON.stringify(gate.failed.map(({ name }) => name)),
      pending: JSON.stringify(gate.pending.map(({ name }) => name)),
    });
    const failed = await explain(new GitHub(connection, { attempts: 1 }), gate.failed);
    for (const lines of failureLines(failed)) actionLog.info(lines);
    const markdown = renderGateMarkdown(gate, failed);
    writeSummary(markdown);
    const issue = inputs.comment ? await pullNumberOf(event, new GitHub(connection)).catch(() => undefined) : undefined;
    if (issue)
      await upsertComment(new GitHub(connection), {
        issue,
        marker: GATE_MARKER,
        text: markdown,
        onlyIfPresent: gate.result === 'success',
      }).catch((error) => actionLog.warn(`The comment was not written. ${messageOf(error)}`));
  });
