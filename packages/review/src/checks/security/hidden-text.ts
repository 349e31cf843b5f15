import { natureOf } from '@qvac/code/files/nature';
import { isFixture } from '@qvac/code/files/role';
import type { Check } from '../check.js';

const DIRECTION = /[\u202a-\u202e\u2066-\u2069]/g;
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
/** Fillers that count as letters, tags that spell text which only a program sees, and runs of selectors that carry bytes. */
const INVISIBLE =
  /[\u3164\u115f\u1160\uffa0]|(?<![\u{1f3f4}\u{e0020}-\u{e007f}])[\u{e0020}-\u{e007f}]|\p{Variation_Selector}{3}/u;
const INSIDE_A_NAME = /(?<=\w)(?:\u200b|\u200c|\u200d|\u2060|\ufeff)(?=\w)/;

/** Whether a direction that is opened is still open where its string, comment or line ends. */
function spills(line: string): boolean {
  return line.split(/["'`]|\*\//).some((piece) => {
    const count = (marks: RegExp): number => piece.match(marks)?.length ?? 0;
    return count(/[\u202a\u202b\u202d\u202e]/g) > count(/\u202c/g) || count(/[\u2066-\u2068]/g) > count(/\u2069/g);
  });
}

function hiddenIn(line: string, isCode: boolean, isProse: boolean): { mark: string; effect: string } | undefined {
  const [direction] = line.match(DIRECTION) ?? [];
  const reorders =
    direction &&
    !isProse &&
    (isCode
      ? spills(line) || (/[\u202d\u202e]/.test(line) && !RIGHT_TO_LEFT.test(line))
      : /[\u202d\u202e]/.test(line) && spills(line) && !RIGHT_TO_LEFT.test(line));
  if (reorders)
    return { mark: direction, effect: 'reorders this line on screen, so a reader sees other code than what runs' };
  const [mark] = INVISIBLE.exec(line) ?? (isCode ? INSIDE_A_NAME.exec(line) : undefined) ?? [];
  return mark && !/\p{Script=Hangul}/u.test(line.replace(mark, ''))
    ? { mark, effect: 'cannot be seen, so this line holds more than a reader can tell' }
    : undefined;
}

export const hiddenText: Check = {
  rules: {
    'security/hidden-text': {
      severity: 'high',
      confidence: 90,
      exact: true,
      summary: 'Invisible or text-direction characters make a line look other than it is. Low in a test.',
    },
  },
  *inFile(file) {
    if (!/[^\0-\x7f]/.test(file.text) || isFixture(file.path)) return;
    const nature = natureOf(file.path, file.text);
    for (const [n, line] of file.lines().entries()) {
      const found = hiddenIn(line, nature === 'code', nature === 'prose');
      if (!found) continue;
      yield {
        rule: 'security/hidden-text',
        line: n + 1,
        endLine: n + 1,
        key: line.trim(),
        ...(file.role === 'test' && { severity: 'low' }),
        message: `The character U+${found.mark.codePointAt(0)?.toString(16).toUpperCase()} ${found.effect}.`,
        fix: 'Remove it, or write it as an escape.',
      };
    }
  },
};
