import {
  type Call,
  dottedName,
  isCall,
  isMember,
  keyOf,
  linesOf,
  type Node,
  stringOf,
  unwrap,
} from '../javascript/nodes.js';
import { bindingAt } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import { originOf } from '../modules/script-imports.js';
import {
  type Allowed,
  type Body,
  type Constraint,
  initialOf,
  type Notation,
  recordOf,
  typeNamed,
} from './declaration.js';

type Step = { name: string; args: Call['arguments'] };
const LIBRARIES: [RegExp, Notation][] = [
  [/^zod\b/, 'Zod'],
  [/^yup$/, 'Yup'],
  [/^(@hapi\/)?joi$/, 'Joi'],
];

function constantOf(node: Node | undefined): Node | undefined {
  const declaration = node?.type === 'Identifier' ? bindingAt(node, node.name)?.declaration : undefined;
  return declaration?.type === 'VariableDeclarator' && declaration.init
    ? unwrap(declaration.init)
    : node && unwrap(node);
}

/** A chain such as `z.string().max(9)`, followed into schemas of the same file that it builds on. */
function chainOf(wrapped: Node, depth = 0): { notation?: Notation; steps: Step[]; borrowed?: boolean } {
  const node = unwrap(wrapped);
  if (isCall(node)) {
    const before = chainOf(isMember(node.callee) ? node.callee.object : node.callee, depth);
    return {
      ...before,
      steps: [...before.steps, { name: dottedName(node.callee).split('.').at(-1) as string, args: node.arguments }],
    };
  }
  if (isMember(node)) return chainOf(node.object, depth);
  const binding = node.type === 'Identifier' ? bindingAt(node, node.name) : undefined;
  const source = binding && originOf(binding)?.source;
  const value = constantOf(node);
  if (!source && value && value !== node && depth < 3) return { ...chainOf(value, depth + 1), borrowed: true };
  return { notation: LIBRARIES.find(([pattern]) => pattern.test(source ?? ''))?.[1], steps: [] };
}

function valuesIn(args: Step['args']): string[] | undefined {
  const first = constantOf(args[0]);
  const values = (first?.type === 'ArrayExpression' ? first.elements : args).map((item) =>
    stringOf(isCall(item) ? item.arguments[0] : item),
  );
  return values.length && values.every((value) => value !== undefined) ? values : undefined;
}

function allowedBy(script: Script, node: Node): Allowed {
  const { notation, steps } = chainOf(node);
  // Zod requires a field unless told otherwise. Yup and Joi do the opposite.
  const allowed: Allowed = {
    type: notation ? typeNamed(steps[0]?.name ?? '') : 'unknown',
    optional: notation === 'Yup' || notation === 'Joi',
  };
  for (const { name, args } of steps) {
    const first = constantOf(args[0]);
    const amount =
      first && /^-?[\d._]+$/.test(script.source(first)) ? Number(script.source(first).replaceAll('_', '')) : undefined;
    if (/^(optional|nullish|notRequired|required|defined)$/.test(name))
      allowed.optional = !/^(required|defined)$/.test(name);
    if (/^(nullable|nullish)$/.test(name) || (name === 'allow' && args.some(({ type }) => type === 'NullLiteral')))
      allowed.nullable = true;
    if (/^int(eger)?$/.test(name)) allowed.type = 'integer';
    if (name === 'array') allowed.type = 'list';
    if (/^(min|gte?|length|moreThan|greater|positive|nonnegative|nonempty)$/.test(name))
      Object.assign(allowed, {
        min: amount ?? (args.length && !/^(pos|non)/.test(name) ? undefined : Number(name === 'nonempty')),
        above: /^(gt|moreThan|greater|positive)$/.test(name),
      });
    if (/^(max|lte|length)$/.test(name)) allowed.max = amount;
    if (name === 'default' && first)
      Object.assign(allowed, { optional: true, initial: initialOf(script.source(first)) });
    if (/^(regex|matches|pattern)$/.test(name) && first?.type === 'RegExpLiteral') allowed.pattern = first.pattern;
    const values = /^(enum|oneOf|valid|literal|union)$/.test(name) ? valuesIn(args) : undefined;
    if (values) Object.assign(allowed, { type: 'string', values });
  }
  return allowed;
}

function bodyOf(script: Script, value: Node, steps: Step[]): Body | undefined {
  const shape = steps
    .filter(({ name }) => /^(object|strictObject|looseObject|shape|keys)$/.test(name))
    .map(({ args }) => args[0])
    .find((item) => item?.type === 'ObjectExpression');
  if (shape?.type === 'ObjectExpression') {
    if (
      steps.some(({ name }) => /^(partial|pick|omit|extend|merge)$/.test(name)) ||
      shape.properties.some(({ type }) => type === 'SpreadElement')
    )
      return undefined;
    return recordOf(
      shape.properties.flatMap((item): [string, Allowed][] =>
        item.type === 'ObjectProperty' ? [[keyOf(item) ?? '', allowedBy(script, item.value)]] : [],
      ),
    );
  }
  // An enum made from a named list follows that list.
  const values = steps.some(({ args }) => args[0]?.type === 'Identifier') ? undefined : allowedBy(script, value).values;
  return values && { kind: 'enum', values };
}

/** Zod, Yup and Joi schemas. */
export function validatorConstraints(script: Script): Constraint[] {
  if (!/zod|yup|joi/.test(script.text)) return [];
  return script.nodes('VariableDeclarator').flatMap((node) => {
    const { notation, steps, borrowed } = node.init ? chainOf(node.init) : { steps: [] };
    const body = notation && node.init && !borrowed ? bodyOf(script, node.init, steps) : undefined;
    const derivedFrom = [
      ...script.source(node).matchAll(/\b(?:ZodType|ZodSchema|ObjectSchema|Schema|SchemaOf|object)<\s*(\w+)/g),
    ].map((match) => match[1] as string);
    return body && notation && node.id.type === 'Identifier'
      ? { file: script.path, ...linesOf(node), name: node.id.name, notation, body, derivedFrom }
      : [];
  });
}
