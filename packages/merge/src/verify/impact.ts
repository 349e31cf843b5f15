import { roleOf } from '@qvac/code/files/role';
import { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { sum, unique } from '@qvac/core/collections';
import { diffSnapshots, type FileDiff, lineAfterChange } from '@qvac/core/git/diff';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { pathMatcher } from '@qvac/core/text/globs';
import { isTestFile } from '@qvac/proof/suite/runners';

export interface Dependent {
  file: string;
  imports: string[];
}

export interface Impact {
  changed: string[];
  added: number;
  removed: number;
  direct: Dependent[];
  indirect: Dependent[];
  ui: string[];
  critical: string[];
  tests: string[];
  /** Changed exports that no test reaches. With no names, it is the whole file. */
  gaps: { file: string; names: string[] }[];
}

const UI = /\.([jt]sx|vue|svelte|css|scss|less|html)$|(^|\/)(ui|components|renderer|views|pages|screens)\//;
const DOCS = /\.(md|mdx|txt|rst|png|jpe?g|gif|svg)$|(^|\/)(LICENSE|CODEOWNERS)$/;
const mentions = (text: string, name: string): boolean =>
  new RegExp(`(?<![\\w$])${name.replace(/\W/g, '\\$&')}(?![\\w$])`).test(text);

/** An edit outside every export may be to a helper or constant, and so counts for all of them. */
function changedExports(codebase: Codebase, { path, hunks }: FileDiff): string[] {
  const lines = codebase.file(path)?.lines() ?? [];
  const exports = [...(codebase.module(path)?.exports ?? [])].filter(
    ([, { from, line }]) => !from && !/^export (type|interface)\b/.test(lines[line - 1] ?? ''),
  );
  const edited = hunks
    .flatMap(({ added, removed }) => [...added, ...removed.map((line) => lineAfterChange(hunks, line))])
    .filter((line) => !/^\s*($|\/\/|\/?\*|#|import\b)/.test(lines[line - 1] ?? ''));
  const holders = edited.map((at) => exports.find(([, { line, endLine }]) => line <= at && at <= endLine)?.[0]);
  return holders.includes(undefined) ? exports.map(([name]) => name) : unique(holders as string[]);
}

/** Whether a test names this export, or names an export that uses it, however far up. */
function isReached(graph: ImportGraph, above: Map<string, string[]>, file: string, name: string): boolean {
  const { codebase } = graph;
  const usersIn = (path: string, used: string): string[] => {
    const lines = codebase.snapshot.read(path)?.split('\n') ?? [];
    return [...(codebase.module(path)?.exports ?? [])]
      .filter(([, { line, endLine }]) => mentions(lines.slice(line - 1, endLine).join('\n'), used))
      .map(([own]) => own);
  };
  const seen = new Set([`${file}\0${name}`]);
  for (const key of seen) {
    const [path, own] = key.split('\0') as [string, string];
    for (const user of usersIn(path, own)) seen.add(`${path}\0${user}`);
    for (const [importer, targets] of above) {
      if (!targets.includes(path)) continue;
      const isNamed = own === 'default' || mentions(codebase.snapshot.read(importer) ?? '', own);
      if (isNamed && isTestFile(importer)) return true;
      const users = usersIn(importer, own);
      const next = !isNamed
        ? codebase.module(importer)?.stars.length
          ? [own]
          : []
        : users.length
          ? users
          : [...codebase.exportNames(importer)];
      for (const user of next) seen.add(`${importer}\0${user}`);
    }
  }
  return false;
}

export function impactOf(base: Snapshot, head: Snapshot, criticalPaths: string[]): Impact {
  const files = diffSnapshots(base, head);
  const [codebase, changed] = [new Codebase(head), files.map(({ path }) => path)];
  const graph = new ImportGraph(codebase);
  // What imported a file that is now gone is found in the base.
  const gone = files.filter(({ status }) => status === 'deleted' || status === 'renamed').map(({ oldPath }) => oldPath);
  const orphans = [...new ImportGraph(new Codebase(base)).importersOf(gone)].filter(
    ([path]) => head.has(path) && !changed.includes(path),
  );
  const sources = changed.filter((path) => !DOCS.test(path));
  const [first = new Map<string, string[]>(), second = new Map<string, string[]>(), ...further] = graph.levelsAbove([
    ...sources,
    ...orphans.map(([path]) => path),
  ]);
  const dependents = (level: Iterable<[string, string[]]>): Dependent[] =>
    [...level].filter(([file]) => roleOf(file) !== 'test').map(([file, imports]) => ({ file, imports }));
  const [direct, indirect] = [dependents([...orphans, ...first]), dependents(second)];
  const reach = unique([
    ...sources,
    ...[orphans, first, second, ...further].flatMap((level) => [...level].map(([path]) => path)),
  ]).filter((path) => head.has(path));
  const above = new Map(reach.map((path) => [path, graph.importsOf(path)]));
  const related = reach.filter(isTestFile);
  const gaps = files
    .filter(({ path }) => head.has(path) && roleOf(path) === 'product')
    .flatMap((file) => {
      if (file.path.endsWith('.go'))
        return related.some((test) => graph.reaches(test, file.path)) ? [] : [{ file: file.path, names: [] }];
      const names = changedExports(codebase, file).filter((name) => !isReached(graph, above, file.path, name));
      return names.length ? [{ file: file.path, names }] : [];
    });
  // The import graph cannot say what a manifest, a setting or a data file affects.
  const isOpaque = sources.some(
    (path) => head.has(path) && !codebase.module(path) && !path.endsWith('.go') && !path.startsWith('.github/'),
  );
  const count = (side: 'added' | 'removed'): number =>
    sum(files.flatMap(({ hunks }) => hunks.map((hunk) => hunk[side].length)));
  return {
    changed,
    added: count('added'),
    removed: count('removed'),
    direct,
    indirect,
    gaps,
    ui: [...sources, ...[...direct, ...indirect].map(({ file }) => file)].filter(
      (path) => UI.test(path) && roleOf(path) === 'product',
    ),
    critical: unique([...changed, ...gone]).filter(pathMatcher(criticalPaths)),
    tests: isOpaque ? head.paths().filter(isTestFile) : related,
  };
}

export const isOnlyDocs = ({ changed }: Impact): boolean => changed.every((path) => DOCS.test(path));
