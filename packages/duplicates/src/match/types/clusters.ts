import { alteredIn } from '@qvac/code/constraints/databases';
import type { Constraint } from '@qvac/code/constraints/declaration';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { layerOfFolder } from '@qvac/code/units/layer';
import { addTo, groupBy, unique } from '@qvac/core/collections';
import { byPlace } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { digest } from '@qvac/core/text/digest';
import { wordsOf } from '@qvac/core/text/words';
import type { Runner } from '../../threads/pool.js';
import { canonicalOf } from '../canonical.js';
import type { Cluster, Member, Rejected } from '../cluster.js';
import { withNames } from '../functions/present.js';
import { compareConstraints, partsOf, type TypeMatch, topicOf } from './compare.js';
import { type Pattern, silhouettesOf, testAll } from './regular-expressions.js';

const MAX_BUCKET = 40;
const DECLARES = /\.([mc]?[jt]sx?|vue|svelte|py|go|sql|prisma|json|ya?ml)$/i;
/** Migrations that a tool writes from a schema file are copies of it by design. */
const WRITTEN_BY_TOOL = /(^|\/)(prisma|drizzle)\/.*\.sql$|\/migration\.sql$|\.d\.ts$/;

function membersOf(constraints: Constraint[]): Member[] {
  return constraints.map(({ file, line, endLine, name, notation, body }) => ({
    file,
    line,
    endLine,
    name,
    notation,
    kind: 'type',
    layer: layerOfFolder(file) ?? 'unknown',
    form: digest(
      JSON.stringify(
        body.kind === 'record'
          ? Object.entries(body.fields).sort()
          : body.kind === 'enum'
            ? body.values.toSorted()
            : body,
      ),
    ),
  }));
}

function current(constraints: Constraint[], snapshot: Snapshot, paths: string[]): Constraint[] {
  const altered = new Set(
    paths.filter((path) => /\.sql$/i.test(path)).flatMap((path) => alteredIn(snapshot.read(path) ?? '')),
  );
  return constraints.filter(({ file, name, notation, body }) =>
    body.kind === 'pattern'
      ? body.source.length >= 8
      : !(notation === 'SQL' && /migrat/i.test(file) && altered.has(name.toLowerCase())),
  );
}

function pairsOf(constraints: Constraint[]): [Constraint, Constraint][] {
  const buckets = new Map<string, number[]>();
  for (const [n, item] of constraints.entries()) {
    const parts = unique(item.body.kind === 'pattern' ? silhouettesOf(item.body) : partsOf(item)).sort();
    for (const key of [...parts, `=${parts}`, ...topicOf(item).map((word) => `#${word}`)])
      addTo(buckets, `${item.body.kind} ${key}`, n);
  }
  const pairs = [...buckets.values()]
    .filter(({ length }) => length <= MAX_BUCKET)
    .flatMap((bucket) => bucket.flatMap((m, at) => bucket.slice(at + 1).map((n) => m * constraints.length + n)));
  return unique(pairs)
    .sort((a, b) => a - b)
    .map(
      (pair) =>
        [constraints[Math.floor(pair / constraints.length)], constraints[pair % constraints.length]] as [
          Constraint,
          Constraint,
        ],
    );
}

type Linked = { pair: [Constraint, Constraint]; match: TypeMatch };

/** Groups grow only where most pairs across them match. */
function groupsOf(links: Linked[]): Linked[][] {
  const groups = new Map<Constraint, Constraint[]>();
  const partners = groupBy(links, ({ pair }) => pair[0]);
  const across = (from: Constraint[], to: Constraint[]): number =>
    from.flatMap((item) => partners.get(item) ?? []).filter(({ pair }) => to.includes(pair[1])).length;
  for (const { pair } of links.toSorted((a, b) => b.match.confidence - a.match.confidence)) {
    const [a, b] = pair.map((item) => groups.get(item) ?? [item]) as [Constraint[], Constraint[]];
    const merged = [...a, ...b];
    if (a !== b && (across(a, b) + across(b, a)) * 2 > a.length * b.length)
      for (const item of merged) groups.set(item, merged);
  }
  return [
    ...groupBy(
      links.filter(({ pair }) => groups.has(pair[0]) && groups.get(pair[0]) === groups.get(pair[1])),
      ({ pair }) => groups.get(pair[0]),
    ).values(),
  ];
}

function clusterOf(links: Linked[]): Cluster {
  const constraints = unique(links.flatMap(({ pair }) => pair)).sort(byPlace);
  const members = membersOf(constraints);
  const differing = links.filter(({ match }) => match.relation !== 'same');
  const input = differing.find(({ match }) => match.witness)?.match.witness?.input;
  const [first] = constraints as [Constraint];
  return {
    id: digest(...members.map(({ form }) => form).sort()),
    concept: wordsOf(first.name).join(' '),
    confidence: Math.max(...links.map(({ match }) => match.confidence)),
    relation: !differing.length ? 'same' : links.length === 1 ? (differing[0] as Linked).match.relation : 'drift',
    evidence: first.body.kind === 'pattern' ? ['behaviour'] : ['structure'],
    members,
    ...canonicalOf(members, () => 0),
    differences: unique(
      differing.flatMap(({ pair, match }) => match.differences.map((sentence) => withNames(sentence, pair))),
    ).slice(0, 12),
    ...(input !== undefined && {
      witness: {
        input,
        results: testAll(
          constraints.map(({ body }) => body as Pattern),
          input,
        ),
      },
    }),
  };
}

/** Types, schemas, tables and patterns that describe the same values. */
export async function typeClusters(
  pool: Runner<{ declare(paths: string[]): Promise<Constraint[][]> }>,
  isSource: (path: string) => boolean,
): Promise<{ clusters: Cluster[]; rejected: Rejected[]; count: number }> {
  const paths = pool.snapshot
    .paths()
    .filter((path) => DECLARES.test(path) && !WRITTEN_BY_TOOL.test(path) && isSource(path));
  const constraints = current((await pool.run('declare', paths)).flat(), pool.snapshot, paths).sort(byPlace);
  const pairs = pairsOf(constraints);
  return sandboxed(() => {
    const judged = pairs.map((pair) => ({ pair, match: compareConstraints(...pair) }));
    const links = judged.filter((item): item is Linked => typeof item.match !== 'string');
    const rejected = judged.flatMap(({ pair, match }) =>
      match && typeof match === 'string'
        ? { members: pair.map(({ file, line, endLine, name }) => ({ file, line, endLine, name })), reason: match }
        : [],
    );
    return {
      clusters: groupsOf(links)
        .map(clusterOf)
        .sort((a, b) => b.confidence - a.confidence),
      rejected: rejected.slice(0, 15),
      count: constraints.length,
    };
  });
}
