import { natureOf } from '@qvac/code/files/nature';
import { isFixture } from '@qvac/code/files/role';
import type { Check } from '../check.js';
import { stringsOf } from '../strings.js';

export const conflictMarkers: Check = {
  rules: {
    'leftovers/conflict-marker': { severity: 'high', confidence: 100, summary: 'A merge conflict is committed.' },
  },
  *inFile(file) {
    if (!/^([<>|=])\1{6}( |$)/m.test(file.text) || isFixture(file.path) || /\.(patch|diff|rej)$/.test(file.path))
      return;
    const quoted = [...stringsOf(file), ...file.comments];
    // In prose, seven signs may underline a heading or quote a quotation.
    const marker = natureOf(file.path) === 'prose' ? /^<{7} |^>{7} [\w./-]+( \(.*\))?$/ : /^([<>|])\1{6}( |$)|^={7}$/;
    let [fenced, reported] = [false, 0];
    for (const [n, text] of file.lines().entries()) {
      if (/\.mdx?$/.test(file.path) && /^\s*(```|~~~)/.test(text)) fenced = !fenced;
      if (fenced || n < reported || !marker.test(text) || quoted.some(({ line, endLine }) => line <= n && n < endLine))
        continue;
      const end = file.lines().findIndex((other, at) => at >= n && other.startsWith('>>>>>>>'));
      // Alone, a row of `=` is a marker only where it broke the syntax.
      if (text.startsWith('=') && end < 0 && !file.unread.length && !/\.(json|ya?ml|toml)$/.test(file.path)) continue;
      reported = Math.max(n, end) + 1;
      yield {
        rule: 'leftovers/conflict-marker',
        line: n + 1,
        endLine: reported,
        key: text,
        message:
          end > n ? 'A merge conflict is still in the file.' : 'A marker of a merge conflict is still in the file.',
        fix: 'Keep the right lines and delete the markers.',
      };
    }
  },
};
