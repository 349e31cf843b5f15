import type { TestRun } from '@qvac/code/tests/suite';
import { plural } from '@qvac/core/text/words';
import type { KeptDraft } from './drafts.js';
import { type Impact, isOnlyDocs } from './impact.js';

export interface Rating {
  rating: 'HIGH' | 'MEDIUM' | 'LOW';
  reasons: string[];
}

const WIDE_SPREAD = 5;

export function rate(impact: Impact, tests: TestRun, drafts: KeptDraft[]): Rating {
  const open = impact.gaps.filter(({ file }) => !drafts.some(({ covers }) => covers === file));
  const low = [
    tests.status === 'failed' && 'Tests fail.',
    impact.critical.length > 0 && `It changes ${plural(impact.critical.length, 'file')} on a critical path.`,
    impact.indirect.length > WIDE_SPREAD && `${impact.indirect.length} files depend on it at the second level.`,
  ].filter((reason) => reason !== false);
  const medium = [
    impact.ui.length > 0 && `It affects ${plural(impact.ui.length, 'UI file')}.`,
    drafts.length > 0 && `Drafted tests stand in for missing ones in ${plural(drafts.length, 'file')}.`,
    open.length > 0 && `No test reaches the changed code in ${plural(open.length, 'file')}.`,
    tests.status === 'none' && !impact.gaps.length && !isOnlyDocs(impact) && 'No test was found for this change.',
  ].filter((reason) => reason !== false);
  if (low.length || medium.length) return { rating: low.length ? 'LOW' : 'MEDIUM', reasons: [...low, ...medium] };
  return {
    rating: 'HIGH',
    reasons: [
      tests.status === 'none'
        ? 'Only documents change.'
        : 'The change is local, its tests pass, and no UI is affected.',
    ],
  };
}
