import { isRecord } from '@qvac/core/collections';
import { lineFinder } from '@qvac/core/text/lines';
import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import { type Allowed, type Body, type Constraint, recordOf, typeNamed } from './declaration.js';

type Schema = Record<string, unknown>;
const SECTIONS = [['components', 'schemas'], ['definitions'], ['$defs']];

const numberIn = (...values: unknown[]): number | undefined => values.find((value) => typeof value === 'number');
const valuesOf = (schema: Schema): string[] | undefined =>
  Array.isArray(schema.enum) ? schema.enum.filter((value) => value !== null).map(String) : undefined;

function allowedBy(given: Schema, optional: boolean, root: Schema): Allowed {
  const path = typeof given.$ref === 'string' ? given.$ref.split('/').slice(1) : undefined;
  const referred = path?.reduce<unknown>((at, key) => (isRecord(at) ? at[key] : undefined), root);
  const schema = isRecord(referred) ? referred : given;
  const types = [schema.type].flat().filter((type) => type !== 'null');
  return {
    type: /^date/.test(String(schema.format)) ? 'date' : types.length === 1 ? typeNamed(String(types[0])) : 'unknown',
    optional,
    nullable: schema.nullable === true || [schema.type].flat().includes('null'),
    min: numberIn(schema.minLength, schema.minimum, schema.exclusiveMinimum, schema.minItems),
    above: schema.exclusiveMinimum !== undefined && schema.exclusiveMinimum !== false,
    max: numberIn(schema.maxLength, schema.maximum, schema.maxItems),
    initial: schema.default === undefined ? undefined : JSON.stringify(schema.default),
    values: valuesOf(schema),
    pattern: typeof schema.pattern === 'string' ? schema.pattern : undefined,
  };
}

function bodyOf(schema: unknown, root: Schema): Body | undefined {
  if (!isRecord(schema) || schema.allOf) return undefined;
  const values = valuesOf(schema);
  const required = Array.isArray(schema.required) ? schema.required : [];
  if (!isRecord(schema.properties)) return values && { kind: 'enum', values };
  return recordOf(
    Object.entries(schema.properties).map(([name, field]) => [
      name,
      allowedBy(isRecord(field) ? field : {}, !required.includes(name), root),
    ]),
  );
}

/** JSON Schema and OpenAPI, as JSON or YAML. */
export function schemaConstraints(file: string, text: string): Constraint[] {
  if (!/\b(openapi|swagger)["']?\s*:|json-schema\.org|["']?properties["']?\s*:[\s\S]*["']?type["']?\s*:/.test(text))
    return [];
  const document = parseDocument(text, { uniqueKeys: false });
  let root: unknown;
  try {
    root = document.errors.length ? undefined : document.toJS();
  } catch {
    return []; // It expands aliases without end.
  }
  if (!isRecord(root)) return [];
  const lineAt = lineFinder(text);
  const declared = (name: string, body: Body | undefined, start: number, end: number): Constraint[] =>
    body
      ? [
          {
            file,
            line: lineAt(start),
            endLine: lineAt(Math.max(start, text.slice(0, end).trimEnd().length - 1)),
            name,
            notation: 'JSON Schema',
            body,
            derivedFrom: [],
          },
        ]
      : [];
  const whole = root;
  const named = SECTIONS.flatMap((path) => {
    const section = document.getIn(path);
    return (isMap(section) ? section.items : []).flatMap(({ key, value }) =>
      isScalar(key) && isNode(value)
        ? declared(String(key.value), bodyOf(value.toJS(document), whole), key.range?.[0] ?? 0, value.range?.[1] ?? 0)
        : [],
    );
  });
  return [
    ...declared(
      typeof root.title === 'string' ? root.title : file.replace(/^.*\/|\..*$/g, ''),
      root.type || root.$schema ? bodyOf(root, root) : undefined,
      0,
      text.length,
    ),
    ...named,
  ];
}
