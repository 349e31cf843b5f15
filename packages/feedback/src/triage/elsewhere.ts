import { uniqueBy } from '@qvac/core/collections';
import { type Place, placeOf, placeText } from '@qvac/core/findings';
import type { FileDiff } from '@qvac/core/git/diff';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Cluster } from '@qvac/duplicates/match/cluster';
import type { Item } from './plan.js';

export interface AddedLine {
  file: string;
  line: number;
  text: string;
}

const MAX_PLACES = 10;
const tokensOf = (code: string): string[] => code.match(/[\p{L}\d_$]+|[=!<>&|?+\-*]+|\S/gu) ?? [];
const spaced = (code: string): string => ` ${tokensOf(code).join(' ')} `;

export const addedLines = (head: Snapshot, files: FileDiff[]): AddedLine[] =>
  files.flatMap(({ path, hunks }) => {
    const lines = head.read(path)?.split('\n') ?? [];
    return hunks.flatMap(({ added }) =>
      added.map((line) => ({ file: path, line, text: spaced(lines[line - 1] ?? '') })),
    );
  });

/** What a suggestion takes out, with enough around it to mean something. */
function replaced(code: string, suggestion: string): string {
  const [was, is] = [tokensOf(code), tokensOf(suggestion)];
  const start = was.findIndex((token, n) => token !== is[n]);
  const end = was.findLastIndex((token, n) => token !== is[n + is.length - was.length]);
  return start < 0 || end < start ? code : was.slice(start, end + 2).join(' ');
}

/** Other places with the same code: added lines that read alike, and copies of the rule that the register knows. */
export function elsewhere(item: Item, pattern: string | undefined, added: AddedLine[], clusters: Cluster[]): Place[] {
  const sought = spaced(
    pattern ??
      (item.excerpt && item.suggestion ? replaced(item.excerpt.text, item.suggestion) : (item.excerpt?.text ?? '')),
  );
  const isHere = ({ file, line, endLine }: Place): boolean =>
    file === item.file && line <= (item.endLine ?? 0) && endLine >= (item.line ?? 0);
  const isTelling = sought.replaceAll(' ', '').length >= (pattern || item.suggestion ? 6 : 20);
  const alike = isTelling
    ? added.filter(({ text }) => text.includes(sought)).map(({ file, line }) => ({ file, line, endLine: line }))
    : [];
  const twins = clusters.filter(({ members }) => members.some(isHere)).flatMap(({ members }) => members.map(placeOf));
  return uniqueBy(
    [...alike, ...twins].filter((place) => !isHere(place)),
    placeText,
  ).slice(0, MAX_PLACES);
}
