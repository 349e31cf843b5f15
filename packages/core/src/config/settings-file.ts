import { UsageError } from '../errors.js';
import type { Snapshot } from '../git/snapshot.js';

/** The text of a settings file in a snapshot, or undefined where there is none. */
export function readSettingsFile(snapshot: Snapshot, path: string): string | undefined {
  if (!snapshot.has(path)) return undefined;
  const content = snapshot.content(path);
  if (content.text === undefined)
    throw new UsageError(`Cannot read ${path} (${content.problem}). Make it a plain text file under 1 MB.`);
  return content.text;
}
