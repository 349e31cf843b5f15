import { compareText } from '@qvac/core/collections';
import { byPlace, type Witness } from '@qvac/core/findings';
import type { Log } from '@qvac/core/log';
import { digest } from '@qvac/core/text/digest';
import type { Register } from '../../register/format.js';
import type { Profiles } from '../../register/profiles.js';
import type { Runner } from '../../threads/pool.js';
import type { Verdict } from '../../units/comparison.js';
import type { Entry, Profile } from '../../units/profile.js';
import type { Cluster, Member, Rejected } from '../cluster.js';
import { candidatePairs, groupKin, type Kin, thinned } from './candidates.js';
import { type Group, groupsOf, linkOf } from './grouping.js';
import { clusterOf, memberOf, withNames } from './present.js';
import type { Weights } from './rarity.js';

const MAX_REPLAYED = 8;
const MAX_REJECTED = 25;

export type ComparisonJobs = {
  compare(pairs: [Profile, Profile][]): Promise<Verdict[]>;
  replay(requests: [Profile, string[], Profile[]][]): Promise<(string[] | null)[]>;
};

/** The units of one revision, and the threads that compare them. */
export interface Bench {
  profiles: Profiles;
  pool: Runner<ComparisonJobs>;
}

export interface Found {
  clusters: Cluster[];
  rejected: Rejected[];
  candidates: number;
  /** What to keep in the register, so that the next run compares only what changed. */
  comparisons: Register['comparisons'];
  witnesses: Register['witnesses'];
}

const pairKey = ([a, b]: [Kin, Kin]): string => `${a.first.id} ${b.first.id}`;

async function verdictsFor(
  pairs: [Kin, Kin][],
  earlier: Register['comparisons'],
  { profiles, pool }: Bench,
  log: Log,
): Promise<Register['comparisons']> {
  const fresh = pairs.filter((pair) => earlier[pairKey(pair)] === undefined);
  await profiles.load(fresh.flat().map(({ first }) => first));
  const ready = fresh.filter((pair) => pair.every(({ first }) => profiles.get(first)));
  let done = 0;
  const verdicts = await pool.run(
    'compare',
    ready.map((pair) => pair.map(({ first }) => profiles.get(first)) as [Profile, Profile]),
    () => log.progress(`Comparing [${++done}/${ready.length}]`, done, ready.length),
  );
  const made = new Map<string, Verdict | undefined>(ready.map((pair, n) => [pairKey(pair), verdicts[n]]));
  return Object.fromEntries(
    pairs
      .map(pairKey)
      .map((key) => [key, earlier[key] ?? made.get(key)])
      .filter(([, verdict]) => verdict !== undefined),
  );
}

/** A cluster's witness has a result for every member, so members beyond the pair that showed it are run too. */
async function witnessesFor(
  groups: Group[],
  earlier: Register['witnesses'],
  { profiles, pool }: Bench,
): Promise<{ shown: Map<Group, Witness>; witnesses: Register['witnesses'] }> {
  const shown = new Map<Group, Witness>();
  const wanted = groups.flatMap((group) => {
    const { pair, match: { witness } = { witness: undefined } } = group.links.find(({ match }) => match.witness) ?? {};
    if (!pair || !witness || group.members.length > MAX_REPLAYED) return [];
    const results = group.members.map(({ id }) => witness.results[pair.findIndex(({ first }) => first.id === id)]);
    if (results.every((result) => result !== undefined)) shown.set(group, { input: witness.input, results });
    const anchor = (pair[witness.side] as Kin).first;
    return shown.has(group)
      ? []
      : { group, witness, anchor, key: digest(anchor.id, witness.input, ...group.members.map(({ id }) => id)) };
  });
  const fresh = wanted.filter(({ key }) => earlier[key] === undefined);
  await profiles.load(fresh.flatMap(({ group, anchor }) => [anchor, ...group.members]));
  const ready = fresh.filter(({ group, anchor }) => [anchor, ...group.members].every((entry) => profiles.get(entry)));
  const profileOf = (entry: Entry): Profile => profiles.get(entry) as Profile;
  const replayed = await pool.run(
    'replay',
    ready.map(({ group, anchor, witness }): [Profile, string[], Profile[]] => [
      profileOf(anchor),
      witness.values,
      group.members.map(profileOf),
    ]),
  );
  const witnesses: Register['witnesses'] = {};
  for (const item of wanted.toSorted((a, b) => compareText(a.key, b.key))) {
    const results = earlier[item.key] === undefined ? replayed[ready.indexOf(item)] : earlier[item.key];
    if (results !== undefined) witnesses[item.key] = results;
    if (results && new Set(results).size > 1) shown.set(item.group, { input: item.witness.input, results });
  }
  return { shown, witnesses };
}

/** Clusters a register. With `isFocus`, only the clusters that hold such a unit. */
export async function findClusters(
  register: Register,
  bench: Bench,
  log: Log,
  isFocus: (entry: Entry) => boolean = () => true,
  known?: Weights,
): Promise<Found> {
  const { kin, weights } = groupKin(register.entries, known);
  const { tried: pairs, spared } = thinned(candidatePairs(kin, weights, isFocus));
  const comparisons = await verdictsFor(pairs, register.comparisons, bench, log);
  const judged = pairs.map((pair) => ({ pair, verdict: comparisons[pairKey(pair)] ?? '' }));
  const links = judged.flatMap(({ pair, verdict }) =>
    typeof verdict === 'string' ? [] : (linkOf(pair, verdict, weights) ?? []),
  );
  const groups = groupsOf(kin, links, spared, weights)
    .filter(({ members }) => members.some(isFocus))
    .map((group) => ({ ...group, members: group.members.toSorted(byPlace) }));
  const { shown, witnesses } = await witnessesFor(groups, register.witnesses, bench);
  const importsOf = (file: string): number => register.files[file]?.infrastructureImports ?? 0;
  const clusters = groups
    .map((group) => clusterOf(group, weights.needed, importsOf, shown.get(group)))
    .sort((a, b) => byPlace(a.members[0] as Member, b.members[0] as Member) || compareText(a.id, b.id));
  const closeness = ([a, b]: [Kin, Kin]): number =>
    weights.ofCode(a.first, b.first) + weights.ofNames(a.first, b.first);
  const rejected = judged
    .filter(({ verdict }) => verdict && typeof verdict === 'string')
    .map((item) => ({ ...item, closeness: closeness(item.pair) }))
    .sort((a, b) => b.closeness - a.closeness)
    .slice(0, MAX_REJECTED)
    .map(({ pair, verdict }) => {
      const members = pair
        .map(({ first }) => memberOf(first))
        .map(({ file, line, endLine, name }) => ({ file, line, endLine, name }));
      return { members, reason: withNames(String(verdict), members) };
    });
  return {
    clusters,
    rejected,
    candidates: pairs.length,
    comparisons,
    witnesses,
  };
}
