import { toSarif } from '@qvac/core/output/sarif';
import { skippedLines } from '@qvac/core/output/skipped';
import { RULES } from '../checks/index.js';
import type { ReviewResult } from '../result.js';
import { wordsFor } from './labels.js';

export const renderSarif = ({ findings, coverage, stats, notes, skipped }: ReviewResult): object =>
  toSarif(findings, 'review', (rule) => RULES[rule]?.summary, [
    ...(skipped.length ? [wordsFor('en').coverage(coverage, stats.files)] : []),
    ...notes,
    ...skippedLines(skipped).slice(0, 100),
  ]);
