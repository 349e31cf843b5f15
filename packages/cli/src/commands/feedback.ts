import { existsSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import { configAt } from '@qvac/core/github/pulls';
import { printable } from '@qvac/core/output/terminal';
import { applyActions, type Outcome, outcomeText } from '@qvac/feedback/actions/apply';
import { readActionFile } from '@qvac/feedback/actions/format';
import { postPlan, renderPlanMarkdown, renderPlanText } from '@qvac/feedback/triage/render';
import { triage } from '@qvac/feedback/triage/triage';
import { type CommonFlags, finishClaude, requireToken, Session } from '../session.js';
import { paint, print, say, terminalLog } from '../terminal.js';

interface Flags extends CommonFlags {
  output?: string;
  plan?: string;
  post?: boolean;
  apply?: boolean;
}

const outcomesText = (outcomes: Outcome[]): string =>
  printable(
    [
      ...outcomes.map(outcomeText),
      ...(outcomes.some(({ status }) => status === 'planned') ? ['This was a dry run. Add --apply to do these.'] : []),
    ].join('\n'),
  );

export async function feedback(reference: string | undefined, flags: Flags): Promise<void> {
  const session = new Session(flags);
  const edited = flags.plan && readActionFile(session.file(flags.plan));
  if (flags.output && existsSync(session.file(flags.output)))
    throw new UsageError(
      `${flags.output} exists, and may hold your edits. Use it with --plan, delete it, or choose another name.`,
    );
  const { github, pull } = await session.pull(reference);
  requireToken(github);
  const write = Boolean(flags.apply && !flags.dryRun);
  if (edited) {
    const outcomes = await applyActions(github, pull.number, edited, write);
    return print(
      flags.format === 'json' ? { version: 1, outcomes } : outcomesText(outcomes) || 'The plan has no actions.',
    );
  }
  const config = configAt(session.repository(), github, pull.base.sha, session.configSource(), pull.head.sha);
  const register = { paths: [session.registerPath(), session.cachedRegisterPath()] };
  const plan = await triage(session.repository(), github, pull, {
    config,
    log: terminalLog,
    claude: await session.claude(config),
    register,
  });
  if (flags.output) writeAtomically(session.file(flags.output), toJson(plan));
  if (flags.post && !flags.dryRun) say(`Posted ${await postPlan(github, plan)}`);
  const outcomes = await applyActions(github, pull.number, plan, write);
  print(
    flags.format === 'json'
      ? { ...plan, outcomes }
      : flags.format === 'markdown'
        ? renderPlanMarkdown(plan)
        : `${renderPlanText(plan, paint)}\n\n${outcomesText(outcomes)}`.trimEnd(),
  );
  finishClaude(plan.model, flags.format);
}
