import { messageOf, UsageError } from '@qvac/core/errors';
import { parseUserJson, readUserFile } from '@qvac/core/files/user-file';
import { LIMITS } from '@qvac/core/limits';
import * as z from 'zod';

export interface LintResult {
  /** As the linter wrote it: relative, absolute or a file URL. */
  path: string;
  line: number;
  endLine: number;
  rule: string;
  level: 'error' | 'warning' | 'note';
  message: string;
}

const eslint = z
  .array(
    z.object({
      filePath: z.string(),
      messages: z.array(
        z.object({
          ruleId: z.string().nullish(),
          severity: z.number(),
          message: z.string(),
          line: z.number().nullish(),
          endLine: z.number().nullish(),
        }),
      ),
    }),
  )
  .transform((files) =>
    files.flatMap(({ filePath, messages }) =>
      messages.map(
        (item): LintResult => ({
          path: filePath,
          line: item.line ?? 0,
          endLine: item.endLine ?? item.line ?? 0,
          rule: item.ruleId ?? 'syntax',
          level: item.severity === 2 ? 'error' : 'warning',
          message: item.message,
        }),
      ),
    ),
  );

const oxlint = z
  .object({
    diagnostics: z.array(
      z.object({
        filename: z.string(),
        code: z.string().optional(),
        severity: z.string(),
        message: z.string(),
        labels: z.array(z.object({ span: z.object({ line: z.number() }) })).default([]),
      }),
    ),
  })
  .transform(({ diagnostics }) =>
    diagnostics.map(
      (item): LintResult => ({
        path: item.filename,
        line: item.labels[0]?.span.line ?? 0,
        endLine: item.labels[0]?.span.line ?? 0,
        rule: item.code?.replace(/\((.*)\)/, '/$1') ?? 'syntax',
        level: item.severity === 'error' ? 'error' : 'warning',
        message: item.message,
      }),
    ),
  );

const artifact = z.object({
  uri: z.string().optional(),
  index: z.number().optional(),
  uriBaseId: z.string().optional(),
});
const sarif = z
  .object({
    runs: z.array(
      z.object({
        tool: z
          .object({
            driver: z.object({
              rules: z
                .array(
                  z.object({
                    id: z.string(),
                    defaultConfiguration: z.object({ level: z.string().optional() }).optional(),
                  }),
                )
                .nullish(),
            }),
          })
          .optional(),
        artifacts: z.array(z.object({ location: artifact.optional() })).optional(),
        originalUriBaseIds: z.record(z.string(), artifact).optional(),
        results: z
          .array(
            z.object({
              ruleId: z.string().nullish(),
              ruleIndex: z.number().optional(),
              level: z.string().optional(),
              kind: z.string().optional(),
              suppressions: z.array(z.unknown()).optional(),
              message: z.object({ text: z.string().optional() }),
              locations: z
                .array(
                  z.object({
                    physicalLocation: z
                      .object({
                        artifactLocation: artifact.optional(),
                        region: z
                          .object({ startLine: z.number().optional(), endLine: z.number().optional() })
                          .optional(),
                      })
                      .optional(),
                  }),
                )
                .optional(),
            }),
          )
          .nullish(),
      }),
    ),
  })
  .transform(({ runs }) =>
    runs.flatMap((run) =>
      (run.results ?? [])
        .filter(({ kind = 'fail', suppressions }) => kind === 'fail' && !suppressions?.length)
        .map((item): LintResult => {
          const { artifactLocation: where, region } = item.locations?.[0]?.physicalLocation ?? {};
          const rule = run.tool?.driver.rules?.find(({ id }, n) => id === item.ruleId || n === item.ruleIndex);
          const level = item.level ?? rule?.defaultConfiguration?.level ?? 'warning';
          const uri =
            (run.originalUriBaseIds?.[where?.uriBaseId ?? '']?.uri ?? '') +
            (where?.uri ?? run.artifacts?.[where?.index ?? -1]?.location?.uri ?? '');
          return {
            path: uri.replace(/(%[\da-f]{2})+/gi, (escaped) =>
              Buffer.from(escaped.replaceAll('%', ''), 'hex').toString(),
            ),
            line: region?.startLine ?? 0,
            endLine: region?.endLine ?? region?.startLine ?? 0,
            rule: item.ruleId ?? rule?.id ?? 'result',
            level: level === 'error' || level === 'warning' ? level : 'note',
            message: item.message.text ?? 'The linter gave no message.',
          };
        }),
    ),
  );

/** Reads a linter's SARIF, or the JSON of ESLint or oxlint. */
export function readLintReport(path: string): LintResult[] {
  const report = parseUserJson(readUserFile(path, 'lint report', LIMITS.reportBytes), path);
  try {
    return (Array.isArray(report) ? eslint : Object.hasOwn(Object(report), 'diagnostics') ? oxlint : sarif).parse(
      report,
    );
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    throw new UsageError(
      `${path} is not SARIF or ESLint JSON (${issue ? `${issue.path.join('.')}: ${issue.message}` : messageOf(error)}). Run the linter with its sarif or json format.`,
    );
  }
}
