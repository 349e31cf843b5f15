import { extname, join } from 'node:path';
import { usageText } from '@qvac/core/claude/question';
import { loadConfig } from '@qvac/core/config/load';
import { UsageError } from '@qvac/core/errors';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import { Snapshot } from '@qvac/core/git/snapshot';
import { painter } from '@qvac/core/output/terminal';
import { plural } from '@qvac/core/text/words';
import { renderReportPage } from '@qvac/duplicates/render/page';
import { renderReportMarkdown, renderReportSarif } from '@qvac/duplicates/render/report';
import { renderReportText } from '@qvac/duplicates/render/text';
import { acceptClusters, BASELINE_FILE, PREDATES, readBaseline } from '@qvac/duplicates/report/baseline';
import { buildReport, type Report } from '@qvac/duplicates/report/report';
import { type CommonFlags, finishClaude, Session } from '../session.js';
import { paint, print, say, terminalLog } from '../terminal.js';

interface Flags extends CommonFlags {
  changed?: string;
  typeConstraints?: boolean;
  domain?: string;
  output?: string;
  register?: string;
  baseline?: string;
  accept?: string[];
  reason?: string;
  failOnNew?: boolean;
  all?: boolean;
}

const BY_EXTENSION: Record<string, string> = { '.json': 'json', '.html': 'html', '.sarif': 'sarif', '.md': 'markdown' };

function chosen({ clusters }: Report, names: string[]): Report['clusters'] {
  const unknown = names.find(
    (name) => name !== 'all' && !clusters.some(({ id, label }) => name === id || name === label),
  );
  if (unknown)
    throw new UsageError(`The report has no cluster "${unknown}". Give a label such as C1, an id, or "all".`);
  return clusters.filter(
    ({ id, label, accepted, idle }) =>
      !accepted && [...(idle ? [] : ['all']), id, label].some((name) => names.includes(name)),
  );
}

export async function report(path: string | undefined, flags: Flags): Promise<void> {
  if (flags.accept && !flags.reason?.trim())
    throw new UsageError('--accept needs --reason, so that the next reader knows why.');
  const session = new Session(flags);
  const repository = session.repository();
  const snapshot = new Snapshot(repository, 'worktree');
  const baselinePath = flags.baseline ? session.file(flags.baseline) : join(repository.root, BASELINE_FILE);
  const config = loadConfig(snapshot, session.configSource());
  const claude = await session.claude(config);
  const build = (): Promise<Report> =>
    buildReport(
      snapshot,
      config,
      {
        claude,
        // The model's answers cost money, so they are kept.
        keepRegister: claude !== undefined,
        tokensAt: session.tokensAt(),
        registerPath: session.registerPath(flags.register),
        baseline: readBaseline(baselinePath),
        scope: path === undefined ? '' : session.scope(path),
        typeConstraints: flags.typeConstraints,
        domain: flags.domain,
        changed: flags.changed
          ? {
              label: flags.changed,
              commit: repository.mergeBase(repository.commit(flags.changed), repository.commit('HEAD')),
            }
          : undefined,
      },
      terminalLog,
    );
  let result = await build();
  if (flags.accept) {
    const clusters = chosen(result, flags.accept);
    // The new baseline must hold what the old one excused everywhere, and not only in this scope.
    const whole =
      readBaseline(baselinePath).version === 1
        ? await buildReport(
            snapshot,
            config,
            { registerPath: session.registerPath(flags.register), baseline: readBaseline(baselinePath) },
            terminalLog,
          )
        : result;
    acceptClusters(
      baselinePath,
      clusters,
      flags.reason ?? '',
      whole.clusters.filter(({ accepted, idle }) => accepted === PREDATES && !idle && whole !== result),
    );
    say(`Accepted ${plural(clusters.length, 'cluster')} in ${baselinePath}. Commit that file.`);
    result = await build();
  }
  const format =
    flags.format === 'text' && flags.output ? (BY_EXTENSION[extname(flags.output)] ?? 'markdown') : flags.format;
  const renderers: Record<string, () => string | object | Promise<string>> = {
    text: () => renderReportText(result, snapshot, flags.output ? painter(false) : paint, flags.all),
    markdown: () => renderReportMarkdown(result),
    sarif: () => renderReportSarif(result),
    html: () => renderReportPage(result, snapshot, flags.all),
  };
  const rendered = (await renderers[format]?.()) ?? result;
  if (flags.output) {
    writeAtomically(session.file(flags.output), typeof rendered === 'string' ? `${rendered}\n` : toJson(rendered));
    say(`${result.summary}\nWrote ${session.file(flags.output)}`);
  }
  if (!flags.output || flags.format === 'json') print(rendered);
  if (flags.failOnNew && result.stats.new) process.exitCode = 1;
  if (result.model) say(`Claude: ${usageText(result.model.usage)}`);
  finishClaude(result.model, flags.format);
}
