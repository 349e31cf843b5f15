import type { Tree, TreeNode } from '../syntax/tree.js';
import { type Allowed, type Body, type Constraint, initialOf, recordOf, typeNamed } from './declaration.js';

const stringsIn = (node: TreeNode | undefined): string[] =>
  (node?.find('string_content') ?? []).map(({ text }) => text);

function allowedBy(field: TreeNode): Allowed {
  const [type, value] = [field.field('type'), field.field('right')];
  const written = type?.text ?? '';
  const options = new Map(
    field.find('keyword_argument').map((item) => [item.field('name')?.text, item.field('value')]),
  );
  const number = (...names: string[]): number | undefined =>
    names
      .map((name) => Number(options.get(name)?.text.replaceAll('_', '') ?? 'none'))
      .find((amount) => !Number.isNaN(amount));
  const isField = value?.type === 'call' && /\b[fF]ield$/.test(value.field('function')?.text ?? '');
  const first = isField ? value.field('arguments')?.children.find((item) => item.type !== 'keyword_argument') : value;
  const initial =
    options.get('default') ?? options.get('default_factory') ?? (first?.type === 'ellipsis' ? undefined : first);
  const isLiteral = /\bLiteral\[/.test(written);
  return {
    type: isLiteral
      ? 'string'
      : typeNamed(
          /\w+/.exec(
            written.replace(/\b(typing\.|datetime\.|Optional\[|Annotated\[|NotRequired\[|None\s*\|)/g, ''),
          )?.[0] ?? '',
        ),
    optional: initial !== undefined || written.includes('NotRequired['),
    nullable: /\bOptional\[|\bNone\b/.test(written),
    min: number('min_length', 'ge', 'gt'),
    max: number('max_length', 'le'),
    above: options.has('gt'),
    initial: initial && initial.text !== 'None' ? initialOf(initial.text) : undefined,
    values: isLiteral ? stringsIn(type) : undefined,
    pattern: stringsIn(options.get('pattern') ?? options.get('regex'))[0],
  };
}

function bodyOf(node: TreeNode, bases: string): Body | undefined {
  const fields = (node.field('body')?.children ?? []).flatMap((statement) => statement.child('assignment') ?? []);
  if (/Enum\b|TextChoices/.test(bases))
    return {
      kind: 'enum',
      values: fields.map((field) => stringsIn(field.field('right'))[0] ?? field.field('left')?.text ?? ''),
    };
  const isRecord =
    /^\((\w+\.)?(BaseModel|TypedDict|NamedTuple|SQLModel)\b/.test(bases) ||
    (!bases && /@(\w+\.)?(dataclass|define)/.test(node.parent?.child('decorator')?.text ?? ''));
  return isRecord
    ? recordOf(
        fields
          .filter((field) => field.field('type') && !field.text.includes('ClassVar'))
          .map((field) => [field.field('left')?.text ?? '', allowedBy(field)]),
      )
    : undefined;
}

/** Pydantic models, dataclasses, enums and `Literal` aliases. A class that extends another model is derived, and left out. */
export function pythonConstraints(file: string, tree: Tree): Constraint[] {
  const declared = (
    node: TreeNode,
    name: string | undefined,
    body: Body | undefined,
    isChecked = false,
  ): Constraint[] =>
    body && name
      ? [
          {
            file,
            line: node.line,
            endLine: node.endLine,
            name,
            notation: isChecked ? 'Pydantic' : 'Python',
            body,
            derivedFrom: [],
          },
        ]
      : [];
  return [
    ...tree.nodes('class_definition').flatMap((node) => {
      const bases = node.field('superclasses')?.text ?? '';
      return declared(node, node.field('name')?.text, bodyOf(node, bases), /BaseModel|SQLModel/.test(bases));
    }),
    ...tree
      .nodes('assignment')
      .filter((node) => /^(typing\.)?Literal\[/.test(node.field('right')?.text ?? ''))
      .flatMap((node) => declared(node, node.field('left')?.text, { kind: 'enum', values: stringsIn(node) })),
  ];
}
