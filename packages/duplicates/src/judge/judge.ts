import { groupBy, unique } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { listOf } from '@qvac/core/text/words';
import type { Cluster, Member } from '../match/cluster.js';
import type { Alignment } from '../match/tokens/alignment.js';
import { Part, placeOfSpan } from '../match/tokens/stream.js';
import type { Corpus, TextPair } from './corpus.js';
import type { Features } from './features.js';
import { featuresOf } from './features.js';
import { scoresOf } from './score.js';
import { type Answering, siblingTest } from './siblings.js';
import type { TextGroup } from './text-clusters.js';
import { isWithin, textClusterOf, textDifferences, textGroupsOf } from './text-clusters.js';

/** A cluster as the judge ranks it. */
export interface Judged extends Cluster {
  /** How likely a maintainer is to act on it, from 0 to 100. */
  worth: number;
  /** Alike, but not worth touching. */
  idle: boolean;
  /** It is a part of a better cluster. */
  repeats?: boolean;
  /** What the scores come from. */
  features: Features;
}

/** Below this worth, a cluster is idle. */
export const IDLE = 45;
/** What is left of a cluster's place in the order, where a better one is in the same files. */
const AGAIN = 0.8;
/** Drift may be a bug, where a plain copy is only a cost. */
const DRIFT_FIRST = 1.1;
const DRIFT_AGAIN = 0.9;
/** Idle clusters that rest on text alone are listed only until there are this many in all. */
const MAX_LISTED = 280;
/** Groups of text that come later than this, and are idle, could never be listed. */
const MAX_WEIGHED = 2 * MAX_LISTED;

/** Rules that are written twice in different words are too rare among the labels to be fitted, so they get a least worth. */
const FLOORS = { model: 0.5, rule: 0.55, disagreement: 0.7 };
const IDIOM_TOKENS = 14;

interface Candidate {
  cluster: Cluster;
  alignment: Alignment;
}

/** "`a`, `b` and 2 more", or the one name that all share. */
function conceptOf({ members, evidence, concept }: Cluster): string {
  return evidence.includes('model') ? concept : listOf(unique(members.map(({ name }) => name)), 3);
}

/** A rule that structure or behaviour shows to stand twice is never idle where it has a bound or a function of its own, however short. */
const isShownRule = (
  { confidence }: Cluster,
  { sameRule, sharedLiteral, wholeFunctions, peripheral, sameFile }: Features,
  right: number,
): boolean =>
  Boolean(sameRule && !peripheral && !sameFile && (sharedLiteral || wholeFunctions)) &&
  confidence >= 75 &&
  right >= 0.7;

/** A few tokens that call nothing and hold no value or pair of fields of their own, as in `items.length > 0`, are how the language says a thing. */
function isIdiom({ cluster, alignment: { spans, partners } }: Candidate): boolean {
  const [{ stream, from, to }] = spans;
  const body = [...stream.parts.subarray(from, to)];
  const count = (part: number): number => body.filter((own) => own === part).length;
  const lines = stream.lines().slice((stream.lineOf[from] as number) - 1, stream.lineOf[to - 1]);
  const fields = unique(lines.join().match(/(?<=\w\.)(?!(?:length|size|count)\b)\w+\b(?!\()/gi) ?? []);
  const isPlain =
    fields.length < 2 &&
    count(Part.call) <= 1 &&
    !count(Part.branch) &&
    !/\b([2-9]|\d[\d.]+)\b|["'`/]/.test(lines.join());
  return (
    cluster.members[0]?.kind !== 'type' &&
    body.length <= IDIOM_TOKENS &&
    isPlain &&
    partners.every((partner) => partner >= 0)
  );
}

function judged({ cluster, alignment }: Candidate, { vocabulary }: Corpus): Judged {
  const members = alignment.spans.map(
    (span) =>
      cluster.members.find((member) => span.to > span.from && isWithin(placeOfSpan(span), member)) ??
      (cluster.members[0] as Member),
  );
  const features = featuresOf(alignment, { ...cluster, members, copies: cluster.members.length }, vocabulary);
  const { right, worth } = scoresOf(features);
  const isUpheld = cluster.evidence.includes('model');
  const isShown = isShownRule(cluster, features, right);
  const least = isUpheld ? FLOORS.model : isShown ? right * (cluster.witness ? FLOORS.disagreement : FLOORS.rule) : 0;
  const percent = Math.round(100 * Math.max(worth, least));
  return {
    ...cluster,
    topic: cluster.concept || undefined,
    concept: conceptOf(cluster),
    confidence: isUpheld ? cluster.confidence : Math.min(99, Math.round(100 * right)),
    worth: percent,
    idle: percent < IDLE && !isShown,
    features: Object.fromEntries(
      Object.entries(features).map(([name, value]) => [name, Number(value.toFixed(3))]),
    ) as unknown as Features,
  };
}

/** Whether two members of one cluster each lie in a member of the other. */
function overlaps(inner: Place[], outer: Place[], test: typeof isWithin): boolean {
  const homes = inner.slice(0, 60).flatMap((member) => outer.find((place) => test(member, place)) ?? []);
  return new Set(homes).size > 1;
}

/** Finds, by file, the items that may overlap some places. */
function finderOf<T>(items: T[], placesOf: (item: T) => Place[]): (places: Place[]) => T[] {
  const byFile = groupBy(
    items.flatMap((item) => unique(placesOf(item).map(({ file }) => file)).map((file) => ({ file, item }))),
    ({ file }) => file,
  );
  return (places) => unique(places.slice(0, 60).flatMap(({ file }) => byFile.get(file)?.map(({ item }) => item) ?? []));
}

/** A cluster of functions or types keeps its members and id. The text adds its evidence, and the differences that it sees. */
function withText(cluster: Cluster, group: TextGroup | undefined, corpus: Corpus): Candidate {
  const [first, ...others] = cluster.members as [Member, ...Member[]];
  const alignments = others.slice(0, 4).map((member) => corpus.align(first, member));
  const shareOf = ({ partners }: Alignment): number =>
    partners.filter((partner) => partner >= 0).length / (partners.length || 1);
  const alignment = alignments.reduce((best, next) => (shareOf(next) > shareOf(best) ? next : best));
  const { edits } = cluster.relation === 'drift' ? textDifferences(alignments) : { edits: undefined };
  return {
    alignment,
    cluster: {
      ...cluster,
      evidence: [...(group ? ['tokens' as const] : []), ...cluster.evidence],
      ...(edits && { edits }),
    },
  };
}

/** Whoever has been sent to two files will see their other copies, so each further cluster there waits longer. */
function spread(ranked: Judged[]): Judged[] {
  const visits = new Map<string, number>();
  const turns = ranked.map((cluster) => {
    const files = unique(cluster.members.map(({ file }) => file)).slice(0, 8);
    const pairs =
      files.length === 1 ? files : files.flatMap((file, n) => files.slice(0, n).map((other) => `${other}\0${file}`));
    const earlier = Math.max(...pairs.map((pair) => visits.get(pair) ?? 0));
    if (!cluster.repeats) for (const pair of pairs) visits.set(pair, (visits.get(pair) ?? 0) + 1);
    return {
      cluster,
      turn: cluster.worth * (cluster.edits ? DRIFT_FIRST * (earlier ? DRIFT_AGAIN : 1) : AGAIN ** Math.min(earlier, 2)),
    };
  });
  return turns
    .sort((a, b) => Number(a.cluster.idle) - Number(b.cluster.idle) || b.turn - a.turn)
    .map(({ cluster }) => cluster);
}

/** Puts copies of text beside the clusters that structure and behaviour found, and ranks all by what a maintainer gains. */
export function judgeAll(found: Cluster[], corpus: Corpus, pairs: TextPair[], answering: Answering[]): Judged[] {
  const areSiblings = siblingTest(answering);
  const foundNear = finderOf(found, ({ members }) => members);
  const isFound = ({ places }: TextPair): boolean =>
    foundNear(places).some(({ members }) => overlaps(places, members, isWithin));
  const groups = textGroupsOf(pairs.filter((pair) => !areSiblings(pair) || isFound(pair)));
  const groupsNear = finderOf(groups, ({ places }) => places);
  const told = new Set<TextGroup>();
  const candidates = found.map((cluster) => {
    const same = groupsNear(cluster.members).filter(({ places }) => overlaps(places, cluster.members, isWithin));
    for (const group of same)
      if (group.places.every((place) => cluster.members.some((member) => isWithin(place, member)))) told.add(group);
    return withText(cluster, same[0], corpus);
  });
  for (const group of groups.filter(
    (item, n) => !told.has(item) && (n < MAX_WEIGHED || (item.pairs[0] as TextPair).worth * 100 >= IDLE),
  ))
    candidates.push({ cluster: textClusterOf(group, corpus), alignment: (group.pairs[0] as TextPair).alignment });
  const ranked = candidates
    .filter((candidate) => !isIdiom(candidate))
    .map((candidate) => judged(candidate, corpus))
    .sort((a, b) => b.worth - a.worth);
  const ranks = new Map(ranked.map((cluster, n) => [cluster, n]));
  const clustersNear = finderOf(ranked, ({ members }) => members);
  // A part of a better cluster tells a reader nothing new, unless it shows an input on which the copies differ.
  const isRepeat = (cluster: Judged): boolean =>
    !cluster.witness &&
    clustersNear(cluster.members).some(
      (other) =>
        (ranks.get(other) as number) < (ranks.get(cluster) as number) &&
        (overlaps(cluster.members, other.members, isWithin) ||
          (!cluster.edits && overlaps(other.members, cluster.members, isWithin))),
    );
  const all = spread(
    ranked.map((cluster) => (isRepeat(cluster) ? { ...cluster, idle: true, repeats: true } : cluster)),
  );
  const isSpare = ({ idle, evidence }: Judged): boolean => idle && String(evidence) === 'tokens';
  let room = MAX_LISTED - all.filter((cluster) => !isSpare(cluster)).length;
  return all.filter((cluster) => !isSpare(cluster) || room-- > 0);
}
