import type { Config } from '@qvac/core/config/schema';
import { isAtLeast, placeText } from '@qvac/core/findings';
import type { Proposal } from './change/change.js';
import { gatherChange } from './change/change.js';
import type { Range } from './change/selection.js';
import { reviewChange } from './review.js';

/** What stands against merging a change: its findings of high or above, and any check that did not run to its end. */
export async function faultsIn(range: Range, config: Config, proposal: Proposal): Promise<string[]> {
  const { findings, skipped } = await reviewChange(await gatherChange(range, config, proposal));
  return [
    ...findings
      .filter(({ severity }) => isAtLeast(severity, 'high'))
      .map((found) => `${found.rule}${found.file ? ` in ${placeText(found)}` : ''}`),
    ...skipped.filter(({ cause }) => cause === 'check-failed').map(({ file }) => `a check that failed on ${file}`),
  ];
}
