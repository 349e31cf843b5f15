import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { SHOP } from './fixtures.js';
import { cli, openPull } from './runner.js';
import { startClaude } from './stand-ins/claude.js';

const CODE = 'export const a = parseInt(x);\nexport const b = 2;\nexport const c = 3;\nexport const d = parseInt(y);\n';

async function discussed(base = { 'README.md': 'x\n' }, head = {}) {
  const opened = await openPull(base, { 'a.js': CODE, 'old.js': 'export {};\n', ...head });
  const { github, author } = opened;
  const review = github.addReview(1, {
    author: 'reviewer',
    state: 'CHANGES_REQUESTED',
    commit_id: github.pull(1).head.sha,
  });
  const say = (body, fields = {}) => github.addReviewComment(review, { path: 'a.js', line: 1, body, ...fields });
  const run = (...args) => cli(author.root, [...args, '--format', 'json'], { github });
  return { ...opened, say, run };
}

it('pages through 250 threads and a thread of 120 comments, and accounts for every comment', async () => {
  const { say, run, act, github } = await discussed();
  const first = say('Why this radix?', { author: null });
  for (let n = 1; n < 120; n++) say(`Reply ${n}`, { in_reply_to_id: first.id });
  for (let n = 1; n < 250; n++)
    say(`Point ${n} about w${n}x @team <img src=x>`, {
      resolved: n % 5 === 0,
      outdated: n % 7 === 0,
      line: n === 1 ? undefined : 2,
    });
  const view = await run('threads', 'view');
  const [{ comments }] = view.json().reviews;
  expect([comments.length, comments[0].thread.length, comments[0].author_login, view.stdout.includes('null')]).toEqual([
    250,
    119,
    'ghost',
    false,
  ]);
  const filtered = (
    await run(
      'threads',
      'view',
      '1',
      '--unresolved',
      '--not_outdated',
      '--tail',
      '2',
      '--reviewer',
      'Reviewer',
      '--states',
      'changes_requested',
    )
  ).json();
  expect([filtered.reviews[0].comments.length, filtered.reviews[0].comments[0].thread.map(({ body }) => body)]).toEqual(
    [173, ['Reply 118', 'Reply 119']],
  );
  expect((await run('threads', 'list', `${github.url}/o/r/pull/1`, '--unresolved')).json()).toHaveLength(201);
  const { outputs } = await act('review-feedback');
  expect(JSON.parse(readFileSync(outputs['plan-path'], 'utf8')).funnel).toMatchObject({
    comments: 369,
    replies: 119,
    resolved: 49,
    kept: 201,
  });
  await act('review-feedback');
  expect(github.comments).toHaveLength(1);
  expect(github.comments[0].body).not.toMatch(/@team|<img/);
});

it('replies, resolves and builds a review, but only with --post', async () => {
  const { say, run, github } = await discussed();
  const thread = ['--thread-id', `PRRT_${say('Rename this.').id}`];
  await run('threads', 'resolve', ...thread);
  expect(github.calls.filter(({ isWrite }) => isWrite)).toEqual([]);
  await run('threads', 'reply', ...thread, '--body', 'Renamed.', '--post');
  await run('threads', 'resolve', ...thread, '--post');
  expect(github.reviewComments).toMatchObject([{ resolved: true }, { body: 'Renamed.' }]);
  await run('threads', 'unresolve', ...thread, '--post');
  expect((await run('threads', 'list', '--mine', '--unresolved')).json()).toHaveLength(1);
  await run('threads', 'review', 'start', '--post');
  const add = (line) => run('threads', 'review', 'add', '--path', 'a.js', '--line', line, '--body', 'Mine.', '--post');
  expect([(await add('2')).status, (await add('99')).status]).toEqual([0, 2]);
  expect((await run('threads', 'review', 'preview')).json().reviews).toMatchObject([
    { state: 'PENDING', comments: [{ line: 2 }] },
  ]);
  expect((await run('threads', 'review', 'submit', '--event', 'approve', '--post')).json().state).toBe('APPROVED');
});

it('judges by evidence with no key', async () => {
  const { say, run, push, github } = await discussed(SHOP, {
    'src/api/cart.js': SHOP['src/api/cart.js'].replace('let value = 0;', 'let value = 0; // Cents.'),
  });
  say('Give a radix.\n```suggestion\nexport const a = Number(x);\n```');
  say('```suggestion\nexport const b = 20;\n```', { line: 2 });
  say('Wrong number.', { line: 3 });
  say('Nothing imports it.', { path: 'old.js' });
  say('Where does y come from?', { line: 4 });
  say('Negative quantities get through.', { path: 'src/api/cart.js', line: 2 });
  github.addReview(1, { author: 'second', body: 'Thanks!\n\n- Add a changelog entry for it\n- Document the flag' });
  for (const [body, login] of [
    ['Please add a changelog entry.', 'third'],
    ['LGTM, thanks', 'third'],
    ['Rebased.', 'author'],
    ['## Codecov Report\n3 lines missing coverage', 'codecov[bot]'],
  ])
    github.addComment(1, body, login);
  const applied = push({ 'a.js': CODE.replace('b = 2', 'b = 20') }).slice(0, 7);
  const changed = push({
    'a.js': `// Top.\n${CODE.replace('b = 2', 'b = 20').replace('c = 3', 'c = 4')}`,
    'old.js': null,
  }).slice(0, 7);
  const plan = (await run('feedback')).json();
  const item = (start) => plan.items.find(({ message }) => message.startsWith(start));
  expect(item('Give')).toMatchObject({
    verdict: 'open',
    line: 2,
    severity: 'high',
    elsewhere: [{ file: 'a.js', line: 5 }],
  });
  expect(item('A suggested')).toMatchObject({ verdict: 'already-addressed', reply: `Applied in ${applied}.` });
  expect([item('Wrong').evidence[0], item('Nothing').evidence[0]]).toEqual([
    expect.stringContaining(`changed in ${changed}`),
    `The file was deleted in ${changed}.`,
  ]);
  expect([item('Where').verdict, item('Negative').elsewhere[0].file]).toEqual(['question', 'src/domain/orders.js']);
  expect(plan).toMatchObject({
    changesRequestedBy: ['reviewer'],
    funnel: { comments: 11, noise: 3, kept: 8, points: 9, repeats: 1, settled: 1, left: 7 },
  });
  expect(plan.outcomes.map(({ action, status }) => [action.action, status])).toEqual([
    ['reply_review_comment', 'planned'],
    ['resolve_thread', 'planned'],
  ]);
});

it('checks a whole plan first, repeats nothing, and resolves only what is settled', async () => {
  const { say, github, author } = await discussed();
  const [settled, disputed, lively] = ['Export it.', 'Use a class.', 'Export d.'].map((body, n) =>
    say(body, { line: n + 1 }),
  );
  say('Invented.', { line: 4 });
  const claude = await startClaude(({ text }) => ({
    verdict: text.includes('class') ? 'contentious' : 'already-addressed',
    reason: 'See the code.',
    reply: 'So it is.',
    file: 'a.js',
    quote: text.includes('Invented') ? 'no such code' : 'export const a',
  }));
  const path = join(scratch(), 'plan.json');
  const run = (...args) => cli(author.root, ['feedback', '1', ...args], { github, env: claude.env });
  await run('--engine', 'claude', '--output', path);
  const plan = JSON.parse(readFileSync(path, 'utf8'));
  expect(plan.items[0]).toMatchObject({ message: 'Invented.', verdict: 'open' });
  writeFileSync(
    path,
    JSON.stringify({
      ...plan,
      actions: [...plan.actions, { action: 'resolve_thread', thread_id: `PRRT_${disputed.id}` }],
    }),
  );
  expect(await run('--plan', path, '--apply')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('contentious'),
  });
  expect(github.calls.filter(({ isWrite }) => isWrite)).toEqual([]);
  writeFileSync(path, JSON.stringify(plan));
  say('Wait, not yet.', { in_reply_to_id: lively.id });
  github.mayResolve = false;
  expect((await run('--plan', path, '--apply')).status).toBe(3);
  github.mayResolve = true;
  expect((await run('--plan', path, '--apply')).stdout).toContain('newer than the plan');
  expect(
    [settled, disputed, lively].map(({ id, resolved }) => [
      resolved,
      github.reviewComments.filter((item) => item.in_reply_to_id === id && item.body === 'So it is.').length,
    ]),
  ).toEqual([
    [true, 1],
    [false, 1],
    [false, 1],
  ]);
});

it.each([
  ['review-feedback', 'feedback'],
  ['pr-review', 'review'],
])('starts %s from a comment only for someone with write access', async (name, command) => {
  const { act, github } = await discussed();
  github.permissions = { reader: 'read', writer: 'write' };
  const comment = (login, body) =>
    act(
      name,
      {},
      {
        event: 'issue_comment',
        payload: { issue: { number: 1, pull_request: {} }, comment: { body, user: { login } } },
      },
    );
  for (const [login, body] of [
    ['reader', `/qvac ${command}`],
    ['stranger', `/qvac ${command}`],
    ['writer', `/qvac ${command}s`],
  ])
    await comment(login, body);
  expect(github.comments).toEqual([]);
  await comment('writer', `/qvac ${command}`);
  expect(github.comments).toHaveLength(1);
});
