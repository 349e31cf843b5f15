import { linesOf, unwrap } from '../javascript/nodes.js';
import type { SourceFile } from '../source-file.js';
import { prismaConstraints, sqlConstraints } from './databases.js';
import type { Constraint } from './declaration.js';
import { schemaConstraints } from './json-schema.js';
import { pythonConstraints } from './python.js';
import { typeScriptConstraints } from './typescript.js';
import { validatorConstraints } from './validators.js';

/** Regular expressions that have a name. */
function patternsIn({ path: file, script, python, go }: SourceFile): Constraint[] {
  const pattern = (
    place: { line: number; endLine: number },
    name: string,
    source: string,
    flags: string,
  ): Constraint => ({
    file,
    line: place.line,
    endLine: place.endLine,
    name,
    notation: 'RegExp',
    body: { kind: 'pattern', source, flags: flags.replace(/[gyd]/g, '') },
    derivedFrom: [],
  });
  const inScript = script?.nodes('VariableDeclarator').flatMap((node) => {
    const value = node.init && unwrap(node.init);
    return value?.type === 'RegExpLiteral' && node.id.type === 'Identifier'
      ? pattern(linesOf(node), node.id.name, value.pattern, value.flags)
      : [];
  });
  return (
    inScript ??
    (python ?? go)?.nodes('assignment', 'var_spec', 'short_var_declaration').flatMap((node) => {
      const [, name, , source, options = ''] =
        /^(\w+)\s*:?=\s*(?:re\.compile\(\s*r|regexp\.MustCompile\((?=`))(["'`])(.*)\2\s*(,[^)]*)?\)$/s.exec(
          node.text,
        ) ?? [];
      const plain = source
        ?.replace(/^\(\?i\)/, '')
        .replaceAll('(?P<', '(?<')
        .replace(/^\\A/, '^')
        .replace(/\\[Zz]$/, '$');
      return name && plain && !/re\.(X|VERBOSE)/.test(options)
        ? pattern(node, name, plain, /re\.I/.test(options) || source?.startsWith('(?i)') ? 'i' : '')
        : [];
    }) ??
    []
  );
}

const MAY_DECLARE = /\b(interface|type|enum|class|zod|yup|joi|as const|compile|MustCompile|Literal)\b|= \//;

export function constraintsIn(file: SourceFile): Constraint[] {
  const { path, text } = file;
  if (/\.sql$/i.test(path)) return sqlConstraints(path, text);
  if (path.endsWith('.prisma')) return prismaConstraints(path, text);
  if (/\.(json|ya?ml)$/.test(path)) return schemaConstraints(path, text);
  if (!MAY_DECLARE.test(text)) return [];
  const { script, python } = file;
  return [
    ...(script
      ? [...typeScriptConstraints(script), ...validatorConstraints(script)]
      : python
        ? pythonConstraints(path, python)
        : []),
    ...patternsIn(file),
  ];
}
