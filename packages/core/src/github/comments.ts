import type { GitHub } from './client.js';
import { hasStatus } from './failures.js';
import { ownLogin } from './identity.js';

export interface IssueComment {
  id: number;
  body?: string;
  html_url: string;
  created_at: string;
  updated_at: string;
  user: { login: string; type?: string } | null;
}

export const listComments = (github: GitHub, issue: number): Promise<IssueComment[]> =>
  github.list(`/issues/${issue}/comments`);

/** Our comment that starts with `marker`. Anyone can type a marker, so the author decides. */
export async function findMarkedComment(
  github: GitHub,
  issue: number,
  marker: string,
): Promise<IssueComment | undefined> {
  const login = await ownLogin(github);
  return (await listComments(github, issue)).find(
    ({ user, body }) => user?.login === login && body?.startsWith(marker),
  );
}

export interface MarkedComment {
  issue: number;
  marker: string;
  text: string;
  /** Correct an earlier comment, but start no new one. */
  onlyIfPresent?: boolean;
}

/** Writes the one comment with this marker, or edits it in place. */
export async function upsertComment(
  github: GitHub,
  { issue, marker, text, onlyIfPresent }: MarkedComment,
): Promise<IssueComment | undefined> {
  const body = `${marker}\n${text}`;
  const find = (): Promise<IssueComment | undefined> => findMarkedComment(github, issue, marker);
  const existing = await find();
  if (existing?.body?.trim() === body.trim()) return existing;
  try {
    if (existing) return await github.set<IssueComment>('PATCH', `/issues/comments/${existing.id}`, { body });
  } catch (error) {
    if (!hasStatus(error, 404)) throw error;
  }
  return onlyIfPresent ? undefined : github.create(`/issues/${issue}/comments`, { body }, find);
}
