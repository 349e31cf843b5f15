import { expect, it } from 'vitest';
import { Recent } from './recent.js';

it('drops what was used longest ago, and makes a value once while it is kept', () => {
  const [made, dropped] = [[], []];
  const cache = new Recent(2, { onDrop: (_, key) => dropped.push(key) });
  for (const key of 'aabaca') cache.get(key, () => made.push(key));
  expect(made).toEqual(['a', 'b', 'c']);
  expect(dropped).toEqual(['b']);
});

it('keeps the latest value even when it alone is over the limit', () => {
  const cache = new Recent(3, { sizeOf: (text) => text.length });
  cache.get('short', () => 'ab');
  cache.get('long', () => 'abcdef');
  expect(cache.get('long', () => 'again')).toBe('abcdef');
  expect(cache.get('short', () => 'again')).toBe('again');
});
