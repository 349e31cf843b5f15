import { keyOf, linesOf, type Node, stringOf, unwrap } from '../javascript/nodes.js';
import type { Script } from '../javascript/script.js';
import { type Allowed, type Body, type Constraint, recordOf, typeNamed } from './declaration.js';

const literalIn = (node: Node | null | undefined): string | undefined =>
  stringOf(node) ?? (node?.type === 'NumericLiteral' ? String(node.value) : undefined);

function allowedBy(script: Script, type: Node | null | undefined, depth = 0): Allowed {
  if (!type || depth > 4) return { type: 'unknown' };
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSTypeOperator':
      return allowedBy(script, type.typeAnnotation, depth);
    case 'TSArrayType':
    case 'TSTupleType':
      return { type: 'list' };
    case 'TSTypeLiteral':
      return { type: 'object' };
    case 'TSLiteralType': {
      const value = literalIn(type.literal);
      return value === undefined
        ? { type: 'boolean' }
        : { type: type.literal.type === 'NumericLiteral' ? 'number' : 'string', values: [value] };
    }
    case 'TSUnionType': {
      const has = (keyword: string): boolean => type.types.some((part) => part.type === keyword);
      const parts = type.types
        .filter((part) => !/^TS(Null|Undefined)Keyword$/.test(part.type))
        .map((part) => allowedBy(script, part, depth + 1));
      const kinds = new Set(parts.map((part) => part.type));
      const values = parts.every((part) => part.values) ? parts.flatMap((part) => part.values ?? []) : undefined;
      return {
        type: kinds.size === 1 ? (parts[0] as Allowed).type : 'unknown',
        values,
        nullable: has('TSNullKeyword'),
        optional: has('TSUndefinedKeyword'),
      };
    }
    case 'TSTypeReference': {
      const name = script.source(type.typeName);
      const alias = script.nodes('TSTypeAliasDeclaration').find(({ id }) => id.name === name);
      return alias
        ? allowedBy(script, alias.typeAnnotation, depth + 1)
        : { type: /^(Date|(Readonly)?Array|Record)$/.test(name) ? typeNamed(name.replace('Readonly', '')) : 'unknown' };
    }
    default:
      return { type: type.type.endsWith('Keyword') ? typeNamed(script.source(type)) : 'unknown' };
  }
}

const fieldsOf = (script: Script, members: Node[]): Body =>
  recordOf(
    members.flatMap((member): [string, Allowed][] => {
      const name = keyOf(member);
      if (
        !name ||
        member.type !== 'TSPropertySignature' ||
        member.typeAnnotation?.typeAnnotation.type === 'TSFunctionType'
      )
        return [];
      const allowed = allowedBy(script, member.typeAnnotation);
      return [[name, { ...allowed, optional: Boolean(member.optional || allowed.optional) }]];
    }),
  );

function bodyOf(script: Script, node: Node): Body | undefined {
  if (node.type === 'TSInterfaceDeclaration')
    return node.extends?.length ? undefined : fieldsOf(script, node.body.body);
  if (node.type === 'TSEnumDeclaration')
    return {
      kind: 'enum',
      values: node.members.map(
        ({ id, initializer }) => stringOf(initializer) ?? (id.type === 'Identifier' ? id.name : id.value),
      ),
    };
  if (node.type === 'VariableDeclarator') {
    const list =
      node.init &&
      /\bas const\b/.test(script.source(node.init).slice(-60)) &&
      !/\bsatisfies\b/.test(script.source(node.init))
        ? unwrap(node.init)
        : undefined;
    const values = list?.type === 'ArrayExpression' ? list.elements.map(stringOf) : [undefined];
    return values.every((value) => value !== undefined) ? { kind: 'enum', values } : undefined;
  }
  // An alias that names other types, such as `Pick<…>` or `z.infer<…>`, follows them by itself.
  const type = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
  if (type?.type === 'TSTypeLiteral') return fieldsOf(script, type.members);
  const values =
    type?.type === 'TSUnionType' && !type.types.some((part) => part.type === 'TSTypeReference')
      ? allowedBy(script, type).values
      : undefined;
  return values && { kind: 'enum', values };
}

export function typeScriptConstraints(script: Script): Constraint[] {
  return script
    .nodes('TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSEnumDeclaration', 'VariableDeclarator')
    .flatMap((node) => {
      const body = bodyOf(script, node);
      return body && node.id.type === 'Identifier'
        ? {
            file: script.path,
            ...linesOf(node),
            name: node.id.name,
            notation: 'TypeScript' as const,
            body,
            derivedFrom: [],
          }
        : [];
    });
}
