import { readFileSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import { writeAtomically } from '@qvac/core/files/write';
import { LIMITS } from '@qvac/core/limits';
import { encodeLike } from '@qvac/core/text/encode';
import type { Outcome, Task } from '../task.js';
import { jsonReport } from './json.js';
import { markdownReport } from './markdown.js';

/** What a kind of report supplies. */
export interface Parsed {
  tasks: Task[];
  commit?: string;
  date?: string;
  /** The report's text, with this outcome in it. */
  withOutcome(id: string, outcome: Outcome): string;
}

export interface FixReport extends Omit<Parsed, 'withOutcome'> {
  path: string;
  record(id: string, outcome: Outcome): void;
}

function parse(path: string): Parsed {
  const text = readUserFile(path, 'report', LIMITS.reportBytes);
  const report = path.endsWith('.json') || /^\s*\{/.test(text) ? jsonReport(text, path) : markdownReport(text, path);
  const ids = report.tasks.map(({ id }) => id);
  const twice = new Set(ids).size < ids.length && ids.find((id, n) => ids.indexOf(id) !== n);
  if (twice) throw new UsageError(`${path} uses the id ${twice} twice. Give each entry its own.`);
  return report;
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
