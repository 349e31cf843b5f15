import { type Finding, placeText, SEVERITIES, type Severity } from '@qvac/core/findings';
import { skippedLines } from '@qvac/core/output/skipped';
import { type Colour, type Paint, printable } from '@qvac/core/output/terminal';
import { clip, plural } from '@qvac/core/text/words';
import { countsOf, type ReviewResult } from '../result.js';
import { modelLines } from './model.js';
import { wordsFor } from './words.js';

const COLOURS: Record<Severity, Colour> = { critical: 'red', high: 'red', medium: 'yellow', low: 'cyan', info: 'dim' };

function codeFrame({ excerpt, line = 0, endLine = line, side }: Finding, paint: Paint): string[] {
  const lines = excerpt?.text.split('\n') ?? [];
  const width = String((excerpt?.line ?? 0) + lines.length).length;
  return lines.map((text, n) => {
    const number = (excerpt?.line ?? 0) + n;
    const row = `${String(number).padStart(width)} | ${text}`.trimEnd();
    return line <= number && number <= endLine
      ? `  ${paint('red', side ? '-' : '>')} ${printable(row)}`
      : `    ${paint('dim', row)}`;
  });
}

export const findingLines = (finding: Finding, paint: Paint): string[] => [
  `${paint(COLOURS[finding.severity], finding.severity)} ${finding.file ? `${paint('bold', placeText(finding))} ` : ''}${paint('dim', finding.rule)}`,
  `  ${printable(finding.message)}`,
  ...codeFrame(finding, paint),
  ...(finding.related ?? []).slice(0, 10).map((place) => `  ${paint('dim', 'also at')} ${printable(placeText(place))}`),
  ...(finding.fix ? [`  ${paint('green', 'fix')} ${printable(finding.fix)}`] : []),
];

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
