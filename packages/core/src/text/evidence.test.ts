import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrasted, quotedParts, quotedValue } from './evidence.js';

const text = fc.string({
  unit: fc.constantFrom('a', ' ', '`', "'", ',', '\u00a0', '\u200b', '\n', '\\'),
  maxLength: 12,
});

test('a quoted value reads back as the same value', () => {
  fc.assert(
    fc.property(text, (value) => {
      const [, shown] = quotedParts(`For ${quotedValue(JSON.stringify(value))}, it fails.`);
      expect(shown).not.toMatch(/[^ -~]/);
      if (!value.includes('``')) expect(shown).not.toMatch(/u00[26]0/);
      expect(JSON.parse(shown)).toBe(value);
    }),
    { seed: 1 },
  );
});

test('two results that differ never look the same, however late they part', () => {
  fc.assert(
    fc.property(fc.array(text, { maxLength: 80, size: 'max' }), fc.nat(400), text, text, (items, length, a, b) => {
      fc.pre(a !== b);
      const [first, second] = [a, b].map(
        (end) => `[${[...items, 'x'.repeat(length) + end].map((item) => JSON.stringify(item)).join(', ')}]`,
      );
      expect(new Set(contrasted(first, second)).size).toBe(2);
    }),
    { seed: 1 },
  );
});

test('a long shared start is cut between items, and a short one is kept', () => {
  const items = '"some item", '.repeat(30);
  expect(contrasted(`[${items}"ends in a"]`, `[${items}"ends in b"]`)).toEqual([
    '`…, "ends in a"]`',
    '`…, "ends in b"]`',
  ]);
  expect(contrasted('[1, 2]', '[1, 3]')).toEqual(['`[1, 2]`', '`[1, 3]`']);
});
