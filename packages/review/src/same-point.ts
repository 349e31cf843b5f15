import { wordsOf } from '@qvac/core/text/words';

const FILLER = /^(the|and|that|this|with|for|when|not|are|its|was|will|can|from|has|but|which|than|then)$/;
const SHARE = 0.6;

/** The stems of a text's telling words. Chinese has no spaces, so there each pair of characters stands for a word. */
export const termsOf = (text: string, filler = FILLER): Set<string> =>
  new Set(
    wordsOf(text).flatMap((word) =>
      /\p{sc=Han}/u.test(word)
        ? [...word].slice(1).map((_, n) => word.slice(n, n + 2))
        : word.length > 2 && !filler.test(word)
          ? word.slice(0, 5)
          : [],
    ),
  );

/** Whether most words of the shorter text are in the other too. */
export function saysTheSame(first: string, second: string): boolean {
  const [a, b] = [termsOf(first), termsOf(second)];
  return (
    first === second || [...a].filter((term) => b.has(term)).length >= Math.max(2, SHARE * Math.min(a.size, b.size))
  );
}
