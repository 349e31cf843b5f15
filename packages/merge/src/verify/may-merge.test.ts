import fc from 'fast-check';
import { expect, it } from 'vitest';
import { obstacleToMerge } from './may-merge.js';

const oneOf = fc.constantFrom;
const login = oneOf('reviewer-1', 'reviewer-2');
const step = fc.oneof(
  fc.record({ does: oneOf('push', 'verify', 'verify') }),
  fc.record({
    does: oneOf('review'),
    login,
    state: oneOf('APPROVED', 'APPROVED', 'CHANGES_REQUESTED', 'COMMENTED', 'PENDING'),
  }),
  fc.record({ does: oneOf('dismiss'), login }),
  fc.record({ does: oneOf('label', 'unlabel'), name: oneOf('ready', 'human') }),
  fc.record({ does: oneOf('check'), result: oneOf('success', 'success', 'failure', 'timeout', 'error') }),
);

/** Plays a history, and keeps beside the facts its own plain account of whether a merge would be sound. */
function play(steps, auto) {
  const pull = { open: true, draft: false, mergeable: true, labels: [], head: { sha: '0' }, base: { ref: 'main' } };
  let [verified, result, reviews] = [structuredClone(pull), 'success', []];
  const objecting = new Set();
  for (const { does, login, state, name, result: outcome } of steps) {
    if (does === 'push') [pull.head.sha, result] = [`${pull.head.sha}+`, 'timeout'];
    if (does === 'verify') verified = structuredClone(pull);
    if (does === 'check') result = outcome;
    if (does.endsWith('label'))
      pull.labels = [...pull.labels.filter((own) => own !== name), ...(does === 'label' ? [name] : [])];
    if (does === 'review') reviews.push({ login, state });
    if (state === 'CHANGES_REQUESTED') objecting.add(login);
    if (state === 'APPROVED' || does === 'dismiss') objecting.delete(login);
    if (does === 'dismiss')
      reviews = reviews.map((one) =>
        one.login === login && one.state === 'CHANGES_REQUESTED' ? { login, state: 'DISMISSED' } : one,
      );
  }
  const keepsLabel = !verified.labels.includes('ready') || pull.labels.includes('ready');
  const isChecked = result === 'success' || (auto && result === 'timeout');
  return {
    isSound:
      verified.head.sha === pull.head.sha &&
      !objecting.size &&
      keepsLabel &&
      !pull.labels.includes('human') &&
      isChecked,
    facts: {
      verified: { pull: verified, commit: verified.head.sha, rating: 'HIGH' },
      faults: [],
      pushedSinceLabel: false,
      now: {
        pull,
        reviews,
        hasCi: true,
        checks: { result, passed: 1, failed: Number(result === 'failure'), headline: 'CI is not green.' },
      },
      labels: { ready: 'ready', human: 'human' },
      agreed: { auto },
    },
  };
}

it('merges after just those histories that leave the verified commit green and unopposed', () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), fc.boolean(), (steps, auto) => {
      const { facts, isSound } = play(steps, auto);
      seen.add(isSound);
      expect(obstacleToMerge(facts) === undefined).toBe(isSound);
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(seen.size).toBe(2);
});

it.each([
  ['could not be read', (facts) => Object.assign(facts, { now: undefined })],
  ['could not be reviewed', (facts) => Object.assign(facts, { faults: undefined })],
  ['finds secrets/github', (facts) => facts.faults.push('secrets/github')],
  ['posted review', ({ now }) => Object.assign(now, { posted: { commit: '0', counts: { high: 1 } } })],
  ['has not worked out', ({ now }) => Object.assign(now.pull, { mergeable: null })],
  ['No check has run', ({ now }) => Object.assign(now.checks, { passed: 0 })],
  ['this run is about', (facts) => Object.assign(facts, { askedFor: 'older' })],
  ['LOW rating', ({ verified }) => Object.assign(verified, { rating: undefined })],
])('refuses with "%s"', (reason, spoil) => {
  const { facts } = play([], false);
  spoil(facts);
  expect(obstacleToMerge(facts)).toContain(reason);
});
