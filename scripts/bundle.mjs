// Builds dist/, or the folder named on the command line.
import { chmodSync, copyFileSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';

const GRAMMARS = ['python', 'go', 'java', 'rust', 'ruby', 'c-sharp', 'php'];
const out = resolve(process.argv[2] ?? 'dist');

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}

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
const grammars = GRAMMARS.map((name) => fromCode.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`));
mkdirSync(join(out, 'grammars'));
for (const file of [runtime, runtime.replace(/\.cjs$/, '.wasm'), ...grammars])
  copyFileSync(file, join(out, 'grammars', file.split(/[\\/]/).at(-1)));
copyFileSync(join(dirname(runtime), 'LICENSE'), join(out, 'grammars/LICENSE-tree-sitter'));
copyFileSync(join(dirname(grammars[0]), '../LICENSE'), join(out, 'grammars/LICENSE-grammars'));
