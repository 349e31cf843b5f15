import { groupBy, once } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { gitIgnored } from '../files/ignored.js';
import { unauthoredPaths } from '../files/unauthored.js';
import { foldersAbove } from './manifests.js';

const stemOf = (path: string): string => path.replace(/(?<=[^/])\.[^/]*$/, '');

/** Questions about which paths a snapshot has, for resolvers. */
export class Layout {
  private readonly ignored: (path: string) => boolean;
  private readonly unauthored = once(() => unauthoredPaths(this.snapshot));
  private readonly stems = once(() => groupBy(this.snapshot.paths(), stemOf));
  readonly folders = once(() => new Set(this.snapshot.paths().flatMap(foldersAbove)));

  constructor(readonly snapshot: Snapshot) {
    this.ignored = gitIgnored(snapshot);
  }

  /** Whether some file has this path and an extension, such as `.ios.js` or `.pyx`. */
  hasStem(stem: string): boolean {
    return (
      this.stems()
        .get(stemOf(stem))
        ?.some((path) => path.startsWith(`${stem}.`)) ?? false
    );
  }

  /** A rule that ignores all compiled `*.js` or `*.d.ts` says nothing of a missing source file. */
  private isBuilt(path: string): boolean {
    const ending = /\.([mc]?jsx?|d\.[mc]?ts|json)$/.exec(path)?.[0];
    return this.ignored(path) && !(ending && this.ignored(`any/other${ending}`));
  }

  /** Whether a file that the snapshot lacks may be there all the same: built, ignored, or behind a link or submodule. */
  mayAppear(candidates: string[]): boolean {
    return candidates.some(
      (path) =>
        path.startsWith('../') ||
        this.unauthored()(path) ||
        this.isBuilt(path) ||
        foldersAbove(path).some((folder) => (this.snapshot.entries().get(folder)?.kind ?? 'file') !== 'file'),
    );
  }
}
