import { posix } from 'node:path';
import type { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { wordRuns } from '@qvac/code/search/word-index';
import type { SourceFile } from '@qvac/code/source-file';
import { tokenize } from '@qvac/code/syntax/tokens';
import type { TreeNode } from '@qvac/code/syntax/tree';
import { groupBy, uniqueBy } from '@qvac/core/collections';
import { plural } from '@qvac/core/text/words';
import type { ListedCluster } from '../entries.js';
import type { Proposal } from '../task.js';

type Member = ListedCluster['members'][number];

const IMPORTS = /^(future_)?import(_from)?_statement$/;

/** A top-level function, and its tokens together with the import behind each name that it takes from its module. */
function functionIn(codebase: Codebase, { file, name }: Member): { node: TreeNode; meaning: string } | undefined {
  const statements = codebase.file(file)?.python?.root.children ?? [];
  const [node, namesake] = statements.filter(
    (item) => item.type === 'function_definition' && item.field('name')?.text === name,
  );
  if (!node || namesake || /\b(global|__\w+__)\b/.test(node.text)) return undefined;
  const rows = groupBy(tokenize(file, node.text), ({ line }) => line);
  const words = new Set([...rows.values()].flat().flatMap(({ text }) => wordRuns(text)));
  const defines = (item: TreeNode): string | undefined =>
    (item.field('definition') ?? item).field('name')?.text ?? /^\w+/.exec(item.child('assignment')?.text ?? '')?.[0];
  const others = statements.filter((item) => item !== node && item.type !== 'comment');
  const isBound = others.some(
    (item) =>
      !IMPORTS.test(item.type) &&
      (words.has(defines(item) ?? '') ||
        (/^(try|if|with|for)_statement$/.test(item.type) &&
          /\b(import|def)\b|=[^=]/.test(item.text.replace('==', '')))),
  );
  const imports = others
    .filter((item) => IMPORTS.test(item.type))
    .flatMap((item) => {
      const source = item.field('module_name')?.text ?? '';
      const names = item.children
        .filter(({ role, type }) => role === 'name' || type === 'wildcard_import')
        .map(({ text }) => text);
      return names
        .filter((text) => text === '*' || wordRuns(text).some((word) => words.has(word)))
        .map((text) => `${codebase.target(file, source) ?? source} ${text}`);
    });
  const lines = [...rows].map(([line, tokens]) => [
    node.text.split('\n')[line - 1]?.search(/\S/),
    tokens.map(({ text, kind }, n) => (line === 1 && n < 3 && text === name ? '' : kind + text)),
  ]);
  return isBound ? undefined : { node, meaning: JSON.stringify([lines, imports.sort()]) };
}

/** Whether importing a module only defines things, and brings no package that `from` lacks. */
function isQuiet(codebase: Codebase, from: string, to: string): boolean {
  const graph = new ImportGraph(codebase);
  const packagesOf = (path: string): string[] =>
    (codebase.module(path)?.imports ?? []).flatMap(({ source }) =>
      codebase.target(path, source) ? [] : (source.split('.')[0] as string),
    );
  const only = (item: TreeNode): boolean =>
    /definition$|^comment$/.test(item.type) ||
    IMPORTS.test(item.type) ||
    (item.type === 'expression_statement' && !item.find('call').length);
  return (
    graph.reaches(from, to) ||
    ((codebase.file(to)?.python?.root.children.every(only) ?? false) &&
      graph.importsOf(to).every((path) => graph.reaches(from, path)) &&
      packagesOf(to).every(
        (name) =>
          packagesOf(from).includes(name) ||
          /^(__future__|typing|math|re|collections|datetime|decimal|functools|itertools)$/.test(name),
      ))
  );
}

function withImportInstead(codebase: Codebase, copy: Member, node: TreeNode, kept: Member): string | undefined {
  const parts = kept.file.replace(/(\/__init__)?\.py$/, '').split('/');
  const source = parts
    .map((_, n) => parts.slice(n).join('.'))
    .findLast(
      (name, n) =>
        codebase.target(copy.file, name) === kept.file &&
        !codebase.snapshot.has(posix.join(...parts.slice(0, n), '__init__.py')),
    );
  if (!source || new ImportGraph(codebase).reaches(kept.file, copy.file) || !isQuiet(codebase, copy.file, kept.file))
    return undefined;
  const file = codebase.file(copy.file) as SourceFile;
  const heading = file.python?.root.children
    .filter((item, n) => item.line < node.line && (IMPORTS.test(item.type) || (n === 0 && /^["']/.test(item.text))))
    .at(-1);
  const lines = file.text.split('\n');
  let end = node.endLine;
  while (lines[end] === '' && end < lines.length - 1) end++;
  lines.splice(node.line - 1, end - node.line + 1);
  lines.splice(
    heading?.endLine ?? 0,
    0,
    `from ${source} import ${kept.name}${copy.name === kept.name ? '' : ` as ${copy.name}`}`,
    ...(heading ? [] : ['', '']),
  );
  return lines.join('\n').replace(/\n+$/, '\n');
}

/** Merges top-level Python functions that have the same tokens and use the same imports. */
export function mergePython(codebase: Codebase, members: Member[]): Proposal | undefined {
  const found = uniqueBy(
    members.filter(({ file }) => file.endsWith('.py')),
    ({ file }) => file,
  ).flatMap((member) => {
    const own = functionIn(codebase, member);
    return own ? { member, ...own } : [];
  });
  for (const kept of found.slice(0, 3)) {
    const edits = found
      .filter((copy) => copy !== kept && copy.meaning === kept.meaning)
      .map(({ member, node }) => [member.file, withImportInstead(codebase, member, node, kept.member)] as const)
      .filter((entry): entry is [string, string] => entry[1] !== undefined);
    const left = members.length - 1 - edits.length;
    if (edits.length)
      return {
        edits: Object.fromEntries(edits),
        summary: `Use ${kept.member.name} in place of ${edits.length > 1 ? `${edits.length} copies` : 'its copy'}`,
        partial: left ? `${plural(left, 'copy stays', 'copies stay')}` : undefined,
      };
  }
  return undefined;
}
