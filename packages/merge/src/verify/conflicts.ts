import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unique } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import { UsageError } from '@qvac/core/errors';
import { pathProblem, type Worktree } from '@qvac/core/git/worktree';
import { decodeText } from '@qvac/core/text/decode';
import { runCommand, testEnvironment } from '@qvac/proof/suite/process';

/** Each brings its lock file up to date with the manifest, and runs no package's scripts. */
const LOCK_TOOLS: Record<string, string> = {
  'package-lock.json': 'npm install --package-lock-only --ignore-scripts --no-audit --no-fund',
  'npm-shrinkwrap.json': 'npm install --package-lock-only --ignore-scripts --no-audit --no-fund',
  'pnpm-lock.yaml': 'pnpm install --lockfile-only --no-frozen-lockfile --ignore-scripts --ignore-pnpmfile',
  'yarn.lock': 'yarn install --mode=update-lockfile',
  'Cargo.lock': 'cargo update --workspace',
  'go.sum': 'go mod tidy',
  'uv.lock': 'uv lock',
  'poetry.lock': 'poetry lock',
};
const OLD_YARN = 'yarn install --ignore-scripts';
const CHANGELOG = /(^|\/)(change(log|s)|history|news|release[-_]?notes)(\.(md|rst|txt))?$/i;
const HEADING = /^\s*(#|[=~-]{3,}\s*$|\[?v?\d+\.\d+)/;
const IMPORT =
  /^(import\s.*['"];?|import [\w., ]+;?|from [\w.]+ import [\w, ]+|(const|let|var) [^=]+= require\([^()]+\);?|us(e|ing) [\w:.\\{}, *]+;|#include .+|\t(\w+ )?"[\w./-]+")\s*$/;
const CONFLICT = /^<{7} .*\n([\s\S]*?)^\|{7} .*\n([\s\S]*?)^={7}\n([\s\S]*?)^>{7} .*\n/gm;

/** The names that an import line gives to its file. */
const namesIn = (line: string): string[] =>
  line
    .replace(/^from \S+|(from\s*|require\()?['"].*|\w+ as |\w+[.:\\]+/g, '')
    .match(/\b(?!(import|type|const|let|var|use|using|include|static)\b)[\w$]+/g) ?? [];

/** Both sides' lines, where each side only added imports or changelog entries at the same place. */
export function withBothAdditions(path: string, marked: string): string | undefined {
  let isMechanical = true;
  const text = marked.replace(CONFLICT, (_, ours: string, common: string, theirs: string) => {
    const [own, other] = [ours, theirs].map((side) => side.split('\n').slice(0, -1)) as [string[], string[]];
    const lines = [...other, ...own].filter((line) => line.trim());
    if (CHANGELOG.test(path)) {
      // Under a heading that one side adds, the other's entry would stand in a release that it was not part of.
      isMechanical &&= !common && !lines.some((line) => HEADING.test(line));
      return theirs + ours;
    }
    const names = unique(lines).flatMap(namesIn);
    isMechanical &&= !common && lines.every((line) => IMPORT.test(line)) && unique(names).length === names.length;
    return `${[...other, ...own.filter((line) => !other.includes(line))].join('\n')}\n`;
  });
  return isMechanical && text !== marked ? text : undefined;
}

function settleText(tree: Worktree, path: string): boolean {
  if (tree.attempt(['checkout', '--conflict=diff3', '--', path]).status !== 0) return false;
  const text = withBothAdditions(path, decodeText(readFileSync(join(tree.root, path))) ?? '');
  try {
    if (text !== undefined) tree.write({ [path]: text });
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
  return text !== undefined;
}

/** Starts from the base's lock file, so that only what this change asks for moves. */
async function settleLock(tree: Worktree, path: string, { env, timeoutSeconds }: Config['tests']): Promise<boolean> {
  const { status, stdout } = tree.attempt(['cat-file', 'blob', `:3:${path}`]);
  if (status !== 0) return false;
  writeFileSync(join(tree.root, path), stdout);
  const line = stdout.includes('# yarn lockfile v1') ? OLD_YARN : (LOCK_TOOLS[posix.basename(path)] as string);
  const command = { label: line, folder: '.', line, env: { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' } };
  return (await runCommand(command, join(tree.root, posix.dirname(path)), testEnvironment(env), timeoutSeconds)).passed;
}

/** Mends on disk the conflicts that need no judgement, and gives back the rest. */
export async function settleConflicts(
  tree: Worktree,
  conflicts: string[],
  settings: Config['tests'],
): Promise<string[]> {
  const isLock = (path: string): boolean => Object.hasOwn(LOCK_TOOLS, posix.basename(path));
  const left = conflicts.filter((path) => pathProblem(tree.root, path) || (!isLock(path) && !settleText(tree, path)));
  // A tool cannot read a manifest that is still in conflict.
  if (left.length) return unique([...left, ...conflicts.filter(isLock)]);
  for (const path of conflicts.filter(isLock)) if (!(await settleLock(tree, path, settings))) left.push(path);
  return left;
}
