import type { Codebase } from '@qvac/code/modules/codebase';
import { isSilenced } from '@qvac/code/silencers';
import { grader } from '@qvac/core/config/grader';
import type { Config } from '@qvac/core/config/schema';
import { byPlace, type Finding, rankOf, type Severity } from '@qvac/core/findings';
import { excerptAround } from '@qvac/core/secrets/excerpt';
import { Masker } from '@qvac/core/secrets/mask';
import { digest } from '@qvac/core/text/digest';
import { PROOF_RULES } from './rules.js';

/** A reason to doubt that the tests prove the change, before it is graded and given an id. */
export interface Doubt extends Omit<Finding, 'id' | 'rule' | 'severity' | 'confidence' | 'excerpt'> {
  rule: keyof typeof PROOF_RULES;
  /** What it is about, in a form that moving does not change. */
  key: string;
  severity?: Severity;
}

/** Most severe first. Those that are off or silenced are left out. */
export async function findingsOf(doubts: Doubt[], head: Codebase, config: Config): Promise<Finding[]> {
  const [gradeOf, masker, findings] = [grader(config), new Masker(), [] as Finding[]];
  for (const { key, ...doubt } of doubts) {
    const { rule, file: path, line = 1, endLine = line } = doubt;
    const severity = gradeOf(rule, path) ?? doubt.severity ?? PROOF_RULES[rule].severity;
    const file = path ? head.file(path) : undefined;
    if (severity === 'off' || isSilenced(doubt, file)) continue;
    if (file) await masker.learn(file.path, file.text);
    await masker.learn('finding', `${doubt.message} ${doubt.fix}`);
    findings.push({
      id: digest(rule, path ?? '', key),
      ...doubt,
      severity,
      confidence: PROOF_RULES[rule].confidence,
      excerpt: file && excerptAround(file.lines(), line, endLine, masker),
    });
  }
  return masker.data(findings).sort((a, b) => rankOf(a.severity) - rankOf(b.severity) || byPlace(a, b));
}
