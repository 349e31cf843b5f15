import { layerOfFolder } from '@qvac/code/units/layer';
import { addTo, unique } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { byPlace } from '@qvac/core/findings';
import { digest } from '@qvac/core/text/digest';
import { canonicalOf } from '../match/canonical.js';
import type { Cluster, Member } from '../match/cluster.js';
import type { Alignment } from '../match/tokens/alignment.js';
import { changesIn, driftIn, editedPlace, editSentence, editsOf } from '../match/tokens/drift.js';
import { nameOfSpan } from '../match/tokens/statements.js';
import type { Corpus, TextPair } from './corpus.js';

/** Copies that the token pass ties together. The first pair is the best. */
export interface TextGroup {
  places: Place[];
  pairs: TextPair[];
}

const lengthOf = ({ line, endLine }: Place): number => endLine - line + 1;
const linesShared = (a: Place, b: Place): number =>
  a.file === b.file ? Math.min(a.endLine, b.endLine) - Math.max(a.line, b.line) + 1 : 0;

/** Two places that are, give or take their edges, one stretch of code. */
export const coincide = (a: Place, b: Place): boolean => linesShared(a, b) >= 0.6 * Math.max(lengthOf(a), lengthOf(b));
/** Whether most of `inner` lies in `outer`. */
export const isWithin = (inner: Place, outer: Place): boolean => linesShared(inner, outer) >= 0.6 * lengthOf(inner);

/** Joins pairs that share a stretch, so that one piece of code is reported once however often it stands. */
export function textGroupsOf(pairs: TextPair[]): TextGroup[] {
  const groups = new Set<TextGroup>();
  const byFile = new Map<string, { place: Place; group: TextGroup }[]>();
  const near = (place: Place, test: typeof coincide): TextGroup[] =>
    (byFile.get(place.file) ?? []).flatMap((held) => (test(place, held.place) ? held.group : []));
  const join = (group: TextGroup, place: Place): void => {
    if (byFile.get(place.file)?.some((held) => held.group === group && linesShared(held.place, place) > 0)) return;
    group.places.push(place);
    addTo(byFile, place.file, { place, group });
  };
  for (const pair of pairs) {
    const [first, second] = pair.places.map((place) => near(place, isWithin)) as [TextGroup[], TextGroup[]];
    if (first.some((group) => second.includes(group))) continue;
    const [group = { places: [], pairs: [] }, other] = unique(
      pair.places.flatMap((place) => near(place, coincide).slice(0, 1)),
    ).sort((a, b) => b.places.length - a.places.length);
    groups.add(group);
    if (other && groups.delete(other)) {
      for (const place of other.places) {
        byFile.set(place.file, byFile.get(place.file)?.filter((held) => held.group !== other) ?? []);
        join(group, place);
      }
      group.pairs.push(...other.pairs);
    }
    for (const place of pair.places) join(group, place);
    group.pairs.push(pair);
  }
  return [...groups].map(({ places, pairs: own }) => ({ places, pairs: own.sort((a, b) => b.worth - a.worth) }));
}

export function blockAt(place: Place, corpus: Corpus): Member {
  const span = corpus.spanAt(place);
  const { stream, from, to } = span;
  const shapes = Array.from(stream.shapes.subarray(from, to), (word) => corpus.vocabulary.texts[word]);
  return {
    ...place,
    name: nameOfSpan(span),
    layer: layerOfFolder(place.file) ?? 'unknown',
    kind: 'block',
    form: digest(shapes.join(' ')),
  };
}

const PAIRS_DESCRIBED = 8;

/** How the copies of a group differ. Drift comes first, since it is what a reader must see. */
export function textDifferences(alignments: Alignment[]): Pick<Cluster, 'relation' | 'differences' | 'edits'> {
  const described = alignments.slice(0, PAIRS_DESCRIBED);
  const drift = described.map(driftIn).find(({ length }) => length);
  const edits = drift ?? described.map((alignment) => editsOf(changesIn(alignment))).find(({ length }) => length) ?? [];
  const wording = described.flatMap(({ swaps }) =>
    swaps.filter(({ kind }) => kind === 'wording').map(({ spans }) => spans),
  );
  return {
    relation: drift ? 'drift' : edits.length ? 'overlap' : 'same',
    differences: unique((edits.length ? edits : wording).map(editSentence)).slice(0, 6),
    ...(drift && { edits: drift.flatMap(([a, b]) => [editedPlace(a, b) ?? [], editedPlace(b, a) ?? []].flat()) }),
  };
}

export function textClusterOf({ places, pairs }: TextGroup, corpus: Corpus): Cluster {
  const members = places.toSorted(byPlace).map((place) => blockAt(place, corpus));
  return {
    id: digest(...members.map(({ form }) => form).sort()),
    concept: '',
    confidence: 0,
    evidence: ['tokens'],
    members,
    ...canonicalOf(members, () => 0),
    ...textDifferences(pairs.map(({ alignment }) => alignment)),
  };
}
