import { posix } from 'node:path';
import { memoize, unique } from '@qvac/core/collections';
import { SCRIPT_EXTENSIONS } from '../files/language.js';
import { isFixture } from '../files/role.js';
import { type Codebase, hasModules } from './codebase.js';

/** Words, one of which an import of this file must hold. */
export function spellingsOf(codebase: Codebase, path: string): string[] {
  const { manifests, scripts } = codebase;
  const stem = posix.basename(path).replace(/(\.d)?\.[^.]*$/, '');
  const home = manifests.packageOf(path);
  const packageName =
    home && typeof home.manifest.name === 'string' && scripts.entriesOf(home).includes(path)
      ? [home.manifest.name]
      : [];
  const aliases = scripts.projects
    .option(scripts.projects.configOf(path), 'paths')
    .flatMap((paths) => Object.keys(paths ?? {}))
    .filter((alias) => !alias.includes('*') && codebase.target(path, alias) === path);
  const folder = posix.basename(posix.dirname(path));
  const byFolder = stem === 'index' ? [folder, ".'", '."', "./'", './"'] : stem === '__init__' ? [folder] : [];
  return [stem, ...byFolder, ...packageName, ...aliases];
}

/** Who imports whom, worked out only as far as it is asked. */
export class ImportGraph {
  constructor(readonly codebase: Codebase) {}

  readonly importsOf = memoize((path: string): string[] => {
    if (path.endsWith('.go')) return this.goImports(path);
    const module = this.codebase.module(path);
    const passedOn = [...(module?.exports.values() ?? [])].flatMap(({ from }) => from?.source ?? []);
    // In Python, an imported name may be a module.
    const imported = (module?.imports ?? []).flatMap(({ source, name }) =>
      name && path.endsWith('.py') ? [source, `${source.replace(/[^.]$/, '$&.')}${name}`] : [source],
    );
    return unique(
      [...imported, ...passedOn, ...(module?.stars ?? [])].flatMap(
        (source) => this.codebase.target(path, source) ?? [],
      ),
    );
  });

  /** The files that import any of these, each with those that it imports. */
  importersOf(paths: string[]): Map<string, string[]> {
    const wanted = new Set(paths);
    const needles = unique(
      paths.flatMap((path) => (path.endsWith('.go') ? ['package '] : spellingsOf(this.codebase, path))),
    ).filter(Boolean);
    const candidates = this.codebase.snapshot.search(
      needles,
      [...SCRIPT_EXTENSIONS, 'py', 'go'].map((extension) => `*.${extension}`),
    );
    return new Map(
      candidates
        .filter(
          (path) => (hasModules(path) || path.endsWith('.go')) && !isFixture(path) && !path.includes('node_modules/'),
        )
        .map((path): [string, string[]] => [path, this.importsOf(path).filter((target) => wanted.has(target))])
        .filter(([, targets]) => targets.length),
    );
  }

  /** Dependents, level by level. No file is listed twice. */
  levelsAbove(paths: string[]): Map<string, string[]>[] {
    const [seen, levels] = [new Set(paths), [] as Map<string, string[]>[]];
    for (let last = paths; last.length; ) {
      const level = new Map([...this.importersOf(last)].filter(([path]) => !seen.has(path)));
      last = [...level.keys()];
      for (const path of last) seen.add(path);
      if (last.length) levels.push(level);
    }
    return levels;
  }

  reaches(from: string, to: string): boolean {
    const seen = new Set([from]);
    for (const path of seen) for (const next of this.importsOf(path)) seen.add(next);
    return seen.has(to);
  }

  private readonly goFilesIn = memoize((folder: string): string[] =>
    this.codebase.snapshot.paths().filter((path) => posix.dirname(path) === folder && /(?<!_test)\.go$/.test(path)),
  );

  /** Go imports whole folders, and a test sees its own. */
  private goImports(path: string): string[] {
    const { snapshot } = this.codebase;
    const name = /^module\s+(\S+)/m.exec(snapshot.read('go.mod') ?? '')?.[1];
    const header = snapshot.read(path)?.split(/^(?:func|type|var|const)\b/m)[0] ?? '';
    const folders = [...header.matchAll(/"([^"\n]+)"/g)].flatMap(([, source = '']) =>
      `${source}/`.startsWith(`${name}/`) ? source.slice(`${name}/`.length) || '.' : [],
    );
    return [...folders, ...(path.endsWith('_test.go') ? [posix.dirname(path)] : [])].flatMap((folder) =>
      this.goFilesIn(folder),
    );
  }
}
