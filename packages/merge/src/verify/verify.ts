import { ServiceError, UsageError } from '@qvac/core/errors';
import { ensureHistory } from '@qvac/core/git/fetch';
import type { Repository } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import { inWorktree, type Worktree } from '@qvac/core/git/worktree';
import type { GitHub } from '@qvac/core/github/client';
import { upsertComment } from '@qvac/core/github/comments';
import { remoteFor } from '@qvac/core/github/connection';
import { addLabel, removeLabel } from '@qvac/core/github/labels';
import type { PullRequest } from '@qvac/core/github/pulls';
import { encodePath } from '@qvac/core/output/markdown';
import { listOf } from '@qvac/core/text/words';
import { observe } from '../gate/observe.js';
import type { Self, Verdict } from '../gate/verdict.js';
import { look, settledResult, signalOf, watchOf } from '../gate/wait.js';
import { settleConflicts } from './conflicts.js';
import type { ExamineOptions } from './examine.js';
import { examine } from './examine.js';
import { land, presentState } from './land.js';
import type { MergeFacts } from './may-merge.js';
import { obstacleToMerge } from './may-merge.js';
import { pushedSinceLabel, reviewOf, withMergeability } from './preflight.js';
import type { Answers, AnswerTo, Person } from './questions.js';
import { renderVerification, renderVerificationText, VERIFY_MARKER } from './render.js';
import type { Verification } from './result.js';

export interface VerifyOptions extends ExamineOptions {
  /** Settle the conflicts that need no judgement, and push the result if its tests pass. */
  resolveConflicts?: boolean;
  /** Write the comment and the labels. */
  post: boolean;
  answers: Answers;
  /** Asked whatever `answers` leaves open. */
  person?: Person;
  reason?: string;
  /** The commit that the workflow's event is about. */
  askedFor?: string;
  /** Reviews a change, and names what stands against merging it. */
  review(range: { base: Snapshot; head: Snapshot; settings: Snapshot }): Promise<string[]>;
  self: Self;
}

/** One pull request, from pre-flight to merge. */
class Verifier {
  private readonly result: Verification;
  private readonly answers: Answers;
  private checks: Verdict = { items: [], failed: [], pending: [], missing: [] };

  constructor(
    private readonly repository: Repository,
    private readonly github: GitHub,
    private readonly pull: PullRequest,
    private readonly options: VerifyOptions,
  ) {
    this.result = {
      version: 1,
      number: pull.number,
      title: pull.title,
      commit: pull.head.sha,
      outcome: 'verified',
      notes: [],
      findings: [],
    };
    this.answers = { ...options.answers };
  }

  async run(): Promise<Verification> {
    const { repository, github, pull, result } = this;
    if (await this.preflight()) {
      // A pull request's base.sha is where the branch was when it was last pushed to.
      const base = (await github.get<{ object: { sha: string } }>(`/git/ref/heads/${encodePath(pull.base.ref)}`)).object
        .sha;
      ensureHistory(repository, remoteFor(repository, github.connection), [base, pull.head.sha]);
      await inWorktree(
        repository,
        pull.head.sha,
        async (tree) => (await this.meetBase(tree, base)) && this.testAndDecide(tree, base),
      );
    }
    await this.noting('The comment was not written.', () => this.comment());
    return { ...result, model: this.options.claude?.report() };
  }

  private async ask<K extends keyof Answers>(
    key: K,
    question: string,
    folder?: string,
  ): Promise<AnswerTo<K> | undefined> {
    const answer =
      (this.answers[key] as AnswerTo<K> | undefined) ??
      (await this.options.person?.choose(key, question, { review: this.result.review?.text, folder }));
    Object.assign(this.answers, { [key]: answer });
    return answer;
  }

  /** A step that GitHub refuses costs only that step. The verification is kept, and says what was not done. */
  private async noting<T>(lost: string, work: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      this.result.notes.push(`${lost} ${error.message}`);
      this.options.log.warn(`${lost} ${error.message}`);
      return undefined;
    }
  }

  private async relabel(add?: string): Promise<void> {
    const { post, config } = this.options;
    if (post && add)
      await this.noting(`The label ${add} was not set.`, () => addLabel(this.github, this.pull.number, add));
    if (post && this.pull.labels.includes(config.verify.readyLabel))
      await this.noting(`The label ${config.verify.readyLabel} was not taken off.`, () =>
        removeLabel(this.github, this.pull.number, config.verify.readyLabel),
      );
  }

  private async comment(): Promise<void> {
    if (this.options.post)
      this.result.commentUrl = (
        await upsertComment(this.github, {
          issue: this.pull.number,
          marker: VERIFY_MARKER,
          text: renderVerification(this.result),
        })
      )?.html_url;
  }

  private async preflight(): Promise<boolean> {
    const {
      github,
      pull,
      result,
      options: { config, self },
    } = this;
    result.review = await reviewOf(github, pull.number);
    result.pushedSinceLabel = await pushedSinceLabel(github, pull, config.verify.readyLabel, result.review);
    if (result.pushedSinceLabel === undefined)
      result.notes.push('GitHub has no record of whether the last commit came before the label.');
    this.checks = await look(
      { ...watchOf(github.connection, pull.head.sha), observe: () => observe(github, pull.head.sha) },
      config.gate,
      self,
    );
    result.gate = signalOf({ result: settledResult(this.checks) });
    const names = (items: { name: string }[]): string => listOf(items.slice(0, 8).map(({ name }) => name));
    const { failed, pending } = this.checks;
    const concerns = [
      [
        'newCommits',
        result.pushedSinceLabel && `Commits were pushed after the label ${config.verify.readyLabel} was set.`,
      ],
      ['failedCi', failed.length && `CI failed: ${names(failed)}.`],
      ['pendingCi', !failed.length && pending.length && `CI is still running: ${names(pending)}.`],
    ] as const;
    for (const [key, concern] of concerns) {
      if (!concern) continue;
      result.notes.push(concern);
      const answer: string | undefined = await this.ask(key, concern);
      if (answer === 'unlabel') await this.relabel();
      if (answer !== 'unlabel' && answer !== 'stop') continue;
      result.outcome = 'stopped';
      return false;
    }
    return true;
  }

  /** Tests run on what would be merged. The merge of the base stays in the worktree unless someone asks for it. */
  private async meetBase(tree: Worktree, base: string): Promise<boolean> {
    const { pull, result } = this;
    const settle = async (files: string[]): Promise<string[]> => {
      const left = await settleConflicts(tree, files, this.options.config.tests);
      if (!left.length) result.resolved = files;
      return left;
    };
    const conflicts = await tree.mergeIn(
      base,
      `Merge ${pull.base.ref} into ${pull.head.ref}`,
      this.options.resolveConflicts ? settle : undefined,
    );
    if (conflicts.length) return this.leaveInConflict(conflicts);
    if (
      !result.resolved &&
      tree.head() !== pull.head.sha &&
      (await this.ask('update', `It is behind ${pull.base.ref}. Merge that in, and push?`)) === 'yes'
    )
      await this.noting('Nothing was pushed.', () => this.push(tree, `${pull.base.ref} was merged in and pushed.`));
    return true;
  }

  private async leaveInConflict(conflicts: string[]): Promise<false> {
    Object.assign(this.result, { outcome: 'conflict', conflicts, resolved: undefined });
    await this.relabel(this.options.config.verify.rebaseLabel);
    return false;
  }

  /** Pushes the merge that settles the conflicts, without the tests that were drafted on top of it. */
  private async pushSettled(tree: Worktree, merged: string, files: string[]): Promise<boolean> {
    const [drafted, { result }] = [tree.head(), this];
    tree.resetTo(merged);
    if (result.tests?.status === 'failed')
      result.notes.push('The conflicts were settled, but the tests then failed, so nothing was pushed.');
    else
      await this.noting('Nothing was pushed.', () =>
        this.push(tree, `The conflicts in ${listOf(files)} were settled and pushed.`),
      );
    tree.resetTo(drafted);
    return result.commit === merged || this.leaveInConflict(files);
  }

  private push(tree: Worktree, note: string): void {
    const { pull, result } = this;
    const remote = remoteFor(this.repository, this.github.connection);
    if (pull.fromFork && !(pull.maintainerCanModify && pull.head.cloneUrl))
      return void result.notes.push('Nothing was pushed, since the fork does not allow edits by maintainers.');
    tree.push(pull.fromFork ? { ...remote, source: pull.head.cloneUrl as string } : remote, pull.head.ref);
    result.commit = tree.head();
    result.notes.push(note);
  }

  private async testAndDecide(tree: Worktree, base: string): Promise<void> {
    const {
      pull,
      result,
      options: { config, person },
    } = this;
    const merged = tree.head();
    const examined = await examine(tree, { base, head: result.resolved ? merged : result.commit }, pull, this.options);
    const { drafts } = Object.assign(result, examined);
    if (result.resolved && !(await this.pushSettled(tree, merged, result.resolved))) return;
    const decision = await this.ask('decision', `${renderVerificationText(result)}\n\nWhat now?`, tree.root);
    if (decision === 'reject') {
      result.outcome = 'rejected';
      result.notes.push(`Rejected: ${this.options.reason || (await person?.write('Why? ')) || 'no reason was given'}`);
    }
    const pushTests = async (): Promise<void> => {
      if (decision?.endsWith('tests') && drafts.length)
        await this.noting('Nothing was pushed.', () => this.push(tree, 'The drafted tests were pushed.'));
    };
    if (decision?.includes('merge')) await this.merge(base, decision === 'auto-merge', pushTests);
    else await pushTests();
    if (decision === 'reject' || (result.rating === 'LOW' && !['merged', 'auto-merge'].includes(result.outcome)))
      await this.relabel(config.verify.humanLabel);
  }

  private async merge(base: string, auto: boolean, pushTests: () => Promise<void>): Promise<void> {
    const {
      repository,
      github,
      pull,
      result,
      answers,
      options: { config, self, person, review, askedFor },
    } = this;
    const at = (commit: string): Snapshot => new Snapshot(repository, { commit });
    const lowRating =
      result.rating === 'LOW' && (await person?.choose('mergeLow', 'The rating is LOW. Merge all the same?')) === 'yes';
    const faults = await review({
      base: at(repository.mergeBase(base, pull.head.sha)),
      head: at(pull.head.sha),
      settings: at(base),
    });
    const factsNow = async (): Promise<MergeFacts> => {
      const { commit, rating } = result;
      const expected =
        commit === pull.head.sha
          ? []
          : this.checks.items.filter(({ informational }) => !informational).map(({ name }) => name);
      const landing = { commit, wait: answers.pendingCi === 'wait' && !auto, expected, self };
      return {
        verified: { pull, commit, rating },
        askedFor,
        faults,
        pushedSinceLabel: result.pushedSinceLabel === true,
        now: await this.noting('The last look failed.', () => presentState(github, pull.number, config, landing)),
        labels: { ready: config.verify.readyLabel, human: config.verify.humanLabel },
        agreed: { auto, newCommits: answers.newCommits === 'continue', lowRating, humanLabel: person !== undefined },
      };
    };
    let facts = await factsNow();
    if (!obstacleToMerge(facts)) await pushTests();
    if (result.commit !== facts.verified.commit) facts = await factsNow();
    const isAuto = auto && facts.now?.checks.result !== 'success';
    const refusal = obstacleToMerge(facts) ?? (await land(github, pull, config, result.commit, isAuto));
    if (refusal) result.notes.push(`Not merged. ${refusal}`);
    result.outcome = refusal ? 'not-merged' : isAuto ? 'auto-merge' : 'merged';
  }
}

export async function verifyPull(
  repository: Repository,
  github: GitHub,
  pull: PullRequest,
  options: VerifyOptions,
): Promise<Verification> {
  if (!pull.open)
    throw new UsageError(
      `Pull request ${pull.number} is ${pull.merged ? 'merged already' : 'closed'}. Name an open one.`,
    );
  return new Verifier(repository, github, await withMergeability(github, pull), options).run();
}
