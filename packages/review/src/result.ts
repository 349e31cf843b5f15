import type { Silencer } from '@qvac/code/silencers';
import { type Finding, isAtLeast, SEVERITIES, type Severity } from '@qvac/core/findings';
import type { Coverage, Gap } from './change/coverage.js';
import type { CheckContext } from './checks/check.js';
import type { Focus } from './focus.js';
import type { ModelReview } from './model/review.js';

export type Conclusion = 'APPROVED' | 'CONDITIONAL' | 'REJECTED';

/** What `review --format json` prints. */
export interface ReviewResult {
  version: 1;
  conclusion: Conclusion;
  /** The reviewed commit. Absent for uncommitted work. */
  commit?: string;
  findings: Finding[];
  skipped: Gap[];
  coverage: Coverage;
  /** What the reader should know of how the review ran. */
  notes: string[];
  /** What the review was asked to look at, and the ids of the findings that bear on it. */
  focus?: Focus;
  /** The silencers that the change itself adds. */
  silencers: Silencer[];
  /** Changed functions that gave the same result on every input tried. */
  unchanged: CheckContext['unchanged'];
  criticalPaths: string[];
  /** There when the Claude engine ran. */
  model?: ModelReview;
  stats: { files: number; added: number; removed: number };
}

const reaches = (findings: Finding[], threshold: Severity | 'never'): boolean =>
  findings.some(({ severity }) => isAtLeast(severity, threshold));

/** An incomplete review never approves. */
export function conclusionOf(findings: Finding[], isComplete = true): Conclusion {
  return reaches(findings, 'critical')
    ? 'REJECTED'
    : reaches(findings, 'medium') || !isComplete
      ? 'CONDITIONAL'
      : 'APPROVED';
}

export const countsOf = (findings: Finding[]): Record<Severity, number> =>
  Object.fromEntries(
    SEVERITIES.map((level) => [level, findings.filter(({ severity }) => severity === level).length]),
  ) as Record<Severity, number>;

export const failsOn = ({ findings }: ReviewResult, threshold: Severity | 'never'): boolean =>
  reaches(findings, threshold);

/** Whether the result may become an approval, or the label that stands for one. */
export const approves = ({ conclusion, coverage }: ReviewResult): boolean =>
  conclusion === 'APPROVED' && coverage.mayApprove;
