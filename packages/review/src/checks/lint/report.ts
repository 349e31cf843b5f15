import { isRecord } from '@qvac/core/collections';
import { UsageError } from '@qvac/core/errors';
import { parseUserJson, readUserFile } from '@qvac/core/files/user-file';
import { LIMITS } from '@qvac/core/limits';
import { parseJson } from '@qvac/core/text/json';
import { DOCUMENT_FORMATS, ITEM_FORMATS, type JsonFormat } from './json-formats.js';
import { type LintResult, Malformed } from './result.js';
import { readCheckstyle, readPrinted } from './text-formats.js';

export type { LintResult };

function readAs(formats: JsonFormat[], value: unknown, where = ''): LintResult[] {
  const attempts = formats
    .filter(({ keys }) => isRecord(value) && keys.every((key) => key in value))
    .map(({ name, schema }) => ({ name, ...schema.safeParse(value) }));
  const read = attempts.find(({ success }) => success)?.data;
  if (read) return read;
  const faults = attempts.map(
    ({ name, error }) => `as ${name}, ${where}${error?.issues[0]?.path.join('.')}: ${error?.issues[0]?.message}`,
  );
  throw new Malformed(
    faults.join('; ') ||
      `its JSON is in no format that is known, having ${isRecord(value) ? `the keys ${Object.keys(value).slice(0, 5).join(', ') || '(none)'}` : 'a bare value'}`,
  );
}

const readItems = (items: unknown[]): LintResult[] => items.flatMap((item, n) => readAs(ITEM_FORMATS, item, `${n}.`));

function readText(text: string, path: string): LintResult[] {
  if (text.startsWith('<')) return readCheckstyle(text);
  if (!/^(\{|\[\s*([{\]]|$))/.test(text) && (text || !/\.(json|sarif|xml)$/i.test(path))) return readPrinted(text);
  const lines = text.split('\n').filter((line) => line.trim());
  if (lines.length > 1 && isRecord(parseJson(lines[0] as string)))
    return readItems(lines.map((line, n) => parseJson(line) ?? parseUserJson('\n'.repeat(n) + line, path)));
  const value = parseUserJson(text, path);
  return Array.isArray(value) ? readItems(value) : readAs([...DOCUMENT_FORMATS, ...ITEM_FORMATS], value);
}

/** Reads a report in any format that docs/rules.md lists. Its content tells which. */
export function readLintReport(path: string): LintResult[] {
  const text = readUserFile(path, 'lint report', LIMITS.reportBytes).trim();
  try {
    return readText(text, path).map((result) => ({ ...result, report: path }));
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    throw new UsageError(
      `Cannot read the lint report ${path}: ${error.message}. Check that the linter ran, and have it write SARIF.`,
    );
  }
}
