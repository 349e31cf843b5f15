import { text } from 'node:stream/consumers';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import { printable } from '@qvac/core/output/terminal';
import { findExisting, renderExisting } from '@qvac/duplicates/ask/existing';
import { WarmRegister } from '@qvac/duplicates/ask/warm-register';
import { type CommonFlags, Session } from '../session.js';
import { print, terminalLog } from '../terminal.js';

type Flags = CommonFlags & Partial<Record<'code' | 'file' | 'path' | 'language', string>>;

export async function find(words: string[], flags: Flags): Promise<void> {
  const session = new Session(flags);
  if ([words.length, flags.code, flags.file].filter(Boolean).length !== 1)
    throw new UsageError('Give a few words, or a draft with --code or --file.');
  const code =
    flags.file === '-'
      ? await text(process.stdin)
      : flags.file
        ? readUserFile(session.file(flags.file), 'draft')
        : flags.code;
  const language = flags.language ?? (flags.path ? undefined : /\.(\w+)$/.exec(flags.file ?? '')?.[1]);
  const question = { code, query: words.join(' '), path: flags.path && session.scope(flags.path), language };
  const moment = await new WarmRegister(
    session.repository(),
    session.configSource(),
    session.registerSource(),
    terminalLog,
  ).now();
  const matches = await findExisting(moment, question);
  print(flags.format === 'json' ? { version: 1, matches } : printable(renderExisting(matches)));
}
