import { compareText, groupBy, unique } from '@qvac/core/collections';
import type { Runner } from '../threads/pool.js';
import type { Analysis, FileRequest } from '../units/analyse.js';
import type { Entry, Profile } from '../units/profile.js';

export type AnalysisJobs = { analyse(files: FileRequest[]): Promise<Analysis[]> };

/** The profiles of a register's units. Those that this run has not made are made again from their files. */
export class Profiles {
  private readonly known = new Map<string, Profile>();

  constructor(readonly pool: Runner<AnalysisJobs>) {}

  add(profiles: Profile[]): void {
    for (const profile of profiles) this.known.set(profile.id, profile);
  }

  /** Undefined where a file has changed since it was scanned. */
  get({ id }: Entry): Profile | undefined {
    return this.known.get(id);
  }

  async load(entries: Entry[]): Promise<void> {
    const missing = groupBy(
      entries.filter((entry) => !this.get(entry) && this.pool.snapshot.has(entry.file)),
      ({ file }) => file,
    );
    const requests = [...missing]
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, own]) => ({ path, only: unique(own.map(({ line }) => line)) }));
    await this.pool.run('analyse', requests, ({ profiles }) => this.add(profiles));
  }
}
