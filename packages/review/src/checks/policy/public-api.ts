import { languageOf } from '@qvac/code/files/language';
import { roleOf } from '@qvac/code/files/role';
import { shapeOf } from '@qvac/code/javascript/nodes';
import { type Codebase, hasModules } from '@qvac/code/modules/codebase';
import { unique } from '@qvac/core/collections';
import { pathMatcher } from '@qvac/core/text/globs';
import { squeezed } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';

export interface ApiChange {
  added: string[];
  /** Removed, or given a new required parameter. */
  broken: string[];
  models: string[];
}

/** The files whose exports are public, among those that the change can affect. */
export function publicFiles({ config, files }: Change, codebase: Codebase): string[] {
  if (config.policy.publicApi.length) return codebase.snapshot.paths().filter(pathMatcher(config.policy.publicApi));
  const changed = unique(files.flatMap(({ path, oldPath }) => [path, oldPath])).filter(
    (path) => hasModules(path) && roleOf(path) === 'product',
  );
  return unique(
    changed.flatMap((path) => {
      const home = languageOf(path) === 'javascript' ? codebase.manifests.packageOf(path) : undefined;
      const entries = home ? codebase.scripts.entriesOf(home) : [];
      return entries.length ? entries : [path];
    }),
  );
}

/** Each public name, with how many arguments it requires. */
function surfaceOf(change: Change, codebase: Codebase): Map<string, number | undefined> {
  return new Map(
    publicFiles(change, codebase).flatMap((file) =>
      [...codebase.exportNames(file)].flatMap((name): [string, number | undefined][] => {
        const definition = codebase.lookUp(file, name);
        const isPrivate =
          file.endsWith('.py') &&
          (name.startsWith('_') || (!file.endsWith('__init__.py') && !codebase.module(file)?.exports.get(name)?.local));
        const home = codebase.manifests.packageOf(file)?.folder ?? '.';
        return isPrivate
          ? []
          : [[`${home}\0${name}`, typeof definition === 'object' ? definition.signature?.required.length : undefined]];
      }),
    ),
  );
}

function constantsIn(codebase: Codebase, path: string): string {
  const file = codebase.file(path);
  if (!file?.script)
    return (
      file?.tree
        ?.nodes('assignment')
        .filter(({ text }) => /^[A-Z][A-Z\d_]+\b/.test(text))
        .map(({ shape }) => shape)
        .join() ?? (path.endsWith('.json') ? squeezed(file?.text ?? '') : '')
    );
  return file.script
    .nodes('VariableDeclarator', 'TSEnumDeclaration')
    .filter(({ id }) => id.type === 'Identifier' && /^[A-Z][A-Z\d_]+$|[mM]odels?$/.test(id.name))
    .map(shapeOf)
    .join();
}

export function apiChangeOf(change: Change): ApiChange {
  const [before, after] = [surfaceOf(change, change.base), surfaceOf(change, change.head)];
  const nameIn = (key: string): string => key.split('\0')[1] as string;
  const isModelFile = pathMatcher(change.config.policy.modelFiles);
  return {
    added: [...after.keys()].filter((key) => !before.has(key)).map(nameIn),
    broken: [...before]
      .filter(([key, required]) => !after.has(key) || (after.get(key) ?? 0) > (required ?? Number.POSITIVE_INFINITY))
      .map(([key]) => nameIn(key)),
    // A list of models is often generated, so files that are not under review count too.
    models: [...change.files, ...change.unreviewed]
      .filter(
        ({ path, oldPath }) =>
          isModelFile(path) &&
          roleOf(path) === 'product' &&
          constantsIn(change.base, oldPath) !== constantsIn(change.head, path),
      )
      .map(({ path }) => path),
  };
}
