import { offsetsOf } from '@qvac/code/search/word-index';
import { CONFIG_PATHS, loadConfig } from '@qvac/core/config/load';
import { UsageError } from '@qvac/core/errors';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { lineFinder } from '@qvac/core/text/lines';
import { code } from '@qvac/core/text/words';
import { checkRuleNames, gradedRules } from '../../grading.js';
import { allReviewers, ruleNamesOf } from '../../model/reviewers.js';
import { problemsOfRule } from '../../patterns/check.js';
import { patternNamesOf, patternRules } from '../../patterns/rules.js';
import type { Check, Hit } from '../check.js';

const REVIEWERS = /^\.github\/qvac\/(reviewers|rules)\//;

/** What would stop a review that read its settings from this revision. */
export function settingsProblem(snapshot: Snapshot, rules: string[]): string | undefined {
  try {
    const custom = [...ruleNamesOf(allReviewers(snapshot)), ...patternNamesOf(patternRules(snapshot))];
    checkRuleNames(gradedRules(loadConfig(snapshot)), 'In the config', [...rules, ...custom]);
    return undefined;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

export const settingsFiles: Check = {
  rules: {
    'config/invalid': {
      severity: 'high',
      confidence: 100,
      summary:
        'The change breaks `.github/qvac.yml`, a reviewer or a rule of the team, which would stop every later review.',
    },
  },
  async inChange({ diff, range }, { ruleNames }): Promise<Hit[]> {
    const hits: Hit[] = [];
    const edited = diff.filter(({ path }) => CONFIG_PATHS.includes(path) || REVIEWERS.test(path));
    const problems = edited[0] && settingsProblem(range.head, ruleNames);
    for (const problem of problems?.split('\n') ?? []) {
      const named = edited.find(({ path }) => problem.includes(path));
      const file = (named ?? edited.find(({ path }) => CONFIG_PATHS.includes(path)) ?? edited[0])?.path as string;
      const text = range.head.read(file) ?? '';
      const [quoted = 0] = offsetsOf(text, /"([^"]+)"/.exec(problem)?.[1] ?? '');
      const [prefix = '', given] = /^[^:]+:(\d+): /.exec(problem) ?? [];
      const line = given ? Number(given) : lineFinder(text)(quoted);
      hits.push({
        rule: 'config/invalid',
        file,
        line,
        endLine: line,
        key: problem.slice(prefix.length),
        message: `Once merged, this would stop every review: ${problem.slice(prefix.length).replace(/^In the config: /, '')}`,
        fix: 'Correct it before merging.',
      });
    }
    const rules = edited[0] && !problems ? patternRules(range.head) : [];
    for (const rule of rules.filter(({ file }) => edited.some(({ path }) => path === file)))
      for (const problem of await problemsOfRule(rule))
        hits.push({
          rule: 'config/invalid',
          file: rule.file,
          line: 1,
          endLine: 1,
          key: problem,
          message: `The rule ${code(rule.id)} is broken. ${problem}.`,
          fix: 'Correct it before merging.',
        });
    return hits;
  },
};
