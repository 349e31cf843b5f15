import { lineFinder } from '@qvac/core/text/lines';
import { bareName, splitOutsideBrackets, sqlStatements } from '../syntax/sql.js';
import { type Allowed, type Body, type Constraint, initialOf, recordOf, typeNamed } from './declaration.js';

const quotedIn = (text: string): string[] => [...text.matchAll(/'([^']*)'/g)].map((match) => match[1] as string);
const amountIn = (pattern: RegExp, text: string): number | undefined =>
  pattern.test(text) ? Number(pattern.exec(text)?.[1]) : undefined;

function columnOf(definition: string): [string, Allowed][] {
  const [, name = '', type = '', rest = ''] = /^(\S+)\s+(\w+(?:\[\])?)([\s\S]*)/.exec(definition) ?? [];
  if (!name || /^(constraint|primary|foreign|unique|check|key|index|exclude|like|projection)$/i.test(name)) return [];
  const initial = /\bdefault\s+('[^']*'|\S+)/i.exec(rest)?.[1];
  const listed = /^enum$/i.test(type) ? rest : /\bcheck\s*\(\s*\S+\s+in\s*(\([^)]*\))/i.exec(rest)?.[1];
  const nullable = !/\b(not\s+null|primary\s+key)\b/i.test(rest);
  const kind = listed ? 'string' : typeNamed(type);
  const isText = kind === 'string';
  return [
    [
      bareName(name) === name.replace(/["`[\]]/g, '') ? bareName(name) : name.replace(/["`[\]]/g, ''),
      {
        type: kind,
        nullable,
        optional: nullable || initial !== undefined || /serial/i.test(type),
        initial: initial && !/^null$/i.test(initial) ? initialOf(initial) : undefined,
        min: isText ? undefined : amountIn(/(?:>=?|\bbetween)\s*(-?[\d.]+)/i, rest),
        above: />\s*-?\d/.test(rest),
        max: amountIn(isText ? /^\s*(?:varying\s*)?\((\d+)\)/i : /(?:<=|\bbetween\s+\S+\s+and)\s*(-?[\d.]+)/i, rest),
        values: listed ? quotedIn(listed.split(')')[0] as string) : undefined,
      },
    ],
  ];
}

export function sqlConstraints(file: string, sql: string): Constraint[] {
  return sqlStatements(sql).flatMap(({ text, line, endLine }) => {
    const [, table, columns = ''] =
      /^create\s+table\s+(?:if\s+not\s+exists\s+)?([^\s(]+)\s*\(([\s\S]*)\)/i.exec(text) ?? [];
    const [, type, values = ''] = /^create\s+type\s+(\S+)\s+as\s+enum([\s\S]*)/i.exec(text) ?? [];
    const body: Body = table
      ? recordOf(splitOutsideBrackets(columns).flatMap(columnOf))
      : { kind: 'enum', values: quotedIn(values) };
    const name = (table ?? type)
      ?.split('.')
      .at(-1)
      ?.replace(/["`[\]]/g, '');
    return name ? { file, line, endLine, name, notation: 'SQL' as const, body, derivedFrom: [] } : [];
  });
}

/** The tables and types that a script changes after they were created. Their `CREATE` no longer says what they allow. */
export const alteredIn = (sql: string): string[] =>
  sqlStatements(sql)
    .flatMap(
      ({ masked }) =>
        /^(?:alter|drop|rename)\s+(?:table|type)\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)(?!\S|\s+add\s+(?:constraint|foreign|primary|unique|index))/i.exec(
          masked,
        )?.[1] ?? [],
    )
    .map(bareName);

export function prismaConstraints(file: string, schema: string): Constraint[] {
  const text = schema.replace(/"[^"\n]*"|\/\/.*/g, (token) =>
    token.startsWith('"') ? token : ' '.repeat(token.length),
  );
  const lineAt = lineFinder(text);
  const blocks = [...text.matchAll(/^(model|enum)\s+(\w+)\s*\{([\s\S]*?)^\}/gm)].map((match) => ({
    match,
    rows: (match[3] as string)
      .split('\n')
      .map((row) => row.trim())
      .filter((row) => /^\w/.test(row)),
  }));
  const valuesOf = (name: string): string[] | undefined =>
    blocks
      .find(({ match }) => match[1] === 'enum' && match[2] === name)
      ?.rows.map((row) => row.split(/\s/)[0] as string);
  const fieldOf = (row: string): [string, Allowed][] => {
    const [, name = '', type = '', mark, rest = ''] = /^(\w+)\s+(\w+)(\?|\[\])?(.*)/.exec(row) ?? [];
    if (blocks.some(({ match }) => match[1] === 'model' && match[2] === type)) return [];
    const initial = /@default\(((?:[^()]|\([^()]*\))*)\)/.exec(rest)?.[1];
    const values = valuesOf(type);
    return [
      [
        name,
        {
          type: mark === '[]' ? 'list' : values ? 'string' : typeNamed(type),
          values,
          nullable: mark === '?',
          optional: mark === '?' || initial !== undefined || rest.includes('@updatedAt'),
          initial: initial && initialOf(values ? `"${initial}"` : initial),
          max: amountIn(/@db\.(?:N?Var)?Char\((\d+)\)/, rest),
        },
      ],
    ];
  };
  return blocks.map(({ match, rows }) => ({
    file,
    line: lineAt(match.index),
    endLine: lineAt(match.index + match[0].length),
    name: match[2] as string,
    notation: 'Prisma',
    derivedFrom: [],
    body:
      match[1] === 'enum'
        ? { kind: 'enum', values: valuesOf(match[2] as string) ?? [] }
        : recordOf(rows.flatMap(fieldOf)),
  }));
}
