import { UsageError } from '@qvac/core/errors';
import { type Finding, isAtLeast, type Severity } from '@qvac/core/findings';
import { findingLines } from '@qvac/core/output/finding-lines';
import { painter } from '@qvac/core/output/terminal';
import type { Choice } from '@qvac/review/publish/publish';
import { ask, confirm, say } from '../terminal.js';

/** Reads "1,3", "all + 5", "drop 2", "none", or nothing for the default. Numbers start at 1. */
export function parsePick(answer: string, findings: Finding[], threshold: Severity): Choice {
  const usual = findings.filter(({ severity }) => isAtLeast(severity, threshold)).map(({ id }) => id);
  const [, word = '', rest = ''] = /^(all|default|yes|none|no|drop)?([\d\s,+]*)$/.exec(answer.trim().toLowerCase()) ?? [
    undefined,
    '?',
  ];
  const named = (rest.match(/\d+/g) ?? []).map((number) => findings[Number(number) - 1]?.id ?? '');
  if (word === '?' || named.includes(''))
    throw new UsageError(
      `"${answer}" is not a choice. Give numbers from 1 to ${findings.length}, as in "1,3", "all + 4" or "drop 2", or "none".`,
    );
  const picked = new Set(
    word === 'drop'
      ? usual.filter((id) => !named.includes(id))
      : word.startsWith('no')
        ? []
        : word || !named.length
          ? [...usual, ...named]
          : named,
  );
  return { picked, dropped: new Set(usual.filter((id) => !picked.has(id))) };
}

/** Previews the findings and asks which to post. Undefined means that nothing is to be posted. */
export async function askChoice(
  findings: Finding[],
  threshold: Severity,
  where: string,
  note?: string,
): Promise<Choice | undefined> {
  for (const [n, finding] of findings.entries())
    say(
      `${n + 1}. [${isAtLeast(finding.severity, threshold) ? 'x' : ' '}] ${findingLines(finding, painter(false)).join('\n')}\n`,
    );
  let choice: Choice | undefined = findings.length ? undefined : {};
  while (!choice) {
    try {
      choice = parsePick(
        await ask('Post which? Enter for those marked, or "1,3", "all + 4", "drop 2", "none": '),
        findings,
        threshold,
      );
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      say(error.message);
    }
  }
  const written = note ?? (await ask('A note for the overview (optional): '));
  return (await confirm(`Post ${choice.picked?.size ?? 0} of ${findings.length} findings to ${where}?`))
    ? { ...choice, note: written || undefined }
    : undefined;
}
