import type { Config } from '@qvac/core/config/schema';
import { type Finding, isAtLeast } from '@qvac/core/findings';
import type { FileDiff } from '@qvac/core/git/diff';
import type { Anchor, Review } from '@qvac/core/github/reviews';
import { isSameFault } from '../findings.js';
import type { ReviewResult } from '../result.js';
import { approves } from '../result.js';
import { saysTheSame } from '../same-point.js';
import { anchorOf } from './anchors.js';
import type { History, Posted } from './posted.js';

export type ReviewEvent = 'COMMENT' | 'REQUEST_CHANGES' | 'APPROVE' | 'PENDING';

export interface PlanInput {
  result: ReviewResult;
  diff: FileDiff[];
  history: History;
  settings: Config['review'];
  /** Whether this run looked for a rule in a file. If it did not, a missing finding is not a fixed one. */
  looked(rule: string, path: string): boolean;
  /** Whether it looked at everything. If not, it neither approves nor lifts a block. */
  complete: boolean;
  /** The findings that a person chose for inline comments, in place of the default. */
  picked?: Set<string>;
}

export interface Plan {
  comments: { finding: Finding; anchor: Anchor }[];
  /** Absent where there is nothing new to say. */
  event?: ReviewEvent;
  newlyFixed: Posted[];
  /** The ids of findings whose thread a person resolved. */
  resolved: Set<string>;
  dismiss: Review[];
}

/** Pairs findings with earlier comments: by id, by the same fault in another file, and then by the model's point in other words. */
function matchPosted(findings: Finding[], posted: Posted[]): Map<string, Posted> {
  const matched = new Map<string, Posted>();
  const free = new Set(posted.filter(({ fixed }) => !fixed));
  const tests: ((finding: Finding, earlier: Posted) => boolean)[] = [
    ({ id }, { findingId }) => id === findingId,
    ({ id }, { findingId }) => isSameFault(id, findingId),
    ({ rule, file, message }, earlier) =>
      [rule, earlier.rule].every((name) => name.endsWith('/model')) &&
      file === earlier.path &&
      saysTheSame(message, earlier.text),
  ];
  for (const fits of tests) {
    for (const earlier of free) {
      const finding = findings.find((item) => !matched.has(item.id) && fits(item, earlier));
      if (finding && free.delete(earlier)) matched.set(finding.id, earlier);
    }
  }
  return matched;
}

/** Decides what to write to the pull request, given what is there already. */
export function planPublication({ result, diff, history, settings, looked, complete, picked }: PlanInput): Plan {
  const matched = matchPosted(result.findings, history.posted);
  const resolved = new Set([...matched].filter(([, earlier]) => earlier.resolved).map(([id]) => id));
  const room = picked ? picked.size : Math.max(0, settings.maxComments - (matched.size - resolved.size));
  const comments = result.findings
    .filter(({ id, severity }) => !matched.has(id) && (picked?.has(id) ?? isAtLeast(severity, settings.inlineSeverity)))
    .flatMap((finding) => {
      const anchor = anchorOf(finding, diff);
      return anchor ? { finding, anchor } : [];
    })
    .slice(0, room);
  const stillOpen = new Set([...matched.values()].map(({ findingId }) => findingId));
  // A finding that was turned down is not fixed. Marked so, it would be posted anew if it came back.
  const isTurnedDown = ({ dismissed, resolved: isResolved, rule, commentId }: Posted): boolean =>
    dismissed ||
    (isResolved && rule.endsWith('/model')) ||
    Boolean(result.model?.answers.some((answer) => answer.concedes && answer.commentId === commentId));
  const newlyFixed = history.posted
    .filter((earlier) => !isTurnedDown(earlier))
    .filter(({ fixed, findingId, rule, path }) => !fixed && !stillOpen.has(findingId) && looked(rule, path));

  const blocking = result.findings.filter(({ severity }) => isAtLeast(severity, 'high'));
  const isClean = complete && approves(result);
  const verdict = history.reviews.findLast(({ state }) => state !== 'COMMENTED');
  const judges = settings.event === 'request-changes' || settings.event === 'approve';
  // A person who dismissed our request has had their say, until there is something new.
  const isNews = ({ id }: Finding): boolean =>
    !resolved.has(id) && (!matched.has(id) || verdict?.state !== 'DISMISSED');
  const hasNewBlock =
    verdict?.state !== 'CHANGES_REQUESTED' && verdict?.commit_id !== result.commit && blocking.some(isNews);
  let event: ReviewEvent | undefined = comments.length
    ? settings.event === 'pending'
      ? 'PENDING'
      : 'COMMENT'
    : undefined;
  if (judges && hasNewBlock) event = 'REQUEST_CHANGES';
  if (
    settings.event === 'approve' &&
    isClean &&
    !(verdict?.commit_id === result.commit && verdict?.state !== 'CHANGES_REQUESTED')
  )
    event = 'APPROVE';
  const dismiss = history.reviews.filter(
    ({ state }) =>
      (state === 'CHANGES_REQUESTED' && complete && !blocking.length) || (state === 'APPROVED' && !approves(result)),
  );
  return { comments, event, newlyFixed, resolved, dismiss };
}
