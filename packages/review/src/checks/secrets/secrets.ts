import { posix } from 'node:path';
import { roleOf } from '@qvac/code/files/role';
import { sha256 } from '@qvac/core/text/digest';
import { lintSource } from '@secretlint/core';
import { secretLintProfiler } from '@secretlint/profiler';
import { rules as recommended } from '@secretlint/secretlint-rule-preset-recommend';
import type { Hit, Rule } from '../check.js';

// Its profiler keeps every mark and searches them all for each new one, which is quadratic in the number of files.
secretLintProfiler.mark = () => {};

const nameOf = (id: string): string => id.replace('@secretlint/secretlint-rule-', '');

// Without the comment filter, a change cannot hide a secret behind "secretlint-disable".
const scanners = recommended.filter(({ meta }) => !meta.id.endsWith('filter-comments'));
const config = { rules: scanners.map((rule) => ({ id: rule.meta.id, rule })) } as Parameters<
  typeof lintSource
>[0]['options']['config'];

export const SECRET_RULES: Record<string, Rule> = Object.fromEntries(
  scanners.map(({ meta }) => [
    `secrets/${nameOf(meta.id)}`,
    {
      severity: 'critical',
      confidence: 90,
      exact: true,
      summary: `A credential that secretlint's \`${nameOf(meta.id)}\` rule knows.`,
    },
  ]),
);

const PLACEHOLDER = /example|x{6}|0{10}|123456789|your[-_]|placeholder|changeme|\$\{|<\w+>/i;
const LOCAL_LOGIN = /:\/\/[^@]*@(localhost|127\.0\.0\.1|[\w-]+)(:\d+)?(\/|$|["'\s])|:\/\/\w+:(\w*pass(word)?|secret)@/i;

/** The secrets in one text: a hit for each, and the values to mask. */
export async function findSecrets(path: string, text: string): Promise<{ hits: Hit[]; values: string[] }> {
  const { messages } = await lintSource({
    source: { content: text, filePath: path, ext: posix.extname(path), contentType: 'text' },
    options: { config, noPhysicFilePath: true },
  });
  const values: string[] = [];
  const hits = messages.map(({ ruleId, range, loc, data }): Hit => {
    const matched = text.slice(range[0], range[1]);
    // Some rules give a range that is off, so the value that they report is masked as well.
    const reported = Object.values(data ?? {}).filter(
      (value): value is string =>
        typeof value === 'string' && value.length >= 12 && value !== path && text.includes(value),
    );
    values.push(matched, ...reported);
    const isLogin = /basicauth|database/.test(ruleId);
    const harmless =
      (PLACEHOLDER.test(matched) && !matched.includes('PRIVATE KEY')) ||
      (isLogin && LOCAL_LOGIN.test(matched)) ||
      (roleOf(path) === 'test' && (isLogin || /privatekey/.test(ruleId)));
    return {
      rule: `secrets/${nameOf(ruleId)}`,
      line: loc.start.line,
      endLine: loc.end.line,
      key: sha256((reported[0] ?? matched).replace(/\s/g, '')),
      ...(harmless && { severity: 'low', confidence: 50 }),
      message: `A credential (${nameOf(ruleId)}) is committed here${harmless ? ', though it looks like a sample' : ''}.`,
      fix: 'Revoke it, since git history keeps it, and read the new one from the environment or a secret store.',
    };
  });
  return { hits, values };
}
