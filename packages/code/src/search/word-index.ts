import { memoize, once, unique } from '@qvac/core/collections';
import { UsageError } from '@qvac/core/errors';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { LIMITS } from '@qvac/core/limits';
import { Recent } from '@qvac/core/recent';
import { natureOf } from '../files/nature.js';
import { isFixture } from '../files/role.js';
import { isWordCode, type Token, tokenize } from '../syntax/tokens.js';

/** Nothing in these defines or uses a name of the repository's own. */
const IRRELEVANT =
  /(^|\/)(node_modules|\.yarn|site-packages)\/|\.(map|lock|snap|sum)$|-lock\.(json|yaml)$|computation-register\.json$/;
const KEPT_TOKENS = 2_000_000;

const step = (hash: number, code: number): number => Math.imul(hash ^ code, 16777619);
const spread = (hash: number): number => hash ^ (hash >>> 15);

/** One bit for each word of a text. A clear bit shows that a word is absent. */
function bitsOf(text: string): Uint8Array {
  const bits = new Uint8Array(2 ** Math.max(4, Math.ceil(Math.log2(text.length / 12 + 1))));
  const mask = bits.length * 8 - 1;
  for (let at = 0, hash = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (isWordCode(code)) hash = step(hash, code);
    else if (hash) {
      const bit = spread(hash) & mask;
      bits[bit >> 3] = (bits[bit >> 3] as number) | (1 << (bit & 7));
      hash = 0;
    }
  }
  return bits;
}

/** The runs of letters, digits and `_` in a text. */
export const wordRuns = (text: string): string[] => text.match(/[\w\u00a1-\uffff]+/g) ?? [];

/** The offsets at which `phrase` stands in a text, and not as part of a longer word. */
export function* offsetsOf(text: string, phrase: string): Generator<number> {
  const [opens, closes] = [isWordCode(phrase.charCodeAt(0)), isWordCode(phrase.charCodeAt(phrase.length - 1))];
  for (let at = phrase ? text.indexOf(phrase) : -1; at >= 0; at = text.indexOf(phrase, at + 1))
    if (!(opens && isWordCode(text.charCodeAt(at - 1))) && !(closes && isWordCode(text.charCodeAt(at + phrase.length))))
      yield at;
}

export const holds = (text: string, phrase: string): boolean => !offsetsOf(text, phrase).next().done;

/** A token that is a word, or a string that holds it. */
export interface Mention {
  file: string;
  tokens: Token[];
  index: number;
  token: Token;
}

/** The index of the token that covers an offset, or -1 for one in a comment. */
export function tokenAt(tokens: Token[], offset: number): number {
  let low = 0;
  for (let high = tokens.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((tokens[middle] as Token).start <= offset) low = middle;
    else high = middle - 1;
  }
  const token = tokens[low];
  return token && token.start <= offset && offset < token.end ? low : -1;
}

/** Finds where a word stands in a whole revision, in any language. It is built in one pass, and parses nothing. */
export class WordIndex {
  private readonly files = new Map<string, { text: string; bits: Uint8Array }>();
  private readonly tokenized = new Recent<Token[]>(KEPT_TOKENS, { sizeOf: ({ length }) => length });

  constructor(readonly snapshot: Snapshot) {
    const paths = snapshot
      .paths()
      .filter((path) => !IRRELEVANT.test(path) && !isFixture(path) && !['media', 'program'].includes(natureOf(path)));
    if (
      paths.reduce((total, path) => total + Math.min(snapshot.sizeOnDisk(path), LIMITS.sourceBytes), 0) >
      LIMITS.indexedChars
    )
      throw new UsageError(`the repository holds more than ${LIMITS.indexedChars / 1e6} MB of text`);
    snapshot.preload(paths);
    for (const path of paths) {
      // A large file may be the one that defines a name, as a generated client or a catalogue of messages does.
      const text = snapshot.readLarge(path);
      if (text) this.files.set(path, { text, bits: bitsOf(text) });
    }
  }

  paths(): string[] {
    return [...this.files.keys()];
  }

  text(path: string): string {
    return this.files.get(path)?.text ?? '';
  }

  tokens(path: string): Token[] {
    return this.tokenized.get(path, () => tokenize(path, this.text(path)));
  }

  /** The files that may hold all of these words. It looks at no text, so a few of them will not. */
  candidates(words: string[]): string[] {
    const hashes = unique(words).map((word) => {
      let hash = 0;
      for (let at = 0; at < word.length; at++) hash = step(hash, word.charCodeAt(at));
      return spread(hash);
    });
    const found: string[] = [];
    for (const [path, { bits }] of this.files) {
      const mask = bits.length * 8 - 1;
      if (hashes.every((hash) => (bits[(hash & mask) >> 3] as number) & (1 << (hash & 7)))) found.push(path);
    }
    return found;
  }

  /** The files whose text holds a word or phrase, comments included. */
  readonly filesWith = memoize((phrase: string): string[] =>
    this.candidates(wordRuns(phrase)).filter((path) => holds(this.text(path), phrase)),
  );

  /** Where a word or phrase stands outside comments. */
  *mentions(phrase: string, files = this.filesWith(phrase)): Generator<Mention> {
    for (const file of files) {
      const tokens = this.tokens(file);
      let last = -1;
      for (const offset of offsetsOf(this.text(file), phrase)) {
        const index = tokenAt(tokens, offset);
        if (index > last) yield { file, tokens, index, token: tokens[index] as Token };
        last = Math.max(last, index);
      }
    }
  }

  /** Every word of the code and its templates. */
  readonly vocabulary = once((): Set<string> => {
    const words = new Set<string>();
    for (const [path, { text }] of this.files)
      if (['code', 'template'].includes(natureOf(path))) for (const word of wordRuns(text)) words.add(word);
    return words;
  });
}
