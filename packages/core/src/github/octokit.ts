import { GitHub as ActionsOctokit } from '@actions/github/lib/utils';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { fetchFor } from '../proxy.js';
import { parseJson } from '../text/json.js';
import type { Connection } from './connection.js';

export interface Patience {
  attempts: number;
  /** The first wait after a failure. Later ones are longer. */
  backoffMs: number;
  /** A rate limit that lifts later than this is an error. */
  longestWaitMs: number;
  requestMs: number;
  betweenWritesMs: number;
}

/** Notes what the throttling plug-in did for one call. */
export interface CallNotes {
  metLimit?: boolean;
}

const REFUSALS = Array.from({ length: 100 }, (_, n) => 400 + n).filter((status) => status !== 408);

/** Each attempt has its own time limit. Octokit takes a body that was cut off for an empty one, so it is read whole first. */
function carefulFetch({ apiUrl }: Connection, { requestMs }: Patience): typeof fetch {
  const send = fetchFor(apiUrl);
  return async (url, options) => {
    const response = await send(url, { ...options, signal: AbortSignal.timeout(requestMs) });
    const body = Buffer.from(await response.arrayBuffer());
    const isJson = response.ok && response.status !== 204 && response.headers.get('content-type')?.includes('json');
    if (isJson && parseJson(body.toString()) === undefined) throw new Error('the reply was cut off');
    return new Response([204, 205, 304].includes(response.status) ? null : body, {
      status: response.status,
      headers: [...response.headers],
    });
  };
}

export function octokitFor(connection: Connection, patience: Patience): InstanceType<typeof ActionsOctokit> {
  const onLimit = (seconds: number, options: { request: object }, _: unknown, retries: number): boolean => {
    const { notes } = options.request as { notes?: CallNotes };
    if (notes) notes.metLimit = true;
    return retries + 1 < patience.attempts && seconds * 1000 <= patience.longestWaitMs;
  };
  // The plug-in would pause after every write and every query. The client paces only a long run of writes.
  const unpaced = { key: () => ({ schedule: async () => {} }) } as never;
  return new (ActionsOctokit.plugin(retry, throttling))({
    baseUrl: connection.apiUrl,
    userAgent: 'qvac-actions',
    log: { debug() {}, info() {}, warn() {}, error() {} },
    request: { fetch: carefulFetch(connection, patience), log: { warn() {} } },
    retry: { retries: patience.attempts - 1, retryAfterBaseValue: patience.backoffMs, doNotRetry: REFUSALS },
    throttle: {
      fallbackSecondaryRateRetryAfter: (60 * patience.backoffMs) / 1000,
      onRateLimit: onLimit,
      onSecondaryRateLimit: onLimit,
      write: unpaced,
      notifications: unpaced,
    },
  });
}
