import type { GitHub } from '@qvac/core/github/client';
import { unlessMissing } from '@qvac/core/github/failures';

/** Why a comment does not start the command `/qvac <name>`, if it does not. */
export async function commandRefusal(
  github: GitHub,
  comment: { body: string; user: { login: string } | null },
  name: string,
): Promise<string | undefined> {
  if (/^\s*\/qvac[ \t]+(\S+)/i.exec(comment.body)?.[1]?.toLowerCase() !== name)
    return `the comment is not "/qvac ${name}"`;
  const login = comment.user?.login ?? 'ghost';
  // A comment's author_association is no guide: a member of the organisation may have no access to this repository.
  const { permission } = await github
    .get<{ permission: string }>(`/collaborators/${encodeURIComponent(login)}/permission`)
    .catch((error) => unlessMissing(error) ?? { permission: 'none' });
  return ['admin', 'write'].includes(permission) ? undefined : `${login} has no write access`;
}
