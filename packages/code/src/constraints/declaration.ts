import type { Place } from '@qvac/core/findings';

/** The values that one field allows. */
export interface Allowed {
  type: 'string' | 'number' | 'integer' | 'boolean' | 'date' | 'list' | 'object' | 'unknown';
  optional?: boolean;
  nullable?: boolean;
  /** Bounds on a number, or on the length of a string or list. Both are inclusive unless `above` says otherwise. */
  min?: number;
  max?: number;
  above?: boolean;
  /** As JSON, or `computed`. */
  initial?: string;
  values?: string[];
  pattern?: string;
}

export type Notation =
  'TypeScript' | 'Zod' | 'Yup' | 'Joi' | 'JSON Schema' | 'Pydantic' | 'Python' | 'SQL' | 'Prisma' | 'RegExp';

export type Body =
  | { kind: 'record'; fields: Record<string, Allowed> }
  | { kind: 'enum'; values: string[] }
  | { kind: 'pattern'; source: string; flags: string };

/** A type, schema, table or regular expression, by the values that it allows. */
export interface Constraint extends Place {
  name: string;
  notation: Notation;
  body: Body;
  /** The declarations that it is built from or checked against. It is no duplicate of those. */
  derivedFrom: string[];
}

export const recordOf = (fields: [string, Allowed][]): Body => ({ kind: 'record', fields: Object.fromEntries(fields) });

/** The type behind a name such as `VARCHAR`, `str` or `DateTime`. */
export function typeNamed(name: string): Allowed['type'] {
  const types: [RegExp, Allowed['type']][] = [
    [/^(list|array|set|tuple|sequence)|\[\]$/i, 'list'],
    [/^(u?(big|small|tiny|medium)?(int(eger)?\d*|serial)|conint|\w+Int)$/i, 'integer'],
    [/^(number|numeric|decimal|float\d*|double|real|money|confloat|condecimal|\w+Float)$/i, 'number'],
    [/^bool(ean)?$/i, 'boolean'],
    [/^(date|datetime\d*|timestamp(tz)?)$/i, 'date'],
    [/^(n?(var)?char(acter)?|(ci|long|medium)?text|str(ing)?|uuid|constr|email(str)?|(http)?url)$/i, 'string'],
    [/^(object|dict|record)$/i, 'object'],
  ];
  return types.find(([pattern]) => pattern.test(name))?.[1] ?? 'unknown';
}

/** A default as written in any notation, in one form. */
export function initialOf(text: string): string {
  const bare = text
    .trim()
    .replace(/^\((.*)\)$/, '$1')
    .replace(/::\w+$/, '');
  if (/^(true|false)$/i.test(bare)) return bare.toLowerCase();
  if (/^(['"]).*\1$/.test(bare)) return JSON.stringify(bare.slice(1, -1));
  return bare && !Number.isNaN(Number(bare)) ? String(Number(bare)) : 'computed';
}
