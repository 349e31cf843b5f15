import type { Claude } from '@qvac/core/claude/client';
import { compareText, sum } from '@qvac/core/collections';
import { familyOf } from '@qvac/core/findings';
import { silentLog } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { pathMatcher } from '@qvac/core/text/globs';
import type { Explained } from '@qvac/merge/gate/explain';
import type { Change } from './change/change.js';
import type { CheckContext } from './checks/check.js';
import { CHECKS } from './checks/index.js';
import { lintHits } from './checks/lint/lint.js';
import type { LintResult } from './checks/lint/report.js';
import { ciHits } from './ci.js';
import { toFindings } from './findings.js';
import { checkRuleNames, gradedRules, grader } from './grading.js';
import { runChecks } from './local-checks.js';
import type { Conversation } from './model/conversation.js';
import { allReviewers } from './model/reviewers.js';
import { scoresOf } from './model/scores.js';
import { conclusionOf, type ReviewResult } from './result.js';
import { type Silencer, silencersIn } from './silencers.js';

export interface ReviewOptions extends Partial<Pick<CheckContext, 'register' | 'log'>> {
  /** Families or rules. All, if empty. */
  only?: string[];
  lint?: LintResult[];
  claude?: Claude;
  conversation?: Conversation;
  /** The checks that have failed on the commit. */
  failed?: Explained[];
}

export const isSelected = (rule: string, only: string[] = []): boolean =>
  !only.length || only.includes(rule) || only.includes(familyOf(rule));

function addedSilencers({ files, base, head }: Change): Silencer[] {
  const listed = (codebase: Change['head'], path: string): Silencer[] => {
    const file = codebase.snapshot.read(path)?.includes('qvac-ignore') ? codebase.file(path) : undefined;
    return file ? silencersIn(file) : [];
  };
  return files.flatMap((file) => {
    const old = listed(base, file.oldPath);
    const now = listed(head, file.path);
    const count = (silencers: Silencer[], like: Silencer): number =>
      silencers.filter(({ rule, reason }) => rule === like.rule && reason === like.reason).length;
    return now.filter((silencer) => file.added.has(silencer.line) && count(now, silencer) > count(old, silencer));
  });
}

export async function reviewChange(
  change: Change,
  { only = [], lint = [], claude, conversation, failed = [], register, log = silentLog }: ReviewOptions = {},
): Promise<ReviewResult> {
  const reviewers = allReviewers(change.range.settings);
  const names = reviewers.flatMap(({ name, family = name }) => [name, family, `${family}/model`]);
  checkRuleNames(gradedRules(change.config), 'In the config', names);
  checkRuleNames(only, 'In "only"', names);
  const masker = claude?.masker ?? new Masker();
  await masker.learn('description', `${change.proposal.title}\n${change.proposal.body}`);
  const context: CheckContext = { register, log, unchanged: [] };
  const checks = CHECKS.filter(({ rules }) => Object.keys(rules).some((rule) => isSelected(rule, only)));
  const hits = [...(await runChecks(change, checks, masker, context)), ...lintHits(change, lint), ...ciHits(failed)];
  const gradeOf = grader(change.config);
  const chosen = reviewers.filter(
    ({ name, family = name, type }) =>
      type === 'team' ||
      ((isSelected(`${family}/model`, only) || only.includes(name)) && gradeOf(`${family}/model`) !== 'off'),
  );
  const deep =
    claude &&
    (await (
      await import('./model/review.js')
    ).modelReview(change, { ...context, claude, conversation, reviewers: chosen, local: hits }));
  // A message can quote a file that the change does not touch, as when a witness holds a constant.
  await masker.learn(
    'findings',
    hits.map(({ message, witness }) => `${message} ${witness?.results.join(' ')}`).join('\n'),
  );
  const findings = toFindings(
    change,
    [...hits.filter(({ rule }) => isSelected(rule, only)), ...(deep?.hits ?? [])],
    masker,
  );
  const isComplete =
    !deep?.model.unreviewed.length && !change.skipped.some(({ reason }) => reason.startsWith('past the limit'));
  const hunks = change.files.flatMap((file) => file.hunks);
  const isCritical = pathMatcher(change.config.criticalPaths);
  const { revision } = change.range.head;
  return masker.data({
    version: 1,
    conclusion: conclusionOf(findings, isComplete),
    model: deep && { ...deep.model, scores: isComplete ? scoresOf(findings) : undefined },
    commit: typeof revision === 'object' ? revision.commit : undefined,
    findings,
    skipped: change.skipped.toSorted((a, b) => compareText(a.file, b.file)),
    silencers: addedSilencers(change),
    unchanged: context.unchanged,
    criticalPaths: change.diff
      .filter(({ path, oldPath }) => isCritical(path) || isCritical(oldPath))
      .map(({ path }) => path),
    stats: {
      files: change.diff.length,
      added: sum(hunks.map(({ added }) => added.length)),
      removed: sum(hunks.map(({ removed }) => removed.length)),
    },
  });
}
