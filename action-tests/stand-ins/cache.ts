import { listen, sendJson } from './server.js';

/** The Actions cache service, version 2, with the blob store behind it. Entries cannot be replaced. */
export async function startCache() {
  const cache = { entries: [], down: false, env: {} };
  const url = await listen((request, body, response) => {
    if (cache.down) return sendJson(response, 403, { code: 'permission_denied', msg: 'unavailable' });
    const { pathname } = new URL(request.url, url);
    const blob = cache.entries[pathname.match(/^\/blobs\/\w+\/(\d+)/)?.[1]];
    if (blob && request.method === 'PUT') return response.writeHead(Object.assign(blob, { body }) && 201).end();
    if (blob) return response.writeHead(200, { 'content-length': blob.body.length }).end(blob.body);
    const { key, version, restore_keys = [] } = JSON.parse(body.toString());
    const address = (entry) => `${url}/blobs/cache/${cache.entries.indexOf(entry)}?sig=x`;
    const same = cache.entries.find((entry) => entry.key === key && entry.version === version);
    if (pathname.endsWith('/CreateCacheEntry')) {
      if (same) return sendJson(response, 409, { code: 'already_exists', msg: 'exists' });
      cache.entries.push({ key, version });
      return sendJson(response, 200, { ok: true, signed_upload_url: address(cache.entries.at(-1)) });
    }
    if (pathname.endsWith('/FinalizeCacheEntryUpload'))
      return sendJson(response, 200, { ok: Boolean(Object.assign(same, { ready: true })), entry_id: '1' });
    const found = cache.entries.findLast(
      (entry) =>
        entry.ready &&
        entry.version === version &&
        [key, ...restore_keys].some((prefix) => entry.key.startsWith(prefix)),
    );
    sendJson(
      response,
      200,
      found ? { ok: true, matched_key: found.key, signed_download_url: address(found) } : { ok: false },
    );
  });
  cache.env = {
    ACTIONS_RESULTS_URL: url,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RUNTIME_TOKEN: 'test',
    GITHUB_SERVER_URL: 'https://github.com',
  };
  return cache;
}
