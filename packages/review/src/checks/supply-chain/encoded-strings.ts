import { sha256 } from '@qvac/core/text/digest';
import type { Check } from '../check.js';
import { stringsOf } from '../strings.js';

// Images, fonts, sounds and certificates, by their first bytes.
const KNOWN_DATA = /^(iVBORw0KGgo|\/9j\/|R0lGOD|UklGR|d09G|AAEAAA|T1RUTw|PHN2Zy|SUQz|MII)/;
const RUNS_CODE = /\b(eval|exec|execSync|Function|runIn\w+Context)\s*\(/;

function encodingOf(text: string, shortest: number): string | undefined {
  if (text.length < shortest || KNOWN_DATA.test(text)) return undefined;
  if (/^(\\x[\da-f]{2}|\\u[\da-f]{4})+$/i.test(text))
    return /^(\\(x|u00)[2-7][\da-f])+$/i.test(text) ? 'escaped text' : undefined;
  if (/^[\da-f]+$/i.test(text)) return /[a-f]/i.test(text) && text.length > shortest * 1.5 ? 'hex' : undefined;
  return /^[A-Za-z\d+/]+={0,2}$/.test(text) && /\d/.test(text) && /[a-z]/.test(text) && /[A-Z]/.test(text)
    ? 'base64'
    : undefined;
}

export const encodedStrings: Check = {
  rules: {
    'supply-chain/encoded-string': {
      severity: 'medium',
      confidence: 80,
      exact: true,
      summary: 'A long base64, hex or escaped string that a reviewer cannot read. Critical on a line that runs code.',
    },
  },
  roles: ['product', 'tooling'],
  *inFile(file) {
    for (const { line, endLine, text } of stringsOf(file)) {
      if (text.length < 40) continue;
      const isRun = RUNS_CODE.test(file.lines()[line - 1] ?? '');
      const encoding = encodingOf(text, isRun ? 40 : 160);
      if (!encoding) continue;
      yield {
        rule: 'supply-chain/encoded-string',
        line,
        endLine,
        key: sha256(text),
        ...(isRun && { severity: 'critical' }),
        message: `These ${text.length} characters of ${encoding} cannot be read in review${isRun ? ', and this line runs code' : ''}.`,
        fix: 'Commit the source in readable form, and encode it at build time if need be.',
      };
    }
  },
};
