import type { Grammar } from '@qvac/code/syntax/grammars';
import { readSettingsFile } from '@qvac/core/config/load';
import { parseYamlAs } from '@qvac/core/config/validate';
import { UsageError } from '@qvac/core/errors';
import type { Snapshot } from '@qvac/core/git/snapshot';
import * as z from 'zod';

export const RULES_FOLDER = '.github/qvac/rules';

/** The names by which ast-grep knows each language, which are also its files' extensions. */
const NAMES: Record<Grammar, string> = {
  javascript: 'js jsx mjs cjs',
  typescript: 'ts mts cts',
  tsx: '',
  python: 'py pyi',
  go: 'golang',
  java: '',
  kotlin: 'kt kts',
  rust: 'rs',
  ruby: 'rb',
  csharp: 'cs',
  php: '',
  c: 'h',
  cpp: 'cc cxx c++ hpp hh',
  bash: 'sh',
};

export const grammarNamed = (name: string): Grammar | undefined =>
  (Object.keys(NAMES) as Grammar[]).find(
    (grammar) => name && [grammar, ...NAMES[grammar].split(' ')].includes(name.toLowerCase()),
  );
export const LANGUAGE_ADVICE = `use one of ${Object.keys(NAMES).join(', ')}`;

const texts = z.array(z.string()).default([]);
const examples = z.looseObject({
  id: z.string().regex(/^[\w.-]+$/, 'use letters, digits, dots and hyphens'),
  valid: texts,
  invalid: texts,
});
const part = z.record(z.string(), z.unknown());
const schema = examples.extend({
  language: z.string().refine(grammarNamed, LANGUAGE_ADVICE),
  rule: part,
  constraints: part.optional(),
  utils: part.optional(),
  transform: part.optional(),
  message: z.string().optional(),
  note: z.string().optional(),
  fix: z.unknown().optional(),
  severity: z.enum(['error', 'warning', 'info', 'hint', 'off']).default('hint'),
  files: texts,
  ignores: texts,
});

/** A rule in ast-grep's format, with code that it must leave alone (`valid`) and must match (`invalid`). */
export type PatternRule = z.infer<typeof schema> & { file: string };

export const rulePaths = (snapshot: Snapshot): string[] =>
  snapshot
    .paths()
    .filter((path) => path.startsWith(`${RULES_FOLDER}/`) && /\.ya?ml$/.test(path) && !path.includes('__snapshots__'));

/** A file may hold several documents. One that has no rule gives examples to the rules with its id, as ast-grep's tests do. */
export function parseRules(files: [path: string, text: string][]): PatternRule[] {
  const documents = files.flatMap(([file, text]) => {
    let lines = 0;
    return text.split(/^---[ \t]*$/m).flatMap((own) => {
      const placed = '\n'.repeat(lines) + own;
      lines += own.split('\n').length - 1;
      return /^[^#\s]/m.test(own) ? { file, placed, isRule: /^(rule|language):/m.test(own) } : [];
    });
  });
  const rules = documents
    .filter(({ isRule }) => isRule)
    .map(({ file, placed }) => ({ ...parseYamlAs(schema, placed, file), file }));
  for (const { file, placed } of documents.filter(({ isRule }) => !isRule)) {
    const { id, valid, invalid } = parseYamlAs(examples, placed, file);
    const rule = rules.find((item) => item.id === id);
    if (!rule)
      throw new UsageError(
        `${file}: there is no rule "${id}" for these examples. Give it a language and a rule, or correct the id.`,
      );
    Object.assign(rule, { valid: [...rule.valid, ...valid], invalid: [...rule.invalid, ...invalid] });
  }
  return rules;
}

export const patternRules = (settings: Snapshot): PatternRule[] =>
  parseRules(rulePaths(settings).map((path) => [path, readSettingsFile(settings, path) ?? '']));

export const ruleNameOf = ({ id }: PatternRule): string => `${id}/pattern`;
export const patternNamesOf = (rules: PatternRule[]): string[] => rules.flatMap((rule) => [rule.id, ruleNameOf(rule)]);
