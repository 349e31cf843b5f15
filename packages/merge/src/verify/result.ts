import type { ModelRun } from '@qvac/core/claude/question';
import type { Finding, Severity } from '@qvac/core/findings';
import { isAtLeast } from '@qvac/core/findings';
import type { Evidence } from '@qvac/proof/prove';
import type { TestRun } from '@qvac/proof/suite/suite';
import type { KeptDraft } from './drafts.js';
import type { Impact } from './impact.js';
import type { ReviewSummary } from './preflight.js';
import type { Rating } from './rating.js';

/** What running the tests showed. */
export interface Examination extends Rating {
  impact: Impact;
  tests: TestRun;
  drafts: KeptDraft[];
  proof: Evidence;
  findings: Finding[];
}

/** What `verify --format json` prints. A run that stops early has no rating. */
export interface Verification extends Partial<Examination> {
  version: 1;
  /** Absent for a local branch. */
  number?: number;
  findings: Finding[];
  title: string;
  /** The commit that was verified. */
  commit: string;
  outcome: 'verified' | 'merged' | 'auto-merge' | 'not-merged' | 'rejected' | 'conflict' | 'stopped';
  notes: string[];
  gate?: string;
  pushedSinceLabel?: boolean;
  review?: ReviewSummary;
  conflicts?: string[];
  /** The conflicts that were settled without a person. */
  resolved?: string[];
  commentUrl?: string;
  model?: ModelRun;
}

/** Failing tests count as graver than any finding. */
export const failsAt = ({ findings, tests }: Verification, threshold: Severity | 'never'): boolean =>
  threshold !== 'never' &&
  (tests?.status === 'failed' || findings.some(({ severity }) => isAtLeast(severity, threshold)));
