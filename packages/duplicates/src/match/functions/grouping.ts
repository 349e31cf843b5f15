import { addTo, groupBy, sum, uniqueBy } from '@qvac/core/collections';
import type { Match } from '../../units/comparison.js';
import type { Entry } from '../../units/profile.js';
import { areRelated, type Kin } from './candidates.js';
import type { Weights } from './rarity.js';

export interface Link {
  pair: [Kin, Kin];
  match: Match;
  /** The bits that the two share. */
  weight: number;
}

export interface Group {
  members: Entry[];
  links: Link[];
  weight: number;
}

/** Drift that was not seen in the sandbox takes more in common than sameness does. */
const DRIFT_BITS = 3;

export function linkOf(pair: [Kin, Kin], match: Match, weights: Weights): Link | undefined {
  const [{ first: a }, { first: b }] = pair;
  const weight = weights.ofCode(a, b, match.evidence.includes('structure')) + weights.ofNames(a, b) + match.bits;
  // Two variants side by side in one file were written with each other in sight.
  const isDeliberate =
    match.relation === 'drift' &&
    pair
      .flatMap(({ members }) => members)
      .some(
        (member, _, all) =>
          all.length < 20 &&
          pair[0].members.includes(member) &&
          pair[1].members.some(({ file }) => file === member.file),
      );
  return !isDeliberate && weight >= weights.needed + (match.relation === 'drift' && !match.witness ? DRIFT_BITS : 0)
    ? { pair, match, weight }
    : undefined;
}

function neighboursIn(pairs: [Kin, Kin][]): Map<Kin, Kin[]> {
  const neighbours = new Map<Kin, Kin[]>();
  for (const [a, b] of pairs) {
    addTo(neighbours, a, b);
    addTo(neighbours, b, a);
  }
  return neighbours;
}

/**
 * Joins kin into groups. Sameness carries over, but a drifting copy must match most of a group, so that one weak link
 * joins nothing. The `spared` pairs were not compared, and count neither way.
 */
function join(links: Link[], spared: [Kin, Kin][]): Map<Kin, Kin[]> {
  const groups = new Map<Kin, Kin[]>();
  const groupOf = (kin: Kin): Kin[] => groups.get(kin) ?? [kin];
  const merge = (a: Kin[], b: Kin[]): void => {
    const merged = [...a, ...b];
    for (const kin of merged) groups.set(kin, merged);
  };
  const neighbours = neighboursIn(links.map(({ pair }) => pair));
  const untried = neighboursIn(spared);
  const strongestFirst = links.toSorted(
    (a, b) => Number(a.match.relation !== 'same') - Number(b.match.relation !== 'same') || b.weight - a.weight,
  );
  for (const { pair, match } of strongestFirst) {
    const [a, b] = pair.map(groupOf) as [Kin[], Kin[]];
    if (a.includes(pair[1])) continue;
    const between = (among: Map<Kin, Kin[]>): number =>
      sum(a.map((kin) => (among.get(kin) ?? []).filter((other) => b.includes(other)).length));
    const related =
      a.length * b.length > 64 ? 0 : a.flatMap((kin) => b.filter((other) => areRelated(kin.first, other.first))).length;
    const share = between(neighbours) / (a.length * b.length - related - between(untried));
    const isOneForm = match.relation === 'same' && pair[0].first.form === pair[1].first.form;
    if (
      isOneForm ||
      share > 0.5 ||
      (share === 0.5 && (match.relation === 'same' || match.general || pair[0].first.outline === pair[1].first.outline))
    )
      merge(a, b);
  }
  return groups;
}

/** Of overlapping members the outer one stays. A function and its own wrappers are no cluster by themselves. */
function withoutRelatives(members: Entry[]): Entry[] {
  const names = new Set(members.filter(({ kind }) => kind === 'function').map((member) => member.function));
  if (members.filter((member) => !member.calls.some((name) => names.has(name) && name !== member.function)).length < 2)
    return [];
  return [...groupBy(members, ({ file }) => file).values()].flatMap((inFile) => {
    const sorted = inFile.toSorted((a, b) => a.line - b.line || b.endLine - a.endLine);
    return sorted.filter(
      (member, n) => !sorted.slice(Math.max(0, n - 8), n).some((earlier) => areRelated(earlier, member)),
    );
  });
}

/** Where two functions are copies, so are their parts. Only the whole is reported. */
function withoutParts(groups: Group[]): Group[] {
  const byFile = groupBy(
    groups.flatMap((group) => group.members.map((member) => ({ member, group }))),
    ({ member }) => member.file,
  );
  const around = (inner: Entry): Group[] =>
    (byFile.get(inner.file) ?? [])
      .filter(
        ({ member }) =>
          member !== inner &&
          member.line <= inner.line &&
          inner.endLine <= member.endLine &&
          (member.kind !== inner.kind
            ? member.kind === 'function'
            : member.endLine - member.line > inner.endLine - inner.line),
      )
      .map(({ group }) => group);
  return groups.filter(
    (group) =>
      !around(group.members[0] as Entry).some(
        (outer) => outer !== group && group.members.every((member) => around(member).includes(outer)),
      ),
  );
}

/** An optional argument can give a function two jobs, and so twins that are unlike each other. The one left out gets a group with it. */
function secondJobs(links: Link[], joined: Map<Kin, Kin[]>): Link[] {
  const loneIn = ({ pair }: Link): Kin | undefined => pair.find((kin) => !joined.has(kin));
  const inputCounts = ({ pair }: Link): number[] =>
    pair
      .flatMap((kin) => joined.get(kin) ?? kin)
      .map(({ first }) => (first.localDescription ?? first.semanticDescription).inputs.length);
  const proven = links
    .filter(({ match }) => match.relation === 'same' && match.evidence.includes('behaviour'))
    .filter((link) => loneIn(link) && new Set(inputCounts(link)).size > 1);
  return uniqueBy(
    proven.sort((a, b) => b.weight - a.weight),
    loneIn,
  );
}

export function groupsOf(kin: Kin[], links: Link[], spared: [Kin, Kin][], weights: Weights): Group[] {
  const joined = join(links, spared);
  const linksOf = groupBy(
    links.filter(({ pair }) => joined.has(pair[0]) && joined.get(pair[0]) === joined.get(pair[1])),
    ({ pair }) => joined.get(pair[0]),
  );
  const apart = secondJobs(links, joined);
  for (const link of apart) linksOf.set(link.pair, [link]);
  const placed = new Set([...joined.keys(), ...apart.flatMap(({ pair }) => pair)]);
  const linked = [...linksOf].map(([group = [], own]) => ({
    members: group.flatMap(({ members }) => members),
    links: own,
    weight: Math.max(...own.map(({ weight }) => weight)),
  }));
  const copies = kin
    .filter((item) => item.members.length > 1 && !placed.has(item))
    .map(({ members: all }) => {
      const [a, b] = all as [Entry, Entry];
      return {
        members: all,
        links: [],
        weight: weights.ofCode(a, b) + weights.ofNames(a, b) + (a.answers?.length ? 6 : 0),
      };
    });
  const groups = [...linked, ...copies]
    .filter(({ weight }) => weight >= weights.needed)
    .map((group) => ({ ...group, members: withoutRelatives(group.members) }));
  return withoutParts(groups.filter(({ members }) => members.length > 1));
}
