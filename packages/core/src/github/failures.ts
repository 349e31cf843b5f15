import { isRecord } from '../collections.js';
import { ServiceError } from '../errors.js';

/** A call to GitHub that failed. Status 0 means that no reply came. */
export class GitHubError extends ServiceError {
  constructor(
    message: string,
    readonly status: number,
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }

  /** GitHub turned the call away unread, so it is safe to send again. */
  get rateLimited(): boolean {
    return this.retryAfterMs !== undefined;
  }

  /** The call may or may not have taken effect. */
  get uncertain(): boolean {
    return this.status === 0 || this.status === 408 || this.status >= 500;
  }

  get forbidden(): boolean {
    return this.status === 403 && !this.rateLimited;
  }
}

export const hasStatus = (error: unknown, ...statuses: number[]): error is GitHubError =>
  error instanceof GitHubError && !error.rateLimited && statuses.includes(error.status);

/** For `catch`, where a thing that is gone is no error. */
export const unlessMissing = (error: unknown): Promise<never> | undefined =>
  hasStatus(error, 404) ? undefined : Promise.reject(error);

type Headers = Record<string, string | number | undefined>;

/** GitHub's rule: obey `retry-after`, else wait for the reset when nothing remains, else wait a minute. */
export function rateLimitWait(status: number, message: string, headers: Headers): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  if (Number.isFinite(Number(headers['retry-after']))) return Number(headers['retry-after']) * 1000;
  if (String(headers['x-ratelimit-remaining']) === '0' && headers['x-ratelimit-reset']) {
    return Math.max(1000, Number(headers['x-ratelimit-reset']) * 1000 - Date.now());
  }
  return status === 429 || /rate limit|abuse/i.test(message) ? 60_000 : undefined;
}

const PERMISSIONS: [RegExp, string][] = [
  [/\/check-(runs|suites)/, 'checks'],
  [/\/status(es)?$/, 'statuses'],
  [/\/actions\//, 'actions'],
  [/\/merge$/, 'contents'],
  [/\/pulls|\/issues\/.*(comments|labels)/, 'pull-requests'],
  [/\/issues/, 'issues'],
];

function adviceFor(route: string, status: number): string {
  const permission = `${PERMISSIONS.find(([path]) => path.test(route))?.[1] ?? 'contents'}: ${route.startsWith('GET') ? 'read' : 'write'}`;
  if (status === 401) return ' Give a valid token: the github-token input, GITHUB_TOKEN, or "gh auth login".';
  const toCreate = /^POST .*\/labels$/.test(route) ? ', and "issues: write" if the label does not exist yet' : '';
  if (status === 403) return ` Give the token the permission "${permission}"${toCreate}.`;
  return status === 404 ? ` Check that it exists, and that the token has "${permission}".` : '';
}

/** Turns what Octokit throws into an error that names the call and the fix. */
export function toGitHubError(route: string, error: unknown): GitHubError {
  if (error instanceof GitHubError) return error;
  const { response, message } = error as {
    message: string;
    response?: { status: number; headers: Headers; data: unknown };
  };
  if (!response) return new GitHubError(`No reply from GitHub to ${route}: ${message}.`, 0);
  const body = isRecord(response.data) ? response.data : {};
  const details = Array.isArray(body.errors)
    ? body.errors.map((item) => (isRecord(item) ? (item.message ?? item.code) : item))
    : [];
  const said = [body.message ?? 'no message', ...details].join(': ');
  // GraphQL answers 200 even where it is out of points or has failed inside.
  if (response.status === 200)
    return /rate limit/i.test(message)
      ? new GitHubError(`GitHub refused a GraphQL call: ${message}`, 429, rateLimitWait(429, message, response.headers))
      : new GitHubError(`GitHub refused a GraphQL call: ${message}`, 502);
  const wait = rateLimitWait(response.status, said, response.headers);
  const advice =
    wait === undefined ? adviceFor(route, response.status) : ` The rate limit lifts in ${Math.ceil(wait / 1000)} s.`;
  return new GitHubError(
    `GitHub answered ${response.status} to ${route}: ${said.replace(/\.$/, '')}.${advice}`,
    response.status,
    wait,
  );
}
