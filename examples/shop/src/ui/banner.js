import { formatPrice } from '../domain/money.js';

export function showFreeDelivery(region, basket) {
  if (region !== 'US') return false;
  return basket >= 5000;
}

export const totalLabel = (cents) => `Total: ${formatPrice(cents)}`;
