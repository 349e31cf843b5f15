import { loadConfig } from '@qvac/core/config/load';
import { Snapshot } from '@qvac/core/git/snapshot';
import { splitList } from '@qvac/core/text/words';
import { applyFixes } from '@qvac/fixes/apply';
import { ontoCurrentBranch } from '@qvac/fixes/branch';
import { renderFixesText } from '@qvac/fixes/render';
import { openReport, usualReport } from '@qvac/fixes/reports/report';
import { isEventFromFork, refuseFork } from '@qvac/proof/suite/trust';
import { type CommonFlags, finishClaude, Session } from '../session.js';
import { ask, isInteractive, paint, print, say, terminalLog } from '../terminal.js';

async function askAbout(summary: string, diff: string): Promise<boolean | undefined> {
  say(`\n${summary}\n\n${diff}\n`);
  const answer = (await ask("y apply, w won't fix, Enter to skip for now: ")).toLowerCase();
  return /^y(es)?$/.test(answer) ? true : answer === 'w' ? false : undefined;
}

export async function fix(
  path: string | undefined,
  flags: CommonFlags & { only?: string; yes?: boolean; stage?: boolean },
): Promise<void> {
  if (!flags.dryRun) refuseFork(process.env.GITHUB_EVENT_NAME, isEventFromFork(process.env));
  const session = new Session(flags);
  const repository = session.repository();
  const report = openReport(path ? session.file(path) : usualReport(repository.root));
  const config = loadConfig(
    new Snapshot(repository, 'worktree'),
    session.configSource({ testCommand: 'tests.command' }),
  );
  const land = flags.dryRun ? () => {} : ontoCurrentBranch(repository, report.path, flags.stage);
  const claude = await session.claude(config);
  const results = await applyFixes(repository, report, {
    config,
    claude,
    land,
    stages: flags.stage,
    log: terminalLog,
    start: repository.commit('HEAD'),
    only: splitList(flags.only ?? ''),
    dryRun: Boolean(flags.dryRun),
    approve: async (summary, diff) => flags.yes || (isInteractive() ? askAbout(summary, diff) : undefined),
  });
  print(flags.format === 'json' ? { version: 1, results, model: claude?.report() } : renderFixesText(results, paint));
  finishClaude(claude?.report(), flags.format);
}
