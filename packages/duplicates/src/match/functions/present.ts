import { groupBy, unique } from '@qvac/core/collections';
import { placeText, type Witness } from '@qvac/core/findings';
import { digest } from '@qvac/core/text/digest';
import { contrasted, quotedValue } from '@qvac/core/text/evidence';
import { code } from '@qvac/core/text/words';
import { ownName, sharedWords, tellingWords } from '../../units/names.js';
import type { Entry } from '../../units/profile.js';
import { bestMember, canonicalOf } from '../canonical.js';
import type { Cluster, Member } from '../cluster.js';
import { SIDES } from './differences.js';
import type { Group, Link } from './grouping.js';

export const memberOf = ({ file, line, endLine, function: name, layer, kind, form }: Entry): Member => ({
  file,
  line,
  endLine,
  name,
  layer,
  kind,
  form,
});

/** Puts two units' names into a sentence about them. Where the names are the same, their places tell them apart. */
export function withNames(sentence: string, units: { name: string; file: string; line: number }[]): string {
  const areAlike = units[0]?.name === units[1]?.name;
  return sentence.replace(SIDES, (token, side) => {
    const unit = side && units[Number(side)];
    return unit ? code(areAlike ? placeText(unit) : unit.name) : token;
  });
}

/** Where the unit on `side` can be called with the input, the sentence quotes that call. */
export function witnessSentence({
  input,
  results,
  call,
  side = 0,
}: Witness & { call?: string; side?: number }): string {
  const shown = contrasted(results[0] ?? '', results[1] ?? '');
  return call
    ? `${quotedValue(call, 300)} gives ${shown[side]}, and {${1 - side}} gives ${shown[1 - side]} for the same input.`
    : `For ${quotedValue(input, 300)}, {0} gives ${shown[0]} and {1} gives ${shown[1]}.`;
}

function differencesOf({ pair, match }: Link): string[] {
  const units = pair.map(({ first }) => memberOf(first));
  return [...(match.witness ? [witnessSentence(match.witness)] : []), ...match.differences].map((sentence) =>
    withNames(sentence, units),
  );
}

/** An id comes from the copies' forms, so that it survives moves and renames. Clusters of one small form also need their names. */
export function withUniqueIds<T extends Cluster>(clusters: T[]): T[] {
  const byId = groupBy(clusters, ({ id }) => id);
  return clusters.map((cluster) =>
    byId.get(cluster.id)?.length === 1
      ? cluster
      : {
          ...cluster,
          id: digest(
            cluster.id,
            cluster.topic ?? cluster.concept,
            ...cluster.members.map(({ name, file }) => file + name),
          ),
        },
  );
}

/** Two small helpers can give like answers and still be different rules, so drift that nothing else supports is only a lead. */
export const LEAD_CONFIDENCE = 60;

function shareAWord(members: { name: string }[]): boolean {
  const [first = [], ...rest] = members.map(({ name }) => tellingWords(ownName(name)));
  return unique(members.map(({ name }) => ownName(name))).length === 1 || rest.reduce(sharedWords, first).length > 0;
}

export function clusterOf(
  group: Group,
  needed: number,
  importsOf: (file: string) => number,
  witness?: Witness,
): Cluster {
  const { links, weight } = group;
  const members = group.members.map(memberOf);
  const drift = links.filter(({ match }) => match.relation === 'drift');
  const bothRan = group.members.every(
    ({ answers, file }) => answers?.length && /\.([mc]?[jt]sx?|vue|svelte)$/.test(file),
  );
  const evidence = links.length
    ? unique(links.flatMap(({ match }) => match.evidence))
    : ['structure' as const, ...(bothRan ? ['behaviour' as const] : [])];
  const isLead = drift.length > 0 && !evidence.includes('structure') && !shareAWord(members);
  return {
    id: digest(...members.map(({ form }) => form).sort()),
    concept: group.members[members.indexOf(bestMember(members))]?.semanticDescription.domainConcept ?? '',
    confidence: isLead
      ? LEAD_CONFIDENCE
      : Math.round(Math.min(99, 99 - 25 * Math.exp((needed - weight) / 12)) - (drift.length ? 4 : 0)),
    relation: drift.length ? 'drift' : 'same',
    evidence: evidence.sort().reverse(),
    members,
    ...canonicalOf(members, importsOf),
    differences: unique([...drift, ...links].flatMap(differencesOf)).slice(0, 6),
    sharedValues: (group.members[0]?.marks ?? [])
      .filter((mark) => /^[ns]:(?!-?[012]?$)/.test(mark) && group.members.every(({ marks }) => marks.includes(mark)))
      .map((mark) => mark.slice(2)),
    ...(witness && { witness }),
  };
}
