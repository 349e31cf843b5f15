import type { Severity } from '../findings.js';
import { familyOf } from '../findings.js';
import { pathMatcher } from '../text/globs.js';
import type { Config, Grades } from './schema.js';

/** The team's severity for a rule in a file, if it has set one. A rule wins over its family. */
export function grader({ rules, overrides }: Config): (rule: string, file?: string) => Severity | 'off' | undefined {
  const layers = [
    { matches: () => true, rules },
    ...overrides.map((override) => ({ matches: pathMatcher(override.paths), rules: override.rules })),
  ].reverse();
  const gradeIn = (grades: Grades, rule: string): Severity | 'off' | undefined =>
    grades[rule] ?? grades[familyOf(rule)];
  return (rule, file) =>
    layers
      .filter(({ matches }, n) => n === layers.length - 1 || (file && matches(file)))
      .map((layer) => gradeIn(layer.rules, rule))
      .find(Boolean);
}
