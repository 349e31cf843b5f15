import type { Severity } from '@qvac/core/findings';

export const PROOF_RULES = {
  'proof/unreached': {
    severity: 'medium',
    confidence: 95,
    summary: 'No test runs a new statement. Low where the title promises the same behaviour.',
  },
  'proof/coverage-floor': {
    severity: 'high',
    confidence: 100,
    summary: 'Tests run fewer of the new lines than `proof.minCoveredPercent` asks. It is off until that is set.',
  },
  'proof/unnoticed-edit': {
    severity: 'medium',
    confidence: 90,
    summary:
      'In `verify`, a changed line can be broken and the tests still pass. Low where the title promises the same behaviour.',
  },
  'proof/untested-fix': {
    severity: 'medium',
    confidence: 95,
    summary: "In `verify`, a fix's tests also pass without the fix.",
  },
  'proof/changed-expectation': {
    severity: 'high',
    confidence: 95,
    summary:
      'In `verify`, a refactor changes an expected value or drops an assertion, and the old one fails on the new code.',
  },
} satisfies Record<string, { severity: Severity; confidence: number; summary: string }>;
