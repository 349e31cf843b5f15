import { posix } from 'node:path';
import type { Node } from '@qvac/code/javascript/nodes';
import { endOf, findAll, isFunction, parentOf, shapeOf, startOf, walk } from '@qvac/code/javascript/nodes';
import type { Binding } from '@qvac/code/javascript/scope';
import { bindingAt, isVariable } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { foldersAbove } from '@qvac/code/modules/manifests';
import { originOf } from '@qvac/code/modules/script-imports';
import { specifierFor } from '@qvac/code/modules/specifier';
import { isMark, tokenize } from '@qvac/code/syntax/tokens';
import { groupBy, uniqueBy } from '@qvac/core/collections';
import type { Edits } from '@qvac/core/git/worktree';
import { isUnder } from '@qvac/core/text/globs';
import { plural } from '@qvac/core/text/words';
import type { ListedCluster } from '../entries.js';
import type { Proposal } from '../task.js';
import { isEsModule, routeTo } from './boundaries.js';
import type { Declared } from './declaration.js';
import { exportKindOf, splice } from './declaration.js';
import type { Source } from './rewrite.js';
import { importInstead } from './rewrite.js';

type Member = ListedCluster['members'][number];

/** A declaration that means the same wherever it stands, given its `imports`. */
interface Portable extends Pick<Declared, 'statement' | 'exported'> {
  file: string;
  name: string;
  /** The statement without `export`. */
  inner: Node;
  isType: boolean;
  isNested: boolean;
  /** Its tokens, with its own name blanked and each import as what it leads to. */
  meaning: string;
  imports: Binding[];
}

const isFrozen = (text: string): boolean =>
  /^(["'`][^$]*|[-\d\s.*_+/()e]+|\/.*\/[imsu]*|true|false|Object\.freeze\([^(]*\)|[^(]* as const)$/s.test(text);

function declarationIn(script: Script, { name }: Pick<Member, 'name'>): Node | undefined {
  const all = script.nodes(
    'FunctionDeclaration',
    'VariableDeclarator',
    'TSTypeAliasDeclaration',
    'TSInterfaceDeclaration',
    'TSDeclareFunction',
    'ClassDeclaration',
  );
  const [node, namesake] = all.filter(({ id }) => id?.type === 'Identifier' && id.name === name.replace(/^.*\./, ''));
  if (!node || namesake || /^(TSDeclare|Class)/.test(node.type)) return undefined;
  if (node.type !== 'VariableDeclarator') return node;
  const holder = parentOf(node);
  const isSharable = node.init && (isFunction(node.init) || isFrozen(script.source(node.init)));
  return holder?.type === 'VariableDeclaration' &&
    holder.kind === 'const' &&
    holder.declarations.length === 1 &&
    isSharable
    ? holder
    : undefined;
}

function portableAt(codebase: Codebase, script: Script, member: Pick<Member, 'name'>): Portable | undefined {
  const inner = declarationIn(script, member);
  const above = inner && parentOf(inner);
  if (!inner || !above) return undefined;
  const [name, file] = [member.name.replace(/^.*\./, ''), script.path];
  const isInside = (node: Node): boolean => startOf(inner) <= startOf(node) && endOf(node) <= endOf(inner);
  const localTypes = script
    .nodes('TSTypeAliasDeclaration', 'TSInterfaceDeclaration')
    .filter((node) => !isInside(node))
    .map(({ id }) => id.name);
  const imports = new Map<string, Binding>();
  let isBound = /\b(this|super|arguments|import\.meta|require|__dirname|__filename|import\()/.test(
    script.source(inner),
  );
  walk(inner, (node) => {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    const isUse =
      node.type === 'JSXIdentifier' ||
      isVariable(node) ||
      /^TS(TypeReference|TypeQuery|QualifiedName|ExpressionWith)/.test(parentOf(node)?.type ?? '');
    const binding = isUse && node.name !== name ? bindingAt(node, node.name) : undefined;
    if (binding?.kind === 'import') imports.set(node.name, binding);
    else isBound ||= binding ? !isInside(binding.id) : isUse && localTypes.includes(node.name);
  });
  if (isBound) return undefined;
  const targetOf = (binding: Binding): string => {
    const { source = '', name: imported = '*' } = originOf(binding) ?? {};
    return `${codebase.target(file, source) ?? source} ${imported}`;
  };
  const words = tokenize(file, script.source(inner)).filter((token) => !isMark(token, ';', ','));
  const exported = exportKindOf(above);
  const isOwnName = (n: number): boolean =>
    words[n]?.kind === 'word' &&
    words[n]?.text === name &&
    !isMark(words[n - 1], '.', '?.') &&
    (n < 3 || !isMark(words[n + 1], ':', '}'));
  return {
    file,
    name,
    inner,
    exported,
    statement: exported ? above : inner,
    isType: inner.type.startsWith('TS'),
    isNested: !exported && above.type !== 'Program',
    meaning: JSON.stringify([
      words.map(({ kind, text }, n) => (isOwnName(n) ? '' : kind + text)),
      [...imports.values()].map(targetOf),
      shapeOf(inner).length - name.length * words.filter((_, n) => isOwnName(n)).length,
    ]),
    imports: [...imports.values()],
  };
}

/** A new module that holds the declaration, in the folder that all copies are under. */
function moduleFor(codebase: Codebase, kept: Portable, files: string[]): { path: string; text: string } | undefined {
  const { manifests, snapshot } = codebase;
  const folder = foldersAbove(kept.file).find(
    (above) => above === '.' || files.every((file) => isUnder(file, above)),
  ) as string;
  const path = posix.join(
    folder,
    kept.name.replace(/^\W+/, '') +
      posix
        .extname(kept.file)
        .replace(/x$/, findAll(kept.inner, ({ type }) => type.startsWith('JSX')).length ? 'x' : ''),
  );
  const stem = path.replace(/\.\w+$/, '').toLowerCase();
  const isTaken = snapshot
    .paths()
    .some((other) => other.toLowerCase().startsWith(`${stem}.`) || other.toLowerCase().startsWith(`${stem}/`));
  if (
    isTaken ||
    files.some(
      (file) =>
        manifests.packageOf(file) !== manifests.packageOf(path) ||
        posix.extname(file).includes('ts') !== path.includes('.ts'),
    )
  )
    return undefined;
  const script = codebase.file(kept.file)?.script as Script;
  const imports = [...groupBy(kept.imports, ({ declaration }) => parentOf(declaration))].map(([statement, own]) => {
    if (statement?.type !== 'ImportDeclaration') return '';
    const [named, whole] = [true, false].map((wanted) =>
      own
        .filter(({ declaration }) => (declaration.type === 'ImportSpecifier') === wanted)
        .map(({ declaration }) => script.source(declaration)),
    ) as [string[], string[]];
    const target = statement.source.value.startsWith('.')
      ? codebase.target(kept.file, statement.source.value)
      : undefined;
    const source = script
      .source(statement.source)
      .replace(statement.source.value, () => (target ? specifierFor(codebase, path, target) : statement.source.value));
    return `import ${statement.importKind === 'type' ? 'type ' : ''}${[...whole, ...(named.length ? [`{ ${named.join(', ')} }`] : [])].join(', ')} from ${source}${script.source(statement).endsWith(';') ? ';' : ''}\n`;
  });
  const indent = /[ \t]*$/.exec(script.text.slice(0, startOf(kept.statement)))?.[0] ?? '';
  const doc = script.comments.find(
    (comment) =>
      comment.value.startsWith('*') &&
      !script.text.slice(endOf(comment), startOf(kept.statement)).trim() &&
      endOf(comment) <= startOf(kept.statement),
  );
  const body = `${doc ? `/*${doc.value}*/\n${indent}` : ''}export ${script.source(kept.inner)}`;
  // Spaces inside a template are part of its value.
  return {
    path,
    text: `${imports.join('')}${imports.length ? '\n' : ''}${body.includes('`') ? body : body.replaceAll(`\n${indent}`, '\n')}\n`,
  };
}

const replaced = (codebase: Codebase, copy: Portable, source: Source): string =>
  importInstead(codebase.file(copy.file)?.script as Script, copy.name, copy, source);

function intoOne(codebase: Codebase, kept: Portable, copies: Portable[]): Edits | undefined {
  const routes = copies.map(({ file }) =>
    routeTo(codebase, file, kept.file, kept.exported === 'default' ? 'default' : kept.name, kept.isType),
  );
  if (kept.isNested || routes.some((route) => typeof route === 'string' || route.commonJs)) return undefined;
  const text = codebase.snapshot.read(kept.file) ?? '';
  const isExported = kept.exported || codebase.module(kept.file)?.exports.get(kept.name)?.local === kept.name;
  return {
    ...(!isExported && { [kept.file]: splice(text, startOf(kept.statement), startOf(kept.statement), 'export ') }),
    ...Object.fromEntries(copies.map((copy, n) => [copy.file, replaced(codebase, copy, routes[n] as Source)])),
  };
}

function intoNewModule(codebase: Codebase, all: Portable[]): Edits | undefined {
  const [kept] = all as [Portable];

  const graph = new ImportGraph(codebase);
  const targets = kept.imports.flatMap((binding) => codebase.target(kept.file, originOf(binding)?.source ?? '') ?? []);
  const makesCycle = !kept.isType && targets.some((target) => all.some(({ file }) => graph.reaches(target, file)));
  const home =
    all.every(({ file }) => isEsModule(codebase, file)) && !makesCycle
      ? moduleFor(
          codebase,
          kept,
          all.map(({ file }) => file),
        )
      : undefined;
  const sourceFor = ({ file }: Portable, path: string): Source => ({
    specifier: specifierFor(codebase, file, path),
    exported: kept.name,
    commonJs: false,
    isType: kept.isType,
  });
  return (
    home && {
      [home.path]: home.text,
      ...Object.fromEntries(all.map((copy) => [copy.file, replaced(codebase, copy, sourceFor(copy, home.path))])),
    }
  );
}

/** Keeps the first file's function of this name, for all the files. The caller knows theirs to be the same. */
export function shareFunction(codebase: Codebase, files: string[], name: string): Edits | undefined {
  const all = files.flatMap((file) => portableAt(codebase, codebase.file(file)?.script as Script, { name }) ?? []);
  const [kept, ...copies] = all;
  return kept && all.length === files.length
    ? (intoNewModule(codebase, all) ?? intoOne(codebase, kept, copies))
    : undefined;
}

/**
 * Merges copies that have the same tokens and use the same bindings. They are equal by reading, so nothing need be run.
 * Where no copy may import another, the code moves to a module that all may.
 */
export function mergeIdentical(
  codebase: Codebase,
  members: Member[],
  canonical: Member | undefined,
): Proposal | undefined {
  const found = members.flatMap((member) => {
    const script = /\.[mc]?[jt]sx?$/.test(member.file) ? codebase.file(member.file)?.script : undefined;
    return (script && portableAt(codebase, script, member)) ?? [];
  });
  const [all = []] = [
    ...groupBy(
      uniqueBy(found, ({ file }) => file),
      ({ meaning }) => meaning,
    ).values(),
  ].sort((a, b) => b.length - a.length);
  if (all.length < 2) return undefined;
  const rank = ({ file, exported }: Portable): number =>
    2 * Number(file === canonical?.file) + Number(Boolean(exported));
  all.sort((a, b) => rank(b) - rank(a));
  const proposal = (kept: Portable, edits: Edits | undefined, summary: string): Proposal | undefined =>
    edits && {
      edits,
      summary,
      preserving: true,
      typesOnly: kept.isType,
      partial:
        all.length < members.length
          ? `${plural(members.length - all.length, 'copy is', 'copies are')} not the same to the letter`
          : undefined,
    };
  for (const kept of all.slice(0, 3)) {
    const edits = intoOne(
      codebase,
      kept,
      all.filter((copy) => copy !== kept),
    );
    if (edits)
      return proposal(
        kept,
        edits,
        `Use ${kept.name} in place of ${all.length > 2 ? `${all.length - 1} copies` : 'its copy'}`,
      );
  }
  const [first] = all as [Portable];
  return proposal(
    first,
    intoNewModule(codebase, all),
    `Move ${first.name} to a module that its ${all.length} users share`,
  );
}
