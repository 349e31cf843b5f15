import { posix } from 'node:path';
import { lineOf } from '@qvac/code/javascript/nodes';
import { splitSpecifier } from '@qvac/code/modules/manifests';
import { specifierFor } from '@qvac/code/modules/specifier';
import { unique } from '@qvac/core/collections';
import type { Workshop } from '../../task.js';
import type { Source } from '../rewrite.js';
import type { Copy } from './rewrite.js';

export interface ParameterTypes {
  /** What follows each parameter's name. */
  annotations: string[];
  /** By the name that each gets. */
  imports: Map<string, Source>;
}

const LONGEST_TYPE = 160;
const IMPORTED = /import\("([^"]+)"(?:, \{[^)]*\})?\)\.([\w$]+)/g;

function specifierOf({ codebase, tree }: Workshop, from: string, written: string): string {
  const inPackage = /.*node_modules\/(?:@types\/)?(.*)/.exec(written)?.[1];
  if (inPackage) return splitSpecifier(inPackage).name;
  const relative = posix.isAbsolute(written) && posix.relative(posix.dirname(posix.join(tree.root, from)), written);
  const target = relative && codebase.target(from, `./${relative}`);
  return target ? specifierFor(codebase, from, target) : written;
}

/** The types of the new function's parameters, which must suit each copy in the file that gets it. */
export async function parameterTypes(workshop: Workshop, copies: Copy[]): Promise<ParameterTypes | string> {
  const [{ stretch, flow }] = copies as [Copy];
  const { path, isTypeScript } = stretch.script;
  if (!isTypeScript || !flow.takes.length || !workshop.typesAt) return { annotations: [], imports: new Map() };
  const uses = copies.filter((copy) => copy.stretch.script.path === path).flatMap((copy) => copy.flow.takes);
  const types = await workshop.typesAt(
    path,
    uses.map((id) => [lineOf(id), id.loc?.start.column ?? 0]),
  );
  if (!types) return 'TypeScript could not be asked for the types of the variables that it uses';
  const imports = new Map<string, Source>();
  const plain = types.map((type) =>
    type.replace(IMPORTED, (_, written: string, name: string) => {
      const specifier = specifierOf(workshop, path, written);
      const local = name === 'default' ? posix.parse(specifier).name.replace(/\W/g, '') : name;
      imports.set(local, { specifier, exported: name, commonJs: false, isType: true });
      return local;
    }),
  );
  const annotations = flow.takes.map((_, n) => {
    const own = unique(plain.filter((_type, at) => at % flow.takes.length === n));
    return `: ${own.map((type) => (own.length > 1 && type.includes('=>') ? `(${type})` : type)).join(' | ')}`;
  });
  const unnamed = annotations.findIndex((text) => text.length > LONGEST_TYPE || text.includes('import('));
  return unnamed < 0
    ? { annotations, imports }
    : `the type of ${flow.takes[unnamed]?.name} has no name that the file can use`;
}
