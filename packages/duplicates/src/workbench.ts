import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Jobs } from './jobs.js';
import { Profiles } from './register/profiles.js';
import { Pool } from './threads/pool.js';

/** The threads and the profiles of one revision. Close its pool when the work is done. */
export function workbenchFor(snapshot: Snapshot): { pool: Pool<Jobs>; profiles: Profiles } {
  const pool = new Pool<Jobs>(snapshot, async (outlines) => (await import('./jobs.js')).jobsFor(snapshot, outlines));
  return { pool, profiles: new Profiles(pool) };
}
