import { memoize, unique } from '@qvac/core/collections';
import { wordsOf } from '@qvac/core/text/words';

const VERBS =
  'apply build calc calculate check compute convert create find format get make normalize parse resolve set to validate';
const FILLER = new Set(
  `${VERBS} a an and by callback can default do fn for from has in is of on or should the this value was with anonymous`.split(
    ' ',
  ),
);

/** Words that tell deliberate variants apart. */
const OPPOSITES = [
  'min max',
  'start end begin',
  'left right top bottom up down',
  'x y z w',
  'width height depth',
  'add sub subtract remove',
  'lower upper',
  'first last',
  'leading trailing',
  'prefix suffix',
  'next prev previous',
  'horizontal vertical',
  'row column col',
  'before after',
  'in out',
  'encode decode',
  'open close',
  'read write',
  'import export',
  'floor ceil round',
  'asc desc',
  'some every any all',

  'sin cos',
  'forward backward',
  'enable disable',
  'show hide',
].map((group) => group.split(' '));
const GROUP_OF = new Map(OPPOSITES.flatMap((group) => group.map((word) => [word, group])));

const singular = (word: string): string => word.replace(/(?<=\w{2}[^su])s$/, '');

export const ownName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

const tellingIn = memoize(
  (name: string) =>
    wordsOf(name)
      .map(singular)
      .filter((word) => word.length > 2 && !FILLER.has(word) && !/^\d/.test(word)),
  20_000,
);

/** The words of some names that say what they are about. */
export const tellingWords = (...names: string[]): string[] => unique(names.flatMap((name) => tellingIn(name)));

export const sharedWords = (a: string[], b: string[]): string[] => a.filter((word) => b.includes(word));

/** Whether two lists of words name opposites, as `trimStart` and `trimEnd` do. */
export function contrasts(a: string[], b: string[]): boolean {
  const isNumbered = (words: string[]): boolean =>
    words.some((word) => /^\d{1,2}$/.test(word)) && !words.some((word) => /^\d{3}/.test(word));
  const unnumbered = (words: string[]): string => String(words.filter((word) => !/^\d/.test(word)));
  // `Vector2` and `Vector3`.
  if (isNumbered(a) && isNumbered(b) && String(a) !== String(b) && unnumbered(a) === unnumbered(b)) return true;
  return a.some(
    (word) => !b.includes(word) && GROUP_OF.get(word)?.some((other) => b.includes(other) && !a.includes(other)),
  );
}

/** What a unit is about, from its name. The Claude engine can put better words in its place. */
export function describe(
  name: string,
  inputs: string[],
  isTest: boolean,
): { verb: string; domainConcept: string; inputs: string[]; outputConcept: string } {
  const [first = '', ...rest] = wordsOf(ownName(name));
  const hasVerb = VERBS.split(' ').includes(first) && first !== 'to' && rest.length > 0;
  const domainConcept = (hasVerb ? rest : [first, ...rest]).join(' ') || name;
  return {
    verb: hasVerb ? first.replace(/^calc$/, 'calculate') : isTest ? 'check' : 'calculate',
    domainConcept,
    inputs: inputs.map((input) => wordsOf(input).join(' ')).filter((input) => /\p{L}/u.test(input) && input !== 'this'),
    outputConcept: isTest ? `whether ${domainConcept}` : domainConcept,
  };
}
