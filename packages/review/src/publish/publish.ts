import type { GitHub } from '@qvac/core/github/client';
import { upsertComment } from '@qvac/core/github/comments';
import { hasStatus, unlessMissing } from '@qvac/core/github/failures';
import { addLabel, removeLabel } from '@qvac/core/github/labels';
import { getPull } from '@qvac/core/github/pulls';
import { OVERVIEW_MARKER, stateMarker } from '@qvac/core/github/review-state';
import { setThreadResolved } from '@qvac/core/github/threads';
import { LIMITS } from '@qvac/core/limits';
import type { Log } from '@qvac/core/log';
import { details, fence, paragraphs, prose, span } from '@qvac/core/output/markdown';
import { barsConclusion } from '../change/coverage.js';
import type { Answer } from '../model/answers.js';
import type { PullReview } from '../pull-request.js';
import { inlineComment } from '../render/comment.js';
import { type Words, wordsFor } from '../render/labels.js';
import { renderOverview } from '../render/overview.js';
import { approves, conclusionOf, countsOf } from '../result.js';
import { coversExactly } from './anchors.js';
import { planPublication } from './plan.js';
import { answerMarker, findingMarker, type Posted, readHistory } from './posted.js';
import { submitReview } from './submit.js';

/** What a person in a terminal decided. */
export interface Choice {
  picked?: Set<string>;
  /** Findings that they turned down. These are not posted anywhere. */
  dropped?: Set<string>;
  note?: string;
}

export interface Publication {
  status: 'posted' | 'stale' | 'read-only';
  comments: number;
  url?: string;
}

/** Does something that tidies up, and that GitHub may refuse without harm to the review. */
async function tidy(log: Log, advice: string, action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!hasStatus(error, 403, 404, 422)) throw error;
    log.warn(`${advice} (${error.message})`);
  }
}

async function markFixed(github: GitHub, earlier: Posted, commit: string, words: Words, log: Log): Promise<void> {
  // The thread goes first: the edit is what tells the next run that this one is done.
  const { threadId } = earlier;
  if (threadId && !earlier.resolved)
    await tidy(log, 'A fixed finding\'s thread is left open: GitHub asks for "contents: write" to resolve it.', () =>
      setThreadResolved(github, threadId, true),
    );
  const body = paragraphs(
    findingMarker(earlier.findingId, earlier.rule, true),
    details(`${words.fixed}: ${commit.slice(0, 7)}`, earlier.text.replace(/^(`{3,})suggestion$/m, '$1')),
  );
  await github.set('PATCH', `/pulls/comments/${earlier.commentId}`, { body }).catch(unlessMissing);
}

async function answer(github: GitHub, pull: number, { commentId, concedes, text, evidence }: Answer): Promise<void> {
  const body = paragraphs(
    answerMarker(concedes),
    prose(text),
    evidence && `${span(evidence.file)}\n${fence(evidence.quote)}`,
  );
  const landed = async (): Promise<unknown> =>
    (await readHistory(github, pull)).posted.find((earlier) => earlier.commentId === commentId && earlier.answered);
  if (!(await landed()))
    await github.create(`/pulls/${pull}/comments/${commentId}/replies`, { body }, landed).catch(unlessMissing);
}

async function write(
  github: GitHub,
  { pull, change, result: full, site, looked, complete }: PullReview,
  choice: Choice,
  log: Log,
): Promise<Publication> {
  const { review: settings, language } = change.config;
  const words = wordsFor(language);
  const history = await readHistory(github, pull.number);
  const plan = planPublication({
    result: full,
    diff: change.diff,
    history,
    settings,
    looked,
    complete,
    picked: choice.picked,
  });
  const findings = full.findings.filter(({ id }) => !choice.dropped?.has(id));
  const result = {
    ...full,
    findings,
    conclusion:
      choice.dropped?.size && complete ? conclusionOf(findings, !full.skipped.some(barsConclusion)) : full.conclusion,
  };
  const isStale = async (): Promise<boolean> => (await getPull(github, pull.number)).head.sha !== site.commit;
  if (await isStale()) return { status: 'stale', comments: 0 };

  const drafts = plan.comments.map(({ finding, anchor }) => ({
    findingId: finding.id,
    comment: {
      ...anchor,
      body: `${findingMarker(finding.id, finding.rule)}\n${inlineComment(finding, site, words, coversExactly(anchor, finding))}`,
    },
  }));
  const submission = {
    github,
    pull: pull.number,
    commit: site.commit,
    history,
    log,
    summary: `${words.title}: ${words[result.conclusion]}`,
  };
  const comments = plan.event ? await submitReview(submission, plan.event, drafts) : 0;
  if (settings.event !== 'pending')
    for (const item of full.model?.answers ?? []) await answer(github, pull.number, item);
  for (const earlier of plan.newlyFixed) await markFixed(github, earlier, site.commit, words, log);
  for (const { id } of plan.dismiss) {
    const message = `Out of date as of ${site.commit.slice(0, 7)}.`;
    await tidy(log, 'Our earlier review could not be dismissed. Dismiss it by hand.', () =>
      github.set('PUT', `/pulls/${pull.number}/reviews/${id}/dismissals`, { message, event: 'DISMISS' }),
    );
  }
  if (await isStale()) return { status: 'stale', comments };

  const label = settings.approveLabel;
  const isApproved = complete && approves(full);
  if (label && isApproved !== pull.labels.includes(label))
    await tidy(log, `The label "${label}" was not changed.`, () =>
      (isApproved ? addLabel : removeLabel)(github, pull.number, label),
    );

  const fixed = history.posted.filter(
    (earlier) =>
      (earlier.fixed || plan.newlyFixed.includes(earlier)) && !findings.some(({ id }) => id === earlier.findingId),
  );
  const isClean =
    !findings.some(({ severity }) => severity !== 'info') &&
    !result.silencers.length &&
    !choice.note &&
    complete &&
    full.coverage.mayApprove;
  const { claims, summary, strengths, approach, types, tokens } = (complete && result.model) || {};
  const state = stateMarker({
    commit: site.commit,
    conclusion: result.conclusion,
    counts: countsOf(findings),
    claims,
    summary,
    strengths,
    approach,
    types,
    tokens,
  });
  const overview = await upsertComment(github, {
    issue: pull.number,
    marker: OVERVIEW_MARKER,
    text: paragraphs(
      renderOverview(result, {
        words,
        site,
        resolved: plan.resolved,
        fixed,
        note: choice.note,
        maxChars: LIMITS.commentChars - state.length,
      }),
      state,
    ),
    // A pending review is private until a person submits it.
    onlyIfPresent: (isClean && !settings.commentWhenClean) || settings.event === 'pending',
  });
  return { status: 'posted', comments, url: overview?.html_url };
}

/** Writes a review to its pull request. Running it again changes nothing. */
export async function publishReview(
  github: GitHub,
  review: PullReview,
  log: Log,
  choice: Choice = {},
): Promise<Publication> {
  try {
    return await write(github, review, choice, log);
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
    log.info(`The token cannot write to this pull request, as is usual for forks and Dependabot. ${error.message}`);
    return { status: 'read-only', comments: 0 };
  }
}
