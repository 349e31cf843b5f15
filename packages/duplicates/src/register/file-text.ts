import { chunks } from '@qvac/core/collections';
import { unicodeEscape } from '@qvac/core/text/words';
import type { Register } from './format.js';

const INDENT = '    ';
const ROWS_PER_PIECE = 100;

/** The text of entries that were read from a file. Entries are replaced and never changed, so it stays true. */
const rowsRead = new WeakMap<object, string>();

/** One character outside ASCII would double the size of the whole text in memory. */
const jsonOf = (value: unknown): string => JSON.stringify(value).replace(/[\u0080-\uffff]/g, unicodeEscape);

/** Notes each entry's line, where the text is laid out as we write it, so that writing it back costs little. */
export function keepRows({ entries }: Register, text: string): void {
  const head = '\n  "entries": [\n';
  const start = text.indexOf(head) + head.length;
  const rows = text.slice(start, text.indexOf('\n  ]', start)).split(',\n');
  if (rows.length !== entries.length || !rows.every((row) => row.startsWith(`${INDENT}{"file":`) && row.endsWith('}')))
    return;
  for (const [n, entry] of entries.entries()) rowsRead.set(entry, rows[n] as string);
}

function* section<T>(name: string, brackets: string, items: T[], rowOf: (item: T) => string): Generator<string> {
  yield `,\n  "${name}": ${brackets.charAt(0)}`;
  for (const [n, some] of chunks(items, ROWS_PER_PIECE).entries())
    yield `${n ? ',' : ''}\n${some.map(rowOf).join(',\n')}`;
  yield `${items.length ? '\n  ' : ''}${brackets.charAt(1)}`;
}

/** The register's text in pieces. It has one record to a line, in a fixed order, so that a diff shows just what changed. */
export function* registerText(register: Register): Generator<string> {
  const { version, analysisVersion, lastScanCommit, batch } = register;
  const head = Object.entries({ version, analysisVersion, lastScanCommit, ...(batch && { batch }) });
  yield `{\n${head.map(([name, value]) => `  "${name}": ${jsonOf(value)}`).join(',\n')}`;
  for (const name of ['scanErrors', 'entries'] as const)
    yield* section<object>(name, '[]', register[name], (item) => rowsRead.get(item) ?? INDENT + jsonOf(item));
  for (const name of ['files', 'comparisons', 'witnesses', 'answers'] as const) {
    const rows = register[name];
    yield* section(name, '{}', Object.keys(rows).sort(), (key) => `${INDENT}${jsonOf(key)}: ${jsonOf(rows[key])}`);
  }
  yield '\n}\n';
}
