import { join } from 'node:path';
import { UsageError } from '@qvac/core/errors';
import { printable } from '@qvac/core/output/terminal';
import { splitList } from '@qvac/core/text/words';
import { draftRule } from '@qvac/review/patterns/draft';
import { RULES_FOLDER } from '@qvac/review/patterns/rules';
import { type CommonFlags, Session } from '../session.js';
import { print } from '../terminal.js';
import { createFile } from './init.js';

export interface PatternFlags
  extends CommonFlags,
    Partial<Record<'pattern' | 'message' | 'description' | 'lang', string>>,
    Partial<Record<'path' | 'valid' | 'invalid', string[]>> {
  dry?: boolean;
}

export async function newPatternRule(id: string, flags: PatternFlags): Promise<void> {
  const { pattern = '', lang = '', message = flags.description, path: files = [], valid = [], invalid = [] } = flags;
  if (!message || !lang || !invalid.length)
    throw new UsageError('A pattern needs --lang, --message, and an example that it must match, given with --invalid.');
  const file = `${RULES_FOLDER}/${id}.yml`;
  const text = await draftRule(file, { id, pattern, message, files, valid, invalid }, splitList(lang));
  if (!flags.dry && !createFile(join(new Session(flags).repository().root, file), text))
    throw new UsageError(`${file} already exists. Edit it, or choose another name.`);
  const said = flags.dry
    ? printable(text)
    : `Wrote ${file}. It joins reviews, with no key, once it is on the base branch.`;
  print(flags.format === 'json' ? { version: 1, file, text, written: !flags.dry, warnings: [] } : said);
}
