import { existsSync, lstatSync } from 'node:fs';
import { parseYamlAs } from '@qvac/core/config/validate';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import * as z from 'zod';
import type { Cluster } from '../match/cluster.js';

export const BASELINE_FILE = '.github/qvac-baseline.json';

export const PREDATES = 'This copy is older than the search that found it.';

const schema = z.strictObject({
  /** Version 1 was written when only functions and types were compared. */
  version: z.literal([1, 2]).default(1),
  accepted: z
    .array(
      z.strictObject({
        concept: z.string().optional(),
        reason: z.string().trim().min(1, 'say why this duplication is accepted'),
        members: z.array(
          z.strictObject({ form: z.string(), file: z.string().optional(), name: z.string().optional() }),
        ),
      }),
    )
    .default([]),
});

export type Baseline = z.infer<typeof schema> & { /** Where it is, if there is such a file. */ path?: string };

export function readBaseline(path: string): Baseline {
  if (existsSync(path) && lstatSync(path).isSymbolicLink())
    throw new UsageError(`The baseline ${path} is a symlink. Make it a plain file.`);
  return existsSync(path)
    ? { ...parseYamlAs(schema, readUserFile(path, 'baseline'), path), path }
    : { version: 2, accepted: [] };
}

/**
 * The reason for each cluster that the baseline covers. A copy is known by its form, so it may move or be renamed,
 * and each accepted copy excuses one: a third is new.
 */
export function acceptedIn(baseline: Baseline, clusters: Cluster[]): Map<string, string> {
  const unused = baseline.accepted.map(({ reason, members }) => ({ reason, forms: members.map(({ form }) => form) }));
  const reasons = new Map<string, string>();
  for (const { id, members } of clusters) {
    for (const entry of unused) {
      const left = [...entry.forms];
      if (!members.every(({ form }) => left.includes(form) && left.splice(left.indexOf(form), 1))) continue;
      entry.forms = left;
      reasons.set(id, entry.reason);
      break;
    }
  }
  return reasons;
}

/** Writes version 2. The clusters that version 1 only `excused` go into it by name. */
export function acceptClusters(path: string, chosen: Cluster[], reason: string, excused: Cluster[] = []): void {
  const { accepted } = readBaseline(path);
  const clusters = [...chosen, ...excused];
  // An entry for fewer copies of the same cluster is replaced, not repeated.
  const isReplaced = ({ members }: Baseline['accepted'][number]): boolean =>
    clusters.some((cluster) => members.every(({ form }) => cluster.members.some((member) => member.form === form)));
  const added = clusters.map(({ concept, members }, n) => ({
    concept,
    reason: n < chosen.length ? reason : PREDATES,
    members: members.map(({ form, file, name }) => ({ file, name, form })),
  }));
  writeAtomically(
    path,
    toJson({ version: 2, accepted: [...accepted.filter((entry) => !isReplaced(entry)), ...added] }),
  );
}
