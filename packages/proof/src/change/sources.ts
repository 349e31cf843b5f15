import { roleOf } from '@qvac/code/files/role';
import { authorship } from '@qvac/code/files/unauthored';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { SourceFile } from '@qvac/code/source-file';
import type { Token } from '@qvac/code/syntax/tokens';
import { isMark } from '@qvac/code/syntax/tokens';
import { groupBy } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import type { FileDiff } from '@qvac/core/git/diff';
import { exclusionMatcher } from '@qvac/core/text/globs';
import { squeezed } from '@qvac/core/text/words';
import { isIncidental } from './incidental.js';
import { type Part, partsIn } from './part.js';
import { readParts } from './read-parts.js';

export interface Sides {
  base: Codebase;
  head: Codebase;
  diff: FileDiff[];
}

/** A file of product code that does something else than it did. */
export interface ChangedSource {
  path: string;
  file: SourceFile;
  /** Every part of the file that someone would test, outermost first. */
  parts: Part[];
  /** The added lines, without those that only moved. */
  lines: Set<number>;
  /** Whether this code stood in the lines that the change takes out, and so is not its own work. */
  isOld(code: string): boolean;
}

function testedParts(part: Part, found: Part[] = []): Part[] {
  if (isIncidental(part)) return found;
  found.push(part);
  for (const child of part.children) testedParts(child, found);
  return found;
}

/** The same for two versions that differ only in types, comments, layout, imports and what is incidental. */
function workOf(parts: Part[]): string {
  const imports = new Set(parts.filter(({ type }) => /^import/i.test(type)).flatMap((part) => partsIn(part)));
  const nameOf = ({ type, text }: Part): string =>
    type === 'Identifier' ? text.replace(/[?:\s][\s\S]*/, '') : text.replaceAll("'", '"');
  return parts
    .filter((part) => !imports.has(part) && part.kind !== 'block' && part.type !== 'Program')
    .map((part) => `${part.type} ${part.children.length ? (part.operator ?? '') : nameOf(part)}`)
    .join('\n');
}

function partsOf(file: SourceFile | undefined): Part[] {
  const root = file && readParts(file);
  return root ? testedParts(root) : [];
}

/** Whether a new line is a removed one in which only names differ, each of them gone from the file or new to it. */
function renameTest(before: SourceFile | undefined, after: SourceFile, removed: number[]): (line: number) => boolean {
  const shapes = (own: SourceFile | undefined, other: SourceFile | undefined): Map<number, string> => {
    const known = new Set(other?.tokens().map(({ text }) => text));
    const shapeOfLine = (tokens: Token[]): string =>
      tokens
        .map(({ kind, text }, n) => (kind === 'word' && !known.has(text) && !isMark(tokens[n - 1], '.') ? '?' : text))
        .join(' ');
    return new Map(
      [...groupBy(own?.tokens() ?? [], ({ line }) => line)].map(([line, tokens]) => [line, shapeOfLine(tokens)]),
    );
  };
  const [old, now] = [shapes(before, after), shapes(after, before)];
  const gone = new Set(removed.map((line) => old.get(line)));
  return (line) => now.has(line) && gone.has(now.get(line));
}

export function changedSources({ base, head, diff }: Sides, { exclude }: Config): ChangedSource[] {
  const [isExcluded, unauthored] = [exclusionMatcher(exclude), authorship(head.snapshot)];
  const product = diff.filter(({ path }) => roleOf(path) === 'product' && !isExcluded(path) && !unauthored(path));
  const removed = product.flatMap(({ oldPath, hunks }) => {
    const old = base.file(oldPath)?.lines() ?? [];
    return hunks.flatMap((hunk) => hunk.removed.map((line) => squeezed(old[line - 1] ?? '')));
  });
  const [removedLines, removedText] = [new Set(removed), removed.join('')];
  return product.flatMap(({ path, oldPath, hunks }) => {
    const file = head.file(path);
    const parts = partsOf(file);
    if (!file || !parts.length || workOf(parts) === workOf(partsOf(base.file(oldPath)))) return [];
    const added = hunks.flatMap((hunk) => hunk.added);
    const old = base.file(oldPath);
    const isRenamed = renameTest(
      old,
      file,
      hunks.flatMap((hunk) => hunk.removed),
    );
    const fresh = added.filter((line) => !removedLines.has(squeezed(file.lines()[line - 1] ?? '')) && !isRenamed(line));
    return { path, file, parts, lines: new Set(fresh), isOld: (code) => removedText.includes(squeezed(code)) };
  });
}

export function touches({ lines }: ChangedSource, { line, endLine }: Pick<Part, 'line' | 'endLine'>): boolean {
  for (let n = line; n <= endLine; n++) if (lines.has(n)) return true;
  return false;
}
