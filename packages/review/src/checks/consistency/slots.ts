import { receiverOf } from '@qvac/code/names/mention-roles';
import type { Mention, WordIndex } from '@qvac/code/search/word-index';
import { isMark } from '@qvac/code/syntax/tokens';

/** A place in the code that takes a name: the first argument of `t(`, the value of `i18nKey=`, a member of `strings.`. */
export interface Slot {
  word: string;
  /** What stands between the word and the name. With `|`, the word comes after. */
  link: '(' | '=' | ':' | '[' | '==' | ' ' | '.' | '|';
}

export interface SlotUse extends Mention {
  slot: Slot;
  value: string;
}

export const slotText = ({ word, link }: Slot): string => `${word}${link}`;

const NOT_A_LOOKUP = /^(require|import|from|this|return|case|in|if|or|and|else|class|className|[rbfu])$/;

/** The slot that a string or a member fills, unless it is only the start or the end of a name that is put together. */
export function slotUseAt(mention: Mention): SlotUse | undefined {
  const { tokens, index, token } = mention;
  const [twoBefore, before, after, twoAfter] = [-2, -1, 1, 2].map((step) => tokens[index + step]);
  const use = (word: string | undefined, link: Slot['link']): SlotUse | undefined =>
    word && /^\$?\w+$/.test(word) && !NOT_A_LOOKUP.test(word)
      ? { ...mention, slot: { word, link }, value: token.text.replace(/\\(["'])/g, '$1') }
      : undefined;
  if (token.kind === 'word') return isMark(after, '(', '=') ? undefined : use(receiverOf(mention), '.');
  const isPart = isMark(after, '+', '${', '.', '%', '~') || after?.kind === 'string';
  if (
    token.kind !== 'string' ||
    isPart ||
    !/^[^\n\\]{2,200}$/.test(token.text.replace(/\\["']/g, '')) ||
    /[#$]\{|\{\{|^\W*$|\.\{|\$\w/.test(token.text)
  )
    return undefined;
  if (isMark(after, '|') && twoAfter?.kind === 'word') return use(twoAfter.text, '|');
  if (before?.kind === 'word') return before.line === token.line ? use(before.text, ' ') : undefined;
  const link =
    (['(', '=', ':', '['] as const).find((mark) => isMark(before, mark)) ??
    (isMark(before, '==', '===', '!=', '!==') ? '==' : undefined);
  // Alone, a word such as `name` or `type` is compared with too many things.
  const owner = link === '==' ? tokens[index - 4]?.text : undefined;
  const found = link && twoBefore?.kind === 'word' ? use(twoBefore.text, link) : undefined;
  return found && link === '=='
    ? isMark(tokens[index - 3], '.') && owner
      ? { ...found, slot: { word: `${owner}.${found.slot.word}`, link } }
      : undefined
    : found;
}

const STRING = String.raw`(?:"([^"\n\\]{2,200})"|'([^'\n\\]{2,200})')`;
const ENOUGH_VALUES = 60;

function patternOf({ word, link }: Slot): RegExp {
  const name = String.raw`(?<![\w$])${word.replace(/\W/g, '\\$&')}`;
  if (link === '.') return new RegExp(String.raw`${name}(?:\??\.|->|::)(\w+)\b(?!\s*(?:\(|=[^=]))`, 'g');
  if (link === '|') return new RegExp(String.raw`${STRING}\s*\|\s*${word}\b`, 'g');
  const between = link === ' ' ? ' +' : String.raw`\s*${link === '==' ? '[=!]==?' : `\\${link}`}\s*`;
  return new RegExp(String.raw`${name}${between}${STRING}(?!\s*[+.%~])`, 'g');
}

/** Some of the names that these files put in a slot, a few from each, with how often each stands there. */
export function valuesIn(slot: Slot, files: string[], words: WordIndex): Map<string, number> {
  const values = new Map<string, number>();
  const pattern = patternOf(slot);
  const perFile = Math.ceil(ENOUGH_VALUES / Math.min(files.length, 10));
  for (const file of files) {
    let taken = 0;
    for (const [, double, single] of words.text(file).matchAll(pattern)) {
      const value = (double ?? single) as string;
      if (/[#$]\{|\{\{|\$\w/.test(value) || (!values.has(value) && taken++ >= perFile)) continue;
      values.set(value, (values.get(value) ?? 0) + 1);
    }
    if (values.size >= ENOUGH_VALUES) break;
  }
  return values;
}
