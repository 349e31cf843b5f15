import { languageOf } from '@qvac/code/files/language';
import { wordRuns } from '@qvac/code/search/word-index';
import { isMark, type Token } from '@qvac/code/syntax/tokens';
import { groupBy, sum, unique } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import type { Change, ChangedFile } from '../../change/change.js';
import { carriesMeaning, type Edit, editsIn } from '../../change/edits.js';
import { isAdded, isLive, onLine } from './places.js';

/** A replaced line whose old form still stands elsewhere, with what tells whether those places are its twins. */
export interface Twins {
  oldLine: number;
  line: number;
  edits: Edit[];
  oldTokens: Token[];
  left: (Place & { likeness: number; isPortable: boolean })[];
  /** How unlikely the old line is to be written twice by chance, in bits. */
  rarity: number;
}

const AROUND = 4;
const MAX_LEFT = 3;
const MAX_FILES = 25;
/** In a repository with fewer files, every word would look common. */
const SMALLEST_SAMPLE = 50;

const textOf = (tokens: Token[]): string => tokens.map(({ text }) => text).join('\0');
const wordsIn = (tokens: Token[]): string[] =>
  unique(tokens.flatMap(({ kind, text }) => (kind === 'mark' ? [] : wordRuns(text))));
const rowsOf = (tokens: Token[]): Map<number, Token[]> => groupBy(tokens.filter(carriesMeaning), ({ line }) => line);

function neighbours(rows: Map<number, Token[]>, line: number, reach: number): Token[] {
  return Array.from({ length: 2 * reach + 1 }, (_, n) => line - reach + n).flatMap((other) =>
    other === line ? [] : (rows.get(other) ?? []),
  );
}

/** The share of words that the lines around two places have in common. */
function likenessOf(a: Token[], b: Token[]): number {
  const [first, second] = [wordsIn(a), new Set(wordsIn(b))];
  return (2 * first.filter((word) => second.has(word)).length) / (first.length + second.size || 1);
}

/** The names that an edit brings in and that only its own surroundings have: variables, and members of its own object. */
export function localNames(edits: Edit[], tokens: Token[]): string[] {
  const isDeclared = (name: string): boolean =>
    tokens.some(
      ({ text }, n) =>
        text === name &&
        !isMark(tokens[n - 1], '.') &&
        (/^(const|let|var|def|func|function|fn|for|as)$/.test(tokens[n - 1]?.text ?? '') ||
          isMark(tokens[n + 1], '=', ':=') ||
          (isMark(tokens[n - 1], '(', ',', '{', '[', '|') &&
            (isMark(tokens[n + 1], ',', ')', ':', '}', ']', '|') || tokens[n + 1]?.kind === 'word') &&
            /^[$a-z_]/.test(name))),
    );
  return edits.flatMap(({ inserted }) =>
    inserted.flatMap((token) => {
      const n = tokens.indexOf(token);
      const isMember = isMark(tokens[n - 1], '.', '->', '?.');
      const isKeyword = isMark(tokens[n + 1], '=', ':') && isMark(tokens[n - 1], '(', ',', '{');
      return token.kind === 'word' &&
        !isKeyword &&
        (isMember ? /^(\$?this|self|props)$/.test(tokens[n - 2]?.text ?? '') : isDeclared(token.text))
        ? token.text
        : [];
    }),
  );
}

export function* twinsOf(file: ChangedFile, change: Change): Generator<Twins> {
  const byLine = groupBy(editsIn(file, change), ({ oldLine }) => oldLine);
  if (!byLine.size) return;
  const words = change.words();
  const oldRows = rowsOf(change.base.file(file.oldPath)?.tokens() ?? []);
  const tokens = change.head.file(file.path)?.tokens() ?? [];
  const total = Math.max(words.paths().length, SMALLEST_SAMPLE);
  for (const [oldLine, edits] of byLine) {
    const oldTokens = oldRows.get(oldLine) ?? [];
    const own = wordsIn(oldTokens);
    const replaced = sum(edits.map(({ removed }) => removed.length));
    if (
      own.length < 3 ||
      replaced > oldTokens.length * 0.7 ||
      (/^(import|from|use|using|export)$/.test(oldTokens[0]?.text ?? '') &&
        oldTokens.some(({ text }) => /^(import|from|use|using)$/.test(text)))
    )
      continue;
    const longest = oldTokens.reduce((best, token) => (token.text.length > best.length ? token.text : best), '');
    const files = words
      .candidates(own)
      .filter(
        (path) =>
          languageOf(path) === languageOf(file.path) && isLive(path, change) && words.text(path).includes(longest),
      );
    const spelled = new RegExp(
      oldTokens
        .slice(0, 12)
        .map(({ text }) => text.replace(/\W/g, '\\$&'))
        .join('[\\s,;"\'`]*'),
    );
    const holders = files.filter((path) => spelled.test(words.text(path)));
    const locals = holders.length ? localNames(edits, tokens) : [];
    const left = (holders.length > MAX_FILES ? [] : holders).flatMap((path) => {
      const rows = rowsOf(words.tokens(path));
      return [...rows]
        .filter(([, row]) => row.length === oldTokens.length && textOf(row) === textOf(oldTokens))
        .map(([line]) => ({
          ...onLine(path, line),
          likeness: likenessOf(neighbours(oldRows, oldLine, AROUND), neighbours(rows, line, AROUND)),
          isPortable: locals.every((name) =>
            [...neighbours(rows, line, 30), ...oldTokens].some(({ text }) => text === name),
          ),
        }));
    });
    // An old line that the change writes again has only moved.
    if (!left.length || left.length > MAX_LEFT || left.some((place) => isAdded(change, place))) continue;
    const rarity = sum(own.map((word) => Math.log2(total / Math.max(1, words.candidates([word]).length))));
    yield { oldLine, line: (edits[0] as Edit).line, edits, oldTokens, left, rarity };
  }
}
