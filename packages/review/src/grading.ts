import { grader } from '@qvac/core/config/grader';
import type { Config } from '@qvac/core/config/schema';
import { UsageError } from '@qvac/core/errors';
import { FAMILIES, familyOf } from '@qvac/core/findings';
import { didYouMean } from '@qvac/core/text/suggest';

/** A slip in a rule's name would silently leave the rule as it was. `rules` are the built-in ones and the reviewers'. */
export function checkRuleNames(names: string[], where: string, rules: string[]): void {
  const known = [...FAMILIES, ...rules];
  const unknown = names.find((name) => !known.includes(name) && familyOf(name) !== 'lint');
  if (unknown)
    throw new UsageError(
      `${where}: there is no rule or family "${unknown}".${didYouMean(unknown, known) || ' See docs/rules.md for the list.'}`,
    );
}

export const gradedRules = ({ rules, overrides }: Config): string[] =>
  [rules, ...overrides.map((override) => override.rules)].flatMap(Object.keys);

/** Whether no file can get a finding of this rule, so that looking for one is wasted. */
export const isOffEverywhere = (config: Config, rule: string): boolean =>
  grader(config)(rule) === 'off' &&
  config.overrides.every(({ rules }) => (rules[rule] ?? rules[familyOf(rule)] ?? 'off') === 'off');
