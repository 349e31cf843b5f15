import { keyOf, type Node, stringOf } from '../javascript/nodes.js';
import type { Script } from '../javascript/script.js';
import { type Shape, shapeOfKind } from '../units/shape.js';

const KEYWORDS: Record<string, Shape['kind']> = {
  TSNumberKeyword: 'number',
  TSStringKeyword: 'string',
  TSBooleanKeyword: 'boolean',
  TSFunctionType: 'callback',
};
const MAX_DEPTH = 5;
export const TYPE_DECLARATIONS = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'] as const;

function recordOf(script: Script, members: Node[], depth: number): Shape {
  const fields = members.flatMap((member): [string, Shape][] => {
    const name = keyOf(member);
    if (
      !name ||
      (member.type !== 'TSPropertySignature' &&
        member.type !== 'ClassProperty' &&
        member.type !== 'ClassPrivateProperty')
    )
      return [];
    return [
      [
        name.replace('#', ''),
        {
          ...declaredShape(script, member.typeAnnotation, depth + 1),
          ...(member.optional && { absent: ['undefined'] }),
        },
      ],
    ];
  });
  return { ...shapeOfKind('record'), fields: Object.fromEntries(fields) };
}

function unionOf(script: Script, types: Node[], depth: number): Shape {
  const absent = types.flatMap(({ type }) =>
    type === 'TSNullKeyword' ? ['null' as const] : type === 'TSUndefinedKeyword' ? ['undefined' as const] : [],
  );
  const parts = types
    .filter(({ type }) => !/^TS(Null|Undefined)Keyword$/.test(type))
    .map((type) => declaredShape(script, type, depth + 1));
  const [first = shapeOfKind('unknown')] = parts;
  const closed = parts.every((part) => part.closed);
  return { ...first, closed, absent, literals: parts.flatMap(({ literals }) => literals) };
}

/** What a TypeScript type allows, as far as its own file says. */
export function declaredShape(script: Script, type: Node | null | undefined, depth = 0): Shape {
  const listOf = (item: Node | undefined): Shape => ({
    ...shapeOfKind('list'),
    item: declaredShape(script, item, depth + 1),
  });
  if (!type || depth > MAX_DEPTH) return shapeOfKind('unknown');
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return declaredShape(script, type.typeAnnotation, depth);
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? declaredShape(script, type.typeAnnotation, depth) : shapeOfKind('unknown');
    case 'TSArrayType':
      return listOf(type.elementType);
    case 'TSTypeLiteral':
      return recordOf(script, type.members, depth);
    case 'TSInterfaceDeclaration':
      return recordOf(script, type.body.body, depth);
    case 'ClassBody':
      return recordOf(script, type.body, depth);
    case 'TSUnionType':
      return unionOf(script, type.types, depth);
    case 'TSLiteralType': {
      const value = type.literal.type === 'NumericLiteral' ? type.literal.value : stringOf(type.literal);
      return value === undefined
        ? shapeOfKind('boolean')
        : { ...shapeOfKind(typeof value === 'number' ? 'number' : 'string'), literals: [value], closed: true };
    }
    case 'TSTypeReference': {
      const name = script.source(type.typeName);
      if (/^(Readonly)?Array$/.test(name)) return listOf(type.typeParameters?.params[0]);
      if (name === 'Date') return shapeOfKind('date');
      const found = script.nodes(...TYPE_DECLARATIONS).find(({ id }) => id.name === name);
      return found ? declaredShape(script, found, depth + 1) : { ...shapeOfKind('unknown'), foreign: true };
    }
    default:
      return shapeOfKind(KEYWORDS[type.type] ?? 'unknown');
  }
}
