import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';
import { Dice } from '@qvac/code/sandbox/values';
import { unique } from '@qvac/core/collections';

const SETS = { digit: '0159', word: 'azAZ09_', space: ' ', any: 'aZ5-', property: 'aZé' };
const OTHERS = 'abzAZ059-_.+ ';
const SAMPLES = 40;

function charactersOf(node: AST.Node): string {
  if (node.type === 'Character') return String.fromCodePoint(node.value);
  if (node.type === 'CharacterClassRange')
    return String.fromCodePoint(node.min.value, (node.min.value + node.max.value) >> 1, node.max.value);
  const own =
    node.type === 'CharacterSet'
      ? SETS[node.kind]
      : node.type === 'CharacterClass'
        ? node.elements.map(charactersOf).join('')
        : 'a';
  const isTaken = (character: string): boolean =>
    own.includes(character) ||
    (node.type === 'CharacterClass' &&
      node.elements.some(
        (item) =>
          item.type === 'CharacterClassRange' &&
          item.min.value <= character.charCodeAt(0) &&
          character.charCodeAt(0) <= item.max.value,
      ));
  return 'negate' in node && node.negate ? [...OTHERS].filter((character) => !isTaken(character)).join('') : own;
}

function sample(node: AST.Node, dice: Dice, budget: { left: number }): string {
  if (budget.left-- < 0) return '';
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return sample(dice.pick(node.alternatives), dice, budget);
    case 'Alternative':
      return node.elements.map((element) => sample(element, dice, budget)).join('');
    case 'Quantifier': {
      const most = Math.min(Number.isFinite(node.max) ? node.max : node.min + 4, 300);
      return Array.from({ length: Math.min(300, dice.pick([node.min, most, dice.between(node.min, most)])) }, () =>
        sample(node.element, dice, budget),
      ).join('');
    }
    case 'Assertion':
    case 'Backreference':
      return '';
    default:
      return dice.pick([...charactersOf(node), ''].slice(0, -1)) ?? '';
  }
}

/** Strings that a pattern is likely to accept, with each repeat at its bounds. None, if it is not a valid pattern. */
export function samplesOf(source: string, flags: string): string[] {
  try {
    const { pattern } = parseRegExpLiteral(new RegExp(source, flags));
    const dice = new Dice();
    return unique(Array.from({ length: SAMPLES }, () => sample(pattern, dice, { left: 1000 })));
  } catch {
    return [];
  }
}

/** Near misses of a string, which show anchoring, case and length. */
export const neighboursOf = (text: string): string[] => [
  `${text}x`,
  `x${text}`,
  ` ${text}`,
  `${text}!`,
  `${text}\n`,
  text.toLowerCase(),
  text.toUpperCase(),
  text.slice(1),
  text.slice(0, -1),
  text + text.slice(-1),
];
