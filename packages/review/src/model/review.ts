import { roleOf } from '@qvac/code/files/role';
import type { Claude } from '@qvac/core/claude/client';
import { data, inLanguage, prompt } from '@qvac/core/claude/prompts';
import type { ModelRun, Tool } from '@qvac/core/claude/question';
import { groupBy, once, unique } from '@qvac/core/collections';
import { familyOf, placeText, rankOf } from '@qvac/core/findings';
import { diffSnapshots } from '@qvac/core/git/diff';
import { Snapshot } from '@qvac/core/git/snapshot';
import { pathMatcher } from '@qvac/core/text/globs';
import { clip, squeezed } from '@qvac/core/text/words';
import { clustersNear } from '@qvac/duplicates/change/copies';
import * as z from 'zod';
import type { Change, ChangedFile } from '../change/change.js';
import type { CheckContext, Hit } from '../checks/check.js';
import { focusNotes } from '../focus.js';
import { type Claim, checkRun, claimSchema, locate, MIN_CONFIDENCE, overlap, severityOf } from './claims.js';
import type { Conversation } from './conversation.js';
import { type Part, partsOf } from './parts.js';
import type { Reviewer } from './reviewers.js';
import type { Scores } from './scores.js';
import { teamRules } from './team-rules.js';
import { isPrivate, Lookups } from './tools.js';

export interface ModelReview extends ModelRun {
  summary?: string;
  strengths: string[];
  /** Absent where the review is incomplete. */
  scores?: Scores;
  /** What the model was to look at and did not. */
  unreviewed: { files: string[]; reviewers: string[]; reason: string }[];
  /** Findings that did not survive checking, counted by cause. */
  dropped: Record<string, number>;
  /** The findings that did, as the next run needs them. */
  claims: Claim[];
}

export interface ModelInput extends CheckContext {
  claude: Claude;
  reviewers: Reviewer[];
  conversation?: Conversation;
  local: Hit[];
}

const refutation = z.object({ holds: z.boolean(), alreadySaid: z.boolean(), confidence: z.int(), reason: z.string() });
const FUNCTIONS_TRACED = 12;

/** One review by the model: ask, then distrust the answers. */
class Session {
  readonly outcome: Pick<ModelReview, 'unreviewed' | 'dropped' | 'claims'> = {
    unreviewed: [],
    dropped: {},
    claims: [],
  };
  private readonly lookups: Lookups;
  private readonly tools: Tool[];
  private readonly language: string;

  constructor(
    private readonly change: Change,
    private readonly input: ModelInput,
  ) {
    const clusters = once(() =>
      clustersNear(
        { ...change.range, files: change.files, config: change.config, register: input.register },
        input.log,
      ),
    );
    this.lookups = new Lookups(change, input.claude.masker, clusters);
    this.tools = this.lookups.tools();
    this.language = inLanguage(change.config.language);
  }

  background(): string {
    const {
      proposal: { title = '', body = '' },
      diff,
    } = this.change;
    const { issues = [], comments = [] } = this.input.conversation ?? {};
    const section = (label: string, lines: string[]): string[] => (lines.length ? [data(label, lines.join('\n'))] : []);
    return [
      data('description', clip(`${title}\n\n${body}`, 8000)),
      ...section(
        'review focus: look here first, and still report what lies elsewhere',
        [focusNotes(this.change)].filter(Boolean),
      ),
      ...section('linked issues', issues),
      ...section('existing comments', comments),
      ...section(
        'changed files',
        diff.slice(0, 300).map(({ status, path }) => `${status} ${path}`),
      ),
      ...section(
        'local findings and failed checks',
        this.input.local.slice(0, 60).map((hit) => `${hit.rule} ${placeText(hit)}: ${hit.message}`),
      ),
    ].join('\n');
  }

  async contextOf(part: Part): Promise<string> {
    const related: string[] = [];
    for (const { file, name } of part.functions.slice(0, FUNCTIONS_TRACED)) {
      const [callers, twins] = [await this.lookups.callers(name, 6), await this.lookups.twins(file, name)];
      if (callers || twins) related.push(data(`callers and twins of ${name}`, `${callers}\n${twins}`.trim()));
    }
    const guidance = this.input.reviewers
      .filter(({ type }) => type === 'team')
      .map(({ name, body }) => data(`team rules: ${name}`, body));
    return [
      this.background(),
      ...teamRules(
        this.change.range.settings,
        part.files.map(({ path }) => path),
      ),
      ...guidance,
      ...related,
      part.text,
    ].join('\n');
  }

  async ask(reviewer: Reviewer, part: Part, shared: string): Promise<Claim[]> {
    const folders =
      reviewer.context === 'project-structure'
        ? data(
            'folders',
            unique(this.change.range.head.paths().map((path) => path.split('/').slice(0, -1).slice(0, 3).join('/')))
              .slice(0, 300)
              .join('\n'),
          )
        : '';
    const { value, failure } = await this.input.claude.ask({
      tier: reviewer.tier ?? 'small',
      instructions: `${prompt('review', 'review')}\n\n${this.language}`,
      shared,
      text: `${folders}\nYou are this reviewer:\n\n${reviewer.body}`.trim(),
      schema: z.object({ findings: z.array(claimSchema) }),
      tools: reviewer.context === 'diff-only' ? undefined : this.tools,
    });
    if (!value)
      this.outcome.unreviewed.push({
        files: unique(part.files.map(({ path }) => path)),
        reviewers: [reviewer.name],
        reason: failure,
      });
    return (value?.findings ?? []).map((claim) => ({ ...claim, family: reviewer.family ?? reviewer.name }));
  }

  private drop(cause: string): undefined {
    this.outcome.dropped[cause] = (this.outcome.dropped[cause] ?? 0) + 1;
    return undefined;
  }

  /** The checks that cost nothing come first, and repeats are merged before any is argued over. */
  async screen(claims: Claim[]): Promise<Claim[]> {
    const { head } = this.change.range;
    const kept: Claim[] = [];
    for (const given of claims.toSorted(
      (a, b) => rankOf(a.severity) - rankOf(b.severity) || b.confidence - a.confidence,
    )) {
      const place = this.change.files.some(({ path }) => path === given.file) ? locate(head, given) : undefined;
      const claim = { ...given, ...place };
      if (!place) this.drop('the quoted code is not there');
      else if (claim.confidence < MIN_CONFIDENCE) this.drop('low confidence');
      else if ((await checkRun(head, claim)) === false) this.drop('the claimed result is not what the code gives');
      else if (
        kept.some((other) => overlap(other, claim)) ||
        this.input.local.some((hit) => overlap(hit, claim) && familyOf(hit.rule) === claim.family)
      )
        this.drop('a repeat');
      else kept.push(claim);
    }
    return kept;
  }

  async refute(claim: Claim): Promise<Claim | undefined> {
    const lines = (await this.lookups.lines(this.change.range.head, claim.file))
      .map((text, n) => `${n + 1}: ${clip(text, 500)}`)
      .slice(Math.max(0, claim.line - 40), claim.endLine + 40);
    const { value, failure } = await this.input.claude.ask({
      tier: 'frontier',
      instructions: prompt('review', 'refute'),
      shared: this.background(),
      schema: refutation,
      tools: this.tools,
      maxTokens: 3000,
      text: [data(claim.file, lines.join('\n')), data('finding', JSON.stringify(claim))].join('\n'),
    });
    if (!value) this.outcome.unreviewed.push({ files: [claim.file], reviewers: ['second pass'], reason: failure });
    if (!value?.holds) return value && this.drop('refuted');
    if (value.alreadySaid) return this.drop('already said');
    return value.confidence < MIN_CONFIDENCE
      ? this.drop('low confidence')
      : { ...claim, confidence: Math.min(100, claim.confidence, value.confidence) };
  }

  /** An earlier finding stands while its file is untouched. Otherwise it must survive again, or it is fixed. */
  async carry(claim: Claim, touched: Set<string>): Promise<Claim | undefined> {
    const { head } = this.change.range;
    const place = this.change.files.some(({ path }) => path === claim.file) ? locate(head, claim, true) : undefined;
    if (!place || !touched.has(claim.file)) return place && { ...claim, ...place };
    return (await checkRun(head, claim)) === false ? undefined : this.refute({ ...claim, ...place });
  }
}

function wants({ type, paths, when }: Reviewer, part: Part): boolean {
  const matches = paths.length ? part.files.some(({ path }) => pathMatcher(paths)(path)) : true;
  return (
    type === 'review' && matches && (!when || new RegExp(when, 'i').test(part.text.replace(/^(?![+-]|<data).*$/gm, '')))
  );
}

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

export async function modelReview(change: Change, input: ModelInput): Promise<{ hits: Hit[]; model: ModelReview }> {
  const { claude, reviewers, conversation } = input;
  const { earlier } = conversation ?? {};
  const session = new Session(change, input);
  const files = (earlier ? newSince(change, earlier.commit) : change.files).filter(({ path }) => !isPrivate(path));
  const parts = partsOf(change, files);
  const claims: Claim[] = [];
  const touched = new Set(files.map(({ path }) => path));
  for (const claim of await Promise.all((earlier?.claims ?? []).map((item) => session.carry(item, touched))))
    if (claim) claims.push(claim);
  // Part by part, so that a budget that runs out has been spent on the riskiest files, and on checking what was found there.
  for (const part of parts) {
    const shared = await session.contextOf(part);
    const isProse = part.files.every(({ path }) => /\.(md|txt|rst)$/.test(path));
    const asked = reviewers.filter(
      (reviewer) =>
        wants(reviewer, part) &&
        (!isProse || !reviewer.file.startsWith('built-in') || reviewer.name === 'docs') &&
        (reviewer.name !== 'architecture' || part.files.some(({ path }) => roleOf(path) === 'product')),
    );
    const found = await session.screen(
      (await Promise.all(asked.map((reviewer) => session.ask(reviewer, part, shared)))).flat(),
    );
    for (const claim of await Promise.all(
      found.filter((item) => !claims.some((other) => overlap(other, item))).map((item) => session.refute(item)),
    ))
      if (claim) claims.push(claim);
  }
  const [whole] = partsOf(
    change,
    change.files.filter(({ path }) => !isPrivate(path)),
  );
  const isRerun = earlier !== undefined && !parts.length;
  const { value: words } =
    !whole || isRerun
      ? {}
      : await claude.ask({
          tier: 'small',
          instructions: `${prompt('review', 'summary')}\n\n${inLanguage(change.config.language)}`,
          text: `${session.background()}\n${whole.text}`,
          maxTokens: 1500,
          schema: z.object({ summary: z.string(), strengths: z.array(z.string()) }),
        });
  const hits: Hit[] = [];
  for (const claim of claims) {
    const { file, line, endLine, message, fix, confidence, quote, family } = claim;
    hits.push({
      rule: `${family}/model`,
      file,
      line,
      endLine,
      confidence,
      key: squeezed(quote),
      message: clip(message, 600),
      fix: clip(fix, 300),
      severity: severityOf(change, claim),
      witness: (await checkRun(change.range.head, claim)) || undefined,
    });
  }
  const unreviewed = [
    ...groupBy(session.outcome.unreviewed, ({ files: paths, reason }) => `${paths} ${reason}`).values(),
  ].map((group) => ({
    ...(group[0] as (typeof group)[number]),
    reviewers: unique(group.flatMap((item) => item.reviewers)),
  }));
  return {
    hits,
    model: {
      ...claude.report(),
      ...session.outcome,
      claims,
      unreviewed,
      summary: words ? clip(words.summary, 1200) : earlier?.summary,
      strengths: words?.strengths.slice(0, 3).map((text) => clip(text, 300)) ?? earlier?.strengths ?? [],
    },
  };
}
