import { roleOf } from '@qvac/code/files/role';
import type { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { specifierFor } from '@qvac/code/modules/specifier';
import { type Layer, layerOf, layerOfFolder } from '@qvac/code/units/layer';
import { Library } from '@qvac/code/units/library';
import type { Source } from './rewrite.js';
import { broughtIn } from './side-effects.js';

const MAY_NOT_IMPORT: Record<Layer, Layer[]> = {
  domain: ['application', 'presentation', 'infrastructure'],
  application: ['presentation'],
  infrastructure: ['presentation'],
  presentation: ['infrastructure'],
  unknown: ['presentation'],
};

export const isEsModule = (codebase: Codebase, path: string): boolean =>
  codebase.file(path)?.script?.program.body.some(({ type }) => /^(Import|Export)/.test(type)) ?? false;

/** How `from` can import what `to` exports, or why it must not. */
export function routeTo(
  codebase: Codebase,
  from: string,
  to: string,
  exported: string,
  isType = false,
): Source | string {
  const layer = (path: string): Layer => {
    const file = Library.of(codebase.snapshot).open(path);
    return layerOfFolder(path) ?? (typeof file === 'object' ? layerOf(file) : 'unknown');
  };
  if (new ImportGraph(codebase).reaches(to, from)) return `importing ${to} into ${from} would make an import cycle`;
  if (roleOf(from) === 'product' && roleOf(to) !== 'product') return `${from} would import test or tooling code`;
  if (MAY_NOT_IMPORT[layer(from)].includes(layer(to)))
    return `${from} (${layer(from)} layer) would import from the ${layer(to)} layer`;
  if (/\.[mc]?tsx?$/.test(from) !== /\.[mc]?tsx?$/.test(to)) return `only one of ${from} and ${to} is TypeScript`;
  const unwanted = isType ? undefined : broughtIn(codebase, from, to);
  if (unwanted) return unwanted;
  const commonJs = Boolean(codebase.module(to)?.commonJs);

  if (
    commonJs
      ? isEsModule(codebase, from) || !/\brequire\(|\bexports\b/.test(codebase.snapshot.read(from) ?? '')
      : !isEsModule(codebase, from) || !isEsModule(codebase, to)
  )
    return `${from} and ${to} are not modules of one kind`;
  const [own, other] = [from, to].map((path) => codebase.manifests.packageOf(path));
  if (own === other) return { specifier: specifierFor(codebase, from, to), exported, commonJs, isType };
  const name = String(other?.manifest.name);
  const entry =
    name in { ...Object(own?.manifest.dependencies), ...Object(own?.manifest.peerDependencies) }
      ? codebase.target(from, name)
      : undefined;
  const found = entry && codebase.lookUp(entry, exported);
  return typeof found === 'object' && found.file === to
    ? { specifier: name, exported, commonJs, isType }
    : `${to} is in another package, which the package of ${from} does not depend on, or which does not export it`;
}
