import { posix } from 'node:path';
import { memoize } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import type { Chain } from './chains.js';
import type { Span, Stream } from './stream.js';
import { placeOfSpan, spanAt } from './stream.js';

/** A line that only goes on with, or closes, what an earlier one began. */
const CONTINUES = /^\s*([)\]}.?:&|+>]|<\/|\/>|(else|elif|elsif|except|catch|finally|end|fi|done|esac)\b)/;
const CLOSES = /^\s*([)\]}]|<\/|\/?>|(end|fi|done|esac)\b)[^{(]*$/;
/** The end of one function and the start of the next are often alike. They are cut off where they are this small a part. */
const STRAY_SHARE = 0.25;

const indentAt = (stream: Stream, line: number): number => stream.indents()[line - 1] ?? -1;

/** The first token of each line of a span, with the line's text. */
function rowsOf({ stream, from, to }: Span): { at: number; text: string; indent: number; isWhole: boolean }[] {
  const rows = [];
  for (let at = from; at < to; at++) {
    const line = stream.lineOf[at] as number;
    const isWhole = line !== stream.lineOf[at - 1];
    if (isWhole || at === from)
      rows.push({ at, isWhole, text: stream.lines()[line - 1] ?? '', indent: indentAt(stream, line) });
  }
  return rows;
}

/** How many tokens to cut from each end of a span, so that it holds whole statements. It goes by indentation, in any language. */
function strayTokens(span: Span): [number, number] {
  const { stream, from, to } = span;
  const rows = rowsOf(span);
  const reach = (to - from) * STRAY_SHARE;
  const beginsHere = ({ at, isWhole, text }: (typeof rows)[number], n: number): boolean =>
    !CONTINUES.test(text) &&
    (isWhole ||
      (rows[n + 1]?.at ?? to) - at >= at - spanAt(stream, { line: stream.lineOf[at] as number, endLine: 0 }).from);
  const opening = rows.filter((row, n) => row.at - from <= reach && beginsHere(row, n));
  const outermost = Math.min(...opening.map(({ indent }) => indent));
  const first = opening.find(({ indent }) => indent === outermost) ?? rows[0];
  const lastLine = stream.lineOf[to - 1] as number;
  const lineEnd = spanAt(stream, { line: lastLine, endLine: lastLine }).to;
  const nextIndent = indentAt(stream, stream.lineOf[lineEnd] ?? 0);
  const closing = rows.findLast(({ text, indent }) => indent <= outermost && !CONTINUES.test(text));
  const isCutShort = closing && (nextIndent > closing.indent || lineEnd - to > to - closing.at);
  const tail =
    isCutShort && to - closing.at <= reach
      ? closing
      : lineEnd - to > to - (rows.at(-1)?.at ?? from)
        ? rows.at(-1)
        : undefined;
  return [(first?.at ?? from) - from, tail && tail !== first ? to - tail.at : 0];
}

/** A chain that starts and ends with whole lines and, where it can, with whole statements. */
export function trimmed({ spans, runs }: Chain): Chain | undefined {
  const [head, tail] = strayTokens(spans[0]);
  const [from, to] = [spans[0].from + head, spans[0].to - tail];
  const kept = runs
    .map(({ a, b, length }) => {
      const cut = Math.max(0, from - a);
      return { a: a + cut, b: b + cut, length: Math.min(a + length, to) - a - cut };
    })
    .filter(({ length }) => length > 0);
  const [first, last] = [kept[0], kept.at(-1)];
  if (!first || !last) return undefined;
  const whole = (stream: Stream, start: number, end: number): Span =>
    spanAt(stream, placeOfSpan({ stream, from: start, to: end }));
  const [a, b] = [
    whole(spans[0].stream, first.a, last.a + last.length),
    whole(spans[1].stream, first.b, last.b + last.length),
  ];
  return a.stream === b.stream && a.to > b.from ? undefined : { spans: [a, b], runs: kept };
}

/** The lines of a span, with those after it that only close what it opened. */
export function wholePlace(span: Span): Place {
  const place = placeOfSpan(span);
  const lines = span.stream.lines();
  const indent = indentAt(span.stream, place.line);
  const goesOn = (line: number): boolean =>
    line + 1 < (span.stream.lineOf[span.to] ?? lines.length + 1) || CLOSES.test(lines[line] ?? '');
  let endLine = place.endLine;
  // A string may run over many lines, and is counted on its first.
  for (let line = endLine; line < lines.length && goesOn(line); line++) {
    const text = lines[line] as string;
    if (text.trim() && indentAt(span.stream, line + 1) < indent) break;
    if (CLOSES.test(text)) endLine = line + 1;
  }
  return { ...place, endLine };
}

const HEADERS = [
  /\b(?:function\*?|def|fn|func|fun|sub|class|interface|type|impl|trait|module)\s+(?:\([^)]*\)\s*|<[^>]*>\s*|self\.)?([\w$]+)/,
  // In C, the same words name the type of a parameter or a result.
  /^[\w\s]*(?:\(\w+\) )?\b(?:struct|enum)\s+(\w+)\b(?!\s*[*&]|\s+\w+\s*[,;()=[])/,
  /\b(?:const|let|var|val)\s+([\w$]+)\s*(?::[^=]+)?=\s*(?:[\w.]+(?:<.*>)?\()?(?:async\s*)?(?:function\b|\(.*=>|\(\{?$|<|\w+\s*=>)/,
  /^(?:export )?(?:const|let|var|val)\s+([\w$]+)/,
  /^(?!\s*(?:if|while|for|match|else|switch)\s)\s*(?:[\w<>[\],.*&:?]+\s+)*[*&]?([\w$]+)\s*(?:[:=]\s*(?:async\s*)?(?:function\s*)?)?\([^;]*\)[^;()]*\{\s*$/,
  // A C function's name may start a line, below its result and above more parameters.
  /^([a-z_]\w*)\((?:const |struct |enum |unsigned |__\w+ )*\w+\s+\**\w+.*,$/,
];
const LONE_BRACE = /^\s*\{\s*$/;
const RESULT_ALONE = /^\w[\w\s]*\**$/;
const NOT_A_NAME = /^(if|for|foreach|while|switch|catch|function|return|when|with|using|lock|async|try|synchronized)$/;

/** What a line declares, in most languages' ways of writing it. */
export const nameIn = memoize(
  (line: string): string | undefined =>
    line.length > 300 || /^\s*(\/\/|#|\*|\/\*)/.test(line)
      ? undefined
      : HEADERS.map((header) => header.exec(line)?.[1]).find((name) => name && !NOT_A_NAME.test(name)),
  50_000,
);

/** The function or type that a span starts, else the one that it stands in, else its file. */
export function nameOfSpan(span: Span): string {
  const [lines, indents] = [span.stream.lines(), span.stream.indents()];
  let { line } = placeOfSpan(span);
  while (/^\s*(@|#\[)/.test(lines[line - 1] ?? '')) line++;
  if (RESULT_ALONE.test(lines[line - 1] ?? '') && /^\w+\(/.test(lines[line] ?? '')) line++;

  /** A heading of one line or several, made one with the brace that stands below it. */
  const headingAbove = (brace: number): string => {
    const first = indents.subarray(0, brace - 1).findLastIndex((own) => own <= (indents[brace - 1] as number));
    return `${lines[first]}${first < brace - 2 ? ')' : ''} {`;
  };
  for (let indent = Number.POSITIVE_INFINITY; line > 0 && indent > 0; line--) {
    const own = indents[line - 1] ?? -1;
    if (own < 0 || own >= indent) continue;
    const text = lines[line - 1] as string;
    const isBrace = LONE_BRACE.test(text);
    if (!isBrace && /^\s*([)}{]|\/\/|#)/.test(text)) continue;
    const name = isBrace
      ? nameIn(headingAbove(line))
      : (nameIn(text) ?? (LONE_BRACE.test(lines[line] ?? '') ? nameIn(`${text} {`) : undefined));
    if (name) return name;
    indent = own;
  }
  return posix.basename(span.stream.path);
}
