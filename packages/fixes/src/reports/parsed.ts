import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Edits } from '@qvac/core/git/worktree';
import type { Done } from '../manifest/record.js';
import type { Outcome, Task } from '../task.js';

/** What a kind of report supplies. */
export interface Parsed {
  tasks: Task[];
  commit?: string;
  date?: string;
  staleDays?: number;
  /** What to commit after a run that changed something. */
  closing?(done: Done[], snapshot: Snapshot): Edits;
  /** The report's text, with this outcome in it. */
  withOutcome(id: string, outcome: Outcome): string;
}
