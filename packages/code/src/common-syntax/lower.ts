import type { Language } from '../files/language.js';
import type { SourceFile } from '../source-file.js';
import { lowerScript } from './from-script.js';
import { type LanguageTable, lowerTree } from './from-tree.js';
import { csharp } from './languages/csharp.js';
import { go } from './languages/go.js';
import { java } from './languages/java.js';
import { php } from './languages/php.js';
import { python } from './languages/python.js';
import { ruby } from './languages/ruby.js';
import { rust } from './languages/rust.js';
import type { LoweredFile } from './lowered.js';

const TABLES: Partial<Record<Language, LanguageTable>> = { python, go, java, rust, ruby, csharp, php };

/** Undefined for a file with no tree, or in a language that has no table. */
export function lower({ script, tree, path, unread }: SourceFile): LoweredFile | undefined {
  const table = tree && TABLES[tree.language];
  const file = script ? lowerScript(script) : tree && table && lowerTree(path, tree, table);
  return file && { ...file, unread };
}
