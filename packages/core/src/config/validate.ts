import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import * as z from 'zod';
import { isRecord } from '../collections.js';
import { messageOf, UsageError } from '../errors.js';
import { didYouMean } from '../text/suggest.js';

/** A schema with its default, optional and similar wrappers taken off. */
export function bare(schema: z.core.$ZodType): z.core.$ZodType {
  const { def } = schema._zod;
  return 'innerType' in def ? bare(def.innerType as z.core.$ZodType) : schema;
}

export function schemaAt(schema: z.core.$ZodType | undefined, path: PropertyKey[]): z.core.$ZodType | undefined {
  const inner = schema && bare(schema);
  if (!inner || !path.length) return inner;
  const next =
    inner instanceof z.ZodObject
      ? inner.shape[String(path[0])]
      : inner instanceof z.ZodArray
        ? inner.element
        : undefined;
  return schemaAt(next, path.slice(1));
}

export function explain(issue: z.core.$ZodIssue): string {
  if (issue.code !== 'invalid_value') return `${issue.message.replace(/^Invalid input: /, '')}.`;
  return `${JSON.stringify(issue.input) ?? 'nothing'} is not allowed. Use one of: ${issue.values.join(', ')}.`;
}

/** A key with nothing after it is as good as absent. */
function withoutEmptyKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutEmptyKeys);
  return isRecord(value)
    ? Object.fromEntries(
        Object.entries(value)
          .filter(([, item]) => item !== null)
          .map(([key, item]) => [key, withoutEmptyKeys(item)]),
      )
    : value;
}

/** Reads YAML or JSON against a schema. Each problem is given with its file, line and cause. */
export function parseYamlAs<T>(schema: z.ZodType<T>, text: string, file: string): T {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line || 1}`;
  const [broken] = document.errors;
  if (broken) throw new UsageError(`${at(broken.pos[0])}: not valid YAML: ${broken.message}.`);
  let value: unknown;
  try {
    value = withoutEmptyKeys(document.toJS()) ?? {};
  } catch (error) {
    throw new UsageError(`${file}: not valid YAML: ${messageOf(error)}. A value that starts with * needs quotes.`);
  }
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const where = (path: PropertyKey[]): string => {
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === String(path.at(-1)))?.key
      : document.getIn(path, true);
    return isNode(key) ? at(key.range?.[0] ?? 0) : path.length ? where(path.slice(0, -1)) : at(0);
  };
  const problems = result.error.issues.flatMap((issue) => {
    if (issue.code !== 'unrecognized_keys')
      return `${where(issue.path)}: ${issue.path.join('.') || 'the file'}: ${explain(issue)}`;
    const parent = schemaAt(schema, issue.path);
    const known = parent instanceof z.ZodObject ? Object.keys(parent.shape) : [];
    return issue.keys.map(
      (key) =>
        `${where([...issue.path, key])}: unknown key "${[...issue.path, key].join('.')}".${didYouMean(key, known)}`,
    );
  });
  throw new UsageError(problems.slice(0, 20).join('\n'));
}
