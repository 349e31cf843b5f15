export function subtotal(lines) {
  return lines.filter((line) => !line.cancelled).reduce((sum, line) => sum + line.price * line.quantity, 0);
}

export function shipsFree(total, country) {
  return total >= 7500 && country === 'US';
}
