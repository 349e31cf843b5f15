import { createServer } from 'node:http';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

/** A loopback proxy that leads every tunnel to one stand-in, and notes which host was asked for. */
export async function startProxy(target) {
  const hosts = [];
  const server = createServer().on('connect', (request, client) => {
    hosts.push(request.url);
    const upstream = connect(Number(new URL(target).port), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 Connection established\r\n\r\n');
      client.pipe(upstream).pipe(client);
    });
    for (const socket of [client, upstream]) socket.on('error', () => {});
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  onTestFinished(() => void server.close());
  return { hosts, url: `http://127.0.0.1:${server.address().port}` };
}
