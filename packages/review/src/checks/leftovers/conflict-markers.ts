import { isFixture } from '@qvac/code/files/role';
import type { Check } from '../check.js';
import { stringsOf } from '../strings.js';

export const conflictMarkers: Check = {
  rules: {
    'leftovers/conflict-marker': { severity: 'high', confidence: 100, summary: 'A merge conflict is committed.' },
  },
  *inFile(file) {
    if (!file.text.includes('<<<<<<< ') || isFixture(file.path) || /\.(patch|diff)$/.test(file.path)) return;
    const quoted = [...stringsOf(file), ...file.comments];
    let fenced = false;
    for (const [n, text] of file.lines().entries()) {
      if (/\.mdx?$/.test(file.path) && /^\s*(```|~~~)/.test(text)) fenced = !fenced;
      if (fenced || !text.startsWith('<<<<<<< ') || quoted.some(({ line, endLine }) => line <= n && n < endLine))
        continue;
      const end = file.lines().findIndex((other, at) => at > n && other.startsWith('>>>>>>> '));
      if (end > 0)
        yield {
          rule: 'leftovers/conflict-marker',
          line: n + 1,
          endLine: end + 1,
          key: text,
          message: 'A merge conflict is still in the file.',
          fix: 'Keep the right lines and delete the markers.',
        };
    }
  },
};
