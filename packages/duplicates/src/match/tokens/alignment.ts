import { groupBy, memoize, once } from '@qvac/core/collections';
import { wordsOf } from '@qvac/core/text/words';
import type { Chain } from './chains.js';
import { nameIn, nameOfSpan } from './statements.js';
import type { Span } from './stream.js';
import { Part, type Vocabulary } from './stream.js';

/** Tokens of the first span that the second has others for. Either side may be empty. */
export interface Swap {
  spans: [Span, Span];
  /** `renaming`: a local name, or words that are swapped alike in several places. `wording`: text for people.
   * `purpose`: a change that names what its own copy is for, as `starred` does in `showStarredPage`. */
  kind: 'renaming' | 'wording' | 'purpose' | 'change';
}

export interface Alignment {
  spans: [Span, Span];
  /** For each token of the first span, where the second has the same one, or -1. */
  partners: Int32Array;
  swaps: Swap[];
}

/** A wider gap is not searched for shared tokens. */
const MAX_CELLS = 250_000;

/** Pairs the most tokens that two stretches have in the same order. */
function pairBetween(a: Span, b: Span, pair: (x: number, y: number) => void): void {
  const [rows, columns] = [a.to - a.from, b.to - b.from];
  if (rows <= 0 || columns <= 0 || rows * columns > MAX_CELLS) return;
  const best = new Uint16Array((rows + 1) * (columns + 1));
  const at = (x: number, y: number): number => best[x * (columns + 1) + y] as number;
  const isSame = (x: number, y: number): boolean => a.stream.words[a.from + x] === b.stream.words[b.from + y];
  for (let x = rows - 1; x >= 0; x--)
    for (let y = columns - 1; y >= 0; y--)
      best[x * (columns + 1) + y] = isSame(x, y) ? at(x + 1, y + 1) + 1 : Math.max(at(x + 1, y), at(x, y + 1));
  for (let [x, y] = [0, 0]; x < rows && y < columns; ) {
    if (isSame(x, y)) pair(a.from + x++, b.from + y++);
    else if (at(x + 1, y) >= at(x, y + 1)) x++;
    else y++;
  }
}

const partsOf = ({ stream, from, to }: Span): number[] => [...stream.parts.subarray(from, to)];
export const textsIn = ({ stream, from, to }: Span, { texts }: Vocabulary): string[] =>
  Array.from(stream.words.subarray(from, to), (word) => texts[word] as string);

const LONGEST_PURPOSE = 40;
const stemsOf = memoize(
  (text: string) => wordsOf(text).map((word) => word.replace(/(?<=\w{3})(ies|s|y)$/, '')),
  50_000,
);

/** The words that tell two names apart: `document>template` for `getDocumentId` and `getTemplateId`. */
function swappedWords(a: string, b: string): string {
  const [first, second] = [stemsOf(a), stemsOf(b)];
  return `${first.filter((word) => !second.includes(word))}>${second.filter((word) => !first.includes(word))}`;
}

/** For a gap of as many names on each side, what each name is swapped for. */
function swapsIn([a, b]: [Span, Span], vocabulary: Vocabulary): string[] {
  if (a.to - a.from !== b.to - b.from) return [];
  const [first, second] = [textsIn(a, vocabulary), textsIn(b, vocabulary)];
  const areNames = [...first, ...second].every((text) => /\p{L}/u.test(text));
  return areNames ? first.map((text, n) => swappedWords(text, second[n] as string)) : [];
}

const isDeclaredName = ({ stream, from, to }: Span, { texts }: Vocabulary): boolean =>
  to - from === 1 &&
  (DECLARES.test(texts[stream.words[from - 1] ?? 0] ?? '') ||
    nameIn(stream.lines()[(stream.lineOf[from] as number) - 1] ?? '') === texts[stream.words[from] as number]);

/** `titles` are the files and names of the two copies. What tells those apart may differ anywhere inside. */
function sorted(gaps: [Span, Span][], titles: () => [string, string], vocabulary: Vocabulary): Swap[] {
  const keys = gaps.map((spans) => swapsIn(spans, vocabulary));
  const isValue = ([a]: [Span, Span]): boolean => (a.stream.parts[a.from] as number) >= Part.value;
  const ofNames = groupBy(
    gaps.flatMap((spans, n) => (isValue(spans) ? [] : (keys[n] ?? []))),
    String,
  );
  const sidesOf = (key: string): string[][] => key.split('>').map((words) => words.split(',').filter(Boolean));
  const inTitles = once(() => sidesOf(swappedWords(...titles())));
  const isInTitles = (key: string): boolean =>
    key !== '>' && sidesOf(key).every((words, side) => words.every((word) => inTitles()[side]?.includes(word)));
  return gaps.map((spans, n) => {
    const parts = spans.flatMap(partsOf);
    const own = keys[n] ?? [];
    const isConsistent = (key: string): boolean =>
      (ofNames.get(key)?.length ?? 0) > (isValue(spans) ? 0 : 1) || isInTitles(key);
    const isRenaming =
      (own.length > 0 &&
        (parts.every((part) => part === Part.local) ||
          (parts.every((part) => part >= Part.local) && own.every(isConsistent)))) ||
      spans.every((span) => textsIn(span, vocabulary).every((text) => MODIFIER.test(text))) ||
      spans.every((span) => isDeclaredName(span, vocabulary));
    if (isRenaming) return { spans, kind: 'renaming' };
    if (parts.every((part) => part === Part.prose)) return { spans, kind: 'wording' };
    const namesPurpose = (span: Span, side: number): boolean =>
      span.to - span.from < LONGEST_PURPOSE &&
      stemsOf(textsIn(span, vocabulary).join(' ')).some((word) => word.length > 3 && inTitles()[side]?.includes(word));
    return { spans, kind: spans.some(namesPurpose) ? 'purpose' : 'change' };
  });
}

const DECLARES = /^(function|def|fn|func|fun|class|const)$/;
const MODIFIER = /^(export|default|const|let|var|public|private|protected|static|final|pub|readonly)$/;

/** Lines two spans up token by token, and sorts what differs. `runs` are stretches that are known to match. */
export function align({ spans, runs }: Chain, vocabulary: Vocabulary): Alignment {
  const [a, b] = spans;
  const partners = new Int32Array(a.to - a.from).fill(-1);
  const pair = (x: number, y: number): void => {
    if (a.stream.words[x] === b.stream.words[y]) partners[x - a.from] = y;
  };
  let [x, y] = [a.from, b.from];
  for (const run of [...runs, { a: a.to, b: b.to, length: 0 }]) {
    pairBetween({ ...a, from: x, to: run.a }, { ...b, from: y, to: run.b }, pair);
    for (let n = 0; n < run.length; n++) pair(run.a + n, run.b + n);
    [x, y] = [run.a + run.length, run.b + run.length];
  }
  const gaps: [Span, Span][] = [];
  [x, y] = [a.from, b.from];
  for (let at = a.from; at <= a.to; at++) {
    const partner = at === a.to ? b.to : (partners[at - a.from] as number);
    if (partner < 0) continue;
    if (at > x || partner > y)
      gaps.push([
        { ...a, from: x, to: at },
        { ...b, from: y, to: partner },
      ]);
    [x, y] = [at + 1, partner + 1];
  }
  const titles = (): [string, string] =>
    spans.map((span) => `${span.stream.path} ${nameOfSpan(span)}`) as [string, string];
  return { spans, partners, swaps: sorted(gaps, titles, vocabulary) };
}
