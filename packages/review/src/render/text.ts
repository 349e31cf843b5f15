import { placeText, SEVERITIES } from '@qvac/core/findings';
import { findingLines } from '@qvac/core/output/finding-lines';
import { skippedLines } from '@qvac/core/output/skipped';
import type { Paint } from '@qvac/core/output/terminal';
import { clip, plural } from '@qvac/core/text/words';
import { countsOf, type ReviewResult } from '../result.js';
import { wordsFor } from './labels.js';
import { modelLines } from './model.js';

export function renderText(result: ReviewResult, paint: Paint): string {
  const words = wordsFor('en');
  const counts = countsOf(result.findings);
  const tally = SEVERITIES.filter((level) => counts[level])
    .map((level) => `${counts[level]} ${level}`)
    .join(', ');
  const notes = [
    ...result.silencers.map((item) => `silencer added at ${placeText(item)} for ${item.rule}: ${item.reason}`),
    ...result.unchanged.map(
      (item) => `${item.name} (${placeText(item)}) gave the same results on all ${item.inputs} inputs tried`,
    ),
    ...result.criticalPaths.map((path) => `critical path ${path}`),
    ...(result.model ? modelLines(result.model) : []),
    ...skippedLines(result.skipped),
    ...result.notes,
    ...(result.focus
      ? [`focus: ${clip(result.focus.notes.replace(/\s+/g, ' '), 200)} ${words.inFocus(result.focus.findings.length)}`]
      : []),
  ];
  const verdict = result.stats.files
    ? `${paint(result.conclusion === 'APPROVED' ? 'green' : result.conclusion === 'REJECTED' ? 'red' : 'yellow', result.conclusion)}: ${tally || 'no findings'} in ${plural(result.stats.files, 'changed file')}.\n${words.coverage(result.coverage, result.stats.files)}`
    : 'There are no changes to review.';
  return [
    ...result.findings.map((finding) => findingLines(finding, paint).join('\n')),
    notes.map((note) => paint('dim', note)).join('\n'),
    verdict,
  ]
    .filter(Boolean)
    .join('\n\n');
}
