import { expect, test } from 'vitest';
import { claimed } from './job-queue.js';

const orderOf = (paths, claims = new Int32Array(paths.length)) => ({
  job: 'analyse',
  claims,
  offers: paths.map((path, batch) => ({ batch, items: [{ path }] })),
});

test('two threads never win the same batch', () => {
  const order = orderOf(['a.js', 'b.js', 'c.js']);
  const [first, second] = [claimed(order, []), claimed(order, [])];
  const won = [first, second, first, second].map((thread) => thread.next().value?.batch);
  expect(won).toEqual([0, 1, 2, undefined]);
});

test('a file that was parsed for a helper is taken next, and only once', () => {
  const parsed = [];
  const thread = claimed(orderOf(['a.js', 'b.js', 'c.js']), parsed);
  expect(thread.next().value.batch).toBe(0);
  parsed.push('a.js', 'c.js', 'not-in-this-order.js');
  expect([...thread].map(({ batch }) => batch)).toEqual([2, 1]);
});
