import { posix } from 'node:path';
import { SCRIPT_EXTENSIONS } from '@qvac/code/files/language';
import { isFixture } from '@qvac/code/files/role';
import { hasModules } from '@qvac/code/modules/codebase';
import { spellingsOf } from '@qvac/code/modules/dependents';
import { unique } from '@qvac/core/collections';
import type { Change, ChangedFile } from '../../change/change.js';

const ROUTING = ['name', 'main', 'module', 'exports', 'imports', 'extends', 'compilerOptions'];

/** How the imports start whose meaning a manifest or a `tsconfig.json` decides, if the change edits that. */
function reroutedBy({ base, head }: Change, { path, oldPath }: ChangedFile): string[] {
  const [before, after] = [base.manifests.json(oldPath) ?? {}, head.manifests.json(path) ?? {}];
  if (ROUTING.every((key) => JSON.stringify(before[key]) === JSON.stringify(after[key]))) return [];
  const aliases = [before.imports, ...base.scripts.projects.option(oldPath, 'paths')].flatMap((map) =>
    Object.keys(map ?? {}),
  );
  return [String(before.name ?? ''), ...aliases.map((alias) => alias.replace(/\*.*/, ''))].filter(Boolean);
}

/** Words that a file must hold to be broken by the change to this one. */
function needlesFor(change: Change, file: ChangedFile): string[] {
  if (file.status === 'added') return [];
  const gone = file.status !== 'modified';
  if (/(^|\/)(package|[jt]sconfig[^/]*)\.json$/.test(file.oldPath)) return reroutedBy(change, file);
  if (!hasModules(file.oldPath))
    return gone && !/\.(md|ya?ml|txt)$/.test(file.oldPath) ? [posix.basename(file.oldPath, '.json')] : [];
  const { base, head } = change;
  const [before, after] = [base.module(file.oldPath), gone ? undefined : head.module(file.path)];
  const sameStars = String(before?.stars) === String(after?.stars);
  const names = [...(sameStars ? (before?.exports.keys() ?? []) : base.exportNames(file.oldPath))].filter((name) => {
    if (gone) return true;
    const [was, is] = [before?.exports.get(name), after?.exports.get(name)];
    if (!is) return head.lookUp(file.path, name) === 'missing';
    return JSON.stringify([was?.signature, was?.from]) !== JSON.stringify([is.signature, is.from]);
  });
  return [...names, ...(gone || names.includes('default') ? spellingsOf(base, file.oldPath) : [])];
}

/** The changed files, and the untouched ones that may use something that changed. `git grep` spares parsing the rest. */
export function affectedFiles(change: Change): { files: string[]; names: Set<string> } {
  const { head } = change;
  const wanted = (path: string): boolean => hasModules(path) && !isFixture(path) && !change.leftOut(path);
  const search = (needles: string[]): string[] =>
    head.snapshot
      .search(
        needles,
        [...SCRIPT_EXTENSIONS, 'py'].map((extension) => `*.${extension}`),
      )
      .filter(wanted);
  const words = (needles: string[]): RegExp =>
    new RegExp(
      needles
        .map((needle) => needle.replace(/[^\w]/g, '\\$&').replace(/^\w/, '\\b$&').replace(/\w$/, '$&\\b'))
        .join('|'),
    );
  const found = new Set(
    change.files.filter(({ status, path }) => status !== 'deleted' && wanted(path)).map(({ path }) => path),
  );
  const searched = new Set<string>();
  for (let needles = unique(change.files.flatMap((file) => needlesFor(change, file))); needles.length; ) {
    for (const needle of needles) searched.add(needle);
    needles = needles.filter((needle) => needle !== 'default');
    const matches = search(needles);
    head.snapshot.preload(matches);
    const pattern = words(needles);
    const users = matches.filter((path) => pattern.test(head.snapshot.read(path) ?? ''));
    for (const path of users) found.add(path);
    // A file may pass a name on under another one.
    needles = unique(
      users.flatMap((path) =>
        [...(head.module(path)?.exports ?? [])]
          .filter(
            ([name, { from }]) =>
              from &&
              !searched.has(name) &&
              searched.has(from.name) &&
              (from.name !== 'default' || pattern.test(from.source)),
          )
          .flatMap(([name]) => [name, ...(name === 'default' ? spellingsOf(change.base, path) : [])]),
      ),
    ).filter((needle) => !searched.has(needle));
  }
  return { files: [...found], names: searched };
}
