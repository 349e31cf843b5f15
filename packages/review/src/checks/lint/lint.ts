import { squeezed } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Hit } from '../check.js';
import type { LintResult } from './report.js';

const SEVERITY = { error: 'high', warning: 'low', note: 'info' } as const;

/** The linter may have run in another folder or on another machine, so the longest ending that is one of our files wins. */
function pathIn({ head }: Change, written: string): string | undefined {
  const parts = written.replaceAll('\\', '/').split('/');
  return parts.map((_, n) => parts.slice(n).join('/')).find((path) => head.snapshot.has(path));
}

/** The linter's results that start on a line that the change adds. */
export function lintHits(change: Change, results: LintResult[]): Hit[] {
  const files = new Map(change.files.map((file) => [file.path, file]));
  return results.flatMap(({ path, line, endLine, rule, level, message }) => {
    const file = files.get(pathIn(change, path) ?? '');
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
