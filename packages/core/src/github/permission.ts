import type { GitHub } from './client.js';
import { unlessMissing } from './failures.js';

/** A comment's author_association is no guide: a member of the organisation may have no access to this repository. */
export async function hasWriteAccess(github: GitHub, login: string): Promise<boolean> {
  const access = await github
    .get<{ permission: string }>(`/collaborators/${encodeURIComponent(login)}/permission`)
    .catch(unlessMissing);
  return ['admin', 'write'].includes(access?.permission ?? '');
}
