import { expect, it } from 'vitest';
import { namesIn, scanOf } from '../testing/scan.js';
import { Ties } from './ties.js';

const madeOf = (pairs) => {
  const ties = new Ties();
  return pairs.filter((pair) => {
    const isNew = !ties.hold(pair);
    if (isNew) ties.add(pair);
    return isNew;
  });
};

it('pairs ten copies 17 times', () => {
  const all = [...Array(10).keys()].flatMap((b) => [...Array(b).keys()].map((a) => [a, b]));
  expect([all.length, madeOf(all).length]).toEqual([45, 17]);
});

it('keeps the one pair that joins two full groups', () => {
  const pairs = ['ab', 'ac', 'bc', 'de', 'df', 'ef', 'ad', 'be'].map((names) => [...names]);
  expect(madeOf(pairs)).toEqual(pairs.slice(0, -1));
});

it('reports eight variants of a rule as one cluster, from fewer comparisons than there are pairs', async () => {
  const variant = (n) => [
    `shop${n}/fee.js`,
    `export function shippingFee(total, weight) {\n  return total > ${70 + n} ? weight * 0.031 : weight * 0.45 + 4.5;\n}\n`,
  ];
  const result = await scanOf(Object.fromEntries([...Array(8).keys()].map(variant)));
  expect(namesIn(result)).toEqual([Array(8).fill('shippingFee').join(' ')]);
  expect(result.stats.candidates).toBeLessThan(20);
});
