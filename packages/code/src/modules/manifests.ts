import { posix } from 'node:path';
import { groupBy, isRecord, memoize, once } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { parse } from 'jsonc-parser';
import satisfies from 'semver/functions/satisfies.js';
import { isFixture } from '../files/role.js';

export interface Package {
  /** `.` for the repository's root. */
  folder: string;
  manifest: Record<string, unknown>;
}

/** A file's folder and those above it, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' || folder === path ? [folder] : [folder, ...foldersAbove(folder)];
}

/** Splits `@scope/name/path` into the package's name and `./path`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  return { name, subpath: `.${rest}` };
}

/** The range that a package asks for, by name, in any kind of dependency. */
export const dependenciesOf = (home: Package | undefined): Record<string, unknown> =>
  Object.assign(
    Object.create(null),
    ...['optionalDependencies', 'peerDependencies', 'devDependencies', 'dependencies']
      .map((key) => home?.manifest[key])
      .filter(isRecord),
  );

/** The `package.json` files of a snapshot. */
export class Manifests {
  constructor(private readonly snapshot: Snapshot) {}

  /** A JSON file that may have comments. */
  readonly json = memoize((path: string): Record<string, unknown> | undefined => {
    try {
      const value: unknown = parse(this.snapshot.read(path) ?? '');
      return isRecord(value) ? value : undefined;
    } catch {
      return undefined; // Nested too deep to be a manifest.
    }
  });

  readonly packages = once((): Package[] => {
    const paths = this.snapshot
      .paths()
      .filter((path) => posix.basename(path) === 'package.json' && !path.includes('node_modules/') && !isFixture(path));
    this.snapshot.preload(paths);
    return paths.map((path) => ({ folder: posix.dirname(path), manifest: this.json(path) ?? {} }));
  });

  /** Every name that some package of the repository depends on. */
  readonly dependencyNames = once(() => new Set(this.packages().flatMap((home) => Object.keys(dependenciesOf(home)))));

  private readonly byName = once(() => groupBy(this.packages(), ({ manifest }) => manifest.name));
  private readonly byFolder = once(() => new Map(this.packages().map((item) => [item.folder, item])));
  private readonly isWorkspace = once(
    () =>
      this.packages().some(({ manifest }) => manifest.workspaces) ||
      ['pnpm-workspace.yaml', 'lerna.json'].some((path) => this.snapshot.has(path)),
  );

  packageOf(path: string): Package | undefined {
    return foldersAbove(path)
      .map((folder) => this.byFolder().get(folder))
      .find(Boolean);
  }

  /** The repository's own package of this name, unless `from` gets another version of it from a registry. */
  workspacePackage(name: string, from: string): Package | undefined {
    const [found, other] = this.byName().get(name) ?? [];
    if (!found || other) return undefined;
    const range = dependenciesOf(this.packageOf(from))[name];
    const version = String(found.manifest.version);
    const isLocal =
      typeof range !== 'string' ||
      /^(workspace:|file:|link:|portal:|\*$)/.test(range) ||
      range.replace(/^[\^~]/, '') === version ||
      (this.isWorkspace() && satisfies(version, range));
    return isLocal ? found : undefined;
  }
}
