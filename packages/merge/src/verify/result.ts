import type { TestRun } from '@qvac/code/tests/suite';
import type { ModelRun } from '@qvac/core/claude/question';
import type { KeptDraft } from './drafts.js';
import type { Impact } from './impact.js';
import type { ReviewSummary } from './preflight.js';
import type { Rating } from './rating.js';

/** What `verify --format json` prints. A run that stops early has no rating. */
export interface Verification extends Partial<Rating> {
  version: 1;
  number: number;
  title: string;
  /** The commit that was verified. */
  commit: string;
  outcome: 'verified' | 'merged' | 'auto-merge' | 'not-merged' | 'rejected' | 'conflict' | 'stopped';
  notes: string[];
  gate?: string;
  pushedSinceLabel?: boolean;
  review?: ReviewSummary;
  conflicts?: string[];
  impact?: Impact;
  tests?: TestRun;
  drafts?: KeptDraft[];
  commentUrl?: string;
  model?: ModelRun;
}
