import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import { writeAtomically } from '@qvac/core/files/write';
import { LIMITS } from '@qvac/core/limits';
import { encodeLike } from '@qvac/core/text/encode';
import type { Outcome } from '../task.js';
import { architectureReport, isArchitectureReport } from './architecture.js';
import { jsonReport } from './json.js';
import { markdownReport } from './markdown.js';
import type { Parsed } from './parsed.js';

export interface FixReport extends Omit<Parsed, 'withOutcome'> {
  path: string;
  record(id: string, outcome: Outcome): void;
}

function parse(path: string): Parsed {
  const text = readUserFile(path, 'report', LIMITS.reportBytes);
  const report =
    path.endsWith('.json') || /^\s*\{/.test(text)
      ? jsonReport(text, path)
      : isArchitectureReport(text)
        ? architectureReport(text)
        : markdownReport(text, path);
  const ids = report.tasks.map(({ id }) => id);
  const twice = new Set(ids).size < ids.length && ids.find((id, n) => ids.indexOf(id) !== n);
  if (twice) throw new UsageError(`${path} uses the id ${twice} twice. Give each entry its own.`);
  return report;
}

/** The latest architecture report, or else the audit, where their tools save them. */
export function usualReport(root: string): string {
  const reviews = join(root, 'paad/architecture-reviews');
  const latest = existsSync(reviews)
    ? readdirSync(reviews)
        .filter((name) => name.endsWith('.md'))
        .sort()
        .at(-1)
    : undefined;
  const path = latest ? join(reviews, latest) : join(root, '.claude/audit-report.md');
  if (!existsSync(path))
    throw new UsageError('Name a report. There is none in paad/architecture-reviews, and no .claude/audit-report.md.');
  return path;
}

export function openReport(path: string): FixReport {
  return {
    ...parse(path),
    path,
    record(id, outcome) {
      // It is read again, since someone may be editing it while the tests run.
      const text = parse(path).withOutcome(id, outcome);
      writeAtomically(path, encodeLike(readFileSync(path), text) ?? text);
    },
  };
}
