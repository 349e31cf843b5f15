import { sum } from '@qvac/core/collections';
import { type Finding, familyOf, type Severity } from '@qvac/core/findings';

const PILLARS: { name: string; weight: number; families: string[] }[] = [
  { name: 'Security', weight: 2, families: ['security', 'secrets', 'supply-chain'] },
  { name: 'Performance', weight: 1, families: ['performance'] },
  { name: 'Architecture', weight: 1, families: ['architecture', 'duplicates', 'callers', 'migrations'] },
  { name: 'Error Handling', weight: 1.5, families: ['errors'] },
  { name: 'Testing', weight: 1, families: ['tests', 'ci'] },
  { name: 'Paranoia', weight: 1.5, families: ['bugs', 'behaviour', 'react'] },
  // It also takes every family that no other pillar does.
  { name: 'Maintainability', weight: 1, families: [] },
];

/** Finding nothing shows a well-made change, not an exceptional one. */
const CLEAN = 8;
const COSTS: Record<Severity, number> = { critical: 6, high: 3, medium: 1, low: 0.25, info: 0 };

export interface Scores {
  pillars: Record<string, number>;
  overall: number;
  verdict: 'REJECT' | 'NEEDS WORK' | 'ACCEPTABLE' | 'SHIP IT';
}

/** Computed from the verified findings alone, so that no text in a change can move it. */
export function scoresOf(findings: Finding[]): Scores {
  const pillarOf = ({ rule }: Finding): string =>
    PILLARS.find(({ families }) => families.includes(familyOf(rule)))?.name ?? 'Maintainability';
  const scores = PILLARS.map(({ name }) =>
    Math.max(
      1,
      Math.round(
        CLEAN - sum(findings.filter((finding) => pillarOf(finding) === name).map(({ severity }) => COSTS[severity])),
      ),
    ),
  );
  const average =
    sum(PILLARS.map(({ weight }, n) => weight * (scores[n] as number))) / sum(PILLARS.map(({ weight }) => weight));
  // Six clean pillars must not outvote one that has a grave finding.
  const cap = findings.some(({ severity }) => severity === 'critical')
    ? 3.9
    : findings.some(({ severity }) => severity === 'high')
      ? 5.9
      : findings.some(({ severity }) => severity === 'medium')
        ? 7.4
        : 10;
  const overall = Math.min(cap, Math.round(average * 10) / 10);
  return {
    pillars: Object.fromEntries(PILLARS.map(({ name }, n) => [name, scores[n] as number])),
    overall,
    verdict: overall < 4 ? 'REJECT' : overall < 6 ? 'NEEDS WORK' : overall < 7.5 ? 'ACCEPTABLE' : 'SHIP IT',
  };
}
