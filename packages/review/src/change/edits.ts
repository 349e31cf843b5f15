import type { Token } from '@qvac/code/syntax/tokens';
import { groupBy } from '@qvac/core/collections';
import { diffArrays } from 'diff';
import type { Change, ChangedFile } from './change.js';

/** Tokens of the base that others take the place of. Either side may be empty. */
export interface Edit {
  removed: Token[];
  inserted: Token[];
  /** The line of the base that it falls on, and the line of the head. */
  oldLine: number;
  line: number;
}

/** A longer stretch of changed lines is a rewrite, in which no line is another's successor. */
const MAX_TOKENS = 1500;

/** Runs of removed lines, each with the added lines that follow it. */
function replacements({ hunks }: ChangedFile): { removed: number[]; added: number[] }[] {
  return hunks.flatMap((hunk) => {
    const [removed, added] = [new Set(hunk.removed), new Set(hunk.added)];
    const runs = [];
    for (let [old, now] = [hunk.oldStart, hunk.newStart]; old < hunk.oldStart + hunk.oldLines; old++, now++) {
      const run = { removed: [] as number[], added: [] as number[] };
      while (removed.has(old)) run.removed.push(old++);
      while (added.has(now)) run.added.push(now++);
      if (run.removed.length && run.added.length) runs.push(run);
    }
    return runs;
  });
}

/** Semicolons and commas come and go with a formatter. */
export const carriesMeaning = ({ kind, text }: Token): boolean => kind !== 'mark' || (text !== ';' && text !== ',');

const known = new WeakMap<ChangedFile, Edit[]>();

/** What the change does inside the lines that it replaces, token by token. Layout, comments and quotes make no edit. */
export function editsIn(file: ChangedFile, { base, head }: Change): Edit[] {
  if (known.has(file)) return known.get(file) as Edit[];
  const [before, after] = [base.file(file.oldPath), head.file(file.path)].map((source) =>
    groupBy(source?.tokens().filter(carriesMeaning) ?? [], ({ line }) => line),
  );
  const edits: Edit[] = [];
  for (const { removed, added } of replacements(file)) {
    const [old, now] = [
      removed.flatMap((line) => before?.get(line) ?? []),
      added.flatMap((line) => after?.get(line) ?? []),
    ];
    if (!old.length || !now.length || old.length + now.length > MAX_TOKENS) continue;
    let [from, to, open] = [0, 0, undefined as Edit | undefined];
    for (const part of diffArrays(
      old.map(({ text }) => text),
      now.map(({ text }) => text),
    )) {
      if (!part.added && !part.removed) open = undefined;
      else if (!open) {
        // An insertion belongs to the line that it continues, unless it starts a line.
        const continues = part.added && from > 0 && now[to - 1]?.line === now[to]?.line;
        open = {
          removed: [],
          inserted: [],
          oldLine: (old[continues ? from - 1 : from] ?? (old.at(-1) as Token)).line,
          line: (now[to] ?? (now.at(-1) as Token)).line,
        };
        edits.push(open);
      }
      if (part.removed) open?.removed.push(...old.slice(from, from + part.count));
      if (part.added) open?.inserted.push(...now.slice(to, to + part.count));
      if (!part.added) from += part.count;
      if (!part.removed) to += part.count;
    }
  }
  known.set(file, edits);
  return edits;
}
