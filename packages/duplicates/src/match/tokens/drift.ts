import { posix } from 'node:path';
import { sum } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { code, wordsOf } from '@qvac/core/text/words';
import { contrasts } from '../../units/names.js';
import type { Alignment, Swap } from './alignment.js';
import { textsIn } from './alignment.js';
import type { Span } from './stream.js';
import { placeOfSpan, type Vocabulary } from './stream.js';

/** A shorter copy has too little in common for one difference to stand out. */
const MIN_TOKENS = 45;
/** Where edits come more often than this, one must lie further from the others to stand out. */
const TOKENS_PER_EDIT = 45;
/** An edit stands out where it is this small, and has this much that is the same on each side. */
const MAX_EDIT = 30;
const MIN_CALM = 8;
const MAX_EDITED_SHARE = 0.3;

export const changesIn = ({ swaps }: Alignment): Swap[] =>
  swaps.filter(({ kind }) => kind === 'change' || kind === 'purpose');

/** Changes on the same or neighbouring lines are one edit. */
export function editsOf(changes: Swap[]): [Span, Span][] {
  const edits: [Span, Span][] = [];
  for (const { spans } of changes) {
    const last = edits.at(-1);
    const lineOf = ({ stream }: Span, at: number): number => stream.lineOf[at] ?? 0;
    const isNext =
      last &&
      (spans[0].from - last[0].to <= 2 ||
        spans.every((span, n) => lineOf(span, span.from) === lineOf(span, (last[n] as Span).to - 1)));
    if (last && isNext)
      edits[edits.length - 1] = [
        { ...last[0], to: spans[0].to },
        { ...last[1], to: spans[1].to },
      ];
    else edits.push(spans);
  }
  return edits;
}

/** The few edits by which one long copy has left another. A renaming is none, and copies with many have simply parted. */
export function driftIn(alignment: Alignment): [Span, Span][] {
  const length = Math.min(...alignment.spans.map(({ from, to }) => to - from));
  const edits = editsOf(changesIn(alignment));
  const edited = sum(edits.map((spans) => Math.max(...spans.map(({ from, to }) => to - from))));
  if (length < MIN_TOKENS || edited > length * MAX_EDITED_SHARE) return [];
  const leastCalm = edits.length === 1 ? 1 : edits.length <= length / TOKENS_PER_EDIT ? MIN_CALM : 2 * MIN_CALM;
  const { from, to } = alignment.spans[0];
  const isMeant = ([own]: [Span, Span]): boolean =>
    alignment.swaps.some(({ kind, spans: [swap] }) => kind === 'purpose' && own.from <= swap.from && swap.to <= own.to);
  const calmAround = (n: number): number[] => {
    const [own] = edits[n] as [Span, Span];
    return [own.from - (edits[n - 1]?.[0].to ?? from), (edits[n + 1]?.[0].from ?? to) - own.to];
  };
  return edits
    .map((spans, n) => ({ spans, calm: calmAround(n), size: Math.max(...spans.map((span) => span.to - span.from)) }))
    .filter(({ spans, calm, size }) => !isMeant(spans) && size <= MAX_EDIT && Math.min(...calm) >= leastCalm)
    .sort((a, b) => Math.min(...b.calm) - Math.min(...a.calm))
    .map(({ spans }) => spans);
}

const MIRRORED = [
  ['<', '>'],
  ['<=', '>='],
  ['+', '-'],
  ['+=', '-='],
  ['true', 'false'],
  ['True', 'False'],
  ['&&', '||'],
].map(String);

/** Whether most of what differs is one direction against the other, as in `minBy` and `maxBy`. */
export function areOpposites({ swaps }: Alignment, vocabulary: Vocabulary): boolean {
  const pairs = swaps
    .filter(({ kind, spans }) => kind !== 'wording' && spans.every(({ from, to }) => to - from === 1))
    .map(({ spans }) => spans.flatMap((span) => textsIn(span, vocabulary)) as [string, string]);
  const opposed = pairs.filter(
    ([a, b]) => MIRRORED.includes(`${a},${b}`) || MIRRORED.includes(`${b},${a}`) || contrasts(wordsOf(a), wordsOf(b)),
  );
  return opposed.length > 0 && opposed.length * 2 >= swaps.filter(({ kind }) => kind === 'change').length;
}

/** The lines that an edit stands on in one copy. There are none where that copy only lacks whole lines. */
export function editedPlace(own: Span, other: Span): Place | undefined {
  const { lineOf } = own.stream;
  if (own.from < own.to) return placeOfSpan(own);
  const startsLine = other.stream.lineOf[other.from] !== other.stream.lineOf[other.from - 1];
  const endsLine = other.stream.lineOf[other.to] !== other.stream.lineOf[other.to - 1];
  const isBetweenLines = lineOf[own.from] !== lineOf[own.from - 1];
  if (
    isBetweenLines &&
    (startsLine === endsLine || other.stream.lineOf[other.from] !== other.stream.lineOf[other.to - 1])
  )
    return undefined;
  const at = startsLine && own.from < lineOf.length ? own.from : own.from - 1;
  return placeOfSpan({ ...own, from: at, to: at + 1 });
}

/** Says what an edit is, by quoting both sides. */
export function editSentence([a, b]: [Span, Span]): string {
  const quotes = [editedPlace(a, b), editedPlace(b, a)].map((place, n) => {
    const lines = (n ? b : a).stream.lines();
    return (
      place && {
        at: code(`${posix.basename(place.file)}:${place.line}`),
        text: lines
          .slice(place.line - 1, place.endLine)
          .join(' ')
          .trim(),
      }
    );
  });
  const [first, second] = quotes;
  if (!first || !second) return `Only ${(first ?? second)?.at} has ${code((first ?? second)?.text ?? '', 120)}.`;
  let same = 0;
  while (same < first.text.length && first.text[same] === second.text[same]) same++;
  const from = same > 60 ? first.text.lastIndexOf(' ', same - 20) + 1 : 0;
  const quoted = (text: string): string => code(`${from ? '…' : ''}${text.slice(from)}`, 110);
  return `${first.at} has ${quoted(first.text)} where ${second.at} has ${quoted(second.text)}.`;
}
