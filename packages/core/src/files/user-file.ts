import { readFileSync, statSync } from 'node:fs';
import { type ParseError, printParseErrorCode, visit } from 'jsonc-parser';
import { messageOf, UsageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { decodeText } from '../text/decode.js';
import { lineFinder } from '../text/lines.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Make it readable',
};

/** Reads a file that the user named. `what` says what it is for, as in "lint report". */
export function readUserFile(path: string, what: string, maxBytes: number = LIMITS.settingsBytes): string {
  const refuse = (cause: string): UsageError => new UsageError(`Cannot read the ${what} ${path}: ${cause}.`);
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= maxBytes) bytes = readFileSync(path);
  } catch (error) {
    throw refuse(CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
  }
  if (!bytes) throw refuse(`it is over the limit of ${maxBytes / 1024 / 1024} MB. Make it smaller`);
  const text = decodeText(bytes);
  if (text === undefined) throw refuse('it is not text. Save it as UTF-8');
  return text;
}

/** `JSON.parse`, with an error that gives the file, line and cause. */
export function parseUserJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    let first: Pick<ParseError, 'error' | 'offset'> | undefined;
    visit(
      text,
      {
        onError: (cause, offset) => {
          first ??= { error: cause, offset };
        },
      },
      { disallowComments: true },
    );
    const cause = first
      ? printParseErrorCode(first.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : messageOf(error);
    throw new UsageError(
      `${path}:${lineFinder(text)(first?.offset ?? 0)}: not valid JSON (${cause}). Correct the file, or write it again.`,
    );
  }
}
