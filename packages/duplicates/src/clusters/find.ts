import { compareText, groupBy, sum, unique } from '@qvac/core/collections';
import { byPlace, type Witness } from '@qvac/core/findings';
import type { Log } from '@qvac/core/log';
import { digest } from '@qvac/core/text/digest';
import type { Verdict } from '../compare/compare.js';
import type { Register } from '../register/format.js';
import type { Entry, Profile } from '../units/profile.js';
import type { Pool } from '../work/pool.js';
import { candidatePairs, groupKin, type Kin } from './candidates.js';
import type { Cluster, Rejected } from './cluster.js';
import { type Group, groupsOf, linkOf } from './grouping.js';
import { clusterOf, LEAD_CONFIDENCE, memberOf, withNames } from './present.js';

const MAX_REPLAYED = 8;
const MAX_REJECTED = 25;

/** The profiles of a register's units. Those that this run has not made are made again from their files. */
export class Profiles {
  private readonly known = new Map<string, Profile>();

  constructor(readonly pool: Pool) {}

  add(profiles: Profile[]): void {
    for (const profile of profiles) this.known.set(profile.id, profile);
  }

  /** Undefined where a file has changed since it was scanned. */
  get({ id }: Entry): Profile | undefined {
    return this.known.get(id);
  }

  async load(entries: Entry[]): Promise<void> {
    const missing = groupBy(
      entries.filter((entry) => !this.get(entry) && this.pool.snapshot.has(entry.file)),
      ({ file }) => file,
    );
    const requests = [...missing]
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, own]) => ({ path, only: unique(own.map(({ line }) => line)) }));
    await this.pool.run('analyse', requests, ({ profiles }) => this.add(profiles));
  }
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
  profiles: Profiles,
  log: Log,
): Promise<Register['comparisons']> {
  const fresh = pairs.filter((pair) => earlier[pairKey(pair)] === undefined);
  await profiles.load(fresh.flat().map(({ first }) => first));
  const ready = fresh.filter((pair) => pair.every(({ first }) => profiles.get(first)));
  let done = 0;
  const verdicts = await profiles.pool.run(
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
  profiles: Profiles,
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
  const replayed = await profiles.pool.run(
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

/** Drift first, then the rules that are surest and most often repeated, across files. */
function interestOf(group: Group, cluster: Cluster): number {
  const files = new Set(group.members.map(({ file }) => file)).size;
  return (
    Math.min(group.weight, 90) +
    (cluster.confidence === LEAD_CONFIDENCE ? -30 : cluster.witness ? 15 : 0) +
    (files > 1 ? 10 * Math.log2(files) : -15) +
    Math.min(15, sum(group.members.map(({ line, endLine }) => endLine - line)) / 8)
  );
}

/** Clusters a register. With `isFocus`, only the clusters that hold such a unit. */
export async function findClusters(
  register: Register,
  profiles: Profiles,
  log: Log,
  isFocus: (entry: Entry) => boolean = () => true,
): Promise<Found> {
  const { kin, weights } = groupKin(register.entries);
  const pairs = candidatePairs(kin, weights, isFocus);
  const comparisons = await verdictsFor(pairs, register.comparisons, profiles, log);
  const judged = pairs.map((pair) => ({ pair, verdict: comparisons[pairKey(pair)] ?? '' }));
  const links = judged.flatMap(({ pair, verdict }) =>
    typeof verdict === 'string' ? [] : (linkOf(pair, verdict, weights) ?? []),
  );
  const groups = groupsOf(kin, links, weights)
    .filter(({ members }) => members.some(isFocus))
    .map((group) => ({ ...group, members: group.members.toSorted(byPlace) }));
  const { shown, witnesses } = await witnessesFor(groups, register.witnesses, profiles);
  const importsOf = (file: string): number => register.files[file]?.infrastructureImports ?? 0;
  const ranked = groups
    .map((group) => ({ group, cluster: clusterOf(group, weights.needed, importsOf, shown.get(group)) }))
    .map((item) => ({ ...item, interest: interestOf(item.group, item.cluster) }))
    .sort(
      (a, b) =>
        b.interest - a.interest ||
        byPlace(a.cluster.members[0] as Entry & { name: string }, b.cluster.members[0] as Entry & { name: string }) ||
        compareText(a.cluster.id, b.cluster.id),
    );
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
  // Two functions that share one computation often share several. The first tells the reader; the rest can wait.
  const sameFunctions = [
    ...groupBy(ranked, ({ cluster }) => String(cluster.members.map(({ file, name }) => file + name))).values(),
  ];
  const leading = new Set(sameFunctions.map(([first]) => first));
  return {
    clusters: [...ranked.filter((item) => leading.has(item)), ...ranked.filter((item) => !leading.has(item))].map(
      ({ cluster }) => cluster,
    ),
    rejected,
    candidates: pairs.length,
    comparisons,
    witnesses,
  };
}
