import { expect, it } from 'vitest';
import { readingOf } from './reading.js';
import { foldedRemarks, noiseIn, splitPoints } from './wording.js';

it.each([
  ['tACK 4d92a083bc267b87', 'someone', 'thanks or praise'],
  ['Concept ACK, thanks!', 'someone', 'thanks or praise'],
  ['NACK 4d92a08', 'someone', undefined],
  ['Thanks, but it crashes on an empty list', 'someone', undefined],
  ['/qvac review', 'someone', 'a command'],
  ['Your preview is ready.', 'host[bot]', 'bot metadata'],
  ['`parse` will throw on an empty list.', 'reviewer[bot]', undefined],
  ['Нужен тест', 'someone', undefined],
])('takes %j from %s as %s', (body, login, reason) => expect(noiseIn(body, login, 'author', false)).toBe(reason));

it.each([
  ['Why is `a ? b : c` needed?', true],
  ['Could you rename it?', false],
  ['Is it worth checking the length?', false],
  ['Why here? It should move to the parser.', false],
  ['See https://example.com/page?', false],
])('tells whether %j only wants an answer', (text, expected) =>
  expect(readingOf(text).kind === 'question').toBe(expected),
);

it.each([
  ['nit: this will crash on an empty list', 'request minor'],
  ['blocking: the name is unclear', 'request blocking'],
  ['**suggestion (non-blocking):** avoid the injection here', 'request minor'],
  ['question (blocking): who frees this?', 'question blocking'],
  ['praise: this should be our example', 'nothing normal'],
  ['_⚠️ Potential issue_ | _🔴 Critical_\n\n**Close the file.**', 'request critical'],
  ['_⚠️ Potential issue_ | _🟡 Minor_\n\n**It crashes.**', 'request minor'],
  ['![high](https://example.com/high-priority.svg)\n\nThe lock is never released.', 'request blocking'],
  ['### Stale cache\n\n**Low Severity**\n\nIt has a race condition.', 'request minor'],
  ['[nitpick] The name is long.', 'request minor'],
  ['This is open to SQL injection.', 'request blocking'],
  ['Great work on the retry logic, it reads much better now!', 'nothing normal'],
  ['Nice, but the counter is off by one.', 'request normal'],
  ["I don't think it's a good idea to reuse these bytes.", 'request normal'],
  ['Нужен тест', 'request normal'],
])('reads %j as %s', (text, expected) => {
  const { kind, priority } = readingOf(text);
  expect(`${kind} ${priority}`).toBe(expected);
});

it('splits a list of requests, and leaves a list of facts whole', () => {
  expect(splitPoints('Two things:\n1. Add a test\n2. The name is unclear')).toEqual([
    'Add a test',
    'The name is unclear',
  ]);
  expect(splitPoints('The version is made of:\n- X, the major\n- Y, the minor')).toHaveLength(1);
});

it("finds the remarks that a bot folds into its review's body", () => {
  const body =
    '**Actionable comments posted: 0**\n<details>\n<summary>src/a.ts (1)</summary>\n\n`3-4`: **Trivial**\n\n**Test the empty case.**\n\nMore.\n</details>';
  expect([foldedRemarks(body), noiseIn(body, 'reviewer[bot]', 'author', false)]).toEqual([
    ['Nit: Test the empty case. (src/a.ts:3-4)'],
    undefined,
  ]);
});
