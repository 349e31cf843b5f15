import { extensionOf, isLowered } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import type { SourceFile } from '@qvac/code/source-file';
import type { Skipped } from '@qvac/core/findings';
import { isMigration } from '../checks/migrations/paths.js';

/**
 * What each cause of a gap means. `depth` is how much of the file was checked. `bars` is what the gap rules out:
 * the conclusion APPROVED, or only an approval that counts on GitHub.
 */
const CAUSES = {
  /** The team leaves the file out. */
  excluded: { depth: 'none' },
  /** A picture, an archive or the like. */
  media: { depth: 'none' },
  /** A lockfile, large data, or a file that the repository declares generated. */
  'not-code': { depth: 'secrets' },
  /** Code that only looks generated, vendored or minified. */
  'assumed-generated': { depth: 'secrets', bars: 'approval' },
  /** Compiled code, a submodule or a link. */
  opaque: { depth: 'none', bars: 'approval' },
  'few-checks': { depth: 'part', bars: 'approval' },
  'no-checks': { depth: 'secrets', bars: 'conclusion' },
  'too-large': { depth: 'secrets', bars: 'conclusion' },
  syntax: { depth: 'part', bars: 'conclusion' },
  'check-failed': { depth: 'part', bars: 'conclusion' },
  unreadable: { depth: 'none', bars: 'conclusion' },
} as const satisfies Record<string, { depth: 'none' | 'secrets' | 'part'; bars?: 'approval' | 'conclusion' }>;

export type Cause = keyof typeof CAUSES;

/** A changed file that did not get every check. */
export interface Gap extends Skipped {
  cause: Cause;
}

/** How many of the changed files got how much checking. */
export interface Coverage {
  checked: number;
  partly: number;
  /** These got only the secret and supply-chain checks. */
  secretsOnly: number;
  notRead: number;
  /** No code went unread, so the review may approve on GitHub if it finds nothing. */
  mayApprove: boolean;
}

const barOf = ({ cause }: Gap): string | undefined => (CAUSES[cause] as { bars?: string }).bars;

export const barsConclusion = (gap: Gap): boolean => barOf(gap) === 'conclusion';

/** A gap that is the same on every run, so that a finding which is gone from the file is really gone. */
export const isSteady = ({ cause }: Gap): boolean => cause === 'few-checks' || cause === 'no-checks';

export function coverageOf(files: number, gaps: Gap[]): Coverage {
  const depths = new Map(gaps.toReversed().map(({ file, cause }) => [file, CAUSES[cause].depth]));
  const count = (depth: string): number => [...depths.values()].filter((other) => other === depth).length;
  return {
    checked: files - depths.size,
    partly: count('part'),
    secretsOnly: count('secrets'),
    notRead: count('none'),
    mayApprove: !gaps.some(barOf),
  };
}

const LANGUAGE_NAMES: Record<string, string> = { c: 'C', cpp: 'C++', kotlin: 'Kotlin', bash: 'shell' };

/** The gap that a file's language leaves, if any. `touches` tells whether the change edits a line in a range. */
export function languageGap(file: SourceFile, touches: (line: number, endLine: number) => boolean): Gap | undefined {
  const { path, language, text } = file;
  const nature = natureOf(path, text);
  const gap = (cause: Cause, reason: string): Gap => ({ file: path, cause, reason });
  if (nature === 'template') {
    const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
    const code = [...text.matchAll(/<script\b(?![^>]*\bsrc=)[\s\S]*?<\/script|<[%?][\s\S]*?[%?]>|\{%[\s\S]*?%\}/g)];
    return code.some(({ index, 0: found }) => touches(lineAt(index), lineAt(index + found.length)))
      ? gap('few-checks', 'the code in this template got only the checks for names and keys')
      : undefined;
  }
  if (nature !== 'code' || isLowered(language) || (isMigration(path) && extensionOf(path) === 'sql')) return undefined;
  return language
    ? gap('few-checks', `${LANGUAGE_NAMES[language]} gets only the checks for known slips, security and consistency`)
    : gap('no-checks', 'no check reads this language; it got only the secret and supply-chain checks');
}
