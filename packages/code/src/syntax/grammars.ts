import { join } from 'node:path';
import { bundleFolder } from '@qvac/core/bundle-folder';
import { memoize, once, unique } from '@qvac/core/collections';
import { withLoopAlive } from '@qvac/core/tune-engine';
import type * as TreeSitter from 'web-tree-sitter';
import { type GrammarLanguage, languageOf } from '../files/language.js';

/** In the bundle the runtime and grammars are plain files, because the bundler breaks Emscripten's loader. */
function locate(packageName: string, file: string): string {
  const folder = bundleFolder();
  if (folder) return join(folder, 'grammars', file.replace('wasm/', ''));
  // From source, the tests and scripts run in the workspace's root.
  return requireFrom(`${process.cwd()}/packages/code/`).resolve(
    file.endsWith('.cjs') ? packageName : `${packageName}/${file}`,
  );
}

/** Node's own `require`, out of the bundler's sight. */
const requireFrom = (path: string): NodeJS.Require => process.getBuiltinModule('node:module').createRequire(path);

const runtime = once(async () => {
  const path = locate('web-tree-sitter', 'web-tree-sitter.cjs');
  const treeSitter = requireFrom(path)(path) as typeof TreeSitter;
  await treeSitter.Parser.init();
  return treeSitter;
});

const parsers = new Map<GrammarLanguage, TreeSitter.Parser>();

const load = memoize(async (language: GrammarLanguage) => {
  const { Parser, Language } = await runtime();
  const grammar = await Language.load(
    locate('@vscode/tree-sitter-wasm', `wasm/tree-sitter-${language.replace('csharp', 'c-sharp')}.wasm`),
  );
  parsers.set(language, new Parser().setLanguage(grammar));
});

/** Loads the grammars that these files need, so that parsing them can be synchronous. */
export async function loadGrammars(paths: string[]): Promise<void> {
  for (const language of unique(paths.map(languageOf)))
    if (language && language !== 'javascript') await withLoopAlive(load(language));
}

export function parserFor(language: GrammarLanguage): TreeSitter.Parser {
  const parser = parsers.get(language);
  if (!parser) throw new Error(`The ${language} grammar was not loaded`);
  return parser;
}
