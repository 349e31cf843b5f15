import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { withCleanUp } from '@qvac/core/interrupt';
import type { Suite } from './suite.js';

/** It is the repository's own compiler, so it runs as the tests do: in a process of its own, with no token. */
const PROGRAM = `
const [compiler, config, file, offsets, answer] = process.argv.slice(1);
const ts = require(compiler);
const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(config, {}, host);
const program = ts.createProgram([file, ...fileNames.filter((name) => name.endsWith('.d.ts'))], options);
const [checker, source] = [program.getTypeChecker(), program.getSourceFile(file)];
const nodeAt = (node, at) => ts.forEachChild(node, (child) => child.pos <= at && at < child.end && nodeAt(child, at)) || node;
const types = JSON.parse(offsets).map(([line, column]) => {
  const type = checker.getTypeAtLocation(nodeAt(source, source.getPositionOfLineAndCharacter(line - 1, column)));
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  return checker.typeToString(type.isUnion() ? type : checker.getBaseTypeOfLiteralType(type), source, flags);
});
require('fs').writeFileSync(answer, JSON.stringify(types));
`;

/** The types that TypeScript gives the names at these places of a file. Undefined where it cannot be asked. */
export async function typesAt(
  suite: Suite,
  path: string,
  places: [line: number, column: number][],
): Promise<string[] | undefined> {
  const config = suite.codebase.scripts.projects.configOf(path);
  const compiler = suite.installed(posix.dirname(path), 'node_modules/typescript/lib/typescript.js');
  if (!config || !compiler) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'qvac-types-'));
  return withCleanUp(
    () => rmSync(folder, { recursive: true, force: true }),
    async () => {
      const [{ root }, answer] = [suite.tree, join(folder, 'types.json')];
      const args = ['-e', PROGRAM, compiler, join(root, config), join(root, path), JSON.stringify(places), answer];
      const { status } = await suite.run([{ label: 'TypeScript', folder: '.', program: 'node', args }], {
        quiet: true,
      });
      return status === 'passed' ? JSON.parse(readFileSync(answer, 'utf8')) : undefined;
    },
  );
}
