import type { Place } from '@qvac/core/findings';
import { diffSnapshots } from '@qvac/core/git/diff';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { Cluster } from '../match/cluster.js';
import type { Baseline } from './baseline.js';

/** Tells the places that hold a line which was added since a commit. */
export function newSince(snapshot: Snapshot, commit: string): (place: Place) => boolean {
  const diff = new Map(
    diffSnapshots(new Snapshot(snapshot.repository, { commit }), snapshot).map((file) => [file.path, file]),
  );
  return ({ file, line, endLine }) => {
    const found = diff.get(file);
    const isAdded = (number: number): boolean => line <= number && number <= endLine;
    return (
      found !== undefined &&
      ((found.binary && found.status !== 'renamed') || found.hunks.some(({ added }) => added.some(isAdded)))
    );
  };
}

/** The day on which copies of text were first reported. */
const TEXT_SEARCHED_FROM = '2026-12-24T00:00:00Z';

/**
 * The copies of text that a baseline of version 1 could not have listed: those that were there on that day, or when
 * the baseline was last committed. A later edit inside an old copy does not make it new.
 */
export function excusedBy({ version, path }: Baseline, snapshot: Snapshot, clusters: Cluster[]): Cluster[] {
  const { repository } = snapshot;
  const blocks = version === 1 && path ? clusters.filter(({ members }) => members[0]?.kind === 'block') : [];
  if (!blocks.length) return [];
  const written = repository.ask(['log', '-1', '--format=%H', '--', path ?? '']) || repository.findCommit('HEAD');
  if (!written) return blocks;
  const later = repository.ask([
    'log',
    '-1',
    '--first-parent',
    '--format=%H',
    `--until=${TEXT_SEARCHED_FROM}`,
    `${written}..HEAD`,
  ]);
  const isNew = newSince(snapshot, later || written);
  const isMostlyNew = ({ file, line, endLine }: Place): boolean =>
    Array.from({ length: endLine - line + 1 }, (_, n) => line + n).filter((at) =>
      isNew({ file, line: at, endLine: at }),
    ).length *
      2 >
    endLine - line;
  return blocks.filter(({ members }) => !members.some(isMostlyNew));
}
