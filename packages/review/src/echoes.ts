import { groupBy } from '@qvac/core/collections';
import { isAtLeast, type Place } from '@qvac/core/findings';
import type { Hit } from './checks/check.js';

/** Rules that can see the same fault, the one with the better evidence first. */
const SAME_FAULT = [
  [
    'callers/missing-export',
    'callers/missing-file',
    'callers/unknown-name',
    'consistency/removed-name',
    'consistency/missing-key',
    'consistency/half-renamed',
    'consistency/undefined-name',
    'consistency/removed-file',
    'behaviour/changed',
  ],
  ['callers/shifted-argument', 'callers/missing-argument', 'behaviour/changed'],
  ['duplicates/missed-copy', 'consistency/missing-case', 'consistency/half-renamed', 'consistency/twin-left'],
  [
    'callers/missing-export',
    'callers/missing-file',
    'callers/missing-argument',
    'callers/shifted-argument',
    'consistency/removed-name',
    'consistency/missing-key',
    'consistency/twin-left',
  ],
];

const placesOf = (hit: Hit): Partial<Place>[] => [...(hit.side ? [] : [hit]), ...(hit.related ?? [])];

const overlap = (a: Partial<Place>, b: Partial<Place>): boolean =>
  a.file === b.file && (a.line ?? 0) <= (b.endLine ?? 0) && (b.line ?? 0) <= (a.endLine ?? 0);

/** Two checks may find one rule broken at one place. The hit that names the most other places says it all. */
function widestOf(hits: Hit[]): Hit[] {
  const named = ({ related = [] }: Hit): number => related.length;
  const twice = (hit: Hit, n: number): string =>
    hit.rule === 'callers/missing-argument' ? `${hit.file} ${hit.key}` : `${n}`;
  return [...groupBy([...hits.entries()], ([n, hit]) => twice(hit, n)).values()].map((same) =>
    same.map(([, hit]) => hit).reduce((widest, hit) => (named(hit) > named(widest) ? hit : widest)),
  );
}

/** One fault gets one comment: a hit is dropped where a better one already points at all that it leaves to mend. */
export function withoutEchoes(hits: Hit[]): Hit[] {
  const rivals = hits.filter(({ rule }) => SAME_FAULT.some((rules) => rules.includes(rule)));
  const outranks = (a: Hit, b: Hit): boolean =>
    isAtLeast(a.severity ?? 'medium', 'medium') &&
    SAME_FAULT.some((rules) => rules.includes(a.rule) && rules.indexOf(a.rule) < rules.indexOf(b.rule));
  const isEcho = (hit: Hit): boolean => {
    const better = rivals.filter((other) => outranks(other, hit)).flatMap(placesOf);
    return (hit.related ?? [hit]).every((place) => better.some((other) => overlap(place, other)));
  };
  const echoes = new Set(rivals.filter(isEcho));
  return widestOf(hits.filter((hit) => !echoes.has(hit)));
}
