import { wordsOf } from '@qvac/core/text/words';

const stem = (word: string): string => word.replace(/(ies|es|s|y|e)$/, '');

/** Whether one letter is added, dropped, changed, or swapped with its neighbour. */
function isOneEditApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const rest = (text: string, skip: number): string => text.slice(same + skip);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && rest(a, 2) === rest(b, 2);
  return isSwap || rest(a, 1) === rest(b, 1) || rest(a, 1) === rest(b, 0) || rest(a, 0) === rest(b, 1);
}

/**
 * How a name may be a slip for another. Names that differ in a short word or a digit, as `clientX` and `clientY` do,
 * are siblings. So are the two styles of one name, which frameworks turn into each other.
 */
export function slipBetween(written: string, known: string): 'case' | 'plural' | 'letter' | undefined {
  if (written === known || Math.abs(written.length - known.length) > 2 || written.length < 5) return undefined;
  if (written.toLowerCase() === known.toLowerCase())
    return written.slice(1) === known.slice(1) || known === known.toUpperCase() ? undefined : 'case';
  if (written[0] !== known[0]) return undefined;
  const [own, other] = [wordsOf(written), wordsOf(known)];
  const differing = own.flatMap((word, n) => (word === other[n] ? [] : [[word, other[n] ?? '']]));
  const [a = '', b = ''] = differing[0] ?? [];
  if (own.length !== other.length || differing.length !== 1 || Math.min(a.length, b.length) < 3 || /\d/.test(a + b))
    return undefined;
  if (stem(a) === stem(b) || `${a}s` === b || `${b}s` === a) return 'plural';
  // `create` and `created` are two words, and neither is a slip.
  const isInflected = [a, b].some(
    (word) => `${word}d` === a || `${word}d` === b || `${word}r` === a || `${word}r` === b,
  );
  return Math.max(a.length, b.length) >= 5 && a[0] === b[0] && !isInflected && isOneEditApart(a, b)
    ? 'letter'
    : undefined;
}

/** A name that would not turn up twice by chance. */
export const isDistinctive = (name: string): boolean => name.length >= 8 && wordsOf(name).length >= 2;

/** Whether a variable is named for a class or a file, as `userStore` or `store` is for `UserStore`. */
export function isNamedFor(receiver: string, owner: string): boolean {
  const [own, other] = [receiver, owner].map((name) => wordsOf(name).map(stem)) as [string[], string[]];
  const endsAs = (whole: string[], end: string[]): boolean =>
    end.join('').length > 1 && ` ${whole.join(' ')}`.endsWith(` ${end.join(' ')}`);
  return endsAs(other, own) || endsAs(own, other);
}
