import { once } from './collections.js';

/** A `fetch` for one server that obeys `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` as the runner does. Node's own ignores them. */
export function fetchFor(serverUrl: string): typeof fetch {
  const proxied = once(async (): Promise<typeof fetch> => {
    const [{ HttpClient }, undici] = await Promise.all([import('@actions/http-client'), import('undici')]);
    const dispatcher = new HttpClient().getAgentDispatcher(serverUrl);
    return ((url: string, options: object) =>
      undici.fetch(url, { ...options, dispatcher } as never)) as unknown as typeof fetch;
  });
  const hasProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
  return hasProxy ? async (...args) => (await proxied())(...args) : fetch;
}
