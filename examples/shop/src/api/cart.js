export function cartValue(cart) {
  let value = 0;
  for (const entry of cart) {
    if (entry.cancelled) continue;
    value += entry.quantity * entry.price;
  }
  return value;
}

export const checkout = (cart) => ({ items: cart.length, total: cartValue(cart) });
