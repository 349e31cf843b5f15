import * as z from 'zod';
import { UsageError } from '../errors.js';
import { splitList } from '../text/words.js';
import { type Config, configSchema } from './schema.js';
import { bare, explain, schemaAt } from './validate.js';

/** Values from inputs or flags, by their dotted config key. They win over the file. */
export type Settings = Record<string, unknown>;

function fromText(schema: z.core.$ZodType, text: string): unknown {
  const inner = bare(schema);
  if (inner instanceof z.ZodArray) return splitList(text);
  if (inner instanceof z.ZodNumber) return Number.isNaN(Number(text)) || !text.trim() ? text : Number(text);
  if (inner instanceof z.ZodBoolean) return /^(true|false)$/i.test(text) ? /^true$/i.test(text) : text;
  return text;
}

/** Checks one input or flag. `label` is how the user knows it, as in `--fail-on`. */
export function parseText<T>(schema: z.core.$ZodType<T>, text: string | undefined, label: string): T {
  const result = z.safeParse(schema, text === undefined ? text : fromText(schema, text), { reportInput: true });
  if (result.success) return result.data;
  const issue = result.error.issues[0] as z.core.$ZodIssue;
  throw new UsageError(
    issue.code === 'invalid_value' ? `${label}: ${explain(issue)}` : `${label} is "${text ?? ''}": ${explain(issue)}`,
  );
}

/** Checks the inputs or flags that stand for config keys. Those not given are left to the file. */
export function parseSettings(given: { key: string; label: string; text: string | undefined }[]): Settings {
  return Object.fromEntries(
    given
      .filter(({ text }) => text !== undefined)
      .map(({ key, label, text }) => {
        const schema = schemaAt(configSchema, key.split('.'));
        if (!schema) throw new Error(`No config key ${key}`);
        return [key, parseText(schema, text, label)];
      }),
  );
}

export function withSettings(config: Config, settings: Settings): Config {
  const merged = structuredClone(config);
  for (const [key, value] of Object.entries(settings)) {
    const path = key.split('.');
    const section = path.slice(0, -1).reduce((parent, name) => parent[name] as Settings, merged as Settings);
    section[path.at(-1) as string] = value;
  }
  return merged;
}
