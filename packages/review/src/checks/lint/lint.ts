import { groupBy, memoize } from '@qvac/core/collections';
import { filesFor } from '@qvac/core/files/report-paths';
import { squeezed } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Hit } from '../check.js';
import type { LintResult } from './report.js';

const SEVERITY = { error: 'high', warning: 'low', note: 'info' } as const;

/** The linter's results that start on a line that the change adds. */
export function lintHits(change: Change, results: LintResult[]): Hit[] {
  const files = new Map(change.files.map((file) => [file.path, file]));
  const byReport = groupBy(results, ({ report }) => report);
  const placed = memoize((report: string | undefined) =>
    filesFor(change.range.head, byReport.get(report)?.map(({ path }) => path) ?? [], report),
  );
  return results.flatMap(({ path, line, endLine, rule, level, message, report }) => {
    const file = files.get(placed(report).get(path) ?? '');
    // A result that spans a whole function is not about the one line of it that changed.
    const lines = Array.from({ length: endLine - line < 5 ? endLine - line + 1 : 1 }, (_, n) => line + n);
    if (!file || !lines.some((number) => file.added.has(number))) return [];
    const key = squeezed(change.head.file(file.path)?.lines()[line - 1] ?? '');
    return {
      rule: `lint/${rule.replace(/[^\w@./-]/g, '-').replace(/-{2,}/g, '-')}`,
      file: file.path,
      line,
      endLine,
      key,
      severity: SEVERITY[level],
      confidence: 100,
      message,
    };
  });
}
