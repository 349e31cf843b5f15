import { existsSync, lstatSync } from 'node:fs';
import { parseYamlAs } from '@qvac/core/config/validate';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import * as z from 'zod';
import type { Cluster } from '../clusters/cluster.js';

export const BASELINE_FILE = '.github/qvac-baseline.json';

const schema = z.strictObject({
  version: z.literal(1).default(1),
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

export type Baseline = z.infer<typeof schema>;

export function readBaseline(path: string): Baseline {
  if (existsSync(path) && lstatSync(path).isSymbolicLink())
    throw new UsageError(`The baseline ${path} is a symlink. Make it a plain file.`);
  return parseYamlAs(schema, existsSync(path) ? readUserFile(path, 'baseline') : '', path);
}

/**
 * The reason for each cluster that the baseline covers. A copy is known by its normal form, so it may move or be renamed,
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

export function acceptClusters(path: string, clusters: Cluster[], reason: string): void {
  const { version, accepted } = readBaseline(path);
  // An entry for fewer copies of the same cluster is replaced, not repeated.
  const isReplaced = ({ members }: Baseline['accepted'][number]): boolean =>
    clusters.some((cluster) => members.every(({ form }) => cluster.members.some((member) => member.form === form)));
  const added = clusters.map(({ concept, members }) => ({
    concept,
    reason,
    members: members.map(({ form, file, name }) => ({ file, name, form })),
  }));
  writeAtomically(path, toJson({ version, accepted: [...accepted.filter((entry) => !isReplaced(entry)), ...added] }));
}
