import { groupBy } from '@qvac/core/collections';
import type { ChangedFile } from './change/change.js';
import type { Hit } from './checks/check.js';

/** A hit in one version of a changed file. */
export interface Sighting {
  hit: Hit;
  file: ChangedFile;
}

function hunkTouching({ hit: { line = 0, endLine = line }, file }: Sighting, side: 'added' | 'removed'): number {
  return file.hunks.findIndex((hunk) => hunk[side].some((changed) => line <= changed && changed <= endLine));
}

/**
 * The hits of the head that the base did not have. Each old hit excuses one new one: first the same code in the same
 * file, then the same code in another changed file (it moved), then the same rule in the same hunk (it was edited).
 */
export function introduced(before: Sighting[], after: Sighting[], isExact: (rule: string) => boolean): Hit[] {
  type Pairing = (sighting: Sighting, side: 'added' | 'removed') => string | undefined;
  const pairings: Pairing[] = [
    ({ hit, file }) => `${hit.rule}\0${hit.key}\0${file.path}`,
    ({ hit }) => `${hit.rule}\0${hit.key}`,
    (sighting, side) =>
      isExact(sighting.hit.rule) || hunkTouching(sighting, side) < 0
        ? undefined
        : `${sighting.hit.rule}\0${sighting.hit.severity}\0${sighting.file.path}\0${hunkTouching(sighting, side)}`,
  ];
  // Among equal hits, those on untouched lines are the old ones.
  const untouchedFirst = (sightings: Sighting[], side: 'added' | 'removed'): Sighting[] =>
    sightings
      .map((sighting) => ({ sighting, touched: Number(hunkTouching(sighting, side) >= 0) }))
      .sort((a, b) => a.touched - b.touched)
      .map(({ sighting }) => sighting);
  let [old, fresh] = [untouchedFirst(before, 'removed'), untouchedFirst(after, 'added')];
  for (const keyOf of pairings) {
    const unused = groupBy(old, (sighting) => keyOf(sighting, 'removed'));
    unused.delete(undefined);
    fresh = fresh.filter((sighting) => !unused.get(keyOf(sighting, 'added'))?.shift());
    old = [...unused.values()].flat();
  }
  return fresh.map(({ hit, file }) => ({ ...hit, file: file.path }));
}
