import type { PullRequest } from '@qvac/core/github/pulls';
import type { ReviewState } from '@qvac/core/github/review-state';
import { listOf } from '@qvac/core/text/words';
import type { GateResult } from '../gate/wait.js';
import type { Rating } from './rating.js';

/** All that a merge rests on. A field that could not be read is undefined, and unknown means no. */
export interface MergeFacts {
  /** The pull request as it was verified, and the commit that the tests ran on. */
  verified: { pull: PullRequest; commit: string; rating?: Rating['rating'] };
  /** The commit that the workflow's event was about, if it was about one. */
  askedFor?: string;
  /** What our own review finds in the verified commit. */
  faults?: string[];
  pushedSinceLabel: boolean;
  /** What GitHub says now. `reviews` are in the order in which they were given. */
  now?: {
    pull: PullRequest;
    reviews: { login: string; state: string }[];
    posted?: Pick<ReviewState, 'commit' | 'counts'>;
    checks: Pick<GateResult, 'result'> & { passed: number; failed: number; headline: string };
    /** The repository has a workflow that should have checked the commit. */
    hasCi: boolean;
  };
  labels: { ready: string; human: string };
  /** What was agreed to. Only a person at a terminal can agree to the last two. */
  agreed: { auto: boolean; newCommits: boolean; lowRating: boolean; humanLabel: boolean };
}

type Known = MergeFacts & Required<Pick<MergeFacts, 'now' | 'faults'>>;

/** A comment changes no one's mind. Only a later approval or a dismissal lifts a request for changes. */
function objectors({ now }: Known): string[] {
  const opinions = now.reviews.filter(({ state }) => ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED'].includes(state));
  const stands = ({ login, state }: (typeof opinions)[number], n: number): boolean =>
    state === 'CHANGES_REQUESTED' && !opinions.slice(n + 1).some((later) => later.login === login);
  return opinions.filter(stands).map(({ login }) => login);
}

const OBSTACLES: ((facts: Known) => string | false | undefined)[] = [
  ({ now }) => !now.pull.open && 'It is no longer open.',
  ({ now }) => now.pull.draft && 'It is a draft.',
  ({ now, verified }) =>
    now.pull.head.sha !== verified.commit && 'It has a newer commit than the one that was verified.',
  ({ askedFor, verified }) =>
    askedFor !== undefined &&
    askedFor !== verified.pull.head.sha &&
    'It has a newer commit than the one that this run is about.',
  ({ now, verified }) => now.pull.base.ref !== verified.pull.base.ref && 'Its base branch was changed meanwhile.',
  ({ now }) => now.pull.mergeable === null && 'GitHub has not worked out whether it can be merged. Try again shortly.',
  ({ now }) => now.pull.mergeable === false && 'GitHub says that it is in conflict with its base.',
  ({ pushedSinceLabel, agreed }) =>
    pushedSinceLabel && !agreed.newCommits && 'Its newest commits have not been accepted.',
  ({ now, verified, labels }) =>
    verified.pull.labels.includes(labels.ready) &&
    !now.pull.labels.includes(labels.ready) &&
    `The label ${labels.ready} was taken off meanwhile.`,
  ({ now, labels, agreed }) =>
    now.pull.labels.includes(labels.human) && !agreed.humanLabel && `It has the label ${labels.human}.`,
  (facts) => objectors(facts).length > 0 && `Changes are requested by ${listOf(objectors(facts))}.`,
  ({ faults }) => faults.length > 0 && `The review finds ${listOf(faults)}.`,
  ({ now: { posted }, verified }) =>
    posted?.commit === verified.pull.head.sha &&
    Boolean(posted.counts.critical || posted.counts.high) &&
    'The posted review has findings of high or above.',
  ({ verified: { rating }, agreed }) =>
    (!rating || (rating === 'LOW' && !agreed.lowRating)) && 'A LOW rating needs a person.',
  ({ now: { checks }, agreed }) =>
    checks.result !== 'success' && !(agreed.auto && checks.result === 'timeout' && !checks.failed) && checks.headline,
  ({ now: { checks, hasCi } }) =>
    checks.result === 'success' && !checks.passed && hasCi && 'No check has run on this commit.',
];

/** Why a pull request must not be merged. Undefined means that it may be. */
export function obstacleToMerge({ now, faults, ...facts }: MergeFacts): string | undefined {
  if (!now) return 'Its state could not be read from GitHub.';
  if (!faults) return 'It could not be reviewed.';
  return OBSTACLES.map((obstacle) => obstacle({ ...facts, now, faults })).find((text) => typeof text === 'string');
}
