import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { isRecord, memoize } from '@qvac/core/collections';
import enhanced, { type Resolver } from 'enhanced-resolve';
import { frameworkAliases } from './framework-aliases.js';
import type { Layout } from './layout.js';
import { type Manifests, type Package, splitSpecifier } from './manifests.js';
import type { Resolution } from './module.js';
import { Projects } from './projects.js';
import { inRepository, onDisk, revisionDisk } from './revision-disk.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts', '.json', '.vue', '.svelte'];
const SOURCES_OF = {
  '.js': ['.js', '.ts', '.tsx', '.jsx', '.mts', '.d.ts'],
  '.jsx': ['.jsx', '.tsx'],
  '.mjs': ['.mjs', '.mts', '.d.mts'],
  '.cjs': ['.cjs', '.cts', '.d.cts'],
};

/** The file that was found, or the paths that were tried. */
type Attempt = { path: string } | { path?: undefined; tried: string[]; isUnexported: boolean };

function attempt(resolver: Resolver, folder: string, specifier: string): Attempt {
  const missingDependencies = new Set<string>();
  let outcome: Attempt = { tried: [], isUnexported: false };
  // The disk is synchronous, so the callback has run by the time that this returns.
  resolver.resolve({}, onDisk(folder), specifier, { missingDependencies }, (error, found) => {
    outcome = found
      ? { path: inRepository(found) }
      : {
          tried: [...missingDependencies]
            .filter((path) => !/(package|[jt]sconfig)\.json$/.test(path))
            .map(inRepository),
          isUnexported: /is not (exported|imported)/.test(error?.message ?? ''),
        };
  });
  return outcome;
}

/** Finds the file that a JavaScript or TypeScript import names. An import is `missing` only where that is certain. */
export class ScriptResolver {
  readonly projects: Projects;
  private readonly disk: ReturnType<typeof revisionDisk>;

  constructor(
    private readonly layout: Layout,
    private readonly manifests: Manifests,
  ) {
    this.projects = new Projects(layout.snapshot, manifests);
    this.disk = revisionDisk(layout, manifests, this.projects);
  }

  resolve(from: string, specifier: string): Resolution {
    // Loader syntax, addresses on a site, and modules that a framework makes up.
    if (/^\/|[?!:\\]|.#|(^|\/)[$+]types\b/.test(specifier)) return 'external';
    const config = this.projects.configOf(from);
    const found = /^\.\.?(\/|$)/.test(specifier)
      ? this.atPath(posix.join(posix.dirname(from), /(^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier))
      : this.named(from, config, specifier);
    // With these options, an import may name a file that lies elsewhere.
    const isLoose = (): boolean =>
      ['rootDirs', 'moduleSuffixes'].some((name) => this.projects.option(config, name).length);
    return found === 'missing' && isLoose() ? 'external' : found;
  }

  /** The source files behind a package's entry points. */
  entriesOf(home: Package): string[] {
    const { exports } = home.manifest;
    const subpaths = Object.keys(isRecord(exports) ? exports : {}).filter((key) => /^\.\/[^*]*$/.test(key));
    return ['.', ...subpaths].flatMap((subpath) => {
      const found = this.inPackage(home, subpath);
      return typeof found === 'object' ? found.path : [];
    });
  }

  private readonly atPath = memoize((target: string): Resolution => {
    const { path } = attempt(this.resolverFor('{}'), '.', `./${target}`);
    return path && !path.startsWith('../') ? { path } : this.absent([target.replace(/\/$/, '')]);
  });

  private named(from: string, config: string | undefined, specifier: string): Resolution {
    const aliases = frameworkAliases(this.layout, this.manifests.packageOf(from));
    const found = attempt(this.resolverFor(JSON.stringify({ config, aliases })), posix.dirname(from), specifier);
    if (found.path !== undefined) return { path: found.path };
    const { name, subpath } = splitSpecifier(specifier);
    const home = this.manifests.workspacePackage(name, from);
    if (home) return this.inPackage(home, subpath);
    if (isBuiltin(specifier) || this.manifests.dependencyNames().has(name)) return 'external';
    // A base folder, or a pattern that catches every name, leads to paths that end in the specifier itself.
    const aliased = found.tried.filter(
      (path) => !`/${path}`.includes(`/${specifier}`) && path !== name && !path.endsWith(`/${name}`),
    );
    const isPackageName = /^(@\w[\w.-]*\/)?\w/.test(specifier);
    const targets = aliased.filter((path) => !aliased.some((other) => path.startsWith(`${other}.`)));
    return targets.length && (!isPackageName || targets.some((path) => this.layout.folders().has(posix.dirname(path))))
      ? this.absent(targets)
      : 'external';
  }

  private inPackage({ folder, manifest }: Package, subpath: string): Resolution {
    if (!manifest.exports) {
      const sources = [subpath.replace(/^\.\/((dist|build|lib|out)\/)?/, './src/'), subpath];
      const found = sources.map((path) => this.atPath(posix.join(folder, path, subpath === '.' ? '/' : '')));
      return (
        found.find((item) => typeof item === 'object') ??
        (subpath.startsWith('./src/') ? (found[1] as Resolution) : 'external')
      );
    }
    // A package may import itself by name, and that goes through its `exports`.
    const found = attempt(this.resolverFor('{}'), folder, `${manifest.name}${subpath.slice(1)}`);
    if (found.path !== undefined) return { path: found.path };
    if (found.isUnexported) return 'missing';
    return found.tried.length && found.tried.every((path) => /(^|\/)src\//.test(path))
      ? this.absent(found.tried)
      : 'external';
  }

  private absent(targets: string[]): Resolution {
    const { layout } = this;
    const elsewhere = targets.some(
      (target) =>
        layout.hasStem(target) ||
        layout.hasStem(posix.join(target, 'index')) ||
        layout.snapshot.has(posix.join(target, 'package.json')) ||
        target.endsWith('.node'),
    );
    const likely = targets.flatMap((target) => [
      target,
      ...[...EXTENSIONS, '/index.ts', '/index.js'].map((end) => target.replace(/\.js$/, '') + end),
    ]);
    return elsewhere || layout.mayAppear(likely) ? 'external' : 'missing';
  }

  private readonly resolverFor = memoize((settings: string): Resolver => {
    const { config, aliases = {} } = JSON.parse(settings) as { config?: string; aliases?: Record<string, string> };
    return enhanced.ResolverFactory.createResolver({
      fileSystem: this.disk,
      useSyncFileSystemCalls: true,
      extensions: EXTENSIONS,
      extensionAlias: SOURCES_OF,
      modules: [],
      symlinks: false,
      alias: Object.entries(aliases).map(([name, target]) => ({ name, alias: onDisk(target) })),
      tsconfig: config ? { configFile: onDisk(config) } : false,
    });
  });
}
