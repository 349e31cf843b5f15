import type { GitHub } from '@qvac/core/github/client';
import { hasWriteAccess } from '@qvac/core/github/permission';

/** Why a comment does not start the command `/qvac <name>`, if it does not. */
export async function commandRefusal(
  github: GitHub,
  comment: { body: string; user: { login: string } | null },
  name: string,
): Promise<string | undefined> {
  if (/^\s*\/qvac[ \t]+(\S+)/i.exec(comment.body)?.[1]?.toLowerCase() !== name)
    return `the comment is not "/qvac ${name}"`;
  const login = comment.user?.login ?? 'ghost';
  return (await hasWriteAccess(github, login)) ? undefined : `${login} has no write access`;
}
