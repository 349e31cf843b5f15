import { expect, test } from 'vitest';
import { skippedLines } from './skipped.js';

const many = (count, folder, reason) =>
  Array.from({ length: count }, (_, n) => ({
    file: `${folder}${n}.js`,
    reason,
    cause: reason === 'generated' ? 'not-code' : 'syntax',
  }));

test('many generated files in one folder take one line, and a few are named', () => {
  expect(skippedLines([...many(11, 'dist/lib/', 'generated'), ...many(1, 'src/', 'generated')])).toEqual([
    'skipped 11 files in dist/: generated',
    'skipped src/0.js: generated',
  ]);
});

test('files that were skipped for a fault are all named', () => {
  expect(skippedLines(many(11, 'src/', 'syntax error at line 1'))).toHaveLength(11);
});
