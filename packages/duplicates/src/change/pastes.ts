import { memoize, sum, unique } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { lineAfterChange } from '@qvac/core/git/diff';
import type { Hunk } from '@qvac/core/git/patch';
import { squeezed } from '@qvac/core/text/words';
import { Corpus } from '../judge/corpus.js';
import { IDLE } from '../judge/judge.js';
import type { Scores } from '../judge/score.js';
import { blockAt, coincide, isWithin, textDifferences } from '../judge/text-clusters.js';
import type { Member, Relation } from '../match/cluster.js';
import type { Alignment } from '../match/tokens/alignment.js';
import { nameOfSpan } from '../match/tokens/statements.js';
import type { Span } from '../match/tokens/stream.js';
import { placeOfSpan, spanAt } from '../match/tokens/stream.js';
import { textFiles } from '../register/sources.js';
import type { CopiesInput } from './copies.js';

/** A block that the change pastes, and where it stands already. */
export interface Paste extends Scores {
  added: Member;
  existing: Member[];
  /** Both copies are new. */
  isTwice: boolean;
  relation: Relation;
  differences: string[];
}

/** An edit to a line of one copy, which the others have too and keep. */
export interface LoneEdit extends Scores {
  name: string;
  /** In the base. */
  oldLine: number;
  file: string;
  twins: (Place & { name: string })[];
}

export interface Pastes {
  pastes: Paste[];
  loneEdits: LoneEdit[];
  /** Of the new lines that hold code, how many there are and how many are copies. */
  lines: { added: number; copied: number };
}

/** A block is new where this share of its lines is. */
const NEW_SHARE = 0.7;
/** More edited lines than this are a rewrite, by which a copy leaves its twins on purpose. */
const MAX_EDITED_LINES = 5;

const linesOf = ({ stream, from, to }: Span): number[] => unique(stream.lineOf.subarray(from, to));

function pastesIn(corpus: Corpus, { base, files }: CopiesInput): Pick<Pastes, 'pastes' | 'lines'> {
  const added = new Map(files.map(({ path, hunks }) => [path, new Set(hunks.flatMap((hunk) => hunk.added))]));
  const removed = new Set(
    files.flatMap(({ oldPath, hunks }) => {
      const lines = base.read(oldPath)?.split('\n') ?? [];
      return hunks.flatMap((hunk) => hunk.removed.map((line) => squeezed(lines[line - 1] ?? '')));
    }),
  );
  // A line that was only moved or indented is not new.
  const newLinesOf = (span: Span): number[] =>
    linesOf(span).filter(
      (line) => added.get(span.stream.path)?.has(line) && !removed.has(squeezed(span.stream.lines()[line - 1] ?? '')),
    );
  const isNew = (span: Span): boolean => newLinesOf(span).length >= NEW_SHARE * linesOf(span).length;
  const copied = new Set<string>();
  const pastes: Paste[] = [];
  for (const { alignment, places, right, worth } of corpus.pairs((path) => Boolean(added.get(path)?.size))) {
    const fresh = alignment.spans.map(isNew);
    const side = fresh.lastIndexOf(true);
    if (side < 0) continue;
    const [own, other] = [places[side], places[1 - side]] as [Place, Place];
    if (worth * 100 >= IDLE)
      for (const line of newLinesOf(alignment.spans[side] as Span)) copied.add(`${own.file}:${line}`);
    const known = pastes.find((paste) => isWithin(own, paste.added) || isWithin(paste.added, own));
    if (known && coincide(own, known.added) && !known.existing.some((place) => isWithin(other, place)))
      known.existing.push(blockAt(other, corpus));
    if (!known)
      pastes.push({
        added: blockAt(own, corpus),
        existing: [blockAt(other, corpus)],
        isTwice: fresh.every(Boolean),
        right,
        worth,
        ...textDifferences([alignment]),
      });
  }
  const whole = (file: string): Span => corpus.spanAt({ file, line: 1, endLine: Number.MAX_SAFE_INTEGER });
  const total = sum(
    [...added].map(([file, lines]) =>
      corpus.has(file) ? linesOf(whole(file)).filter((line) => lines.has(line)).length : 0,
    ),
  );
  return { pastes, lines: { added: total, copied: copied.size } };
}

/** `corpus` is the base's. */
function loneEditsIn(corpus: Corpus, { files }: CopiesInput): LoneEdit[] {
  const edited = new Map(files.filter(({ status }) => status !== 'added').map((file) => [file.oldPath, file]));
  /** The lines that the change replaces, or puts something after. */
  const touchedIn = memoize((path: string): Set<number> => new Set(edited.get(path)?.hunks.flatMap(touchedLines)));
  const touched = (span: Span): number[] => {
    const { line, endLine } = placeOfSpan(span);
    return [...touchedIn(span.stream.path)].filter((at) => line <= at && at <= endLine);
  };
  const found = new Map<string, LoneEdit>();
  for (const { alignment, right, worth } of corpus.pairs(
    (path) => edited.get(path)?.status !== 'deleted' && touchedIn(path).size > 0,
  )) {
    const [first, second] = alignment.spans.map(touched) as [number[], number[]];
    const side = first.length ? 0 : 1;
    const [lines, own, other] = [side ? second : first, alignment.spans[side], alignment.spans[1 - side] as Span];
    const file = edited.get(own.stream.path);
    if (
      !file ||
      file.status === 'deleted' ||
      !lines.length ||
      (first.length && second.length) ||
      lines.length > MAX_EDITED_LINES
    )
      continue;
    for (const oldLine of lines) {
      const twin = twinLine(alignment, side, oldLine);
      if (!twin) continue;
      const key = `${file.path}:${oldLine}`;
      const edit = found.get(key) ?? { name: nameOfSpan(own), file: file.path, oldLine, twins: [], right, worth };
      const otherFile = edited.get(other.stream.path);
      const line = otherFile ? lineAfterChange(otherFile.hunks, twin) : twin;
      edit.twins.push({ file: otherFile?.path ?? other.stream.path, line, endLine: line, name: nameOfSpan(other) });
      found.set(key, edit);
    }
  }
  return [...found.values()];
}

function touchedLines({ oldStart, oldLines, newStart, added, removed }: Hunk): number[] {
  const lines = [];
  for (let [old, now] = [oldStart, newStart]; old <= oldStart + oldLines; old++, now++) {
    const from = old;
    while (removed.includes(old)) lines.push(old++);
    if (old === from && added.includes(now)) lines.push(old - 1);
    while (added.includes(now)) now++;
  }
  return lines;
}

/** The other copy's line for one of this copy, where the two are the same but for a renaming. */
function twinLine({ spans, partners, swaps }: Alignment, side: number, line: number): number | undefined {
  const { from, to } = spanAt((spans[side] as Span).stream, { line, endLine: line });
  const isChanged = swaps.some(
    ({ kind, spans: gaps }) => kind !== 'renaming' && (gaps[side] as Span).from < to && (gaps[side] as Span).to > from,
  );
  const n = partners.findIndex(
    (partner, at) =>
      partner >= 0 && from <= (side ? partner : spans[0].from + at) && (side ? partner : spans[0].from + at) < to,
  );
  return isChanged || n < 0
    ? undefined
    : side
      ? spans[0].stream.lineOf[spans[0].from + n]
      : spans[1].stream.lineOf[partners[n] as number];
}

/** What a change does to copies of text, in any language. */
export function pastesOf(input: CopiesInput): Pastes {
  const { base, head, settings, config, files, register } = input;
  const now = new Corpus(head, textFiles(head, config, settings), { tokensAt: register?.tokensAt });
  const editsOld = files.some(({ status, hunks }) => status !== 'added' && status !== 'deleted' && hunks.length);
  const before = editsOld && new Corpus(base, textFiles(base, config, settings), { other: now });
  return { ...pastesIn(now, input), loneEdits: before ? loneEditsIn(before, input) : [] };
}
