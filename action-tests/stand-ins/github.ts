import { createHash } from 'node:crypto';
import { expect, onTestFinished } from 'vitest';
import { answerGraphql } from './graphql.js';
import { operation } from './openapi.js';
import { checkPermission } from './permissions.js';
import { restRoutes } from './rest.js';
import { listen, Refusal, sendJson } from './server.js';
import { World } from './world.js';

export const TOKEN = 'test-token';

function page(value, url, headers) {
  const key = value?.paged && Object.keys(value.paged)[0];
  const items = key ? value.paged[key] : value;
  if (!Array.isArray(items)) return value;
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const cap = key === 'workflow_runs' ? 1000 : items.length;
  if (number * size < Math.min(items.length, cap)) headers.link = `<${next}>; rel="next"`;
  const slice = items.slice((number - 1) * size, Math.min(number * size, cap));
  return key ? { total_count: items.length, [key]: slice } : slice;
}

function answerRest(world, routes, method, url, body, headers) {
  for (const [route, handle] of Object.entries(routes)) {
    const [wanted, template] = route.split(' ');
    const match =
      wanted === method &&
      new RegExp(
        `^${template.replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${template.includes('/git/') && name === 'ref' ? '.+' : '[^/]+'})`)}$`,
      ).exec(url.pathname);
    if (!match) continue;
    const contract = operation(method, template);
    const problems = contract.checkRequest(url.searchParams, body);
    if (method !== 'GET') world.checkWritable();
    checkPermission(world.granted, method, template);
    const value = handle(match.groups ?? {}, body, url.searchParams);
    if (value?.text !== undefined) return { status: 200, text: value.text, problems };
    const reply = contract.reply(page(value, url, headers));
    return { ...reply, problems: [...problems, ...reply.problems] };
  }
  return { status: 404, body: { message: 'Not Found' }, problems: ['the stand-in has no such route'] };
}

/**
 * A stateful loopback GitHub. Every request and reply is checked against GitHub's own schemas, and a mismatch fails
 * the test. `intercept(call)` may return a fault: a reply, 'drop' (do it, then lose the reply) or 'hang'.
 */
export async function startGitHub(remote?) {
  const world = new World(remote);
  const routes = restRoutes(world);
  const problems = [];
  const github = Object.assign(world, { url: '', calls: [], intercept: (_call) => undefined });
  github.url = await listen(async (request, raw, response) => {
    const url = new URL(request.url, github.url);
    const body = raw.length ? JSON.parse(raw.toString()) : undefined;
    const isWrite = url.pathname === '/graphql' ? body.query.startsWith('mutation') : request.method !== 'GET';
    const call = { route: `${request.method} ${url.pathname.replace('/repos/o/r', '')}`, body, isWrite, status: 0 };
    github.calls.push(call);
    const fault = github.intercept(call);
    if (fault === 'hang') return;
    if (fault?.status && !fault.afterwards)
      return sendJson(response, fault.status, { message: fault.message ?? 'Fault' }, fault.headers);
    if (request.headers.authorization !== `Bearer ${TOKEN}`)
      return sendJson(response, 401, { message: 'Bad credentials' });
    const headers = {};
    let reply;
    try {
      reply =
        url.pathname === '/graphql'
          ? await answerGraphql(world, body)
          : answerRest(world, routes, request.method, url, body, headers);
    } catch (error) {
      reply =
        error instanceof Refusal
          ? { status: error.status, body: { message: error.message, errors: error.errors }, problems: [] }
          : { status: 500, problems: [error.stack] };
    }
    problems.push(...reply.problems.map((problem) => `${call.route}: ${problem}`));
    if (fault === 'drop') return response.destroy();
    if (fault?.afterwards) return sendJson(response, fault.status, { message: 'Fault' });
    if (reply.text !== undefined) return response.writeHead(200, { 'content-type': 'text/plain' }).end(reply.text);
    headers.etag = `"${createHash('sha1')
      .update(JSON.stringify(reply.body ?? ''))
      .digest('hex')}"`;
    call.status = request.headers['if-none-match'] === headers.etag ? 304 : reply.status;
    sendJson(response, call.status, call.status === 304 ? undefined : reply.body, headers);
  });
  onTestFinished(() => expect(problems).toEqual([]));
  return github;
}
