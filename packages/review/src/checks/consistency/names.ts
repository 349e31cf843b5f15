import type { Check } from '../check.js';
import { isLive } from './places.js';
import { removedMembers } from './removed-members.js';
import { unboundNames } from './unbound-names.js';
import { undefinedMembers } from './undefined-members.js';

export const names: Check = {
  rules: {
    'consistency/removed-name': {
      severity: 'high',
      confidence: 90,
      summary: 'A function, method, property or setting is removed or renamed while code or a template still uses it.',
    },
    'consistency/undefined-name': {
      severity: 'high',
      confidence: 90,
      summary: 'New code uses a variable or member that nothing defines.',
    },
  },
  roles: ['product', 'tooling'],
  aroundFile: (file, change) =>
    isLive(file.path, change)
      ? [...unboundNames(file, change), ...undefinedMembers(file, change), ...removedMembers(file, change)]
      : [],
};
