import type { Finding, Severity } from '../findings.js';
import { placeText } from '../findings.js';
import type { Colour, Paint } from './terminal.js';
import { printable } from './terminal.js';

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
