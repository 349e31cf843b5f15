import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A loopback server that stops when the test ends. The handler gets the request, its whole body and the response. */
export async function listen(handle) {
  const server = createServer(async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    await handle(request, Buffer.concat(chunks), response);
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

export const sendJson = (response, status, body, headers = {}) =>
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(body === undefined ? undefined : JSON.stringify(body));

export class Refusal extends Error {
  constructor(
    public status,
    message,
    public errors?,
  ) {
    super(message);
  }
}

export const unprocessable = (reason) => new Refusal(422, 'Unprocessable Entity', [reason]);

export function found(value) {
  if (!value) throw new Refusal(404, 'Not Found');
  return value;
}
