import { lineOf } from '../javascript/nodes.js';
import type { SourceFile } from '../source-file.js';
import { freeInScript } from './free-in-script.js';
import { freeInTemplate } from './free-in-template.js';
import { freeInTree } from './free-in-tree.js';

/** The names that a file reads and does not define, each with its lines. Nothing is known of a file with a syntax error. */
export function freeNames(file: SourceFile): Map<string, number[]> {
  const { script, tree, path, text } = file;
  if (file.unread.length || /\.(d\.[mc]?ts|pyi)$/.test(path)) return new Map();
  if (tree) return new Map([...freeInTree(tree)].map(([name, uses]) => [name, uses.map(({ line }) => line)]));
  const inScript = script
    ? [...freeInScript(script)].map(([name, uses]): [string, number[]] => [name, uses.map(lineOf)])
    : [];
  // Svelte reads a store as `$name`, and has runes.
  return new Map([
    ...(path.endsWith('.vue') ? freeInTemplate(text) : []),
    ...inScript.filter(([name]) => !(path.endsWith('.svelte') && name.startsWith('$'))),
  ]);
}
