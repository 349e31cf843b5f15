import { groupBy } from '../collections.js';
import type { Skipped } from '../findings.js';

/** Nobody expects these to be read. A file that was skipped for a limit or a fault is always named. */
const EXPECTED: Skipped['cause'][] = ['excluded', 'media', 'not-code', 'assumed-generated'];
const NAMED_AT_MOST = 10;

/** For a terminal, where a line for each file of a `dist/` would push the findings out of sight. */
export function skippedLines(skipped: Skipped[]): string[] {
  const folderOf = (file: string): string => file.slice(0, file.indexOf('/') + 1);
  const groups = groupBy(skipped, (item) =>
    EXPECTED.includes(item.cause) && folderOf(item.file) ? `${folderOf(item.file)}: ${item.reason}` : item,
  );
  return [...groups].flatMap(([key, items]) =>
    items.length > NAMED_AT_MOST
      ? `skipped ${items.length} files in ${key}`
      : items.map(({ file, reason }) => `skipped ${file}: ${reason}`),
  );
}
