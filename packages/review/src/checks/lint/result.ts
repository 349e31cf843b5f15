export interface LintResult {
  /** As the linter wrote it: relative, absolute or a file URL. */
  path: string;
  line: number;
  endLine: number;
  rule: string;
  level: 'error' | 'warning' | 'note';
  message: string;
  /** The file that it was read from. The results of one report share the folder in which the linter ran. */
  report?: string;
}

/** A report is in a format that we know, and is not what that format should be. */
export class Malformed extends Error {}

/** Linters of Python give no level, and their codes tell style from faults. */
const STYLE_CODE = /^([WCRDNIQ]\d|E[1-7]\d\d$|(UP|SIM|ANN|COM|PL[CRW])\d)/;

export function levelOf(word: string | null | undefined, rule = ''): LintResult['level'] {
  if (!word) return STYLE_CODE.test(rule) ? 'warning' : 'error';
  if (/error|fatal|critical|blocker|major|high|^2$/i.test(word)) return 'error';
  return /warn|minor|medium|convention|refactor|^1$/i.test(word) ? 'warning' : 'note';
}

export const resultAt = (
  path: string,
  line: number | null | undefined,
  rule: string | number | null | undefined,
  level: string | number | null | undefined,
  message: string,
  endLine: number | null | undefined = line,
): LintResult => ({
  path,
  line: line ?? 0,
  endLine: Math.max(line ?? 0, endLine ?? 0),
  rule: String(rule || 'result'),
  level: levelOf(level?.toString(), String(rule)),
  message,
});
