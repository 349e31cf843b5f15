import { code, listOf } from '@qvac/core/text/words';
import type { Profile } from '../../units/profile.js';

/** How two normal forms differ. In its sentences, `{0}` and `{1}` stand for the two units. */
export interface Difference {
  shared: string[];
  only: [string[], string[]];
  /** The share of their features that they have in common. */
  likeness: number;
  /** They differ in `<` against `<=`, or in how they round. */
  subtle: boolean;
  sentences: string[];
}

const NOUNS: Record<string, string> = { n: '', s: '', r: 'the pattern ', f: 'the field ', c: '' };
const markText = (mark: string, spelling: Map<string, string>): string =>
  `${NOUNS[mark.charAt(0)]}${code(mark.startsWith('s') ? JSON.stringify(mark.slice(2)) : (spelling.get(mark) ?? mark.slice(2)), 70)}`;

/** How many marks of each kind a list holds. */
export interface Tally {
  numbers: number;
  strings: number;
  patterns: number;
  fields: number;
  /** These and the calls. */
  all: number;
}

export function tallyOf(marks: string[]): Tally {
  const count = (letter: string): number => marks.filter((mark) => mark.startsWith(letter)).length;
  return { numbers: count('n'), strings: count('s'), patterns: count('r'), fields: count('f'), all: marks.length };
}

/** Finds `{0}` and `{1}` in a sentence, and passes over quoted code. */
export const SIDES = /`` .+? ``|`[^`]*`|\{([01])\}/g;

export function differenceOf(a: Profile, b: Profile): Difference {
  const only: Difference['only'] = [
    a.marks.filter((mark) => !b.marks.includes(mark)),
    b.marks.filter((mark) => !a.marks.includes(mark)),
  ];
  const theirs = new Set(b.features);
  const common = a.features.filter((feature) => theirs.has(feature)).length;
  const sidesOf = ({ bounds }: Profile, key: number): string =>
    String([...new Set(bounds.filter((bound) => bound.key === key).map(({ side }) => side))].sort());
  const flipped = a.bounds.find(
    ({ key }) => b.bounds.some((other) => other.key === key) && sidesOf(a, key) !== sidesOf(b, key),
  );
  const rounds = a.rounding.length > 0 && b.rounding.length > 0 && String(a.rounding) !== String(b.rounding);
  const [first, second] = only.map((marks) =>
    listOf(
      marks.map((mark) => markText(mark, new Map([...a.spelling, ...b.spelling]))),
      4,
    ),
  );
  const sentences = [
    flipped && `A value of exactly ${flipped.at ?? 'the limit'} falls on different sides.`,
    rounds && `{0} uses ${code(String(a.rounding))} where {1} uses ${code(String(b.rounding))}.`,
    first && second
      ? `{0} uses ${first} where {1} uses ${second}.`
      : (first || second) && `Only {${first ? 0 : 1}} uses ${first || second}.`,
  ].filter((sentence) => typeof sentence === 'string' && sentence !== '') as string[];
  return {
    shared: a.marks.filter((mark) => b.marks.includes(mark)),
    only,
    likeness: common / (a.features.length + b.features.length - common || 1),
    subtle: Boolean(flipped) || rounds,
    sentences,
  };
}
