import { hashText } from '@qvac/code/normal-form/terms';
import { compareText, groupBy, memoize, sum } from '@qvac/core/collections';
import { ownName } from '../../units/names.js';
import type { Entry } from '../../units/profile.js';
import { Ties } from '../ties.js';
import { Weights } from './rarity.js';

/** Units with one normal form and the same answers. The first stands for all, so many copies cost no more than one. */
export interface Kin {
  members: Entry[];
  first: Entry;
}

/** A key that more kin than this share says nothing, and pairing them all would be quadratic. */
const MAX_BUCKET = 12;
const MAX_RARE = 6;
const SMALL = 2 ** 30 - 1;
/** The most that behaviour can add to a match. */
const MAX_BEHAVIOUR_BITS = { general: 13, tailored: 6 };

const overlaps = (a: Entry, b: Entry): boolean =>
  a.file === b.file &&
  ((a.line <= b.endLine && b.line <= a.endLine) ||
    (a.function === b.function && (a.kind === 'inline' || b.kind === 'inline')));
const calls = (a: Entry, b: Entry): boolean =>
  b.kind === 'function' && a.calls.includes(ownName(b.function)) && a.function !== b.function;

/** A unit is no copy of what it calls, or of what it is part of. */
export const areRelated = (a: Entry, b: Entry): boolean => overlaps(a, b) || calls(a, b) || calls(b, a);

/** `known` are the weights of a whole register, where `entries` are only some of it. */
export function groupKin(entries: Entry[], known?: Weights): { kin: Kin[]; weights: Weights } {
  const forms = [...groupBy(entries, ({ form, answers }) => `${form} ${answers?.toSorted() ?? ''}`).values()].map(
    (members) => members.sort((a, b) => compareText(a.id, b.id)),
  );
  const weights = known ?? new Weights(forms.map(([first]) => first as Entry));
  const kin = forms.flatMap((members) => {
    const [first] = members as [Entry];
    if (members.length === 1) return [members];
    // A small form recurs by chance, so its copies must also agree on what things are called.
    const isTelling =
      members.every((member) => weights.ofCode(member, member) >= weights.needed) && first.marks.length > 0;
    return [
      ...groupBy(members, (member) =>
        isTelling && member.kind === 'function' ? '' : `${member.kind} ${weights.wordsOf(member).all.toSorted()}`,
      ).values(),
    ];
  });
  return { weights, kin: kin.map((members) => ({ members, first: members[0] as Entry })) };
}

/** A map is several times faster with small integers as keys. A chance clash only offers one more pair. */
const hashOfMark = memoize((mark: string): number => hashText(mark) & SMALL, 50_000);

/** The kin that share a key. Most keys have only one, which is kept without a list. */
class Index {
  readonly buckets: number[][] = [];
  private readonly holders = new Map<string | number, number | number[]>();

  add(key: string | number, n: number): void {
    const held = this.holders.get(key);
    if (held === undefined) this.holders.set(key, n);
    else if (typeof held === 'object') {
      if (held.at(-1) !== n) held.push(n);
    } else if (held !== n) {
      this.buckets.push([held, n]);
      this.holders.set(key, this.buckets.at(-1) as number[]);
    }
  }
}

function bucketsOf(kin: Kin[], weights: Weights): number[][] {
  const [byCode, byAnswer, byName, byMarks] = [new Index(), new Index(), new Index(), new Index()];
  kin.forEach(({ first }, n) => {
    const { outline, form, marks, answers } = first;
    byCode.add(outline, n);
    if (form !== outline) byCode.add(form, n);
    if (first.kind === 'function') byName.add(ownName(first.function), n);
    const rules = marks.filter((mark) => !mark.startsWith('c')).map(hashOfMark);
    const all = sum(rules);
    // The same marks, give or take one.
    if (rules.length) byMarks.add(all & SMALL, n);
    if (rules.length > 2 || (rules.length > 1 && answers))
      for (const hash of rules) byMarks.add((all - hash) & SMALL, n);
    if (!answers) return;
    for (const key of answers) byAnswer.add(key, n);
    for (const mark of marks) if (weights.count(mark) <= MAX_RARE) byMarks.add(mark, n);
  });
  return [byCode, byAnswer, byName, byMarks].flatMap(({ buckets }) => buckets);
}

/** The share of their marks that both have. */
function likenessOf(a: Entry, b: Entry): number {
  const shared = a.marks.filter((mark) => b.marks.includes(mark)).length;
  return shared / (a.marks.length + b.marks.length - shared || 1);
}

function isPromising(a: Entry, b: Entry, weights: Weights): boolean {
  const answers = a.answers?.some((key) => b.answers?.includes(key));
  const likeness = likenessOf(a, b);
  const bothRun = a.answers && b.answers;
  const sizes = Math.min(a.operations, b.operations) / Math.max(a.operations, b.operations, 1);
  if (!answers && a.outline !== b.outline && (likeness < (bothRun ? 0.4 : 0.7) || sizes < (bothRun ? 0.3 : 0.7)))
    return false;
  const lacking =
    weights.needed -
    Math.max(weights.ofCode(a, b, a.outline === b.outline || likeness >= 0.7), weights.ofCode(a, b, false)) -
    (answers ? MAX_BEHAVIOUR_BITS.general : bothRun ? MAX_BEHAVIOUR_BITS.tailored : 0);
  return (lacking <= 0 || weights.ofNames(a, b) >= lacking) && !areRelated(a, b);
}

/** The pairs worth comparing, found through an index. With `isFocus`, only those that involve such a unit. */
export function candidatePairs(
  kin: Kin[],
  weights: Weights,
  isFocus: (entry: Entry) => boolean = () => true,
): [Kin, Kin][] {
  const seen = new Set<number>();
  const pairs: [Kin, Kin][] = [];
  const wanted = kin.map(({ members }) => members.some(isFocus));
  for (const bucket of bucketsOf(kin, weights)) {
    if (bucket.length > MAX_BUCKET) continue;
    for (let at = 0; at < bucket.length; at++) {
      const m = bucket[at] as number;
      for (let next = at + 1; next < bucket.length; next++) {
        const n = bucket[next] as number;
        if (!(wanted[m] || wanted[n]) || seen.has(m * kin.length + n)) continue;
        seen.add(m * kin.length + n);
        const [a, b] = [kin[m], kin[n]] as [Kin, Kin];
        if (isPromising(a.first, b.first, weights)) pairs.push(a.first.id <= b.first.id ? [a, b] : [b, a]);
      }
    }
  }
  return pairs.sort(([a, b], [c, d]) => compareText(a.first.id, c.first.id) || compareText(b.first.id, d.first.id));
}

/** Sets aside pairs of variants that both have nearer partners. */
export function thinned(pairs: [Kin, Kin][]): { tried: [Kin, Kin][]; spared: [Kin, Kin][] } {
  const ties = new Ties<Kin>();
  const spared = new Set<[Kin, Kin]>();
  const variants = pairs
    .filter(([{ first: a }, { first: b }]) => a.outline === b.outline || a.function === b.function)
    .map((pair) => ({ pair, likeness: likenessOf(pair[0].first, pair[1].first) }))
    .sort((a, b) => b.likeness - a.likeness);
  for (const { pair } of variants) {
    if (ties.hold(pair)) spared.add(pair);
    else ties.add(pair);
  }
  return { tried: pairs.filter((pair) => !spared.has(pair)), spared: [...spared] };
}
