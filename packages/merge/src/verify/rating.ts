import type { Finding } from '@qvac/core/findings';
import { isAtLeast } from '@qvac/core/findings';
import { plural } from '@qvac/core/text/words';
import type { Evidence } from '@qvac/proof/prove';
import type { TestRun } from '@qvac/proof/suite/suite';
import type { KeptDraft } from './drafts.js';
import { type Impact, isOnlyDocs } from './impact.js';

export interface Rating {
  rating: 'HIGH' | 'MEDIUM' | 'LOW';
  reasons: string[];
}

const WIDE_SPREAD = 5;

interface Grounds {
  impact: Impact;
  tests: TestRun;
  drafts: KeptDraft[];
  proof: Evidence;
  findings: Finding[];
}

export function rate({ impact, tests, drafts, proof, findings }: Grounds): Rating {
  const [grave, doubts] = [
    findings.filter(({ severity }) => isAtLeast(severity, 'high')),
    findings.filter(({ severity }) => severity === 'medium'),
  ];
  const open = impact.gaps.filter(({ file }) => !drafts.some(({ covers }) => covers === file));
  const low = [
    tests.status === 'failed' && 'Tests fail.',
    proof.flaky.length > 0 && 'A test both failed and passed on the same code.',
    grave.length > 0 && `The tests speak against the change in ${plural(grave.length, 'place')}.`,
    impact.critical.length > 0 && `It changes ${plural(impact.critical.length, 'file')} on a critical path.`,
    impact.indirect.length > WIDE_SPREAD && `${impact.indirect.length} files depend on it at the second level.`,
  ].filter((reason) => reason !== false);
  const medium = [
    doubts.length > 0 && `The tests do not prove the change in ${plural(doubts.length, 'place')}.`,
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
