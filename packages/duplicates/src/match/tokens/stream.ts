import type { Lines } from '@qvac/code/syntax/recovery';
import type { Token } from '@qvac/code/syntax/tokens';
import { bracketStep, isMark, tokenize } from '@qvac/code/syntax/tokens';
import { once } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';

/** What a token does in its line, as far as punctuation shows. */
export const Part = { mark: 0, keyword: 1, branch: 2, local: 3, name: 4, call: 5, value: 6, prose: 7 } as const;

/** The tokens of one file that can make a copy: no comments, imports, styles or `;,{}`. */
export interface Tokens {
  /** Each token's number in the vocabulary. */
  words: Int32Array;
  lineOf: Int32Array;
  parts: Uint8Array;
}

export interface Stream extends Tokens {
  path: string;
  /** It is no part of the product that the team writes. */
  isPeripheral?: boolean;
  lines: () => string[];
  /** How far each line is indented, or -1 for a blank one. */
  indents: () => Int32Array;
  /** The words with every local name as 0, so that a renamed copy has the same shapes. */
  shapes: Int32Array;
}

/** Tokens `from` up to `to` of one file. */
export interface Span {
  stream: Stream;
  from: number;
  to: number;
}

const BRANCHES = 'if elif elsif unless for foreach while case when catch except rescue match guard and or && || ?? ?';
const KEYWORDS = `else switch try finally do then fi done end esac return throw raise yield await async break continue
  const let var val def fn func fun function class struct new this self null nil None undefined true false True False
  in of is not as with public private protected static final void export default typeof instanceof mut pub defer range
  int string bool boolean number str local lambda`;
const FIXED = new Map<string, number>([
  ...KEYWORDS.split(/\s+/).map((word) => [word, Part.keyword] as const),
  ...BRANCHES.split(' ').map((word) => [word, Part.branch] as const),
]);

const IMPORT =
  /^\s*(import\b(?![.(])|import \($|from \S+ import\b|(global )?using [\w.= ]+;|(pub )?use [\w\\]|package \w|namespace [\w\\.]+;|#\s*(include|import)\b|require(_relative|_once)?[ (]["']|export (type )?(\*|\{.*\}) from|(const|let|var) [^=]+= require\()/;

/** Numbers the tokens of many files, and knows how rare each is among them. */
export class Vocabulary {
  readonly texts: string[] = [''];
  private readonly numbers = new Map<string, number>();
  private readonly holders: number[] = [0];
  private readonly lastHolder: number[] = [0];
  private files = 0;

  /** How unlikely it is that a file holds this token, in bits. In a small repository, nothing is known to be common. */
  rarity(word: number): number {
    return Math.log2(Math.max(this.files, 200) / Math.max(2, this.holders[word] ?? 0));
  }

  /** A file that is not `counted`, such as an earlier version, leaves the rarities as they are. */
  read(path: string, text: string, counted = true): Stream {
    const tokens = withLongStringsSplit(withoutImports(tokenize(path, productPart(path, text)), text), path);
    const [words, lineOf] = [new Int32Array(tokens.length), new Int32Array(tokens.length)];
    const parts = new Uint8Array(tokens.length);
    let length = 0;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as Token;
      if (
        token.kind === 'mark' &&
        (token.text === ';' || token.text === ',' || token.text === '{' || token.text === '}')
      )
        continue;
      words[length] = this.numberOf(token.kind === 'string' ? `"${token.text}"` : token.text);
      lineOf[length] = token.line;
      parts[length++] = partOf(token, tokens[at - 1], tokens[at + 1]);
    }
    const own = { words: words.slice(0, length), lineOf: lineOf.slice(0, length), parts: parts.slice(0, length) };
    return this.streamOf(path, own, () => text, counted);
  }

  /** Takes in tokens whose words have this vocabulary's numbers. */
  streamOf(path: string, { words, lineOf, parts }: Tokens, text: () => string, counted: boolean): Stream {
    const { holders, lastHolder } = this;
    const shapes = new Int32Array(words.length);
    this.files += Number(counted);
    for (let at = 0; at < words.length; at++) {
      const word = words[at] as number;
      if (parts[at] !== Part.local) shapes[at] = word;
      if (!counted || lastHolder[word] === this.files) continue;
      lastHolder[word] = this.files;
      holders[word] = (holders[word] as number) + 1;
    }
    const lines = once(() => text().split('\n'));
    return { path, words, shapes, lineOf, parts, lines, indents: once(() => indentsOf(lines())) };
  }

  numberOf(text: string): number {
    let word = this.numbers.get(text);
    if (word === undefined) {
      word = this.texts.push(text) - 1;
      this.numbers.set(text, word);
      this.holders.push(0);
      this.lastHolder.push(0);
    }
    return word;
  }
}

function indentsOf(lines: string[]): Int32Array {
  const indents = new Int32Array(lines.length);
  for (let n = 0; n < lines.length; n++) {
    const line = lines[n] as string;
    let at = 0;
    while (at < line.length && line.charCodeAt(at) <= 32) at++;
    indents[n] = at < line.length ? at : -1;
  }
  return indents;
}

function partOf({ kind, text }: Token, before: Token | undefined, after: Token | undefined): number {
  if (kind === 'string')
    return /^[^\w]*$|\S\s+\S/.test(text) && !/^\s*(select|insert|update|delete|with)\b/i.test(text)
      ? Part.prose
      : Part.value;
  if (kind === 'number' || kind === 'pattern') return Part.value;
  if (kind === 'mark') return FIXED.get(text) ?? Part.mark;
  const link = before?.kind === 'mark' ? before.text : '';
  const isMember = link === '.' || link === '?.' || link === '->' || link === '::';
  const fixed = isMember ? undefined : FIXED.get(text);
  if (fixed) return fixed;
  if (after?.kind === 'mark' && after.text === '(') return Part.call;
  const first = text.charCodeAt(0);
  return isMember || link === '<' || (first >= 65 && first <= 90) ? Part.name : Part.local;
}

/** Blanks the parts of a file that are no product code: a component's styles, and the tests that Rust keeps at the end. */
function productPart(path: string, text: string): string {
  if (path.endsWith('.rs')) return text.replace(/^#\[cfg\(test\)\]\s*mod \w+ \{[\s\S]*/m, '');
  return /\.(vue|svelte|astro|html?)$/.test(path)
    ? text.replace(/^<style\b[\s\S]*?^<\/style>/gm, (style) => style.replace(/[^\n]/g, ' '))
    : text;
}

/** A string of many lines is a query or a template, and is compared word by word. A docstring is a comment. */
function withLongStringsSplit(tokens: Token[], path: string): Token[] {
  const split: Token[] = [];
  for (const [n, token] of tokens.entries()) {
    const before = tokens[n - 1];
    const isAlone =
      token.kind === 'string' && path.endsWith('.py') && (!before || (isMark(before, ':') && before.line < token.line));
    if (isAlone) continue;
    if (token.kind !== 'string' || !token.text.includes('\n')) split.push(token);
    else
      for (const [row, line] of token.text.split('\n').entries())
        for (const text of line.match(/[\w.$]+|\S/g) ?? [])
          split.push({ ...token, kind: /\w/.test(text) ? 'pattern' : 'mark', text, line: token.line + row });
  }
  return split;
}

function withoutImports(tokens: Token[], text: string): Token[] {
  let [line, depth, isImport] = [0, 0, false];
  return tokens.filter((token) => {
    if (token.line !== line && !(isImport && depth > 0)) {
      const start = text.slice(token.start, token.start + 200);
      isImport = /^[ifugpn#reclv]/.test(start) && IMPORT.test(start.split('\n', 1)[0] as string);
      depth = 0;
    }
    line = token.line;
    if (isImport) depth += bracketStep(token);
    return !isImport;
  });
}

export const placeOfSpan = ({ stream, from, to }: Span): Place => ({
  file: stream.path,
  line: stream.lineOf[from] as number,
  endLine: stream.lineOf[to - 1] as number,
});

/** The tokens on the lines of a place. */
export function spanAt(stream: Stream, { line, endLine }: Lines): Span {
  const firstOn = (wanted: number): number => {
    let low = 0;
    for (let high = stream.lineOf.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((stream.lineOf[middle] as number) < wanted) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return { stream, from: firstOn(line), to: firstOn(endLine + 1) };
}
