import * as z from 'zod';
import { type LintResult, resultAt } from './result.js';
import { sarif } from './sarif.js';

export interface JsonFormat {
  name: string;
  /** Keys that tell it from the others: of the document, or of each item where the document is a list. */
  keys: string[];
  /** Reads the document, or one item of the list. */
  schema: z.ZodType<LintResult[]>;
}

const [text, optionalText, number] = [z.string(), z.string().nullish(), z.number().nullish()];
const list = <T extends z.ZodRawShape>(shape: T) =>
  z
    .array(z.object(shape))
    .nullish()
    .transform((items) => items ?? []);
const lineAt = z.object({ line: number }).nullish();
const range = z.object({ start: lineAt, end: lineAt }).nullish();

const format = <T extends z.ZodRawShape>(
  name: string,
  keys: (keyof T & string)[],
  shape: T,
  read: (value: z.infer<z.ZodObject<T>>) => LintResult | LintResult[],
): JsonFormat => ({ name, keys, schema: z.object(shape).transform((value) => [read(value)].flat()) });

const diagnostic = {
  message: text,
  severity: z.union([text, z.number()]).nullish(),
  code: z.object({ value: optionalText }).nullish(),
  location: z.object({ path: text, range }),
};
const fromDiagnostic = (
  { location, code, severity, message }: z.infer<z.ZodObject<typeof diagnostic>>,
  fallback?: string | null,
): LintResult =>
  resultAt(
    location.path,
    location.range?.start?.line,
    code?.value,
    typeof severity === 'number'
      ? ['warning', 'error', 'warning', 'info'][severity]
      : (severity ?? fallback ?? 'warning'),
    message,
    location.range?.end?.line,
  );

const shellcheck = {
  file: text,
  line: number,
  endLine: number,
  level: optionalText,
  code: z.union([text, z.number()]),
  message: text,
};
const fromShellcheck = (item: z.infer<z.ZodObject<typeof shellcheck>>): LintResult =>
  resultAt(
    item.file,
    item.line,
    typeof item.code === 'number' ? `SC${item.code}` : item.code,
    item.level,
    item.message,
    item.endLine,
  );

/** Formats whose document is a list, or that have one item on each line. */
export const ITEM_FORMATS: JsonFormat[] = [
  format(
    'ESLint JSON',
    ['filePath'],
    {
      filePath: text,
      messages: z.array(
        z.object({ ruleId: optionalText, severity: z.number(), message: text, line: number, endLine: number }),
      ),
    },
    (file) =>
      file.messages.map((item) =>
        resultAt(file.filePath, item.line, item.ruleId ?? 'syntax', item.severity, item.message, item.endLine),
      ),
  ),
  format(
    'Ruff JSON',
    ['filename', 'location'],
    {
      filename: text,
      code: optionalText,
      severity: optionalText,
      message: text,
      location: z.object({ row: number }),
      end_location: z.object({ row: number }).nullish(),
    },
    (item) =>
      resultAt(
        item.filename,
        item.location.row,
        item.code ?? 'syntax',
        item.severity,
        item.message,
        item.end_location?.row,
      ),
  ),
  format(
    'Pylint JSON',
    ['path', 'symbol'],
    { path: text, line: number, endLine: number, symbol: text, type: text, message: text },
    (item) => resultAt(item.path, item.line, item.symbol, item.type, item.message, item.endLine),
  ),
  format(
    'Stylelint JSON',
    ['source', 'warnings'],
    { source: text, warnings: list({ line: number, endLine: number, rule: text, severity: text, text }) },
    (file) =>
      file.warnings.map((item) => resultAt(file.source, item.line, item.rule, item.severity, item.text, item.endLine)),
  ),
  format(
    'Code Climate JSON',
    ['description', 'location'],
    {
      description: text,
      check_name: optionalText,
      severity: optionalText,
      location: z.object({
        path: text,
        lines: z.object({ begin: number, end: number }).nullish(),
        positions: z.object({ begin: lineAt }).nullish(),
      }),
    },
    ({ location, ...item }) =>
      resultAt(
        location.path,
        location.lines?.begin ?? location.positions?.begin?.line,
        item.check_name,
        item.severity,
        item.description,
        location.lines?.end,
      ),
  ),
  format(
    'Cargo JSON',
    ['reason'],
    {
      reason: text,
      message: z
        .object({
          message: text,
          level: text,
          code: z.object({ code: text }).nullish(),
          spans: list({ file_name: text, line_start: number, line_end: number, is_primary: z.boolean() }),
        })
        .nullish(),
    },
    ({ message }) =>
      (message?.spans ?? []).flatMap((span) =>
        message && span.is_primary
          ? resultAt(span.file_name, span.line_start, message.code?.code, message.level, message.message, span.line_end)
          : [],
      ),
  ),
  format(
    'mypy JSON',
    ['file', 'severity'],
    { file: text, line: number, code: optionalText, severity: text, message: text },
    (item) => resultAt(item.file, item.line, item.code, item.severity, item.message),
  ),
  format('ShellCheck or Hadolint JSON', ['file', 'level'], shellcheck, fromShellcheck),
  format('rdjsonl', ['message', 'location'], diagnostic, fromDiagnostic),
];

const oxlint = {
  filename: text,
  code: optionalText,
  severity: text,
  message: text,
  labels: list({ span: z.object({ line: z.number() }) }),
};
const biome = {
  category: text,
  severity: text,
  message: text,
  location: z.object({ path: text, start: z.object({ line: z.number() }), end: lineAt }),
};

/** Formats whose document is one object. Several linters call their list `diagnostics`, so each of those is tried. */
export const DOCUMENT_FORMATS: JsonFormat[] = [
  { name: 'SARIF', keys: ['runs'], schema: sarif },
  format('oxlint JSON', ['diagnostics'], { diagnostics: list(oxlint) }, ({ diagnostics }) =>
    diagnostics.map((item) =>
      resultAt(
        item.filename,
        item.labels[0]?.span.line,
        item.code?.replace(/\((.*)\)/, '/$1') ?? 'syntax',
        item.severity === 'error' ? 'error' : 'warning',
        item.message,
      ),
    ),
  ),
  format('Biome JSON', ['diagnostics'], { diagnostics: list(biome) }, ({ diagnostics }) =>
    diagnostics.map(({ location, ...item }) =>
      resultAt(
        location.path,
        location.start.line,
        item.category.replace(/^lint\//, ''),
        item.severity,
        item.message,
        location.end?.line,
      ),
    ),
  ),
  format(
    'rdjson',
    ['diagnostics'],
    { severity: optionalText, diagnostics: list(diagnostic) },
    ({ diagnostics, severity }) => diagnostics.map((item) => fromDiagnostic(item, severity)),
  ),
  format(
    'golangci-lint JSON',
    ['Issues'],
    {
      Issues: list({
        FromLinter: text,
        Text: text,
        Severity: optionalText,
        Pos: z.object({ Filename: text, Line: number }),
      }),
    },
    ({ Issues }) =>
      Issues.map((item) => resultAt(item.Pos.Filename, item.Pos.Line, item.FromLinter, item.Severity, item.Text)),
  ),
  format(
    'Pyright JSON',
    ['generalDiagnostics'],
    { generalDiagnostics: list({ file: text, severity: text, message: text, rule: optionalText, range }) },
    ({ generalDiagnostics }) =>
      generalDiagnostics.map((item) =>
        resultAt(item.file, (item.range?.start?.line ?? -1) + 1, item.rule, item.severity, item.message),
      ),
  ),
  format('ShellCheck JSON', ['comments'], { comments: list(shellcheck) }, ({ comments }) =>
    comments.map(fromShellcheck),
  ),
  format(
    'RuboCop JSON',
    ['files', 'metadata'],
    {
      metadata: z.unknown(),
      files: list({
        path: text,
        offenses: list({
          severity: text,
          message: text,
          cop_name: text,
          location: z.object({ line: number, start_line: number, last_line: number }),
        }),
      }),
    },
    ({ files }) =>
      files.flatMap(({ path, offenses }) =>
        offenses.map(({ location, ...item }) =>
          resultAt(
            path,
            location.start_line ?? location.line,
            item.cop_name,
            item.severity,
            item.message,
            location.last_line,
          ),
        ),
      ),
  ),
  format(
    'PHPStan or PHP_CodeSniffer JSON',
    ['files', 'totals'],
    {
      totals: z.unknown(),
      files: z.union([
        z.record(
          text,
          z.object({
            messages: list({
              message: text,
              line: number,
              identifier: optionalText,
              source: optionalText,
              type: optionalText,
            }),
          }),
        ),
        z.tuple([]).transform(() => ({})),
      ]),
    },
    ({ files }) =>
      Object.entries(files).flatMap(([path, { messages }]) =>
        messages.map((item) => resultAt(path, item.line, item.identifier ?? item.source, item.type, item.message)),
      ),
  ),
];
