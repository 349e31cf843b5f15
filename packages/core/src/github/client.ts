import { setTimeout as sleep } from 'node:timers/promises';
import { once } from '../collections.js';
import { waitScale } from '../wait-scale.js';
import type { Connection } from './connection.js';
import { GitHubError, rateLimitWait, toGitHubError } from './failures.js';
import type { CallNotes, Patience } from './octokit.js';

/** Finds out whether a write whose reply was lost took effect, and gives its result if so. */
export type Landed<T> = () => Promise<T | undefined>;

type Parameters = Record<string, unknown>;
/** `isOurs` means that only we may send the call again. */
type Attempt = CallNotes & { isOurs: boolean };

interface Reply<T> {
  data: T;
  next?: string;
}

const PAGE_SIZE = 100;
/** GitHub allows 80 new pieces of content a minute, and asks for a second between writes where there are many. */
const UNPACED_WRITES = 20;
const GRAPHQL_STATUS: Record<string, number> = { FORBIDDEN: 403, INSUFFICIENT_SCOPES: 403, NOT_FOUND: 404 };

function defaultPatience(): Patience {
  const scale = waitScale();
  return {
    attempts: 5,
    backoffMs: 1000 * scale,
    longestWaitMs: 180_000,
    requestMs: Math.max(2000, 30_000 * scale),
    betweenWritesMs: 1000 * scale,
  };
}

/**
 * GitHub's REST and GraphQL APIs for one repository. Octokit repeats a failed call and waits out a rate limit. What it
 * lacks is here: ETags, a list that is whole or an error, and a write that is repeated only once it is known not to have landed.
 */
export class GitHub {
  private readonly patience: Patience;
  private readonly octokit = once(async () =>
    (await import('./octokit.js')).octokitFor(this.connection, this.patience),
  );
  private writes = 0;
  private readonly cached = new Map<string, Reply<unknown> & { etag: string }>();

  constructor(
    readonly connection: Connection,
    patience: Partial<Patience> = {},
  ) {
    this.patience = { ...defaultPatience(), ...patience };
  }

  /** The repository's page on the web, or one below it. */
  webUrl(path = ''): string {
    const { serverUrl, owner, repo } = this.connection;
    return `${serverUrl}/${owner}/${repo}${path}`;
  }

  /** `path` is below the repository, as in `/pulls/1`; one that starts with `//` is below the API's root. */
  async get<T>(path: string, query: Parameters = {}): Promise<T> {
    return (await this.retry((notes) => this.send<T>('GET', this.url(path, query), notes))).data;
  }

  /** Every page of a list. `key` names the list where the reply wraps it. */
  async list<T>(path: string, query: Parameters = {}, key?: string): Promise<T[]> {
    const items: T[] = [];
    let total = 0;
    for (let url: string | undefined = this.url(path, { per_page: PAGE_SIZE, ...query }); url; ) {
      const page: string = url;
      const { data, next } = await this.retry((notes) => this.send<unknown>('GET', page, notes));
      const found = key ? (data as Parameters | undefined)?.[key] : data;
      if (!Array.isArray(found)) throw new GitHubError(`GitHub's reply to GET ${path} holds no list.`, 502);
      items.push(...found);
      total = Number((data as Parameters).total_count ?? 0);
      // The token goes only to the API's own address, whatever a reply says.
      url = next && new URL(new URL(next).pathname + new URL(next).search, this.connection.apiUrl).href;
    }
    // A search stops at 1,000 results, and an item that arrives between two pages shifts the rest.
    const seen = new Set(items.map((item) => (item as { id?: unknown }).id ?? item)).size;
    if (items.length >= PAGE_SIZE && seen < total)
      throw new GitHubError(
        `GitHub listed only ${seen} of the ${total} results of GET ${path}. Try again, or if there are over 1,000, push a new commit.`,
        502,
      );
    return items;
  }

  /** A write that has the same effect however often it is sent. */
  async set<T>(method: 'PATCH' | 'PUT' | 'DELETE' | 'POST', path: string, body?: Parameters): Promise<T> {
    return (await this.retry((notes) => this.send<T>(method, this.url(path), notes, body))).data;
  }

  /** A write that must happen once. */
  create<T>(path: string, body: Parameters, landed: Landed<T>): Promise<T> {
    return this.retry(async (notes) => (await this.send<T>('POST', this.url(path), notes, body)).data, landed);
  }

  /** A query or mutation. Give `landed` for a mutation that must happen once. */
  graphql<T>(query: string, variables: Parameters, landed?: Landed<T>): Promise<T> {
    return this.retry(async (notes) => {
      type Answer = { data?: T; errors?: { type?: string; message: string }[] };
      const { data: answer, headers } = await this.send<Answer>('POST', this.connection.graphqlUrl, notes, {
        query,
        variables,
      });
      const [problem] = answer.errors ?? [];
      if (!problem && answer.data) return answer.data;
      const message = `GitHub refused a GraphQL call: ${problem?.message ?? 'the reply was empty'}`;
      if (problem?.type?.startsWith('RATE_LIMIT'))
        throw new GitHubError(message, 429, rateLimitWait(429, message, headers));
      notes.isOurs = true;
      const timedOut = !problem || /something went wrong|timeout/i.test(problem.message);
      throw new GitHubError(message, GRAPHQL_STATUS[problem?.type ?? ''] ?? (timedOut ? 502 : 422));
    }, landed);
  }

  private url(path: string, query: Parameters = {}): string {
    const { apiUrl, owner, repo } = this.connection;
    const url = new URL(path.startsWith('//') ? apiUrl + path.slice(1) : `${apiUrl}/repos/${owner}/${repo}${path}`);
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, String(value));
    return url.href;
  }

  private async send<T>(
    method: string,
    url: string,
    notes: Attempt,
    data?: Parameters,
  ): Promise<Reply<T> & { headers: Record<string, string | number | undefined> }> {
    const { token } = this.connection;
    const known = method === 'GET' ? this.cached.get(url) : undefined;
    const headers = {
      accept: 'application/vnd.github+json',

      'x-github-api-version': '2022-11-28',
      ...(token && { authorization: `Bearer ${token}` }),
      ...(known && { 'if-none-match': known.etag }),
    };
    const route = `${method} ${new URL(url).pathname}`;
    const isWrite = method !== 'GET' && !String(data?.query).startsWith('query');
    if (isWrite && ++this.writes > UNPACED_WRITES) await sleep(this.patience.betweenWritesMs);
    try {
      const request = { notes, ...(notes.isOurs && { retries: 0 }) };
      const response = await (await this.octokit()).request({ method: method as 'GET', url, headers, data, request });
      const reply = {
        data: response.data as T,
        next: /<([^>]+)>;\s*rel="next"/.exec(response.headers.link ?? '')?.[1],
      };
      // A full last page can keep its ETag while a new page appears behind it.
      const mayGrow = !reply.next && Array.isArray(reply.data) && reply.data.length >= PAGE_SIZE;
      if (method === 'GET' && response.headers.etag && !mayGrow)
        this.cached.set(url, { ...reply, etag: response.headers.etag });
      return { ...reply, headers: response.headers };
    } catch (error) {
      if (known && (error as { status?: number }).status === 304) return { ...(known as Reply<T>), headers: {} };
      throw toGitHubError(route, error);
    }
  }

  /** Repeats what Octokit may not, or does not: a write that `landed` cannot find, and the limits that it does not know. */
  private async retry<T>(call: (notes: Attempt) => Promise<T>, landed?: Landed<T>): Promise<T> {
    const { attempts, backoffMs, longestWaitMs } = this.patience;
    for (let attempt = 1; ; attempt++) {
      const notes: Attempt = { isOurs: landed !== undefined };
      try {
        return await call(notes);
      } catch (error) {
        if (!(error instanceof GitHubError) || !(error.rateLimited ? !notes.metLimit : error.uncertain && notes.isOurs))
          throw error;
        const wait = error.retryAfterMs ?? backoffMs * 2 ** (attempt - 1);
        const givingUp = attempt >= attempts || wait > longestWaitMs;
        if (!givingUp) await sleep(wait);
        const result = error.uncertain ? await landed?.() : undefined;
        if (result !== undefined) return result;
        if (givingUp) throw error;
      }
    }
  }
}
