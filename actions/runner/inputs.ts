import { getInput } from '@actions/core';
import type { ConfigSource } from '@qvac/core/config/load';
import { parseSettings, parseText } from '@qvac/core/config/settings';
import * as z from 'zod';

const inputName = (key: string): string => key.replace(/[A-Z]/g, '-$&').toLowerCase();
const textOf = (name: string): string | undefined => getInput(name) || undefined;

export const text = z.string().optional();
export const cacheName = z
  .string()
  .regex(/^[\w.]{1,100}$/, 'use letters, digits, dots and underscores')
  .default('default');
export const list = z.array(z.string()).default([]);
export const flag = (initial = false): z.ZodDefault<z.ZodBoolean> => z.boolean().default(initial);

/** Reads and checks an action's own inputs, before any work. The key `githubToken` is the input `github-token`. */
export function readInputs<Shape extends z.ZodRawShape>(shape: Shape): z.infer<z.ZodObject<Shape>> {
  const entries = Object.entries(shape).map(([key, schema]) => [
    key,
    parseText(schema, textOf(inputName(key)), `The input ${inputName(key)}`),
  ]);
  return Object.fromEntries(entries);
}

/** Reads the input `config`, and the inputs that override these config keys. `review.failOn` is the input `fail-on`. */
export function readConfigSource(keys: string[]): ConfigSource {
  const given = keys.map((key) => {
    const name = inputName(key.split('.').at(-1) as string);
    return { key, label: `The input ${name}`, text: textOf(name) };
  });
  return { path: textOf('config')?.replace(/^\.\//, ''), settings: parseSettings(given) };
}
