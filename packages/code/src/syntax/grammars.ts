import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { bundleFolder } from '@qvac/core/bundle-folder';
import { memoize } from '@qvac/core/collections';
import { withLoopAlive } from '@qvac/core/tune-engine';
import type * as TreeSitter from 'web-tree-sitter';
import type { GrammarLanguage } from '../files/language.js';
import GRAMMAR_FILES from './grammar-files.json' with { type: 'json' };

declare const WebAssembly: { Module: new (bytes: Buffer) => object };

// In the bundle the runtime and grammars are plain files, because the bundler breaks Emscripten's loader. From source,
// the tests and scripts run in the workspace's root.
const bundled = bundleFolder();
const folder = bundled ? join(bundled, 'grammars') : join(process.cwd(), 'packages/code/node_modules');

/** Node's own `require`, out of the bundler's sight. */
const load = process.getBuiltinModule('node:module').createRequire(join(folder, 'index.js'));
const treeSitter = load(bundled ? './web-tree-sitter.cjs' : 'web-tree-sitter') as typeof TreeSitter;

// Only this step cannot be done in the middle of a parse. With it done on import, no caller can find a grammar missing.
await withLoopAlive(treeSitter.Parser.init());

/** Those of JavaScript and TypeScript serve only a team's own patterns. */
export type Grammar = keyof typeof GRAMMAR_FILES;

export const grammarBytes = (name: Grammar): Buffer =>
  bundled
    ? brotliDecompressSync(readFileSync(join(folder, `${name}.wasm.br`)))
    : readFileSync(join(folder, GRAMMAR_FILES[name]));

/** A file of ast-grep, which lies beside the grammars. */
export const astGrepFile = (name: string): string => join(folder, bundled ? 'ast-grep' : '@ast-grep/wasm', name);

export const parserFor = memoize(
  (language: GrammarLanguage): TreeSitter.Parser =>
    new treeSitter.Parser().setLanguage(treeSitter.Language.loadSync(new WebAssembly.Module(grammarBytes(language)))),
);
