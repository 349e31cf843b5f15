import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { CLI } from './measure.mjs';

/** The time that a warm server takes over each draft, in seconds. The first draft warms it, and is not counted. */
export async function timeQuestions(root, drafts) {
  const server = spawn(process.execPath, [CLI, 'mcp'], {
    cwd: root,
    env: { ...process.env, XDG_CACHE_HOME: `${root}.cache` },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const replies = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  const ask = async (method, params) => {
    server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })}\n`);
    return JSON.parse((await replies.next()).value).result;
  };
  await ask('initialize', {
    protocolVersion: '2025-06-18',
    capabilities: {},
    clientInfo: { name: 'bench', version: '1' },
  });
  const runs = [];
  for (const code of drafts) {
    const started = performance.now();
    const { structuredContent } = await ask('tools/call', { name: 'find_existing', arguments: { code } });
    runs.push({
      seconds: (performance.now() - started) / 1000,
      megabytes: '-',
      found: structuredContent.matches.length > 0,
    });
  }
  server.stdin.end();
  return runs.slice(1);
}
