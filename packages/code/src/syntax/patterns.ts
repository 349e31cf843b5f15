import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as AstGrep from '@ast-grep/wasm';
import { memoize, once } from '@qvac/core/collections';
import { withLoopAlive } from '@qvac/core/tune-engine';
import { astGrepFile, type Grammar, grammarBytes } from './grammars.js';

declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => { exports: { __wbindgen_start(): void } };
};

export interface Match {
  line: number;
  endLine: number;
  text: string;
  /** The texts that were asked for, with what each `$NAME` and `$$$NAME` stands for here. */
  filled: string[];
}

/** In the other languages, `$` cannot start a name, so a pattern is parsed with another letter in its place. */
const TAKES_DOLLAR = ['javascript', 'typescript', 'tsx', 'java', 'bash'];

// The package's entry imports its WebAssembly as a module, which Node 20 cannot.
const engine = once(async (): Promise<typeof AstGrep> => {
  const glue = await import(/* webpackIgnore: true */ pathToFileURL(astGrepFile('wasm_bg.js')).href);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(astGrepFile('wasm_bg.wasm'))), {
    './wasm_bg.js': glue,
  });
  glue.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
  await withLoopAlive(glue.initializeTreeSitter());
  return glue;
});

const engineFor = memoize(async (grammar: Grammar): Promise<typeof AstGrep> => {
  // It takes a grammar only as a file, and ours are packed.
  const [astGrep, folder] = [await engine(), mkdtempSync(join(tmpdir(), 'qvac-grammar-'))];
  try {
    const libraryPath = join(folder, grammar);
    writeFileSync(libraryPath, grammarBytes(grammar));
    const expandoChar = TAKES_DOLLAR.includes(grammar) ? '$' : /^c(pp)?$/.test(grammar) ? '𐀀' : 'µ';
    await withLoopAlive(astGrep.registerDynamicLanguage({ [grammar]: { libraryPath, expandoChar } }));
    return astGrep;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});

/** Where ast-grep finds a rule in a text. It throws for a rule that it cannot compile. */
export async function findPattern(
  grammar: Grammar,
  rule: object,
  source: string,
  templates: string[] = [],
): Promise<Match[]> {
  const root = (await engineFor(grammar)).parse(grammar, source).root();
  return root.findAll(rule).map((node): Match => {
    const { start, end } = node.range();
    const valueOfName = (name: string, isList: boolean): string | undefined =>
      isList
        ? node
            .getMultipleMatches(name)
            .map((item) => item.text())
            .join(' ')
            .replaceAll(' ,', ',')
        : (node.getMatch(name)?.text() ?? node.getTransformed(name));
    const filled = templates.map((text) =>
      text.replace(/\$(\$\$)?([A-Z_][A-Z\d_]*)/g, (all, list, name) => valueOfName(name, Boolean(list)) ?? all),
    );
    return { line: start.line + 1, endLine: end.line + 1, text: node.text(), filled };
  });
}
