import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';

const file = createRequire(import.meta.url)
  .resolve('@octokit/openapi')
  .replace(/index\.js$/, 'generated/api.github.com.json');

// OpenAPI 3.0 marks null in a way that JSON Schema does not know.
const contract = JSON.parse(readFileSync(file, 'utf8'), (key, value) => {
  if (/^(examples?|discriminator)$/.test(key) && !value?.type) return undefined;
  if (value?.nullable !== true) return value;
  const { nullable: _, ...rest } = value;
  return { anyOf: [{ type: 'null' }, rest] };
});
const ajv = new Ajv({
  strict: false,
  validateFormats: false,
  validateSchema: false,
  inlineRefs: false,
  code: { optimize: false },
});

const follow = (node) =>
  node?.$ref
    ? follow(
        node.$ref
          .split('/')
          .slice(1)
          .reduce((at, key) => at[key], contract),
      )
    : node;
const inline = (node) =>
  node?.$ref
    ? inline(follow(node))
    : Array.isArray(node)
      ? node.map(inline)
      : node && typeof node === 'object'
        ? Object.fromEntries(Object.entries(node).map(([key, value]) => [key, inline(value)]))
        : node;
const validators = new Map();

function problemsOf(schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(inline(schema)));
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors.slice(-3))];
}

/** Adds the required fields that a test does not care about. */
function filled(reference, value) {
  const schema = follow(reference);
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices)
    return choices[0].type === 'null' && value == null
      ? null
      : filled(
          choices.find(
            (choice) => choice.type !== 'null' && (typeof value !== 'object' || follow(choice).type !== 'string'),
          ),
          value,
        );
  if (schema.allOf) return schema.allOf.reduce((soFar, part) => filled(part, soFar), value);
  if (schema.type === 'array') return (value ?? []).map((item) => filled(schema.items, item));
  if (schema.type !== 'object' && !schema.properties)
    return value ?? schema.enum?.[0] ?? { string: 'x', boolean: false }[schema.type] ?? 1;
  const result = { ...value };
  for (const [key, property] of Object.entries(schema.properties ?? {})) {
    if (result[key] !== undefined || schema.required?.includes(key)) result[key] = filled(property, result[key]);
  }
  return result;
}

/** One operation of GitHub's own description of its REST API. */
export function operation(method, template) {
  const described = contract.paths[template]?.[method.toLowerCase()];
  if (!described) throw new Error(`GitHub has no ${method} ${template}`);
  return {
    checkRequest(query, body) {
      const parameters = (described.parameters ?? []).map(follow);
      const schema = described.requestBody?.content['application/json']?.schema;
      const known = Object.keys(follow(schema?.anyOf?.[1] ?? schema)?.properties ?? body ?? {});
      return [
        ...[...query.keys()]
          .filter((name) => !parameters.some((item) => item.name === name))
          .map((name) => `unknown parameter ${name}`),
        ...Object.keys(body ?? {})
          .filter((name) => !known.includes(name))
          .map((name) => `unknown field ${name}`),
        ...(schema && (body || described.requestBody.required) ? problemsOf(schema, body) : []),
      ];
    },
    /** The whole reply for the fields given, and what is wrong with it. */
    reply(value) {
      const status = Number(Object.keys(described.responses).find((code) => code.startsWith('2')));
      const schema = follow(described.responses[status]).content?.['application/json']?.schema;
      const body = schema && filled(schema, value);
      return { status, body, problems: schema ? problemsOf(schema, body) : [] };
    },
  };
}
