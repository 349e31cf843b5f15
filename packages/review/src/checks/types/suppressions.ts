import { code } from '@qvac/core/text/words';
import { type Check, swapOnLine } from '../check.js';

export const suppressions: Check = {
  rules: {
    'types/ts-ignore': {
      severity: 'medium',
      confidence: 90,
      summary: 'A new `@ts-ignore` or `@ts-nocheck`. Low where it gives a reason.',
    },
  },
  roles: ['product'],
  *inFile(file) {
    for (const { text, line, endLine } of file.script ? file.comments : []) {
      const [, directive, reason = ''] = /^[\s*/]*(@ts-(?:ignore|nocheck))\b(.*)/.exec(text) ?? [];
      if (!directive) continue;
      const isIgnore = directive === '@ts-ignore';
      yield {
        rule: 'types/ts-ignore',
        line,
        endLine: isIgnore && line === endLine ? line : endLine,
        key: directive,
        ...(isIgnore && /\w+\W+\w+/.test(reason) && { severity: 'low' }),
        message: `${code(directive)} hides every type error ${isIgnore ? 'on the next line' : 'in this file'}, including those that come later.`,
        fix: 'Fix the error, or use `@ts-expect-error` with a reason, which fails once it is not needed.',
        suggestion: isIgnore && line === endLine ? swapOnLine(file, line, directive, '@ts-expect-error') : undefined,
      };
    }
  },
};
