import { isPrivate } from '@qvac/code/reader';
import type { Claude } from '@qvac/core/claude/client';
import { data, inLanguage, prompt } from '@qvac/core/claude/prompts';
import type { ModelRun } from '@qvac/core/claude/question';
import { groupBy, once, unique } from '@qvac/core/collections';
import { isAtLeast } from '@qvac/core/findings';
import { diffSnapshots } from '@qvac/core/git/diff';
import { Snapshot } from '@qvac/core/git/snapshot';
import { clip, squeezed } from '@qvac/core/text/words';
import { clustersNear } from '@qvac/duplicates/change/copies';
import * as z from 'zod';
import type { Change, ChangedFile } from '../change/change.js';
import type { CheckContext, Hit } from '../checks/check.js';
import { type Answer, answersTo } from './answers.js';
import { checkedOverview, type Overview, overviewSchema } from './assessment.js';
import { backgroundOf, briefingOf } from './briefing.js';
import { Checker, type DroppedClaim } from './checking.js';
import { type Claim, checkRun, claimSchema, severityOf } from './claims.js';
import type { Conversation } from './conversation.js';
import { partsOf } from './parts.js';
import type { Reviewer } from './reviewers.js';
import { type Panel, panelsFor } from './routing.js';
import type { Scores } from './scores.js';
import { Lookups } from './tools.js';

export interface ModelReview extends ModelRun, Partial<Overview> {
  strengths: string[];
  /** Absent where the review is incomplete. */
  scores?: Scores;
  /** What the model was to look at and did not. */
  unreviewed: { files: string[]; reviewers: string[]; reason: string }[];
  /** Findings that did not survive checking, counted by cause, and then each with its step and reason. */
  dropped: Record<string, number>;
  droppedClaims: DroppedClaim[];
  /** The findings that did, as the next run needs them. */
  claims: Claim[];
  answers: Answer[];
  /** The tokens that this run and the earlier ones on the pull request have used. */
  tokens: number;
}

export interface ModelInput extends CheckContext {
  claude: Claude;
  reviewers: Reviewer[];
  conversation?: Conversation;
  local: Hit[];
  /** Whether the register may be built to find a function's twins. */
  wantsTwins: boolean;
}

const findingsOnly = z.object({ findings: z.array(claimSchema) });
const withOverview = findingsOnly.extend(overviewSchema.shape);

/** After a push, only the lines that the pull request did not have at the reviewed commit. */
function newSince(change: Change, commit: string): ChangedFile[] {
  const since = new Map(
    diffSnapshots(new Snapshot(change.range.head.repository, { commit }), change.range.head).map((file) => [
      file.path,
      file,
    ]),
  );
  return change.files.flatMap((file) => {
    const hunks = since.get(file.path)?.hunks;
    if (!hunks) return [];
    const isNear = ({ newStart, newLines }: ChangedFile['hunks'][number]): boolean =>
      hunks.some((other) => newStart <= other.newStart + other.newLines && other.newStart <= newStart + newLines);
    const added = hunks.flatMap((hunk) => hunk.added).filter((line) => file.added.has(line));
    return since.get(file.path)?.binary ? file : { ...file, hunks: file.hunks.filter(isNear), added: new Set(added) };
  });
}

function taskOf({ reviewers, context }: Panel, { range }: Change, overview: Partial<Overview> | undefined): string {
  const folders = (): string[] =>
    unique(range.head.paths().map((path) => path.split('/').slice(0, -1).slice(0, 3).join('/'))).slice(0, 300);
  return [
    context === 'project-structure' && data('folders', folders().join('\n')),
    ...reviewers.map(({ name, body }) => `The reviewer named ${name}:\n\n${body}`),
    overview && prompt('review', 'overview'),
    overview?.summary &&
      data('your account of the change before its latest commits, to bring up to date', JSON.stringify(overview)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

async function hitOf({ range }: Change, claim: Claim): Promise<Hit> {
  const { file, line, endLine, side, message, fix, confidence, quote, family } = claim;
  const witness = (await checkRun(range.head, claim)) || undefined;
  return {
    rule: `${family}/model`,
    file,
    line,
    endLine,
    ...(side && { side }),
    confidence,
    key: squeezed(quote),
    message: clip(message, 600),
    fix: clip(fix, 300),
    severity: severityOf(claim),
    witness,
  };
}

/** One review by the model: answer what people said, ask the reviewers, then distrust their claims. */
export async function modelReview(change: Change, input: ModelInput): Promise<{ hits: Hit[]; model: ModelReview }> {
  const { claude, reviewers, conversation, local, register, log } = input;
  const { earlier, unanswered = [] } = conversation ?? {};
  const clusters = once(() =>
    clustersNear({ ...change.range, files: change.files, config: change.config, register }, log),
  );
  const lookups = new Lookups(change, claude.masker, input.wantsTwins ? clusters : undefined);
  const background = backgroundOf(change, local, conversation);
  const answers = await answersTo(unanswered, { change, claude, lookups, background });
  const conceded = unanswered.filter(({ commentId }) =>
    answers.some((answer) => answer.concedes && answer.commentId === commentId),
  );
  const gaps: ModelReview['unreviewed'] = [];
  const checker = new Checker({
    change,
    claude,
    lookups,
    background,
    local,
    dismissed: [...(conversation?.dismissed ?? []), ...conceded],
    onFailure: ({ file }, reason) => gaps.push({ files: [file], reviewers: ['second pass'], reason }),
  });
  const upheld = async (work: Promise<Claim | undefined>[]): Promise<Claim[]> =>
    (await Promise.all(work)).filter((claim) => claim !== undefined);

  const files = (earlier ? newSince(change, earlier.commit) : change.files).filter(({ path }) => !isPrivate(path));
  const touched = new Set(files.map(({ path }) => path));
  const claims = await upheld((earlier?.claims ?? []).map((claim) => checker.carry(claim, touched)));
  let overview = earlier?.overview;
  // Part by part, so that a budget that runs out has been spent on the riskiest files, and on checking what was found there.
  for (const [place, part] of partsOf(change, files).entries()) {
    const panels = panelsFor(reviewers, part);
    const shared = panels.length ? `${background}\n${await briefingOf(change, part, lookups, reviewers)}` : '';
    const found = await Promise.all(
      panels.map(async (panel, n): Promise<Claim[]> => {
        const isFirst = place + n === 0;
        const { value, failure } = await claude.ask({
          tier: panel.tier,
          instructions: `${prompt('review', 'review')}\n\n${inLanguage(change.config.language)}`,
          shared,
          text: taskOf(panel, change, isFirst ? (overview ?? {}) : undefined),
          schema: isFirst ? withOverview : findingsOnly,
          tools: panel.context === 'diff-only' ? undefined : lookups.tools(),
        });
        if (!value)
          gaps.push({
            files: unique(part.files.map(({ path }) => path)),
            reviewers: panel.reviewers.map(({ name }) => name),
            reason: failure,
          });
        if (value && isFirst) overview = overviewSchema.parse(value);
        return (value?.findings ?? []).map((claim) => {
          const { name, family = name } =
            panel.reviewers.find((reviewer) => reviewer.name === claim.reviewer) ?? (panel.reviewers[0] as Reviewer);
          return { ...claim, reviewer: name, family };
        });
      }),
    );
    claims.push(...(await upheld((await checker.screen(found.flat(), claims)).map((claim) => checker.refute(claim)))));
  }

  const hits: Hit[] = [];
  for (const claim of claims) hits.push(await hitOf(change, claim));
  const checked =
    overview &&
    checkedOverview(
      overview,
      change,
      hits.some(({ severity }) => isAtLeast(severity ?? 'info', 'medium')),
    );
  const run = claude.report();
  return {
    hits,
    model: {
      ...run,
      ...checked,
      summary: checked?.summary || undefined,
      strengths: checked?.strengths ?? [],
      claims,
      answers,
      dropped: Object.fromEntries(
        [...groupBy(checker.dropped, ({ cause }) => cause)].map(([cause, { length }]) => [cause, length]),
      ),
      droppedClaims: checker.dropped,
      unreviewed: [...groupBy(gaps, ({ files: paths, reason }) => `${paths} ${reason}`).values()].map((group) => ({
        ...(group[0] as (typeof group)[number]),
        reviewers: unique(group.flatMap((gap) => gap.reviewers)),
      })),
      tokens: (earlier?.tokens ?? 0) + run.usage.inputTokens + run.usage.outputTokens,
    },
  };
}
