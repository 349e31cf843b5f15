import { join } from 'node:path';
import { loadConfig } from '@qvac/core/config/load';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import type { Repository } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { GitHub } from '@qvac/core/github/client';
import { configAt, fetchRange } from '@qvac/core/github/pulls';
import { LIMITS } from '@qvac/core/limits';
import { plural } from '@qvac/core/text/words';
import { renderReportPage } from '@qvac/duplicates/render/page';
import { renderReportMarkdown, renderReportSarif } from '@qvac/duplicates/render/report';
import { updateTrackingIssue } from '@qvac/duplicates/render/tracking-issue';
import { BASELINE_FILE, readBaseline } from '@qvac/duplicates/report/baseline';
import { buildReport } from '@qvac/duplicates/report/report';
import { claudeFromInputs, finishClaude } from '../runner/claude.js';
import { readEvent } from '../runner/event.js';
import { cacheName, flag, readConfigSource, readInputs, text } from '../runner/inputs.js';
import { cachedRegisterPath, restoreRegister, saveRegister } from '../runner/register-cache.js';
import {
  actionLog,
  connect,
  fail,
  openRepository,
  outputFolder,
  runAction,
  setOutputs,
  writeSummary,
} from '../runner/runner.js';

/** A shallow checkout has no other branch, so GitHub says which commit the base is. */
async function forkPoint(repository: Repository, github: GitHub, base: string): Promise<string> {
  const tip =
    repository.findCommit(base) ??
    (
      await github.get<{ sha: string }>(`/commits/${encodeURIComponent(base.replace(/^origin\//, ''))}`, {
        per_page: 1,
      })
    ).sha;
  return fetchRange(repository, github, tip, repository.commit('HEAD'));
}

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      githubToken: text,
      workingDirectory: text,
      path: text,
      changed: text,
      typeConstraints: flag(),
      domain: text,
      baseline: text,
      failOnNew: flag(),
      all: flag(),
      trackingIssue: flag(),
      cache: flag(true),
      cacheName,
    });
    const source = readConfigSource(['claude.tokenBudget']);
    const [repository, github, pull] = [
      openRepository(inputs.workingDirectory),
      connect(inputs.githubToken),
      readEvent().payload.pull_request,
    ];
    const snapshot = new Snapshot(repository, 'worktree');
    const config = pull?.base ? configAt(repository, github, pull.base.sha, source) : loadConfig(snapshot, source);
    const baseline = readBaseline(
      join(repository.root, repository.relativePath(inputs.baseline ?? BASELINE_FILE, repository.root)),
    );
    const isCached = inputs.cache && (await restoreRegister(inputs.cacheName));
    const report = await buildReport(
      snapshot,
      config,
      {
        registerPath: cachedRegisterPath(),
        keepRegister: true,
        claude: await claudeFromInputs(config),
        baseline,
        scope: repository.relativePath(inputs.path ?? '.', repository.root),
        typeConstraints: inputs.typeConstraints,
        domain: inputs.domain,
        changed: inputs.changed
          ? { label: inputs.changed, commit: await forkPoint(repository, github, inputs.changed) }
          : undefined,
      },
      actionLog,
    );
    if (inputs.cache && (!isCached || report.model)) await saveRegister(inputs.cacheName, report.commit);

    const folder = outputFolder();
    const files = {
      markdown: ['report.md', renderReportMarkdown(report)],
      json: ['report.json', toJson(report)],
      sarif: ['report.sarif', toJson(renderReportSarif(report))],
      html: ['report.html', await renderReportPage(report, snapshot, inputs.all)],
    } as const;
    for (const [format, [name, content]] of Object.entries(files)) {
      writeAtomically(join(folder, name), content);
      setOutputs({ [`${format}-path`]: join(folder, name) });
    }
    const count = (level: string): number =>
      report.clusters.filter(({ severity, accepted, idle }) => severity === level && !accepted && !idle).length;
    setOutputs({
      folder,
      'cluster-count': report.clusters.length,
      'new-count': report.stats.new,
      'critical-count': count('critical'),
      'important-count': count('important'),
      'suggestion-count': count('suggestion'),
    });
    actionLog.info(report.summary);
    writeSummary(renderReportMarkdown(report, LIMITS.summaryChars));
    if (inputs.failOnNew && report.stats.new)
      fail(
        `${plural(report.stats.new, 'cluster is', 'clusters are')} not in the baseline. Merge the copies, or run "qvac-actions report --accept".`,
      );
    // The issue is about the default branch. A pull request's state must not rewrite it.
    if (inputs.trackingIssue && !pull) setOutputs({ 'issue-url': await updateTrackingIssue(github, report) });
    finishClaude(report.model);
  });
