// Builds dist/, or the folder named on the command line.
import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import ncc from '@vercel/ncc';

const GRAMMARS = JSON.parse(readFileSync('packages/code/src/syntax/grammar-files.json', 'utf8'));
const out = resolve(process.argv[2] ?? 'dist');

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}

/** Packing is slow, and its bytes vary with Node's version, so the file in dist/ is kept while it holds this grammar. */
function packed(language, wasm) {
  const path = `dist/grammars/${language}.wasm.br`;
  const kept = existsSync(path) && readFileSync(path);
  if (kept && brotliDecompressSync(kept).equals(wasm)) return kept;
  return brotliCompressSync(wasm, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } });
}

const grammars = Object.entries(GRAMMARS).map(([language, file]) => {
  const path = join('packages/code/node_modules', file);
  const licence = `${dirname(file)}\n\n${readFileSync(join(dirname(path), 'LICENSE'), 'utf8')}`;
  return { language, licence, bytes: packed(language, readFileSync(path)) };
});

const { code, assets } = await ncc(resolve('actions/index.ts'), {
  cache: false,

  quiet: true,
  transpileOnly: true,
  esm: true,
  target: 'es2022',
  license: 'licenses.txt',
  assetBuilds: false,
});
rmSync(out, { recursive: true, force: true });
write('lib/index.js', code);
for (const [name, { source }] of Object.entries(assets)) write(`lib/${name}`, source);
write('package.json', '{ "type": "module" }\n');

const { entryNames } = await import(pathToFileURL(join(out, 'lib/index.js')));
for (const name of entryNames) {
  const lines = [
    "import { fileURLToPath } from 'node:url';",
    "import { start } from './lib/index.js';",
    `await start('${name}', fileURLToPath(new URL('.', import.meta.url)));`,
  ];
  write(`${name}.js`, `${name === 'cli' ? '#!/usr/bin/env node\n' : ''}${lines.join('\n')}\n`);
}
chmodSync(join(out, 'cli.js'), 0o755);

for (const name of readdirSync('packages').filter((folder) => existsSync(`packages/${folder}/prompts`)))
  cpSync(`packages/${name}/prompts`, join(out, 'prompts', name), { recursive: true });

// The bundler breaks Emscripten's loader, so tree-sitter goes beside the bundle as it is.
const fromCode = createRequire(resolve('packages/code/package.json'));
const runtime = fromCode.resolve('web-tree-sitter');
for (const { language, bytes } of grammars) write(`grammars/${language}.wasm.br`, bytes);
for (const file of [runtime, runtime.replace(/\.cjs$/, '.wasm')])
  copyFileSync(file, join(out, 'grammars', file.split(/[\\/]/).at(-1)));
copyFileSync(join(dirname(runtime), 'LICENSE'), join(out, 'grammars/LICENSE-tree-sitter'));
write('grammars/LICENSE-grammars', grammars.map(({ licence }) => licence).join('\n'));

// ast-grep must use that same tree-sitter, so it stays out of the bundle too.
const astGrep = (name) => readFileSync(join('packages/code/node_modules/@ast-grep/wasm', name));
const sharing = "import treeSitter from '../web-tree-sitter.cjs';\nconst { Parser, Language } = treeSitter;";
write(
  'grammars/ast-grep/wasm_bg.js',
  astGrep('wasm_bg.js')
    .toString()
    .replace(/^import .* from 'web-tree-sitter';/, sharing),
);
for (const name of ['wasm_bg.wasm', 'package.json']) write(`grammars/ast-grep/${name}`, astGrep(name));
