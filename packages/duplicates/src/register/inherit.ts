import { groupBy, memoize } from '@qvac/core/collections';
import type { Entry } from '../units/profile.js';
import { ANALYSIS_VERSION, type Register } from './format.js';

/** Gives a new entry what an earlier register knew of its unit: when it was first seen, and the description that was paid for. */
export function inheritingFrom({ entries, analysisVersion }: Register): (entry: Entry) => Entry {
  // Another analysis gives other ids, so there a unit is known by its name and form.
  const identityOf = (entry: Entry): string =>
    analysisVersion === ANALYSIS_VERSION ? entry.id : `${entry.function} ${entry.kind} ${entry.form}`;
  const byFile = groupBy(entries, ({ file }) => file);
  const inFile = memoize((file: string) => groupBy(byFile.get(file) ?? [], identityOf));
  const paidFor = new Map(entries.filter(({ localDescription }) => localDescription).map((entry) => [entry.id, entry]));
  return (entry) => {
    const [old] = inFile(entry.file).get(identityOf(entry)) ?? [];
    const described = entry.localDescription ? undefined : old?.localDescription ? old : paidFor.get(entry.id);
    if (!described && (!old || old.commitHash === entry.commitHash)) return entry;
    return {
      ...entry,
      commitHash: (old ?? entry).commitHash,
      ...(described && {
        semanticDescription: described.semanticDescription,
        promptVersion: described.promptVersion,
        localDescription: entry.semanticDescription,
      }),
    };
  };
}
