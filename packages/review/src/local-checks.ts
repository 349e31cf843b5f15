import type { Codebase } from '@qvac/code/modules/codebase';
import type { Masker } from '@qvac/core/secrets/mask';
import type { Change, ChangedFile } from './change/change.js';
import type { Check, CheckContext, Hit } from './checks/check.js';
import { RULES } from './checks/index.js';
import { secretHit } from './checks/secrets/secrets.js';
import { introduced, type Sighting } from './introduced.js';

async function inspect(checks: Check[], codebase: Codebase, path: string, masker: Masker): Promise<Hit[]> {
  const file = codebase.file(path);
  if (!file) return [];
  const secrets = await masker.learn(path, file.text);
  // Later checks ask for the module. Reading it now, while the file is parsed, saves parsing it again.
  codebase.module(path);
  return [
    ...secrets.map((secret) => secretHit(path, secret)),
    ...checks
      .filter(({ roles }) => roles?.includes(file.role) ?? true)
      .flatMap((check) => [...(check.inFile?.(file, codebase) ?? [])]),
  ];
}

/** Runs the checks that need no key. Secrets are always looked for, since they must be masked whatever is reported. */
export async function runChecks(
  change: Change,
  checks: Check[],
  masker: Masker,
  context: CheckContext,
): Promise<Hit[]> {
  const before: Sighting[] = [];
  const after: Sighting[] = [];
  const sightings = (file: ChangedFile, hits: Hit[]): Sighting[] => hits.map((hit) => ({ hit, file }));
  for (const file of change.files) {
    const found =
      file.status === 'deleted' ? [] : sightings(file, await inspect(checks, change.head, file.path, masker));
    const problem = change.head.file(file.path)?.problem;
    if (problem) change.skipped.push({ file: file.path, reason: `${problem}; only its text was checked` });

    for (const sighting of file.status === 'added'
      ? []
      : sightings(file, await inspect(checks, change.base, file.oldPath, masker)))
      before.push(sighting);
    // With no tree of the old version to compare, only the lines that were added are known to be new.
    const isBlind = file.status !== 'added' && change.base.file(file.oldPath)?.problem;
    for (const sighting of found) if (!isBlind || file.added.has(sighting.hit.line ?? 0)) after.push(sighting);
  }
  let hits = introduced(before, after, (rule) => RULES[rule]?.exact ?? false);
  for (const check of checks) hits = hits.concat([...((await check.inChange?.(change, context)) ?? [])]);
  return hits;
}
