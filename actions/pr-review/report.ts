import { join } from 'node:path';
import type { Config } from '@qvac/core/config/schema';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import { LIMITS } from '@qvac/core/limits';
import { plain } from '@qvac/core/output/markdown';
import { painter } from '@qvac/core/output/terminal';
import { wordsFor } from '@qvac/review/render/labels';
import type { Site } from '@qvac/review/render/links';
import { renderOverview } from '@qvac/review/render/overview';
import { renderSarif } from '@qvac/review/render/sarif';
import { renderText } from '@qvac/review/render/text';
import { approves, countsOf, failsOn, type ReviewResult } from '@qvac/review/result';
import { actionLog, fail, outputFolder, setOutputs, writeSummary } from '../runner/runner.js';

/** Files, outputs, log and summary. They come before any write to GitHub, so that an outage loses nothing. */
export function reportResult(result: ReviewResult, config: Config, site: Site): void {
  const folder = outputFolder();
  const [json, sarif] = [join(folder, 'review.json'), join(folder, 'review.sarif')];
  writeAtomically(json, toJson(result));
  writeAtomically(sarif, toJson(renderSarif(result)));
  const counts = Object.entries(countsOf(result.findings)).map(([severity, count]) => [`${severity}-count`, count]);
  setOutputs({
    conclusion: result.conclusion,
    'finding-count': result.findings.length,
    ...Object.fromEntries(counts),
    'skipped-count': new Set(result.skipped.map(({ file }) => file)).size,
    'may-approve': approves(result),
    'is-critical-path': result.criticalPaths.length > 0,
    'json-path': json,
    'sarif-path': sarif,
  });
  actionLog.info(renderText(result, painter(false)));
  writeSummary(renderOverview(result, { words: wordsFor(config.language), site, maxChars: LIMITS.summaryChars }));
  if (failsOn(result, config.review.failOn))
    fail(`The review has a finding of severity ${config.review.failOn} or above.`);
}

export function reportSkip(reason: string, conclusion = 'SKIPPED'): void {
  actionLog.info(`No review, because ${reason}.`);
  writeSummary(`No review, because ${plain(reason)}.`);
  setOutputs({ conclusion, 'skip-reason': reason, 'finding-count': 0 });
}
