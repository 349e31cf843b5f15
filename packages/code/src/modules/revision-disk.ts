import { posix } from 'node:path';
import { isRecord, memoize } from '@qvac/core/collections';
import type { ResolveOptions } from 'enhanced-resolve';
import type { Layout } from './layout.js';
import type { Manifests } from './manifests.js';
import type { Projects } from './projects.js';

const ROOT = '/repository';

export const onDisk = (path: string): string => posix.join(ROOT, path);
export const inRepository = (path: string): string => posix.relative(ROOT, path) || '.';

const leavesOf = (value: unknown): string[] =>
  typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(leavesOf)
      : [];

/** A package usually names built files. Their sources are what a change edits. */
const sourceOf = (target: string): string =>
  target
    .replace(/^(\.\/)?(dist|build|lib|out)(\/(esm|cjs|es|types|src))*\//, './src/')
    .replace(/\.(d\.[mc]?ts|[mc]js)$/, '.js');

/** A manifest in which each entry point has one target, whatever the conditions: its source, if the revision has that. */
function withSources({ snapshot }: Layout, folder: string, manifest: Record<string, unknown>): object {
  const exists = (target: string): boolean => {
    const [before = '', after] = posix.join(folder, target).split('*');
    return after === undefined
      ? snapshot.has(before)
      : snapshot.paths().some((path) => path.startsWith(before) && path.endsWith(after));
  };
  // The resolver takes a manifest at its word, and does not look for a `.ts` file behind a `.js` name there.
  const spellings = (target: string): string[] => [
    target,
    ...['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'].map((end) => target.replace(/\.js$/, '') + end),
  ];
  const pick = (value: unknown, guesses: string[] = []): string | null => {
    const declared = leavesOf(value);
    return [...declared.map(sourceOf), ...declared, ...guesses].flatMap(spellings).find(exists) ?? declared[0] ?? null;
  };
  const eachOf = (map: Record<string, unknown>): object =>
    Object.fromEntries(
      Object.entries(map).map(([key, value]) => [
        key,
        value && pick(value, [`./src/${key.slice(2)}.js`, `./${posix.join('src', key, 'index.js')}`]),
      ]),
    );
  const { name, exports, imports, source, module, main, types } = manifest;
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return {
    name,
    main: pick([source, module, main, types], ['./src/index.js', './index.js']) ?? undefined,
    exports: exports ? eachOf(hasSubpaths ? exports : { '.': exports }) : undefined,
    imports: isRecord(imports) ? eachOf(imports) : undefined,
  };
}

/** A revision as the file system that the resolver asks. Nothing is installed or built in it. */
export function revisionDisk(layout: Layout, manifests: Manifests, projects: Projects): ResolveOptions['fileSystem'] {
  const absent = Object.assign(new Error('No such file'), { code: 'ENOENT' });
  const pathOf = (full: unknown): string | undefined =>
    full === ROOT
      ? '.'
      : String(full).startsWith(`${ROOT}/`)
        ? String(full)
            .slice(ROOT.length + 1)
            .replace(/\/$/, '') || '.'
        : undefined;
  const jsonAt = memoize((path: string): object => {
    const json = manifests.json(path) ?? {};
    // A config that extends an installed or generated one still has its own paths.
    return posix.basename(path) === 'package.json'
      ? withSources(layout, posix.dirname(path), json)
      : { compilerOptions: json.compilerOptions, extends: projects.parentsOf(path).map(onDisk) };
  });
  const readJsonSync = (full: unknown): object => {
    const path = pathOf(full);
    if (!path || !layout.snapshot.has(path)) throw absent;
    return jsonAt(path);
  };
  const bytesAt = memoize((full: string) => Buffer.from(JSON.stringify(readJsonSync(full))));
  const statSync = (full: unknown): object => {
    const path = pathOf(full) ?? '';
    const [isFile, isFolder] = [layout.snapshot.has(path), layout.folders().has(path)];
    if (!isFile && !isFolder) throw absent;
    return { isFile: () => isFile, isDirectory: () => isFolder };
  };
  const disk = { statSync, lstatSync: statSync, readJsonSync, readFileSync: bytesAt, realpathSync: String };
  return disk as unknown as ResolveOptions['fileSystem'];
}
