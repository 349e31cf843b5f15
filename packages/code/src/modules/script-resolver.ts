import { posix } from 'node:path';
import { isRecord } from '@qvac/core/collections';
import type { Layout } from './layout.js';
import type { Manifests, Package } from './manifests.js';
import type { Resolution } from './module.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts', '.json', '.vue', '.svelte'];
const SOURCES_OF: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts', '.d.mts'],
  '.cjs': ['.cts', '.d.cts'],
};

function fileFor(target: string, exists: (path: string) => boolean): string | undefined {
  const path = posix.normalize(target).replace(/\/$/, '');
  const extension = posix.extname(path);
  const compiledFrom = (SOURCES_OF[extension] ?? []).map((source) => path.slice(0, -extension.length) + source);
  const withEnding = (stem: string): string | undefined => EXTENSIONS.map((ending) => stem + ending).find(exists);
  const file = target.endsWith('/') ? undefined : ([path, ...compiledFrom].find(exists) ?? withEnding(path));
  return file ?? withEnding(posix.join(path, 'index'));
}

const leavesOf = (value: unknown): string[] =>
  typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(leavesOf)
      : [];

/** The targets of the most exact pattern in a `paths`, `exports` or `imports` map. */
function mapped(map: Record<string, unknown>, specifier: string): { targets: string[]; catchAll: boolean } | undefined {
  if (Object.hasOwn(map, specifier)) return { targets: leavesOf(map[specifier]), catchAll: false };
  const [best] = Object.keys(map)
    .map((pattern) => ({ pattern, parts: pattern.split('*') as [string, string?] }))
    .filter(
      ({ parts: [before, after] }) => after !== undefined && specifier.startsWith(before) && specifier.endsWith(after),
    )
    .sort((a, b) => b.parts[0].length - a.parts[0].length);
  if (!best) return undefined;
  const middle = specifier.slice(best.parts[0].length, specifier.length - (best.parts[1] ?? '').length);
  // Such a pattern also catches the names of ordinary dependencies.
  const catchAll = /^@?$/.test(best.parts[0]);
  return { targets: leavesOf(map[best.pattern]).map((target) => target.replaceAll('*', () => middle)), catchAll };
}

/** Finds the file that a JavaScript or TypeScript import names, as TypeScript and bundlers would. */
export class ScriptResolver {
  constructor(
    private readonly layout: Layout,
    private readonly manifests: Manifests,
  ) {}

  resolve(from: string, specifier: string): Resolution {
    // Loader syntax, and modules that a framework makes up.
    if (/[?!:]|.#|(^|\/)[$+]types\b/.test(specifier)) return 'external';
    const { paths, baseUrl, loose } = this.manifests.aliasesIn(posix.dirname(from));
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const target = posix.join(posix.dirname(from), /(^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier);
      return this.first([target]) ?? (loose ? 'external' : this.absent([target]));
    }
    const alias = paths && mapped(paths, specifier);
    const found =
      this.first(alias?.targets ?? []) ??
      (baseUrl ? this.first([posix.join(baseUrl, specifier)]) : undefined) ??
      this.inPackage(from, specifier);
    return found ?? (alias && !alias.catchAll && !loose ? this.absent(alias.targets) : 'external');
  }

  /** The source files behind a package's entry points. */
  entriesOf(home: Package): string[] {
    const { exports } = home.manifest;
    const subpaths = isRecord(exports)
      ? Object.keys(exports).filter((key) => key.startsWith('./') && !key.includes('*'))
      : [];
    return ['.', ...subpaths].flatMap((subpath) => this.entry(home, subpath)?.path ?? []);
  }

  private first(targets: string[]): { path: string } | undefined {
    for (const target of targets) {
      const path = fileFor(target, (candidate) => this.layout.snapshot.has(candidate));
      if (path) return { path };
    }
    return undefined;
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
    // A rule that ignores compiled `*.js` or `*.d.ts` says nothing of a missing source file.
    const likely = targets.flatMap((target) => [
      target.replace(/\/$/, ''),
      `${target.replace(/\.js$|\/$/, '')}.ts`,
      posix.join(target, 'index.ts'),
    ]);
    return elsewhere || layout.mayAppear(likely) ? 'external' : 'missing';
  }

  private inPackage(from: string, specifier: string): Resolution | undefined {
    if (specifier.startsWith('#')) {
      const home = this.manifests.packageOf(from);
      const targets =
        home && isRecord(home.manifest.imports) ? mapped(home.manifest.imports, specifier)?.targets : undefined;
      return home && targets && this.first(targets.map((target) => posix.join(home.folder, target)));
    }
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const home = this.manifests.workspacePackage(name, from);
    if (!home) return undefined;
    const declared = this.declaredTargets(home, `.${rest}`).map((target) => posix.join(home.folder, target));
    return (
      this.entry(home, `.${rest}`) ??
      (declared.length && declared.every((target) => /(^|\/)src\//.test(target)) ? this.absent(declared) : undefined)
    );
  }

  private declaredTargets({ manifest }: Package, subpath: string): string[] {
    const { exports } = manifest;
    if (isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.')))
      return mapped(exports, subpath)?.targets ?? [];
    return subpath === '.'
      ? leavesOf([exports, manifest.source, manifest.module, manifest.main, manifest.types])
      : [subpath];
  }

  /** A package usually names built files. Their sources are what a change edits. */
  private entry(home: Package, subpath: string): { path: string } | undefined {
    const declared = this.declaredTargets(home, subpath).map((target) => posix.normalize(target));
    const sourceOf = (target: string): string =>
      target.replace(/^(dist|build|lib|out)(\/(esm|cjs|es|types|src))*\//, 'src/').replace(/(\.d)?\.[mc]?[jt]s$/, '');
    const guesses = subpath === '.' ? ['src/index', 'index'] : [`src/${subpath}`];
    return this.first(
      [...declared.map(sourceOf), ...declared, ...guesses].map((target) => posix.join(home.folder, target)),
    );
  }
}
