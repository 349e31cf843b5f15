import type { Codebase } from '@qvac/code/modules/codebase';
import type { Claude } from '@qvac/core/claude/client';
import type { Severity } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Edits, Worktree } from '@qvac/core/git/worktree';

export const STATUSES = [
  'Fixed',
  'Fixed (pre-existing)',
  'Partially fixed',
  "Won't fix",
  'Skipped',
  'Attempted, reverted',
] as const;
export type Status = (typeof STATUSES)[number];

export interface Outcome {
  status: Status;
  reason: string;
  date?: string;
  commit?: string;
}

/** A change that is ready to be tried. */
export interface Proposal {
  edits: Edits;
  summary: string;
  /** The commit's first line, where the report's kind has its own form. */
  subject?: string;
  /** A person must agree to it. */
  guided?: boolean;
  /** What it leaves undone. */
  partial?: string;
  /** It must not change what the code does, so a recording of today's results can guard it. */
  preserving?: boolean;
  /** It changes only types, which no test loads. */
  typesOnly?: boolean;
  /** Looks at the code once the edits are in, and says what is wrong, if anything. */
  confirm?(after: Codebase): Promise<string | undefined>;
}

export interface Workshop {
  tree: Worktree;
  codebase: Codebase;
  /** The code before this run's first fix, which is what the report's line numbers refer to. */
  start: Snapshot;
  claude?: Claude;
  /** Asks the repository's compiler. A dry run has none, since it runs nothing of the repository's. */
  typesAt?(path: string, places: [line: number, column: number][]): Promise<string[] | undefined>;
}

/** One thing that a report lists. */
export interface Task {
  id: string;
  /** A shorter name that the report shows. */
  label?: string;
  title: string;
  severity: Severity;
  /** What an earlier run, or a person, wrote into the report. */
  recorded?: Outcome;
  propose(workshop: Workshop): Promise<Proposal | Outcome> | Proposal | Outcome;
}

export const skipped = (reason: string): Outcome => ({ status: 'Skipped', reason });
export const alreadyFixed = (reason: string): Outcome => ({ status: 'Fixed (pre-existing)', reason });
