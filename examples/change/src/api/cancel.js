export async function cancelOrders(db, req) {
  const orders = await db.query(`SELECT id FROM orders WHERE email = '${req.query.email}'`);
  orders.forEach(async (order) => {
    await db.cancel(order.id);
  });
  return { cancelled: orders.length };
}
