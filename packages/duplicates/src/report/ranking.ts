import type { Repository } from '@qvac/core/git/repository';
import type { Judged } from '../judge/judge.js';
import type { Assessed } from './assess.js';
import { assess } from './assess.js';
import { historyOf } from './blame.js';

/** Blame is slow on a long history, so only the first clusters get it, and then the first drifts after those. */
const WITH_HISTORY = { clusters: 12, drifts: 12 };
/** What history leaves of a cluster's distance from the top. */
const LIFT = { lopsidedFix: 0.4, changedTogether: 0.8 };

/** Grades the clusters, moves up those that history speaks for, and labels them. `reasons` are those of the accepted ones. */
export function ranked(
  repository: Repository,
  clusters: Judged[],
  reasons: Map<string, string>,
): (Assessed & { label: string })[] {
  const open = repository.isShallow() ? [] : clusters.filter(({ id, idle }) => !idle && !reasons.has(id));
  const drifts = open.slice(WITH_HISTORY.clusters).filter(({ relation }) => relation === 'drift');
  const asked = new Set([...open.slice(0, WITH_HISTORY.clusters), ...drifts.slice(0, WITH_HISTORY.drifts)]);
  const numbers = new Map<string, number>();
  return clusters
    .map((cluster, n) => {
      const history = asked.has(cluster) ? historyOf(repository, cluster) : undefined;
      const item = { ...assess(cluster, history), accepted: reasons.get(cluster.id) };
      const lift = history?.lopsidedFix ? LIFT.lopsidedFix : history?.changedTogether ? LIFT.changedTogether : 1;
      return { item, place: item.severity === 'critical' ? n - clusters.length : n * lift };
    })
    .sort((a, b) => Number(Boolean(a.item.accepted)) - Number(Boolean(b.item.accepted)) || a.place - b.place)
    .map(({ item }) => {
      const letter = item.accepted ? 'A' : item.severity.charAt(0).toUpperCase();
      return { label: `${letter}${numbers.set(letter, (numbers.get(letter) ?? 0) + 1).get(letter)}`, ...item };
    });
}
