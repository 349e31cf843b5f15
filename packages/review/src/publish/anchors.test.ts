import { compareTexts } from '@qvac/core/git/diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anchorOf } from './anchors.js';

const text = fc
  .array(fc.constantFrom('a', 'b', 'c', 'd'), { minLength: 1, maxLength: 40 })
  .map((lines) => `${lines.join('\n')}\n`);

it('anchors within the finding and within one hunk, and always on a changed line', () => {
  fc.assert(
    fc.property(
      text,
      text,
      fc.integer({ min: 1, max: 40 }),
      fc.nat(10),
      fc.constantFrom('LEFT', undefined),
      (before, after, line, more, side) => {
        const hunks = compareTexts(before, after);
        const anchor = anchorOf({ file: 'a', line, endLine: line + more, side }, [{ path: 'a', hunks, binary: false }]);
        if (hunks.some((hunk) => (side ? hunk.removed : hunk.added).includes(line))) expect(anchor).toBeDefined();
        if (!anchor) return;
        const first = anchor.start_line ?? anchor.line;
        expect(line <= first && anchor.line <= line + more && anchor.start_line !== anchor.line).toBe(true);
        expect(
          hunks
            .map((hunk) => (side ? [hunk.oldStart, hunk.oldLines] : [hunk.newStart, hunk.newLines]))
            .some(([start, count]) => start <= first && anchor.line < start + count),
        ).toBe(true);
      },
    ),
    { numRuns: 500 },
  );
});
