import type { Finding } from '@qvac/core/findings';
import type { FileDiff } from '@qvac/core/git/diff';
import type { Anchor } from '@qvac/core/github/reviews';

/** Where GitHub will take a comment on a finding: the part of its lines that one hunk of the diff shows. */
export function anchorOf(
  { file, line, endLine = line, side = undefined }: Pick<Finding, 'file' | 'line' | 'endLine' | 'side'>,
  diff: FileDiff[],
): Anchor | undefined {
  const changed = diff.find(({ path }) => path === file);
  if (!changed || changed.binary || !line || !endLine) return undefined;
  for (const hunk of changed.hunks) {
    const [start, count] = side ? [hunk.oldStart, hunk.oldLines] : [hunk.newStart, hunk.newLines];
    const [first, last] = [Math.max(line, start), Math.min(endLine, start + count - 1)];
    if (first > last) continue;
    const where = side ?? 'RIGHT';
    return {
      path: changed.path,
      line: last,
      side: where,
      ...(first < last && { start_line: first, start_side: where }),
    };
  }
  return undefined;
}

/** A suggestion replaces the anchored lines, so they must be exactly the finding's. */
export const coversExactly = (anchor: Anchor, { line, endLine }: Finding): boolean =>
  anchor.side === 'RIGHT' && (anchor.start_line ?? anchor.line) === line && anchor.line === endLine;
