import { posix } from 'node:path';
import type { Codebase } from '@qvac/code/modules/codebase';
import { holds } from '@qvac/code/search/word-index';
import type { TreeNode } from '@qvac/code/syntax/tree';
import { callAt, callsIn, keywordValue, positional, type TreeCall } from '@qvac/code/syntax/tree-calls';
import { fixedText } from '@qvac/code/syntax/tree-strings';
import { code, listOf } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { isMigration } from './paths.js';

const RULE = 'migrations/model-mismatch';
/** The options of a Django field that a migration repeats word for word. */
const OPTIONS = [
  'max_length',
  'null',
  'blank',
  'unique',
  'db_index',
  'default',
  'upload_to',
  'max_digits',
  'decimal_places',
  'validators',
];

interface Field {
  model: string;
  name: string;
  call: TreeCall;
  file: string;
}

function modelFields(codebase: Codebase, file: string): Field[] {
  return (codebase.file(file)?.python?.nodes('assignment') ?? []).flatMap((node) => {
    const [call, holder] = [callAt(node.field('right')), node.parent?.parent?.parent];
    const isField = call && /^models\.(\w+Field|ForeignKey)$/.test(call.callee) && holder?.type === 'class_definition';
    return isField
      ? { model: holder.field('name')?.text.toLowerCase() ?? '', name: node.field('left')?.text ?? '', call, file }
      : [];
  });
}

/** Each model's fields as the last migration to speak of them has them. A renamed field is known with no definition. */
function migratedModels(codebase: Codebase, paths: string[]): Map<string, Map<string, Field | undefined>> {
  const models = new Map<string, Map<string, Field | undefined>>();
  for (const file of paths) {
    const tree = codebase.file(file)?.python;
    for (const call of tree ? callsIn(tree) : []) {
      const given = (keyword: string, n: number): TreeNode | undefined =>
        keywordValue(call, keyword) ?? positional(call)[n];
      const model =
        fixedText(call.name === 'CreateModel' ? given('name', 0) : given('model_name', 0))?.toLowerCase() ?? '';
      const set = (key: TreeNode | undefined, value: TreeNode | undefined): void => {
        const [name = '', definition] = [fixedText(key), callAt(value)];
        models.get(model)?.set(name, definition && { model, name, call: definition, file });
      };
      if (call.name === 'CreateModel' && !/managed.: False/.test(call.node.text)) {
        models.set(model, new Map());
        for (const { children } of given('fields', 1)?.children ?? []) set(children[0], children[1]);
      } else if (/^(Add|Alter)Field$/.test(call.name)) set(given('name', 1), given('field', 2));
      else if (call.name === 'RenameField') set(given('new_name', 2), undefined);
      else if (call.name === 'RemoveField') models.get(model)?.delete(fixedText(given('name', 1)) ?? '');
    }
  }
  return models;
}

/** An option's value, where it is plain enough to compare. One that is left out is false. */
function optionOf({ call }: Field, name: string): string | undefined {
  const value = keywordValue(call, name);
  if (!value || /^(False|""|''|\[\])$/.test(value.text))
    return name === 'default' || name === 'max_length'
      ? (value?.text.replaceAll("'", '"') ?? (name === 'default' ? '' : undefined))
      : '';
  if (name === 'validators') return '[…]';
  const text = fixedText(value);
  return text === undefined ? (/^(True|None|\d+)$/.test(value.text) ? value.text : undefined) : `"${text}"`;
}

function* inDjango(file: ChangedFile, { base, head }: Change): Generator<Hit> {
  const old = modelFields(base, file.oldPath);
  const edited = modelFields(head, file.path).filter(
    (field) =>
      !old.some(
        ({ model, name, call }) =>
          model === field.model && name === field.name && call.node.shape === field.call.node.shape,
      ),
  );
  if (!edited.length) return;
  const folder = posix.join(file.path.replace(/(^|\/)models(\.py|\/.*)$/, '') || '.', 'migrations');
  const models = migratedModels(
    head,
    head.snapshot
      .paths()
      .filter((path) => posix.dirname(path) === folder && isMigration(path))
      .sort(),
  );
  for (const field of edited) {
    const fields = models.get(field.model);
    const migrated = fields?.get(field.name);
    const here = {
      rule: RULE,
      file: file.path,
      line: field.call.node.line,
      endLine: field.call.node.endLine,
      key: `${field.model} ${field.name}`,
      fix: 'Run `makemigrations`, and commit what it writes.',
    };
    if (fields && !fields.has(field.name))
      yield { ...here, message: `No migration adds ${code(field.name)}, so every query of this model fails.` };
    const was = old.find(({ model, name }) => model === field.model && name === field.name);
    const differing = OPTIONS.filter((name) => {
      const [own, other] = [optionOf(field, name), migrated && optionOf(migrated, name)];
      return own !== undefined && other !== undefined && own !== other && (!was || optionOf(was, name) !== own);
    });
    if (migrated && differing.length)
      yield {
        ...here,
        related: [{ file: migrated.file, line: migrated.call.node.line, endLine: migrated.call.node.endLine }],
        message: `${code(field.name)} differs from its migration ${code(posix.basename(migrated.file))} in ${listOf(differing.map((name) => code(name)))}, so the model has changes that no migration holds.`,
      };
  }
}

function* inPrisma(file: ChangedFile, { head }: Change): Generator<Hit> {
  const folder = `${posix.join(posix.dirname(file.path), 'migrations')}/`;
  const sql = head.snapshot
    .paths()
    .filter((path) => path.startsWith(folder) && path.endsWith('.sql'))
    .map((path) => head.snapshot.read(path))
    .join('\n');
  for (const [n, text] of sql ? (head.file(file.path)?.lines().entries() ?? []) : []) {
    const [, name] = /^\s+(\w+)\s+(?:String|Int|BigInt|Float|Decimal|Boolean|DateTime|Json|Bytes)\b/.exec(text) ?? [];
    if (
      !name ||
      !file.added.has(n + 1) ||
      text.includes('@ignore') ||
      holds(sql, /@map\(\D*?"([^"]+)"/.exec(text)?.[1] ?? name)
    )
      continue;
    yield {
      rule: RULE,
      file: file.path,
      line: n + 1,
      endLine: n + 1,
      key: name,
      message: `No migration adds the column for ${code(name)}, so queries of this model fail.`,
      fix: 'Run `prisma migrate dev`, and commit what it writes.',
    };
  }
}

export const modelMismatch: Check = {
  rules: {
    [RULE]: {
      severity: 'medium',
      confidence: 90,
      summary: 'A field of a Django or Prisma model has no migration, or differs from it.',
    },
  },
  roles: ['product'],
  aroundFile: (file, change) =>
    /(^|\/)models(\.py|\/.*\.py)$/.test(file.path)
      ? inDjango(file, change)
      : file.path.endsWith('schema.prisma')
        ? inPrisma(file, change)
        : [],
};
