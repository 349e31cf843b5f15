import { posix } from 'node:path';
import { lintSource } from '@secretlint/core';
import { secretLintProfiler } from '@secretlint/profiler';
import { rules as recommended } from '@secretlint/secretlint-rule-preset-recommend';

// Its profiler keeps every mark and searches them all for each new one, which is quadratic in the number of files.
secretLintProfiler.mark = () => {};

const kindOf = (id: string): string => id.replace('@secretlint/secretlint-rule-', '');

// Without the comment filter, a change cannot hide a secret behind "secretlint-disable".
const scanners = recommended.filter(({ meta }) => !meta.id.endsWith('filter-comments'));
const config = { rules: scanners.map((rule) => ({ id: rule.meta.id, rule })) } as Parameters<
  typeof lintSource
>[0]['options']['config'];

export const SECRET_KINDS: string[] = scanners.map(({ meta }) => kindOf(meta.id));

export interface Secret {
  kind: string;
  line: number;
  endLine: number;
  /** The text that matched, then the values that the rule reports, since some rules give a range that is off. */
  values: [string, ...string[]];
}

export async function findSecrets(path: string, text: string): Promise<Secret[]> {
  const { messages } = await lintSource({
    source: { content: text, filePath: path, ext: posix.extname(path), contentType: 'text' },
    options: { config, noPhysicFilePath: true },
  });
  return messages.map(({ ruleId, range, loc, data }) => {
    const reported = Object.values(data ?? {}).filter(
      (value): value is string =>
        typeof value === 'string' && value.length >= 12 && value !== path && text.includes(value),
    );
    return {
      kind: kindOf(ruleId),
      line: loc.start.line,
      endLine: loc.end.line,
      values: [text.slice(range[0], range[1]), ...reported],
    };
  });
}
