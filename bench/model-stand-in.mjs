// A loopback Messages API that plays one script for any build, and counts what it is sent. Four characters count as a token.
// A reviewer's conversation reads one file for every three reviewers in it, and the second pass reads one.
// The first conversation that holds the correctness reviewer makes `claims` claims, and the second pass upholds them.
import { createServer } from 'node:http';

const blank = (schema, root = schema) =>
  schema.anyOf
    ? null
    : schema.$ref
      ? blank(root.$defs[schema.$ref.split('/').at(-1)], root)
      : schema.type === 'object'
        ? Object.fromEntries(Object.entries(schema.properties).map(([key, inner]) => [key, blank(inner, root)]))
        : ({ array: [], string: '', boolean: false }[schema.type] ?? 0);
const blocksOf = ({ content }) => (typeof content === 'string' ? [{ text: content }] : content);

function claimsIn(text, count) {
  const lines = [...text.matchAll(/<data name="(\S+) \((?:added|modified)\)">([\s\S]*?)<\/data>/g)].flatMap(
    ([, file, body]) =>
      [...body.matchAll(/^\+(\d+): +(.{25,})$/gm)].map(([, line, quote]) => ({
        file,
        line: Number(line),
        endLine: Number(line),
        quote,
      })),
  );
  const rest = { fix: 'Mend it.', trigger: 'Any call.', severity: 'high', confidence: 90, introduced: true, run: null };
  return Array.from({ length: count }, (_, n) => ({
    ...lines[Math.floor((n * lines.length) / count)],
    ...rest,
    message: `Fault ${n}.`,
  }));
}

export async function startStandIn() {
  const state = { claims: 0, tally: { requests: 0, inputTokens: 0, marked: 0, reread: 0 } };
  const cached = new Set();

  /** `marked` is what lies before a cache mark, and `reread` what an earlier request had put in the cache. */
  function count({ model, tools, output_config, system, messages }) {
    let [prefix, marked, reread] = [JSON.stringify([model, tools, output_config]), 0, 0];
    const written = [];
    for (const { cache_control, ...block } of [...system, ...messages.flatMap(blocksOf)]) {
      prefix += JSON.stringify(block);
      if (cached.has(prefix)) reread = prefix.length;
      if (cache_control) marked = written[written.push(prefix) - 1].length;
    }
    for (const key of written) cached.add(key);
    for (const [name, chars] of Object.entries({ requests: 4, inputTokens: prefix.length, marked, reread }))
      state.tally[name] += Math.round(chars / 4);
  }

  function answer({ messages, tools, output_config: { format } }) {
    const text = blocksOf(messages[0])
      .map((block) => block.text)
      .join('\n');
    const path =
      /"file":"([^"]+)"/.exec(text.slice(-2000))?.[1] ?? /<data name="(\S+) \((?:added|modified)/.exec(text)?.[1];
    const reads = Math.ceil((text.match(/^## Detect$/gm)?.length ?? 1) / 3);
    if (tools && messages.length < 2 * reads)
      return {
        stop_reason: 'tool_use',
        content: [{ type: 'tool_use', id: `t${messages.length}`, name: 'read_file', input: { path } }],
      };
    const findings = /^# Correctness$/m.test(text) ? claimsIn(text, state.claims) : [];
    if (findings.length) state.claims = 0;
    return {
      stop_reason: 'end_turn',
      content: [
        { type: 'text', text: JSON.stringify({ ...blank(format.schema), findings, holds: true, confidence: 90 }) },
      ],
    };
  }

  const server = createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    count(body);
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify({ ...answer(body), usage: { input_tokens: 0, output_tokens: 0 } }));
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  server.unref();
  return Object.assign(state, {
    env: {
      PATH: process.env.PATH,
      ANTHROPIC_API_KEY: 'made-up',
      ANTHROPIC_BASE_URL: `http://127.0.0.1:${server.address().port}`,
    },
  });
}
