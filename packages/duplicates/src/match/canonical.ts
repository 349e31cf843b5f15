import { LAYERS } from '@qvac/code/units/layer';
import { type Place, placeOf } from '@qvac/core/findings';
import type { Cluster, Member } from './cluster.js';

/** Inline code cannot be called, so it ranks below any function. */
const rankOf = ({ layer, kind }: Member): number =>
  (LAYERS as readonly string[]).indexOf(layer) + (kind === 'inline' || kind === 'block' ? LAYERS.length : 0);

/** The copy to keep: the one nearest the domain, and among those the one with clearly fewer infrastructure imports. */
export function canonicalOf(
  members: Member[],
  importsOf: (file: string) => number,
): { canonical: Place | null; canonicalStatus: Cluster['canonicalStatus'] } {
  const [best, next] = members.toSorted((a, b) => rankOf(a) - rankOf(b) || importsOf(a.file) - importsOf(b.file)) as [
    Member,
    Member,
  ];
  if (rankOf(best) > LAYERS.indexOf('application')) return { canonical: null, canonicalStatus: 'none' };
  const isTie = rankOf(best) === rankOf(next) && importsOf(next.file) - importsOf(best.file) <= 1;
  return isTie
    ? { canonical: null, canonicalStatus: 'ambiguous' }
    : { canonical: placeOf(best), canonicalStatus: 'suggested' };
}

/** The likeliest copy to keep, even where none is a clear winner. */
export const bestMember = (members: Member[]): Member => members.toSorted((a, b) => rankOf(a) - rankOf(b))[0] as Member;
