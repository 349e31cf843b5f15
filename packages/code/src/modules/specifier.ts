import { posix } from 'node:path';
import { isPlainScript } from '../files/language.js';
import type { Codebase } from './codebase.js';

/** How `from` should name `to`: with the extension, with `.js` for `.ts`, or with none, as the files around it do. */
export function specifierFor(codebase: Codebase, from: string, to: string): string {
  const relative = posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
  const home = codebase.manifests.packageOf(to);
  const kin = codebase.snapshot
    .paths()
    .filter((path) => posix.extname(path) === posix.extname(to) && codebase.manifests.packageOf(path) === home);
  for (const path of [from, to, ...kin.slice(0, 40)]) {
    const example = codebase
      .module(path)
      ?.imports.find(
        ({ source }) => source.startsWith('.') && /\.[jt]sx?$/.test(codebase.target(path, source) ?? ''),
      )?.source;
    if (example === undefined) continue;
    if (/\.[mc]?tsx?$/.test(example)) return relative;
    return isPlainScript(example) || /\.[mc][jt]s$/.test(to)
      ? relative.replace(/\.([mc]?)tsx?$/, '.$1js')
      : relative.replace(/\.[jt]sx?$/, '');
  }
  return relative.replace(/\.tsx?$/, home?.manifest.type === 'module' ? '.js' : '');
}
