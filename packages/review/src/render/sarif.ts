import { toSarif } from '@qvac/core/output/sarif';
import { RULES } from '../checks/index.js';
import type { ReviewResult } from '../result.js';

export const renderSarif = ({ findings }: ReviewResult): object =>
  toSarif(findings, 'review', (rule) => RULES[rule]?.summary);
