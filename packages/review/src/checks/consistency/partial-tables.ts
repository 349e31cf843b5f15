import { dottedName, isMember, keyOf, lineOf, linesOf, type Node, parentOf, unwrap } from '@qvac/code/javascript/nodes';
import { bindingAt } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { usesOf } from '@qvac/code/javascript/uses';
import { originOf } from '@qvac/code/modules/script-imports';
import { code, codeList } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Hit } from '../check.js';
import { onLine } from './places.js';

/** The members of an enum, or of an object that stands for one, through imports. */
function membersOf(script: Script, name: string, { head }: Change): string[] {
  const binding = bindingAt(script.program, name);
  const origin = binding && originOf(binding);
  const target = origin && head.target(script.path, origin.source);
  const found = target ? head.lookUp(target, origin.name) : undefined;
  const home = typeof found === 'object' ? head.file(found.file)?.script : undefined;
  const declaration = (home && typeof found === 'object' ? bindingAt(home.program, found.local ?? found.name) : binding)
    ?.declaration;
  if (declaration?.type === 'TSEnumDeclaration')
    return declaration.members.map(({ id }) => ('name' in id ? id.name : id.value));
  const value = declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined;
  return value?.type === 'ObjectExpression' ? value.properties.flatMap((item) => keyOf(item) ?? []) : [];
}

/** Whether what a look-up gives is taken apart or called at once, which throws if it is not there. */
function isReliedOn(lookup: Node): boolean {
  const user = parentOf(lookup);
  if (user?.type === 'VariableDeclarator') return user.id.type !== 'Identifier';
  return (
    (user?.type === 'MemberExpression' && user.object === lookup) ||
    (user?.type === 'CallExpression' && user.callee === lookup)
  );
}

/** New tables over nearly all of an enum, from which any member is read with no test. */
export function* partialTables(file: ChangedFile, change: Change): Generator<Hit> {
  const script = file.added.size ? change.head.file(file.path)?.script : undefined;
  if (!script) return;
  for (const { id, init } of script.nodes('VariableDeclarator')) {
    const table = init && file.added.has(lineOf(id)) ? unwrap(init) : undefined;
    if (table?.type !== 'ObjectExpression' || id.type !== 'Identifier' || table.properties.length < 3) continue;
    const keys = table.properties.map((item) =>
      'computed' in item && item.computed ? dottedName(item.key).split('.') : [],
    );
    const set = keys[0]?.[0];
    // A compiler checks a table that is declared over the enum's own type.
    if (
      !set ||
      keys.some(([owner, ...rest]) => owner !== set || rest.length !== 1) ||
      (script.isTypeScript && unwrap(init as Node) === init)
    )
      continue;
    const missing = membersOf(script, set, change).filter((name) => !keys.some((key) => key[1] === name));
    const binding = bindingAt(id, id.name);
    const lookups = (binding ? usesOf(script, binding) : []).map((use) => parentOf(use) as Node);
    const open = lookups.filter(
      (lookup) => isMember(lookup) && lookup.computed && !dottedName(lookup.property).startsWith(`${set}.`),
    );
    if (missing.length !== 1 || !open[0] || !lookups.every((lookup) => isMember(lookup) && isReliedOn(lookup)))
      continue;
    yield {
      rule: 'consistency/missing-case',
      ...onLine(file.path, lineOf(id)),
      key: id.name,
      related: open.map((lookup) => ({ file: file.path, ...linesOf(lookup) })),
      message: `${code(id.name)} has every member of ${code(set)} but ${codeList(missing)}, so ${code(script.source(open[0]))} throws for that one.`,
      fix: 'Add it, or fall back on a default.',
    };
  }
}
