import { clip, unicodeEscape } from './words.js';

const SHOWN_CHARS = 160;
const AFTER_DIFFERENCE = 40;

/**
 * Quotes a value that is written as JavaScript source, so that it can be pasted. What a reader could not see can stand
 * only in a string or a pattern, so it is written as an escape.
 */
export function quotedValue(source: string, max = SHOWN_CHARS): string {
  const text =
    clip(
      source.replace(/(?<=`)`|[^\S ]|[\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g, unicodeEscape),
      max,
    ).trim() || ' ';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** One of our sentences in parts. Every second part is quoted code. */
export const quotedParts = (sentence: string): string[] =>
  sentence
    .split(/(`` .+? ``|`[^`\n]+`(?!`))/)
    .map((part, n) => (n % 2 ? (part.startsWith('``') ? part.slice(3, -3) : part.slice(1, -1)) : part));

/** Quotes two results so that the place where they part is in view. */
export function contrasted(first: string, second: string): [string, string] {
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  // A cut between items leaves a secret whole, so that it is still masked.
  const from = shared > SHOWN_CHARS - AFTER_DIFFERENCE ? Math.max(0, first.lastIndexOf(', ', shared - 2)) : 0;
  const head = from ? '…' : '';
  const lead = quotedValue(head + first.slice(from, shared), Number.POSITIVE_INFINITY).length;
  const shown = (result: string): string =>
    quotedValue(head + result.slice(from), Math.max(SHOWN_CHARS, lead + AFTER_DIFFERENCE));
  return [shown(first), shown(second)];
}
