import { natureOf } from '@qvac/code/files/nature';
import { code, squeezed } from '@qvac/core/text/words';
import type { Check } from '../check.js';

const PIPED = /\b(?:curl|wget)\b(?:[^|;&\n]|\\\n)*\|\s*(?:sudo\s+(?:-\w+\s+)*)?(?:(?:ba|z)?sh|python3?|perl|node)\b/g;
const UNVERIFIED = /\bhttp:\/\/(?!localhost|127\.)|\s-[a-zA-Z]*k[a-zA-Z]*\s|--insecure|--no-check-certificate/;

export const downloads: Check = {
  rules: {
    'supply-chain/unverified-download': {
      severity: 'high',
      confidence: 90,
      summary:
        'A script, Dockerfile or workflow pipes a download into a shell over plain HTTP, or with certificate checks off.',
    },
  },
  roles: ['product', 'tooling'],
  *inFile(file) {
    const runsCommands =
      file.language === 'bash' || (!file.language && (natureOf(file.path) === 'code' || /\.ya?ml$/.test(file.path)));
    for (const { 0: command, index } of runsCommands ? file.text.matchAll(PIPED) : []) {
      const line = file.text.slice(0, index).split('\n').length;
      if (!UNVERIFIED.test(command) || /^\s*(#|echo\b)/.test(file.lines()[line - 1] ?? '')) continue;
      yield {
        rule: 'supply-chain/unverified-download',
        line,
        endLine: line + command.split('\n').length - 1,
        key: squeezed(command),
        message: `${code(command, 100)} runs whatever the network sends, since nothing proves where it came from.`,
        fix: 'Download it over HTTPS with the certificate checked, and compare its checksum before running it.',
      };
    }
  },
};
