// Fills the generated parts of the docs, and writes the config's JSON Schema. With --check, only compares.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import * as z from 'zod';
import { configSchema } from '../packages/core/src/config/schema.js';
import { table } from '../packages/core/src/output/markdown.js';
import { RULES } from '../packages/review/src/checks/index.js';

type Schema = z.core.JSONSchema.JSONSchema;
type Declared = Record<string, { description: string; default?: string }>;

const schema = z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' }) as Schema;
const quoted = (value: unknown): string => `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;

function keyRows({ properties = {} }: Schema, prefix = ''): string[][] {
  return Object.entries(properties as Record<string, Schema>).flatMap(([key, value]) =>
    value.properties
      ? keyRows(value, `${prefix}${key}.`)
      : [
          [
            quoted(prefix + key),
            value.enum?.map(quoted).join(', ') ?? String(value.type),
            value.default === undefined ? '' : quoted(value.default),
            value.description ?? '',
          ],
        ],
  );
}

const wanted = new Map([['qvac.schema.json', `${JSON.stringify(schema, null, 2)}\n`]]);

function fill(path: string, name: string, text: string): void {
  const region = new RegExp(`(<!-- generated: ${name} -->\\n)[\\s\\S]*?(<!-- /generated -->)`);
  const page = wanted.get(path) ?? readFileSync(path, 'utf8');
  if (!region.test(page)) throw new Error(`${path} has no place for "${name}".`);
  wanted.set(
    path,
    page.replace(region, (_, start, end) => `${start}${text}\n${end}`),
  );
}

fill('docs/configuration.md', 'keys', table(['Key', 'Type', 'Default', 'Meaning'], keyRows(schema)));
fill(
  'docs/rules.md',
  'rules',
  table(
    ['Rule', 'Severity', 'Fires when'],
    Object.keys(RULES)
      .sort()
      .map((id) => [quoted(id), RULES[id]?.severity ?? '', RULES[id]?.summary ?? '']),
  ),
);
for (const action of readdirSync('.').filter((folder) => existsSync(`${folder}/action.yml`))) {
  const manifest = parse(readFileSync(`${action}/action.yml`, 'utf8')) as Record<'inputs' | 'outputs', Declared>;
  for (const kind of ['inputs', 'outputs'] as const) {
    const rows = Object.entries(manifest[kind]).map(([name, item]) => [
      quoted(name),
      `${item.description}${item.default ? ` The default is ${quoted(item.default)}.` : ''}`,
    ]);
    fill(`${action}/README.md`, kind, table(['Name', 'Meaning'], rows));
  }
}

for (const [path, text] of wanted) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run "npm run docs".`);
    process.exitCode = 1;
  }
}
