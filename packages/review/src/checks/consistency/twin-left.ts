import { code } from '@qvac/core/text/words';
import type { Check } from '../check.js';
import { isLive, listed, onLine } from './places.js';
import { twinsOf } from './twins.js';

export const twinLeft: Check = {
  rules: {
    'consistency/twin-left': {
      severity: 'medium',
      confidence: 80,
      summary: 'A distinctive line is corrected, and the same line in like surroundings is left as it was.',
    },
  },
  roles: ['product'],
  *aroundFile(file, change) {
    if (!isLive(file.path, change)) return;
    for (const twins of twinsOf(file, change)) {
      const left = twins.left.filter(({ isPortable }) => isPortable);
      if (!left.length) continue;
      yield {
        rule: 'consistency/twin-left',
        severity: 'low',
        ...onLine(file.path, twins.line),
        key: '',
        related: left,
        message: code(listed(left)),
      };
    }
  },
};
