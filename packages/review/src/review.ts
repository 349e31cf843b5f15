import { type Silencer, silencersIn } from '@qvac/code/silencers';
import type { Claude } from '@qvac/core/claude/client';
import { compareText, sum } from '@qvac/core/collections';
import { grader } from '@qvac/core/config/grader';
import { configPathIn } from '@qvac/core/config/load';
import { UsageError } from '@qvac/core/errors';
import type { Finding } from '@qvac/core/findings';
import { familyOf, rankOf } from '@qvac/core/findings';
import { silentLog } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { pathMatcher } from '@qvac/core/text/globs';
import { code, codeList } from '@qvac/core/text/words';
import type { Explained } from '@qvac/merge/gate/explain';
import { reportedReach } from '@qvac/proof/reach/reported';
import type { CoverageReport } from '@qvac/proof/reach/reports';
import type { Change } from './change/change.js';
import { barsConclusion, coverageOf, isSteady } from './change/coverage.js';
import type { Check, CheckContext, Hit } from './checks/check.js';
import { settingsProblem } from './checks/config/settings-files.js';
import { CHECKS, RULES } from './checks/index.js';
import { lintHits } from './checks/lint/lint.js';
import type { LintResult } from './checks/lint/report.js';
import { ciHits } from './ci.js';
import { withoutEchoes } from './echoes.js';
import { toFindings } from './findings.js';
import { focusNotes, isInFocus } from './focus.js';
import { checkRuleNames, gradedRules, isOffEverywhere } from './grading.js';
import { LocalChecks } from './local-checks.js';
import type { Conversation } from './model/conversation.js';
import { allReviewers, builtInReviewers, type Reviewer, ruleNamesOf } from './model/reviewers.js';
import { scoresOf } from './model/scores.js';
import { checkOf } from './patterns/check.js';
import type { PatternRule } from './patterns/rules.js';
import { patternNamesOf, patternRules } from './patterns/rules.js';
import { inChinese } from './render/chinese.js';
import { conclusionOf, type ReviewResult } from './result.js';

export interface ReviewOptions extends Partial<Pick<CheckContext, 'register' | 'log'>> {
  /** In place of the built-in checks. */
  checks?: Check[];
  /** Families or rules. All, if empty. */
  only?: string[];
  lint?: LintResult[];
  coverage?: CoverageReport[];
  claude?: Claude;
  conversation?: Conversation;
  /** The checks that have failed on the commit. */
  failed?: Explained[];
  /** What GitHub knows against the new dependencies. */
  advisories?: Hit[];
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

/** The reviewers, once the settings are known to be sound. A change that repairs broken ones is reviewed all the same. */
function settingsOf(
  { range, config }: Change,
  ruleNames: string[],
): { reviewers: Reviewer[]; patterns: PatternRule[]; brokenFile?: string } {
  let [reviewers, patterns] = [builtInReviewers(), [] as PatternRule[]];
  try {
    reviewers = allReviewers(range.settings);
    patterns = patternRules(range.settings);
    checkRuleNames(gradedRules(config), 'In the config', [
      ...ruleNames,
      ...ruleNamesOf(reviewers),
      ...patternNamesOf(patterns),
    ]);
    return { reviewers, patterns, brokenFile: config.brokenFile };
  } catch (error) {
    const isRepaired = settingsProblem(range.settings, ruleNames) && !settingsProblem(range.head, ruleNames);
    if (!(error instanceof UsageError) || !isRepaired) throw error;
    return { reviewers, patterns, brokenFile: configPathIn(range.settings) ?? 'a reviewer' };
  }
}

function notesOn(
  { range: { uncommitted = [] } }: Change,
  brokenFile: string | undefined,
  unreported: string[] = [],
): string[] {
  return [
    unreported.length > 0 && `No coverage report lists ${codeList(unreported)}.`,
    brokenFile &&
      `This change repairs ${code(brokenFile)}. It was reviewed under the settings of the base that are sound.`,
    uncommitted.length > 0 &&
      `Uncommitted edits to ${codeList(uncommitted)} were left out. To review them, leave out --base and --head.`,
  ].filter((note) => typeof note === 'string');
}

/** The model writes its own findings in the team's language. Ours get its translation, or else a first sentence in that language. */
async function translate(findings: Finding[], language: string, claude: Claude | undefined): Promise<void> {
  const local = findings.filter(({ rule }) => !rule.endsWith('/model'));
  const translations =
    claude && local.length
      ? await (await import('./model/translation.js')).translationsOf(local, claude, language)
      : undefined;
  for (const finding of local)
    Object.assign(
      finding,
      translations?.get(finding.id) ?? { message: `${inChinese(finding.rule) ?? ''}${finding.message}` },
    );
}

export async function reviewChange(change: Change, options: ReviewOptions = {}): Promise<ReviewResult> {
  const { only = [], lint = [], claude, conversation, failed = [], register, log = silentLog } = options;
  const ruleNames = Object.keys(RULES);
  const { reviewers, patterns, brokenFile } = settingsOf(change, ruleNames);
  checkRuleNames(only, 'In "only"', [...ruleNames, ...ruleNamesOf(reviewers), ...patternNamesOf(patterns)]);
  const masker = claude?.masker ?? new Masker();
  await masker.learn('description', `${change.proposal.title}\n${change.proposal.body}`);
  const context: CheckContext = { register, log, ruleNames, unchanged: [] };
  const checks = (options.checks ?? [...CHECKS, ...patterns.flatMap(checkOf)]).filter(({ rules }) =>
    Object.keys(rules).some((rule) => isSelected(rule, only) && !isOffEverywhere(change.config, rule)),
  );
  const local = await new LocalChecks(change, checks, masker, context).run();
  const linted = lintHits(change, lint);
  // The team's own linter has the better word on a name that is not defined.
  const isLinted = ({ rule, file, line }: Hit): boolean =>
    rule === 'consistency/undefined-name' &&
    linted.some(
      (other) => other.file === file && other.line === line && /undef|F821/i.test(other.rule + other.message),
    );
  const reached = options.coverage?.length
    ? reportedReach({ ...change, diff: change.files }, options.coverage, change.config)
    : undefined;
  const hits: Hit[] = [
    ...withoutEchoes(local).filter((hit) => !isLinted(hit)),
    ...linted,
    ...(reached?.doubts ?? []),
    ...ciHits(failed),
    ...(options.advisories ?? []),
  ];
  const gradeOf = grader(change.config);
  const chosen = reviewers.filter(
    ({ name, family = name, type }) =>
      type === 'team' ||
      ((isSelected(`${family}/model`, only) || only.includes(name)) && gradeOf(`${family}/model`) !== 'off'),
  );
  const wantsTwins = ['duplicates/already-exists', 'duplicates/missed-copy'].some(
    (rule) => isSelected(rule, only) && !isOffEverywhere(change.config, rule),
  );
  const deep =
    claude &&
    (await (
      await import('./model/review.js')
    ).modelReview(change, { ...context, claude, conversation, reviewers: chosen, local: hits, wantsTwins }));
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
  if (change.config.language !== 'en') await translate(findings, change.config.language, claude);
  const isModelComplete = !deep?.model.unreviewed.length;
  // Claude reads any language.
  const isReadByModel =
    deep && isModelComplete && !deep.model.requests && chosen.some(({ name }) => name === 'correctness');
  const skipped = change.skipped.filter((gap) => !(isReadByModel && isSteady(gap)));
  const isComplete = isModelComplete && !skipped.some(barsConclusion);
  const coverage = coverageOf(change.diff.length, skipped);
  const notes = focusNotes(change);
  const inFocus = findings.filter((finding) => notes && isInFocus(notes, finding));
  findings.sort(
    (a, b) => rankOf(a.severity) - rankOf(b.severity) || Number(inFocus.includes(b)) - Number(inFocus.includes(a)),
  );
  const hunks = change.files.flatMap((file) => file.hunks);
  const isCritical = pathMatcher(change.config.criticalPaths);
  const { revision } = change.range.head;
  return masker.data({
    version: 1,
    conclusion: conclusionOf(findings, isComplete),
    model: deep && { ...deep.model, ...claude?.report(), scores: isComplete ? scoresOf(findings) : undefined },
    commit: typeof revision === 'object' ? revision.commit : undefined,
    findings,
    skipped: skipped.toSorted((a, b) => compareText(a.file, b.file)),
    coverage: { ...coverage, mayApprove: coverage.mayApprove && !brokenFile },
    notes: notesOn(change, brokenFile, reached?.absent),
    focus: notes ? { notes, findings: inFocus.map(({ id }) => id) } : undefined,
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
