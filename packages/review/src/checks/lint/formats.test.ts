import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@qvac/core/errors';
import { savedForms, scratch } from '@qvac/core/testing/repository';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLintReport } from './report.js';

const json = JSON.stringify;
const list = (item) => (all) => json(all.map(item));
const rows = (item) => (all) => all.map(item).join('\n');
const within = (wrap, item) => (all) => json(wrap(all.map(item)));
const rd = ({ path, line, message }) => ({ message, location: { path, range: { start: { line } } } });
const shell = ({ path, line, message }) => ({ file: path, line, level: 'error', code: 2086, message });
const xml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** How each tool writes a list of results. */
const WRITERS = {
  SARIF: within(
    (results) => ({ runs: [{ results }] }),
    ({ path, line, message }) => ({
      message: { text: message },
      locations: [{ physicalLocation: { artifactLocation: { uri: encodeURI(path) }, region: { startLine: line } } }],
    }),
  ),
  ESLint: list(({ path, line, message }) => ({
    filePath: path,
    messages: [{ ruleId: 'a', severity: 2, line, message }],
  })),
  Ruff: list(({ path, line, message }) => ({ filename: path, code: 'F1', message, location: { row: line } })),
  Pylint: list(({ path, line, message }) => ({ path, line, symbol: 'a', type: 'error', message })),
  Stylelint: list(({ path, line, message }) => ({
    source: path,
    warnings: [{ line, rule: 'a', severity: 'error', text: message }],
  })),
  'Code Climate': list(({ path, line, message }) => ({
    description: message,
    location: { path, lines: { begin: line } },
  })),
  Cargo: rows(({ path, line, message }) =>
    json({
      reason: 'compiler-message',
      message: { message, level: 'error', spans: [{ file_name: path, line_start: line, is_primary: true }] },
    }),
  ),
  'mypy JSON': rows(({ path, line, message }) => json({ file: path, line, severity: 'error', message })),
  ShellCheck: list(shell),
  'ShellCheck json1': within((comments) => ({ comments }), shell),
  rdjsonl: rows((item) => json(rd(item))),
  rdjson: within((diagnostics) => ({ diagnostics }), rd),
  oxlint: within(
    (diagnostics) => ({ diagnostics }),
    ({ path, line, message }) => ({ filename: path, severity: 'error', message, labels: [{ span: { line } }] }),
  ),
  Biome: within(
    (diagnostics) => ({ diagnostics }),
    ({ path, line, message }) => ({
      category: 'lint/a',
      severity: 'error',
      message,
      location: { path, start: { line } },
    }),
  ),
  'golangci-lint': within(
    (Issues) => ({ Issues }),
    ({ path, line, message }) => ({ FromLinter: 'a', Text: message, Pos: { Filename: path, Line: line } }),
  ),
  Pyright: within(
    (generalDiagnostics) => ({ generalDiagnostics }),
    ({ path, line, message }) => ({ file: path, severity: 'error', message, range: { start: { line: line - 1 } } }),
  ),
  RuboCop: within(
    (files) => ({ metadata: {}, files }),
    ({ path, line, message }) => ({
      path,
      offenses: [{ severity: 'error', message, cop_name: 'a', location: { line } }],
    }),
  ),
  PHPStan: within(
    (files) => ({ totals: {}, files: Object.fromEntries(files) }),
    ({ path, line, message }) => [path, { messages: [{ message, line }] }],
  ),
  Checkstyle: (all) =>
    `<checkstyle>${rows(({ path, line, message }) => `<file name="${xml(path)}"><error line="${line}" message="${xml(message)}"/></file>`)(all)}</checkstyle>`,
  tsc: rows(({ path, line, message }) => `${path}(${line},1): error TS1: ${message}`),
  gcc: rows(({ path, line, message }) => `${path}:${line}:1: error: ${message}`),
  stylish: rows(({ path, line, message }) => `${path}\n  ${line}:1  error  ${message}  a-rule\n`),
  'workflow commands': rows(({ path, line, message }) => `::error file=${path},line=${line}::${message}`),
};

const words = (...choices) => fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 4 });
const results = fc.uniqueArray(
  fc.record({
    path: words('src', 'my app', 'café', 'a-b').map((parts) => `${parts.join('/')}.ts`),
    line: fc.integer({ min: 1, max: 99_999 }),
    message: words('unused', '"quoted"', '<b>', 'x & y', 'é', "isn't").map((parts) => parts.join(' ')),
  }),
  { minLength: 1, maxLength: 4, selector: ({ path }) => path },
);

function reader() {
  const path = join(scratch(), 'lint report');
  return (content) => {
    writeFileSync(path, content);
    return readLintReport(path).map(({ path, line, message }) => ({ path, line, message }));
  };
}

it.each(Object.entries(WRITERS))('reads back whatever %s wrote, however the file is saved', (_, write) => {
  const read = reader();
  const forms = fc.constantFrom(...Object.keys(savedForms('')));
  fc.assert(
    fc.property(results, forms, (all, form) => void expect(read(savedForms(write(all))[form])).toEqual(all)),
    { seed: 1, numRuns: 20 },
  );
});

it.each(Object.entries(WRITERS))(
  'refuses a report of %s that is cut short, or reads only places that it holds',
  (_, write) => {
    const read = reader();
    fc.assert(
      fc.property(results, fc.nat(), (all, cut) => {
        const text = write(all);
        let found = [];
        try {
          found = read(text.slice(0, 1 + (cut % (text.length - 1))));
        } catch (error) {
          return void expect(error).toBeInstanceOf(UsageError);
        }
        expect(found.length).toBeGreaterThan(0);
        expect(all.map(({ path }) => path)).toEqual(expect.arrayContaining(found.map(({ path }) => path)));
      }),
      { seed: 1, numRuns: 20 },
    );
  },
);

it.each([
  ['{"name":"a"}', 'having the keys name'],
  ['<testsuite/>', 'root <testsuite>'],
  ['sh: eslint: not found', 'eslint: not found'],
  ['{"runs":[{"invocations":[{"executionSuccessful":false}]}]}', 'the linter itself failed'],
  ['[{"filePath":"a.js","messages":1}]', '0.messages'],
])('refuses %s by naming the cause', (text, cause) => {
  expect(() => reader()(text)).toThrow(cause);
});
