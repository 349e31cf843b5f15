import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkout } from '../src/api/cart.js';

test('leaves cancelled lines out of the total', () => {
  const cart = [
    { price: 250, quantity: 2 },
    { price: 900, quantity: 1, cancelled: true },
  ];
  assert.deepEqual(checkout(cart), { items: 2, total: 500 });
});
