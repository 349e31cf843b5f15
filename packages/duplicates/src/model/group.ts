import { hashText } from '@qvac/code/normal-form/terms';
import { data, prompt } from '@qvac/core/claude/prompts';
import { compareText, groupBy, sum, unique, uniqueBy } from '@qvac/core/collections';
import { byPlace, placeOf } from '@qvac/core/findings';
import { digest } from '@qvac/core/text/digest';
import * as z from 'zod';
import { canonicalOf } from '../match/canonical.js';
import type { Cluster } from '../match/cluster.js';
import { areRelated } from '../match/functions/candidates.js';
import { memberOf } from '../match/functions/present.js';
import type { Register } from '../register/format.js';
import type { Entry } from '../units/profile.js';
import { PROMPT_VERSION } from './describe.js';
import type { Memory } from './memory.js';

/** In bytes, which keeps a shard under 50,000 tokens in any language. */
const SHARD_BYTES = 45_000;
const MODEL_CONFIDENCE = 70;

const lineOf = ({
  id,
  layer,
  function: name,
  semanticDescription: { verb, domainConcept, inputs, outputConcept },
}: Entry): string =>
  `${id.slice(0, 8)} [${layer}] ${name}: ${verb} ${domainConcept} (${inputs.join(', ')} -> ${outputConcept})`;

/** Halves by the concept's last word, so that a rule's copies meet whatever their layer, and one edit changes one shard. */
export function shardsOf(entries: Entry[], bit = 0): Entry[][] {
  if (sum(entries.map((entry) => Buffer.byteLength(lineOf(entry)) + 1)) <= SHARD_BYTES)
    return entries.length > 1 ? [entries] : [];
  const keyOf = ({ semanticDescription: { domainConcept }, id }: Entry): string =>
    bit < 16 ? (domainConcept.split(' ').at(-1) as string) : bit < 32 ? domainConcept : id;
  return [...groupBy(entries, (entry) => hashText(`${bit} ${keyOf(entry)}`) % 2).values()].flatMap((half) =>
    shardsOf(half, bit + 1),
  );
}

async function groupsIn(shards: Entry[][], memory: Memory): Promise<Entry[][]> {
  const found = await Promise.all(
    shards.map(async (shard) => {
      const answer = await memory.ask('scan', {
        tier: 'mid',
        instructions: prompt('duplicates', 'group'),
        text: data('computations', shard.map(lineOf).sort().join('\n')),
        schema: z.object({ groups: z.array(z.array(z.string())) }),
        maxTokens: 8000,
      });
      const free = new Map(shard.map((entry) => [entry.id.slice(0, 8), entry]));
      // An id that was not asked about, or is used twice, is passed over.
      return (answer?.groups ?? []).map((ids) =>
        ids.flatMap((id) => {
          const entry = free.get(id);
          free.delete(id);
          return entry ?? [];
        }),
      );
    }),
  );
  return found.flat().filter(({ length }) => length > 1);
}

/** Adds the groups that only the model sees, and marks the local clusters that it sees too. */
export async function withModelClusters(register: Register, local: Cluster[], memory: Memory): Promise<Cluster[]> {
  const described = register.entries.filter(({ promptVersion }) => promptVersion === PROMPT_VERSION);
  const shards = shardsOf(uniqueBy(described, ({ id }) => id));
  let groups = await groupsIn(shards, memory);
  if (shards.length > 1) {
    const joins = await groupsIn(shardsOf(groups.map(([first]) => first as Entry)), memory);
    groups = [
      ...joins.map((firsts) => groups.filter(([first]) => firsts.includes(first as Entry)).flat()),
      ...groups.filter(([first]) => !joins.flat().includes(first as Entry)),
    ];
  }
  const copies = groupBy(described, ({ id }) => id);
  // The sandbox has run some of these pairs, and what it showed outweighs a description.
  const areApart = (a: Entry, b: Entry): boolean =>
    areRelated(a, b) ||
    /different results|other constants/.test(String(register.comparisons[[a.id, b.id].sort().join(' ')]));
  const clusters = [...local];
  for (const group of groups) {
    const entries = group
      .filter((entry, n) => !group.slice(0, n).some((other) => areApart(entry, other)))
      .flatMap(({ id }) => copies.get(id) ?? [])
      .sort(byPlace);
    const members = entries.map(memberOf);
    const known = clusters.findIndex((cluster) =>
      members.every(({ file, line }) => cluster.members.some((other) => other.file === file && other.line === line)),
    );
    if (members.length < 2) continue;
    if (known >= 0)
      clusters[known] = {
        ...(clusters[known] as Cluster),
        evidence: unique([...(clusters[known] as Cluster).evidence, 'model' as const]),
      };
    else
      clusters.push({
        id: digest(...members.map(({ form }) => form).sort(compareText)),
        concept: (entries[0] as Entry).semanticDescription.domainConcept,
        confidence: MODEL_CONFIDENCE,
        relation: 'overlap',
        evidence: ['model'],
        members,
        ...canonicalOf(members, (file) => register.files[file]?.infrastructureImports ?? 0),
        differences: [],
      });
  }
  return clusters;
}

/** Has the frontier model choose among copies that rank alike. */
export const withTiesBroken = (clusters: Cluster[], memory: Memory): Promise<Cluster[]> =>
  Promise.all(
    clusters.map(async (cluster) => {
      if (cluster.canonicalStatus !== 'ambiguous') return cluster;
      const candidates = cluster.members.filter(({ kind }) => kind === 'function').slice(0, 6);
      const answer = await memory.ask('scan', {
        tier: 'frontier',
        instructions: prompt('duplicates', 'canonical'),
        text: await memory.quote(candidates),
        schema: z.object({ number: z.int() }),
        maxTokens: 1000,
      });
      const chosen = candidates[(answer?.number ?? 0) - 1];
      return chosen ? { ...cluster, canonical: placeOf(chosen), canonicalStatus: 'suggested' as const } : cluster;
    }),
  );
