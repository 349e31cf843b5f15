import { posix } from 'node:path';
import { groupBy, isRecord, memoize, once } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { parse } from 'jsonc-parser';
import { isFixture } from '../files/role.js';

export interface Package {
  /** `.` for the repository's root. */
  folder: string;
  manifest: Record<string, unknown>;
}

export interface Aliases {
  baseUrl?: string;
  /** Targets are repository-relative. */
  paths?: Record<string, string[]>;
  /** With `rootDirs` or `moduleSuffixes`, an import may name a file that lies elsewhere. */
  loose?: boolean;
}

/** A file's folder and those above it, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [folder] : [folder, ...foldersAbove(folder)];
}

/** The `package.json` and `tsconfig.json` files of a snapshot. */
export class Manifests {
  constructor(private readonly snapshot: Snapshot) {}

  private readonly json = memoize((path: string): Record<string, unknown> | undefined => {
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

  private readonly byName = once(() => groupBy(this.packages(), ({ manifest }) => manifest.name));
  private readonly byFolder = once(() => new Map(this.packages().map((item) => [item.folder, item])));

  packageOf(path: string): Package | undefined {
    return foldersAbove(path)
      .map((folder) => this.byFolder().get(folder))
      .find(Boolean);
  }

  /** The repository's own package of this name, unless `from` asks a registry for another version of it. */
  workspacePackage(name: string, from: string): Package | undefined {
    const [found, other] = this.byName().get(name) ?? [];
    if (!found || other) return undefined;
    const { manifest } = this.packageOf(from) ?? {};
    const range = ['dependencies', 'devDependencies', 'peerDependencies']
      .map((key) => (manifest?.[key] as Record<string, unknown> | undefined)?.[name])
      .find(Boolean);
    const isLocal =
      typeof range !== 'string' ||
      /^(workspace:|file:|link:|\*$)/.test(range) ||
      range.replace(/^[\^~]/, '') === found.manifest.version;
    return isLocal ? found : undefined;
  }

  readonly aliasesIn = memoize((folder: string): Aliases => {
    const path = ['tsconfig.json', 'jsconfig.json']
      .map((name) => posix.join(folder, name))
      .find((name) => this.snapshot.has(name));
    if (path) return this.aliasesOf(path, []);
    return folder === '.' ? {} : this.aliasesIn(posix.dirname(folder));
  });

  private aliasesOf(path: string, seen: string[]): Aliases {
    const config = seen.includes(path) ? undefined : this.json(path);
    if (!config) return {};
    const folder = posix.dirname(path);
    const other = (name: unknown): Aliases => {
      if (typeof name !== 'string') return {};
      const [, packageName = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
      const home = name.startsWith('.') ? undefined : this.workspacePackage(packageName, path);
      const stem = home ? posix.join(home.folder, rest) : posix.join(folder, name);
      const found = [stem, `${stem}.json`, `${stem}/tsconfig.json`].find((candidate) => this.snapshot.has(candidate));
      return found ? this.aliasesOf(found, [...seen, path]) : {};
    };
    const aliases: Aliases = Object.assign({}, ...[config.extends].flat().map(other));
    const options = isRecord(config.compilerOptions) ? config.compilerOptions : {};
    if (typeof options.baseUrl === 'string') aliases.baseUrl = posix.join(folder, options.baseUrl);
    if (options.rootDirs || options.moduleSuffixes) aliases.loose = true;
    if (isRecord(options.paths)) {
      const targets = (value: unknown): string[] =>
        [value].flat().map((target) => posix.join(aliases.baseUrl ?? folder, String(target)));
      aliases.paths = Object.fromEntries(
        Object.entries(options.paths).map(([pattern, value]) => [pattern, targets(value)]),
      );
    }
    // A project made by Vite keeps its paths in a config that the root one only refers to.
    const referred =
      !aliases.paths && Array.isArray(config.references)
        ? config.references.filter((item) => /^(\.\/)?[^/]+\.json$/.test(item?.path))
        : [];
    return referred.map((item) => other(`./${item.path}`)).find(({ paths }) => paths) ?? aliases;
  }
}
