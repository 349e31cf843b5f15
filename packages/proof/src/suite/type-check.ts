import { devNull } from 'node:os';
import { posix } from 'node:path';
import { languageOf } from '@qvac/code/files/language';
import type { Codebase } from '@qvac/code/modules/codebase';
import { foldersAbove } from '@qvac/code/modules/manifests';
import { uniqueBy } from '@qvac/core/collections';
import type { Finder, TestCommand } from './commands.js';

const SCRIPT_NAME = /^(type-?check|check[-:]types?|types?[-:]check|test:types?|lint:types?|types|tsc|check:ts)$/;
const COMPILER = /(^|[\s&;])(vue-)?tsc\b/;
const TYPED = /\.([mc]?tsx?|vue|svelte)$/;

/**
 * The commands by which a repository checks the types of these files: its own scripts, else the compiler on each one's
 * project. A text says why types that should be checked cannot be.
 */
export function typeCommands(codebase: Codebase, files: string[], find: Finder): TestCommand[] | string {
  const { snapshot, manifests } = codebase;
  const scriptsIn = (folder: string): TestCommand[] => {
    const scripts = Object.entries(
      Object(manifests.packages().find((home) => home.folder === folder)?.manifest.scripts) as Record<string, string>,
    );
    const named = scripts.find(([name]) => SCRIPT_NAME.test(name));
    // A build that compiles sees what a check may not, such as a project that is not referred to.
    const built = scripts.find(
      ([name, line]) => name === 'build' && COMPILER.test(line) && (!named || /\s(-b|--build)\b/.test(line)),
    );
    return [named, built].flatMap((script) =>
      script ? { label: `npm run ${script[0]}`, folder, line: `npm run ${script[0]}` } : [],
    );
  };
  const commands: TestCommand[] = [];
  for (const file of files.filter((path) => languageOf(path) === 'javascript')) {
    const own = foldersAbove(file)
      .map(scriptsIn)
      .find(({ length }) => length);
    const config = own ? undefined : codebase.scripts.projects.configOf(file);
    const compiler = config && find(posix.dirname(config), 'node_modules/typescript/bin/tsc');
    if (config && !compiler && TYPED.test(file))
      return `TypeScript is not installed, so the types of ${file} cannot be checked`;
    commands.push(
      ...(own ?? []),
      ...(config && compiler
        ? [{ label: 'tsc', folder: '.', program: 'node', args: [compiler, '-p', config, '--noEmit'] }]
        : []),
    );
  }
  const usesMypy =
    snapshot.has('mypy.ini') ||
    /^\[(tool\.)?mypy\]/m.test(`${snapshot.read('pyproject.toml')}\n${snapshot.read('setup.cfg')}`);
  const python = files.filter((path) => path.endsWith('.py') && snapshot.has(path));
  if (usesMypy && python.length)
    commands.push({
      label: 'mypy',
      folder: '.',
      program: 'python3',
      args: ['-m', 'mypy', '--cache-dir', devNull, ...python],
    });
  return uniqueBy(commands, (command) => JSON.stringify(command));
}

/** The errors in a checker's output, without the line numbers that any edit moves. */
export const typeErrorsIn = (output: string): string[] =>
  [...output.matchAll(/^(.*?)(?:\(\d+,\d+\):|:\d+(?::\d+)?(?::| -))? ?error(?: TS\d+)?: (.*)/gm)].map(
    ([, file, message]) => `${file}: ${message}`,
  );
