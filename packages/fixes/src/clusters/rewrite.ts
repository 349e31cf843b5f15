import { endOf, startOf } from '@qvac/code/javascript/nodes';
import { Script } from '@qvac/code/javascript/script';
import { countOf, type Declared, declarationOf, endingIn, splice, without } from './declaration.js';

/** How a file gets at the canonical function. */
export interface Source {
  specifier: string;
  exported: string;
  commonJs: boolean;
  isType?: boolean;
}

const isImport = (script: Script, statement: Script['program']['body'][number]): boolean =>
  statement.type === 'ImportDeclaration' ||
  (statement.type === 'VariableDeclaration' && /=\s*require\(/.test(script.source(statement)));

/** Adds an import below the file's leading ones, in the file's own quotes and semicolons. */
export function withImport(
  script: Script,
  { specifier, exported, commonJs, isType }: Source,
  local: string,
  original: Script,
): string {
  const { body, directives } = script.program;
  const firstOther = body.findIndex((statement) => !isImport(script, statement));
  const last = body.slice(0, firstOther < 0 ? undefined : firstOther).at(-1) ?? directives.at(-1);
  const quote = original.nodes('StringLiteral').map((node) => original.source(node)[0])[0] ?? "'";
  const binding =
    exported === 'default'
      ? local
      : `{ ${exported === local ? local : `${exported}${commonJs ? ':' : ' as'} ${local}`} }`;
  const source = `${quote}${specifier.replace(/['"\\]/g, '\\$&')}${quote}`;
  const line = `${commonJs ? `const ${binding} = require(${source})` : `import ${isType ? 'type ' : ''}${binding} from ${source}`}${endingIn(original)}`;
  if (last)
    return splice(
      script.text,
      script.text.indexOf('\n', endOf(last)),
      script.text.indexOf('\n', endOf(last)),
      `\n${line}`,
    );
  const top = /^(#!.*\n)?((\/\/.*\n)+\n|\/\*(?:(?!\*\/)[\s\S])*\*\/\n\n)?/.exec(script.text)?.[0].length ?? 0;
  return splice(script.text, top, top, `${line}\n\n`);
}

/** Removes imports and private functions that only the removed code used. */
function withoutOrphans(before: Script, text: string): string {
  const script = new Script(before.path, text);
  const isOrphan = (name: string, own: number): boolean => countOf(script, name) <= own && countOf(before, name) > own;
  for (const statement of script.program.body) {
    if (statement.type === 'ImportDeclaration') {
      const orphan = statement.specifiers.find((item) =>
        isOrphan(
          item.local.name,
          item.type === 'ImportSpecifier' && startOf(item.imported) === startOf(item.local) ? 2 : 1,
        ),
      );
      if (!orphan) continue;
      if (statement.specifiers.length === 1) return withoutOrphans(before, without(script, statement));
      const n = statement.specifiers.indexOf(orphan);
      const [previous, next] = [statement.specifiers[n - 1], statement.specifiers[n + 1]];
      if (next?.type === orphan.type) return withoutOrphans(before, splice(text, startOf(orphan), startOf(next)));
      if (previous?.type === orphan.type) return withoutOrphans(before, splice(text, endOf(previous), endOf(orphan)));
    }
    const name = /^(?:function|const) ([\w$]+)/.exec(script.source(statement))?.[1];
    if (name && isOrphan(name, 1) && declarationOf(script, name))
      return withoutOrphans(before, without(script, statement));
  }
  return text;
}

/** Puts an import in a copy's place, under the copy's name, and keeps its export. */
export function importInstead(
  script: Script,
  name: string,
  copy: Pick<Declared, 'statement' | 'exported'>,
  source: Source,
): string {
  const end = endingIn(script);
  const isExportedNext = script.text.slice(endOf(copy.statement)).trimStart().startsWith(`export default ${name}`);
  const rest = isExportedNext
    ? script.text.slice(0, startOf(copy.statement)) + script.text.slice(endOf(copy.statement)).trimStart()
    : without(
        script,
        copy.statement,
        copy.exported &&
          (copy.exported === 'default'
            ? `export default ${name}${end}`
            : `export ${source.isType ? 'type ' : ''}{ ${name} }${end}`),
      );
  return withoutOrphans(script, withImport(new Script(script.path, rest), source, name, script));
}

/** Keeps a copy's signature, and has it call the canonical function. */
export function callInstead(script: Script, copy: Declared, callee: string, args: string[], source?: Source): string {
  const local = source && countOf(script, callee) ? `${callee}Rule` : callee;
  const call = `${local}(${args.join(', ')})`;
  const indent = /\n([ \t]+)\S/.exec(script.source(copy.body))?.[1] ?? '  ';
  const text = splice(
    script.text,
    startOf(copy.body),
    endOf(copy.body),
    copy.body.type === 'BlockStatement' ? `{\n${indent}return ${call}${endingIn(script)}\n}` : call,
  );
  return withoutOrphans(script, source ? withImport(new Script(script.path, text), source, local, script) : text);
}
