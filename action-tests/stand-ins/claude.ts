import { expect, onTestFinished } from 'vitest';
import { listen, sendJson } from './server.js';

export const KEY = 'test-key';

const FIELDS = ['model', 'max_tokens', 'messages', 'system', 'tools', 'tool_choice', 'output_config'];
const UNSUPPORTED = ['minimum', 'maximum', 'multipleOf', 'minLength', 'maxLength', 'maxItems'];
const blocksOf = ({ content }) => (typeof content === 'string' ? [{ type: 'text', text: content }] : content);
const nodesOf = (node) => (node && typeof node === 'object' ? [node, ...Object.values(node).flatMap(nodesOf)] : []);

/** The documented rules for a Messages request that this one breaks. */
function brokenRules(body) {
  const { messages, tools = [], system = [] } = body;
  const blocks = [...system, ...messages.flatMap(blocksOf)];
  const ids = (message, type, key) =>
    String((message ? blocksOf(message) : []).filter((block) => block.type === type).map((block) => block[key]));
  const schemas = nodesOf(body.output_config?.format.schema);
  return Object.entries({
    'only known fields': Object.keys(body).every((key) => FIELDS.includes(key)),
    'a known model': /^claude-(haiku|sonnet|opus)-5-5$/.test(body.model),
    'a whole max_tokens': Number.isInteger(body.max_tokens) && body.max_tokens > 0,
    'the user first and last': messages[0].role === 'user' && messages.at(-1).role === 'user',
    'no empty text': blocks.every((block) => block.type !== 'text' || block.text.trim()),
    'four cache breakpoints at most': [...blocks, ...tools].filter((block) => block.cache_control).length <= 4,
    'a result right after each tool call': messages.every(
      (message, n) => ids(message, 'tool_use', 'id') === ids(messages[n + 1], 'tool_result', 'tool_use_id'),
    ),
    'well-formed tools': tools.every(
      ({ name, input_schema }) => /^[\w-]{1,64}$/.test(name) && input_schema.type === 'object',
    ),
    'tool_choice only with tools': !body.tool_choice || tools.length,
    'closed objects in the format': schemas.every(
      (node) => node.type !== 'object' || node.additionalProperties === false,
    ),
    'no bounds in the format': schemas.every((node) => !node.type || !UNSUPPORTED.some((key) => key in node)),
  }).flatMap(([rule, holds]) => (holds ? [] : rule));
}

const blank = (schema, root = schema) =>
  schema.anyOf
    ? null
    : schema.$ref
      ? blank(root.$defs[schema.$ref.split('/').at(-1)], root)
      : schema.type === 'object'
        ? Object.fromEntries(Object.entries(schema.properties).map(([key, inner]) => [key, blank(inner, root)]))
        : ({ array: [], string: '', boolean: false }[schema.type] ?? 0);

/**
 * Loopback Messages and Batches APIs. `answer({ asks, text, results, body })` gives fields of the JSON answer, or
 * `{ raw, stop }`, `{ tool, input }` or `{ status, headers, error }`. `asks` is the first key of the format that is asked for.
 */
export async function startClaude(answer = (_request) => undefined) {
  const problems = [];
  const claude = {
    answer,
    requests: [],
    signIns: [],
    batches: [],
    batchEnds: true,
    batchStatus: 0,
    tokens: 0,
    env: {},
    inputs: {},
  };
  const reply = (body) => {
    problems.push(...brokenRules(body));
    const { schema } = body.output_config.format;
    const blocks = body.messages.flatMap(blocksOf);
    const request = {
      body,
      at: Date.now(),
      asks: Object.keys(schema.properties)[0],
      text: blocks.map(({ text }) => text ?? '').join('\n'),
      results: blocks.filter(({ type }) => type === 'tool_result'),
    };
    claude.requests.push(request);
    const given = claude.answer(request) ?? {};
    if (given.status) return given;
    const content = given.tool
      ? [{ type: 'tool_use', id: `toolu_${claude.requests.length}`, name: given.tool, input: given.input }]
      : [{ type: 'text', text: given.raw ?? JSON.stringify({ ...blank(schema), ...given }) }];
    const usage = { input_tokens: Math.ceil(JSON.stringify(body).length / 3), output_tokens: body.max_tokens };
    claude.tokens += usage.input_tokens + usage.output_tokens;
    return {
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      model: body.model,
      content,
      usage,
      stop_reason: given.stop ?? (given.tool ? 'tool_use' : 'end_turn'),
    };
  };
  const url = await listen((request, raw, response) => {
    const refuse = (status, headers?, error = { type: 'api_error', message: 'Refused' }) =>
      sendJson(response, status, { type: 'error', error }, headers);
    const { 'x-api-key': key, authorization = '' } = request.headers;
    claude.signIns.push(`${request.url} ${key ? 'key' : authorization.split(' ')[0]}`);
    if (key !== KEY && authorization !== `Bearer ${KEY}` && !authorization.includes(`Credential=${KEY}/`))
      return refuse(401);
    // Bedrock and Vertex name the model in the path, and the version in the body.
    const inPath =
      /^\/model\/global\.anthropic\.([^/]+)\/invoke$|\/publishers\/anthropic\/models\/(.+):rawPredict$/.exec(
        request.url,
      );
    if (inPath) {
      const { anthropic_version, ...rest } = JSON.parse(raw.toString());
      if (!anthropic_version) problems.push('no anthropic_version');
      return sendJson(response, 200, reply({ ...rest, model: inPath[1] ?? inPath[2] }));
    }
    if (!request.headers['anthropic-version']) problems.push('no anthropic-version');
    const [, batches, number = claude.batches.length, results] =
      /^\/v1\/messages(\/batches)?(?:\/msgbatch_(\d+))?(\/results)?/.exec(request.url);
    const body = raw.length && JSON.parse(raw.toString());
    if (!batches) {
      const message = reply(body);
      return message.status ? refuse(message.status, message.headers, message.error) : sendJson(response, 200, message);
    }
    if (body) {
      const keys = body.requests.map(({ custom_id }) => custom_id);
      if (new Set(keys).size < keys.length || !keys.every((key) => /^[\w-]{1,64}$/.test(key)))
        problems.push('a bad custom_id');
      claude.batches.push(body.requests);
      if (claude.batchStatus) return refuse(claude.batchStatus);
    }
    // Results come in any order.
    if (results)
      return response.end(
        claude.batches[number]
          .toReversed()
          .map(({ custom_id, params }) =>
            JSON.stringify({ custom_id, result: { type: 'succeeded', message: reply(params) } }),
          )
          .join('\n'),
      );
    const id = `msgbatch_${number}`;
    sendJson(response, 200, {
      id,
      type: 'message_batch',
      processing_status: claude.batchEnds ? 'ended' : 'in_progress',
      results_url: claude.batchEnds ? `${url}/v1/messages/batches/${id}/results` : null,
    });
  });
  onTestFinished(() => expect(problems).toEqual([]));
  return Object.assign(claude, {
    env: { ANTHROPIC_API_KEY: KEY, ANTHROPIC_BASE_URL: url },
    inputs: { 'anthropic-api-key': KEY, 'anthropic-base-url': url },
  });
}
