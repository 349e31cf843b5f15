import { extensionOf } from '@qvac/code/files/language';
import type { Grammar } from '@qvac/code/syntax/grammars';
import type { Match } from '@qvac/code/syntax/patterns';
import { messageOf } from '@qvac/core/errors';
import { pathMatcher } from '@qvac/core/text/globs';
import { clip, code, squeezed } from '@qvac/core/text/words';
import { type Check, type Hit, swapOnLine } from '../checks/check.js';
import { grammarNamed, type PatternRule, ruleNameOf } from './rules.js';

const SEVERITIES = { error: 'high', warning: 'medium', info: 'low', hint: 'low' } as const;

async function matchesOf(
  { language, rule, constraints, utils, transform, message = '', fix }: PatternRule,
  text: string,
): Promise<Match[]> {
  const { findPattern } = await import('@qvac/code/syntax/patterns');
  return findPattern(grammarNamed(language) as Grammar, { rule, constraints, utils, transform }, text, [
    message,
    typeof fix === 'string' ? fix : '',
  ]);
}

/** What is wrong with a rule: that it does not compile, or an example that goes the wrong way. */
export async function problemsOfRule(rule: PatternRule): Promise<string[]> {
  const problems: string[] = [];
  try {
    await matchesOf(rule, '');
    for (const example of rule.invalid)
      if (!(await matchesOf(rule, example)).length) problems.push(`It does not match ${code(example)}, which it must`);
    for (const example of rule.valid)
      if ((await matchesOf(rule, example)).length) problems.push(`It matches ${code(example)}, which it must not`);
  } catch (error) {
    problems.push(`ast-grep cannot use it: ${clip(messageOf(error).replace(/\s+/g, ' '), 300)}`);
  }
  return problems;
}

/** A team's rule as a check. It speaks of matches on changed lines that the old file did not have. */
export function checkOf(rule: PatternRule): Check[] {
  const { id, language, files, ignores, severity, note, fix } = rule;
  const name = ruleNameOf(rule);
  const globs = (list: string[]): ((path: string) => boolean) =>
    pathMatcher(list.map((glob) => glob.replace(/^\.\//, '')));
  const applies = (path: string): boolean =>
    grammarNamed(extensionOf(path)) === grammarNamed(language) &&
    (!files.length || globs(files)(path)) &&
    !globs(ignores)(path);
  if (severity === 'off') return [];
  return [
    {
      rules: { [name]: { severity: SEVERITIES[severity], confidence: 100, summary: rule.message ?? id } },
      async aroundFile({ path, oldPath, added }, { base, head }): Promise<Hit[]> {
        const file = added.size && applies(path) ? head.file(path) : undefined;
        if (!file) return [];
        const isEdited = ({ line, endLine }: Match): boolean => [...added].some((n) => line <= n && n <= endLine);
        const [now, before] = [
          await matchesOf(rule, file.text),
          await matchesOf(rule, base.snapshot.read(oldPath) ?? ''),
        ];
        const old = before.map(({ text }) => squeezed(text));
        const wasThere = ({ text }: Match): boolean =>
          old.includes(squeezed(text)) && Boolean(old.splice(old.indexOf(squeezed(text)), 1));
        for (const match of now.filter((item) => !isEdited(item))) wasThere(match);
        return now
          .filter((match) => isEdited(match) && !wasThere(match))
          .map(({ line, endLine, text, filled: [message, replacement = ''] }) => ({
            rule: name,
            file: path,
            line,
            endLine,
            key: squeezed(text),
            severity: SEVERITIES[severity],
            confidence: 100,
            message: clip(message || `This matches the team's rule ${code(id)}.`, 600),
            fix: note && clip(note.trim(), 600),
            suggestion:
              typeof fix === 'string' && line === endLine
                ? swapOnLine(file, line, text, replacement.trimEnd())
                : undefined,
          }));
      },
    },
  ];
}
