import { functionsOf } from '@qvac/code/common-syntax/lowered';
import { roleOf } from '@qvac/code/files/role';
import { Library } from '@qvac/code/units/library';
import { data } from '@qvac/core/claude/prompts';
import { groupBy } from '@qvac/core/collections';
import { lineAfterChange } from '@qvac/core/git/diff';
import type { Hunk } from '@qvac/core/git/patch';
import { pathMatcher } from '@qvac/core/text/globs';
import { lineFinder } from '@qvac/core/text/lines';
import { clip } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../change/change.js';

/** As much as one question holds. */
export interface Part {
  files: ChangedFile[];
  text: string;
  /** The changed functions, whose callers and twins matter. */
  functions: { file: string; name: string }[];
}

const PART_CHARS = 120_000;
const LONGEST_FUNCTION = 200;
const SENSITIVE =
  /auth|login|session|token|secret|crypt|permission|polic|pay|billing|migrat|sql|middleware|\.github\//i;

function riskOf({ config }: Change, { path, added }: ChangedFile): number {
  const role = /\.(md|txt|rst)$/.test(path) ? 0 : { product: 300, tooling: 100, test: 50 }[roleOf(path)];
  return (
    role +
    (pathMatcher(config.criticalPaths)(path) ? 1000 : 0) +
    (SENSITIVE.test(path) ? 200 : 0) +
    (/api|route|index\./.test(path) ? 80 : 0) +
    Math.min(added.size, 150) / 2
  );
}

/** The line of the new file that follows the kept line above a removed one. */
function firstOfBlock({ hunks }: ChangedFile, oldLine: number): number {
  const hunk = hunks.find(({ removed }) => removed.includes(oldLine)) as Hunk;
  let kept = oldLine - 1;
  while (hunk.removed.includes(kept)) kept--;
  const shift = hunk.newStart - hunk.oldStart;
  const own = { ...hunk, added: hunk.added.map((line) => line - shift) };
  return kept < hunk.oldStart ? Math.max(1, hunk.newStart) : lineAfterChange([own], kept) + shift + 1;
}

/** The changed lines inside their whole functions. A removed line stands where it stood, with its old number. */
function linesOf(change: Change, file: ChangedFile): { lines: string[]; functions: Part['functions'] } {
  const [before, after] = [
    change.range.base.read(file.oldPath)?.split('\n') ?? [],
    change.range.head.read(file.path)?.split('\n') ?? [],
  ];
  const lowered = Library.of(change.range.head).open(file.path);
  const lineAt = lineFinder(after.join('\n'));
  const functions = (typeof lowered === 'object' ? functionsOf(lowered) : [])
    .map(({ name, lambda }) => ({ name, from: lineAt(lambda.start), to: lineAt(lambda.end) }))
    .filter(({ from, to }) => [...file.added].some((line) => from <= line && line <= to));
  const spans = [
    ...file.hunks.map(({ newStart, newLines }) => ({ from: newStart, to: newStart + newLines - 1 })),
    ...functions.filter(({ from, to }) => to - from < LONGEST_FUNCTION),
  ];
  const removedAt = groupBy(
    file.hunks.flatMap(({ removed }) => removed),
    (line) => (file.status === 'deleted' ? 1 : firstOfBlock(file, line)),
  );
  const isShown = (line: number): boolean =>
    line <= after.length && spans.some(({ from, to }) => from <= line && line <= to);
  const lines = Array.from({ length: after.length + 1 }, (_, n) => n + 1).flatMap((line) => [
    ...(removedAt.get(line) ?? []).map((old) => `-${old}: ${clip(before[old - 1] ?? '', 2000)}`),
    ...(isShown(line)
      ? [`${file.added.has(line) ? '+' : ' '}${line}: ${clip(after[line - 1] ?? '', 2000)}`]
      : isShown(line - 1) && line < after.length
        ? ['…']
        : []),
  ]);
  return { lines, functions: functions.map(({ name }) => ({ file: file.path, name })) };
}

export const diffText = (change: Change, file: ChangedFile): string => linesOf(change, file).lines.join('\n');

/** Splits files into parts, riskiest first. A file too long for one part goes on in the next. */
export function partsOf(change: Change, files: ChangedFile[]): Part[] {
  const parts: Part[] = [];
  for (const file of files
    .filter(({ hunks }) => hunks.length)
    .toSorted((a, b) => riskOf(change, b) - riskOf(change, a))) {
    const { lines, functions } = linesOf(change, file);
    const pieces = [''];
    for (const line of lines) {
      if ((pieces.at(-1) as string).length + line.length > PART_CHARS) pieces.push('');
      pieces[pieces.length - 1] += `${line}\n`;
    }
    for (const piece of pieces) {
      if (!parts.length || (parts.at(-1) as Part).text.length + piece.length > PART_CHARS)
        parts.push({ files: [], text: '', functions: [] });
      const part = parts.at(-1) as Part;
      part.files.push(file);
      part.functions.push(...functions);
      part.text += `${data(`${file.path} (${file.status})`, piece.trimEnd())}\n`;
    }
  }
  return parts;
}
