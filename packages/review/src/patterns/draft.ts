import { unique } from '@qvac/core/collections';
import { UsageError } from '@qvac/core/errors';
import { stringify } from 'yaml';
import { problemsOfRule } from './check.js';
import { grammarNamed, LANGUAGE_ADVICE, parseRules } from './rules.js';

type Wanted = Record<'id' | 'pattern' | 'message', string> & Record<'files' | 'valid' | 'invalid', string[]>;

/** The text of a new rule's file, with a document for each language. A rule that fails its own examples is refused. */
export async function draftRule(
  file: string,
  { id, pattern, message, files, valid, invalid }: Wanted,
  extensions: string[],
): Promise<string> {
  const languages = unique(extensions.map((extension) => grammarNamed(extension.replace(/^\*?\./, ''))));
  if (languages.includes(undefined)) throw new UsageError(`--lang is "${extensions}": ${LANGUAGE_ADVICE}.`);
  const text = languages
    .map((language) =>
      stringify(
        {
          id,
          language,
          severity: 'warning',
          message,
          rule: { pattern },
          ...(files.length > 0 && { files }),
          invalid,
          valid,
        },
        { lineWidth: 0 },
      ),
    )
    .join('---\n');
  for (const rule of parseRules([[file, text]])) {
    const problems = await problemsOfRule(rule);
    if (problems.length) throw new UsageError(`${problems.join('.\n')}.\nNothing was written.`);
  }
  return text;
}
