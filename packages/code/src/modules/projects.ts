import { posix } from 'node:path';
import { isRecord, memoize } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { pathMatcher } from '@qvac/core/text/globs';
import { foldersAbove, type Manifests, splitSpecifier } from './manifests.js';

const listOf = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

/** Which `tsconfig.json` or `jsconfig.json` governs a file. What its paths mean is the resolver's business. */
export class Projects {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly manifests: Manifests,
  ) {}

  /** A config may leave its files to the projects that it refers to, as Vite's and Electron's templates do. */
  configOf(path: string): string | undefined {
    const nearest = this.nearest(posix.dirname(path));
    return nearest && (this.referredBy(nearest).find((config) => this.includes(config)(path)) ?? nearest);
  }

  /** The configs that one extends, as far as the repository holds them. */
  parentsOf(config: string): string[] {
    return listOf(this.manifests.json(config)?.extends).flatMap((name) => {
      const { name: packageName, subpath } = splitSpecifier(name);
      const home = name.startsWith('.') ? undefined : this.manifests.workspacePackage(packageName, config);
      return this.at(home ? posix.join(home.folder, subpath) : posix.join(posix.dirname(config), name)) ?? [];
    });
  }

  /** The values that a config and its ancestors give a compiler option. */
  option(config: string | undefined, name: string): unknown[] {
    return [...this.lineOf(config)].flatMap((path) => {
      const options = this.manifests.json(path)?.compilerOptions;
      return isRecord(options) && options[name] !== undefined ? [options[name]] : [];
    });
  }

  private lineOf(config: string | undefined): Set<string> {
    const line = new Set(listOf(config));
    for (const path of line) for (const parent of this.parentsOf(path)) line.add(parent);
    return line;
  }

  private at(stem: string): string | undefined {
    return [stem, `${stem}.json`, posix.join(stem, 'tsconfig.json')].find((path) => this.snapshot.has(path));
  }

  private readonly nearest = memoize((folder: string): string | undefined =>
    foldersAbove(posix.join(folder, 'file'))
      .flatMap((above) => [posix.join(above, 'tsconfig.json'), posix.join(above, 'jsconfig.json')])
      .find((path) => this.snapshot.has(path)),
  );

  private readonly referredBy = memoize((config: string): string[] =>
    [this.manifests.json(config)?.references]
      .flat()
      .flatMap((item) => (isRecord(item) && this.at(posix.join(posix.dirname(config), String(item.path)))) || []),
  );

  private readonly includes = memoize((config: string): ((path: string) => boolean) => {
    const folder = posix.dirname(config);
    const matcher = (...keys: string[]): ((path: string) => boolean) | undefined => {
      const owner = [...this.lineOf(config)].find((path) => keys.some((key) => this.manifests.json(path)?.[key]));
      if (!owner) return undefined;
      const globs = keys.flatMap((key) => listOf(this.manifests.json(owner)?.[key]));
      const rooted = (glob: string): string =>
        glob.startsWith('${configDir}') ? posix.join(folder, glob.slice(12)) : posix.join(posix.dirname(owner), glob);
      return pathMatcher(globs.map((glob) => `/${rooted(glob).replace(/^\.$/, '**')}`));
    };
    const [included, excluded] = [matcher('include', 'files'), matcher('exclude')];
    return (path) => (included?.(path) ?? foldersAbove(path).includes(folder)) && !excluded?.(path);
  });
}
