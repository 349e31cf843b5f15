import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { onTestFinished } from 'vitest';
import { scrubbed } from './runner.js';

/** The SDK's own client, on a server that stops when the test ends. */
export async function connectMcp(command, args, cwd) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command, args, cwd, env: scrubbed() }));
  onTestFinished(() => client.close());
  return { client, call: (name, input) => client.callTool({ name, arguments: input }) };
}
