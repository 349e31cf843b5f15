import { groupBy } from '@qvac/core/collections';
import { LIMITS } from '@qvac/core/limits';
import { fitBlocks, plain } from '@qvac/core/output/markdown';
import { type Paint, printable } from '@qvac/core/output/terminal';
import type { FixResult } from './apply.js';

export const isApplied = ({ status }: FixResult): boolean => status === 'Fixed' || status === 'Partially fixed';

const tally = (results: FixResult[]): string =>
  [...groupBy(results, ({ status }) => status)].map(([status, { length }]) => `${status}: ${length}.`).join(' ') ||
  'The report lists nothing.';

export const renderFixesText = (results: FixResult[], paint: Paint): string =>
  [
    ...results.map(
      (result) =>
        `${paint(isApplied(result) ? 'green' : 'bold', result.status)}  ${printable([`${result.label ?? result.id}  ${result.title}`, `  ${result.reason}`, result.diff?.replace(/^/gm, '    ')].filter(Boolean).join('\n'))}`,
    ),
    tally(results),
  ].join('\n\n');

export function renderFixesMarkdown(results: FixResult[]): string {
  const blocks = [
    ...groupBy(
      results.toSorted((a, b) => Number(isApplied(b)) - Number(isApplied(a))),
      ({ status }) => status,
    ),
  ].flatMap(([status, items]) => [
    `### ${status}`,
    ...items.map(
      (item) =>
        `- ${plain(item.title)}: ${plain(item.reason)}${isApplied(item) && item.commit ? ` (${plain(item.commit.slice(0, 7))})` : ''}`,
    ),
  ]);
  return fitBlocks([tally(results), ...blocks], LIMITS.commentChars, (count) => `${count} more are in the report.`);
}
