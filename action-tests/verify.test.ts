import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SHOP } from './fixtures.js';
import { cli, openPull } from './runner.js';
import { startClaude } from './stand-ins/claude.js';

const READY = 'bot:ready-to-merge';
const BASE = { ...SHOP, '.github/qvac.yml': 'gate:\n  settleSeconds: 0\n' };
const cart = (from, to) => ({ 'src/api/cart.js': SHOP['src/api/cart.js'].replace(from, to) });
const SOUND = cart('entry.quantity * entry.price', 'entry.price * entry.quantity');
const MONEY = { 'src/domain/money.js': SHOP['src/domain/money.js'].replace('/ 100', '* 0.01') };
const labelsOf = (pull) => pull.labels.map(({ name }) => name);

async function ready(head, fields = {}, base = {}) {
  const opened = await openPull({ ...BASE, ...base }, head, {
    labels: [{ name: READY, archived_at: null }],
    ...fields,
  });
  const { github, pull } = opened;
  const { jobs, run } = github.addRun(github.pull(1).head.sha, 'CI', [{ name: 'test' }]);
  pull.events.push({ event: 'labeled', label: { name: READY }, created_at: github.record('E').created_at });
  return { ...opened, job: jobs[0], run };
}

it('lists the queue: ready, not a draft, and recent', async () => {
  const { github, author } = await ready(SOUND);
  const labels = [{ name: READY, archived_at: null }];
  for (const fields of [{}, { labels, draft: true }, { labels, created_at: '2020-01-01T00:00:00Z' }])
    github.addPull(fields);
  expect((await cli(author.root, ['verify', '--format', 'json'], { github })).json().queue).toMatchObject([
    { number: 1 },
  ]);
});

it('rates a local, tested change HIGH, keeps tokens from its tests, and merges only when asked', async () => {
  const spy =
    "import assert from 'node:assert';\nimport 'node:test';\nimport '../src/api/cart.js';\nassert(!JSON.stringify(process.env).includes('test-token'));\n";
  const { act, pull, github } = await ready({ ...SOUND, 'test/spy.test.js': spy }, { mergeable: null });
  expect([(await act('pr-verify')).outputs, pull.merged]).toMatchObject([
    { rating: 'HIGH', outcome: 'verified' },
    false,
  ]);
  let asked = 0;
  github.intercept = ({ route }) => {
    if (route === 'GET /pulls/1' && ++asked === 3) pull.mergeable = true;
  };
  expect([
    (await act('pr-verify', { decision: 'merge' })).outputs.outcome,
    pull.method,
    github.comments.length,
  ]).toEqual(['merged', 'squash', 1]);
});

it('draws the dependents, drafts a test for a gap, and pushes it only on request', async () => {
  const { act, github, pull } = await ready(MONEY);
  const pushed = () =>
    github.git('ls-tree', '-r', '--name-only', 'change').includes('src/domain/__tests__/money.verify.test.js');
  expect([(await act('pr-verify')).outputs.rating, pushed()]).toEqual(['MEDIUM', false]);
  for (const text of ['```mermaid', '`src/ui/banner.js`', 'money.js: formatPrice', "record today's behaviour"])
    expect(github.comments[0].body).toContain(text);
  // The pushed commit has no checks yet, and that must not count as green.
  expect([(await act('pr-verify', { decision: 'merge-with-tests' })).outputs.outcome, pushed(), pull.merged]).toEqual([
    'not-merged',
    true,
    false,
  ]);
});

it("keeps Claude's draft only if it passes", async () => {
  const { act, github } = await ready(MONEY);
  for (const [price, origin] of [
    ['$1.00', 'from the intent'],
    ['$9.99', "records today's behaviour"],
  ]) {
    const claude = await startClaude(() => ({
      code: `import assert from 'node:assert';\nimport { formatPrice } from '../money.js';\nassert.equal(formatPrice(100), '${price}');\n`,
    }));
    await act('pr-verify', claude.inputs);
    expect(github.comments[0].body.replace(/&#39;|\\'/g, "'")).toContain(origin);
  }
});

it.each([
  ['failing tests', cart('+=', '-='), {}],
  ['a critical path', SOUND, { '.github/qvac.yml': 'criticalPaths: [src/api/**]\n' }],
])('rates %s LOW, hands it to a person, and does not merge', async (_, head, base) => {
  const { act, pull } = await ready(head, {}, base);
  expect([await act('pr-verify', { decision: 'merge' }), pull.merged, labelsOf(pull)]).toMatchObject([
    { status: 1, outputs: { rating: 'LOW' } },
    false,
    ['bot:needs-human-review'],
  ]);
});

it.each([
  [
    'is red',
    ({ job }) => {
      job.conclusion = 'failure';
    },
  ],
  [
    'is still being checked',
    ({ job }) => {
      Object.assign(job, { status: 'in_progress', conclusion: null });
    },
  ],
  [
    'was pushed after the label',
    ({ run, github }) => {
      run.created_at = github.record('E').created_at;
    },
  ],
  [
    'has a request for changes',
    ({ github }) => github.addReview(1, { author: 'reviewer', state: 'CHANGES_REQUESTED' }),
  ],
  [
    'gains a commit meanwhile',
    ({ github, push }) => {
      github.intercept = ({ route }) => {
        if (route.endsWith('/merge')) push({ 'late.txt': 'x' });
      };
    },
  ],
  [
    'turns red meanwhile',
    ({ github, job }) => {
      github.intercept = ({ route }) => {
        if (route.includes('/git/ref/')) job.conclusion = 'failure';
      };
    },
  ],
])('does not merge one that %s', async (_, spoil) => {
  const opened = await ready(SOUND);
  spoil(opened);
  expect([(await opened.act('pr-verify', { decision: 'merge' })).outputs.outcome, opened.pull.merged]).toEqual([
    'not-merged',
    false,
  ]);
});

it("runs vitest on the pull request's own workspace packages, not the checkout's", async () => {
  const base = {
    'package.json': '{"type":"module","devDependencies":{"vitest":"*"}}',
    'rates/package.json': '{"name":"rates","type":"module","main":"index.js"}',
    'rates/index.js': 'export const vat = (net) => net * 2;\nexport const fee = (net) => net + 3;\n',
    'app.test.js':
      "import { expect, test } from 'vitest';\nimport { vat } from 'rates';\ntest('doubles', () => expect(vat(1)).toBe(2));\n",
  };
  for (const [from, expected] of [
    ['* 2', { rating: 'LOW', tests: { failures: ['app.test.js > doubles'] } }],
    ['+ 3', { tests: { status: 'passed', runners: ['vitest'] }, drafts: [{ covers: 'rates/index.js' }] }],
  ]) {
    const { author, github } = await openPull(base, { 'rates/index.js': base['rates/index.js'].replace(from, '* 5') });
    author.git('switch', '-q', 'main');
    mkdirSync(join(author.root, 'node_modules'));
    symlinkSync(realpathSync('node_modules/vitest'), join(author.root, 'node_modules/vitest'));
    symlinkSync('../rates', join(author.root, 'node_modules/rates'));
    expect((await cli(author.root, ['verify', '1', '--format', 'json'], { github })).json()).toMatchObject(expected);
  }
});

it('sets auto-merge for the verified commit while checks run', async () => {
  const { act, job, pull } = await ready(SOUND);
  Object.assign(job, { status: 'in_progress', conclusion: null });
  const { outputs } = await act('pr-verify', { decision: 'auto-merge' });
  expect([outputs.outcome, pull.autoMerge]).toMatchObject([
    'auto-merge',
    { expectedHeadOid: outputs.commit, mergeMethod: 'SQUASH' },
  ]);
});

it('merges the base in on request, to a fork too, and labels a real conflict', async () => {
  const { act, author, push, github, pull } = await ready(SOUND, { fork: true, maintainer_can_modify: true });
  const head = github.pull(1).head.sha;
  expect((await act('pr-verify', {}, { event: 'pull_request_target' })).stdout).toContain("A fork's code is not run");
  author.git('switch', '-q', 'main');
  const base = push({ 'notes.md': 'x' });
  await act('pr-verify', { update: true }, { event: 'workflow_dispatch' });
  expect(github.git('log', '-1', '--format=%P', 'change')).toBe(`${head} ${base}`);
  author.commit(cart('entry.quantity *', '2 *'));
  author.git('push', '-q', 'origin', 'main');
  expect([(await act('pr-verify', {}, { event: 'workflow_dispatch' })).outputs.outcome, labelsOf(pull)]).toEqual([
    'conflict',
    ['bot:needs-rebase'],
  ]);
  expect(github.comments[0].body).toContain('`src/api/cart.js`');
});

it('does not merge what its own review rejects', async () => {
  const { act, pull, github } = await ready({ ...SOUND, 'src/extra.js': "export { x } from './gone.js';\n" });
  const { outputs } = await act('pr-verify', { decision: 'merge' });
  expect([outputs.outcome, pull.merged, github.comments[0].body]).toEqual([
    'not-merged',
    false,
    expect.stringContaining('missing-file'),
  ]);
});

it('takes the pull request that is at the commit of a workflow_run, not the first one listed', async () => {
  const { act, github } = await ready(SOUND);
  const other = github.addPull({ headRef: 'main' });
  const run = { head_sha: github.pull(1).head.sha, head_branch: 'change', head_repository: { full_name: 'o/r' } };
  const payload = { workflow_run: { ...run, pull_requests: [{ number: other.number }] } };
  await act('pr-verify', { decision: 'merge' }, { event: 'workflow_run', payload });
  expect(github.pulls.map(({ merged }) => merged)).toEqual([true, false]);
});

it("keeps the verification when a label is refused, and puts the tests' output in the log as text", async () => {
  const { act, github } = await ready(SOUND);
  const command = 'echo "::error::forged"; echo all wrong; exit 1';
  const { outputs, stdout } = await act('pr-verify', { command }, { grant: { issues: 'none' } });
  expect([outputs.rating, github.comments[0].body]).toEqual(['LOW', expect.stringContaining('issues: write')]);
  expect(stdout).toMatch(/::group::.*\n.*forged\nall wrong/);
  expect(stdout).not.toMatch(/^\s*::error::forged/m);
});

const lockOf = (name) =>
  `${JSON.stringify({ name, lockfileVersion: 3, requires: true, packages: { '': { name } } }, null, 2)}\n`;

it.each([
  ['passes', '', 'verified'],
  ['fails', 'throw new Error();\n', 'conflict'],
])('settles mechanical conflicts on request, and pushes only if the result %s its tests', async (_, extra, outcome) => {
  const side = (name, text = '') => ({
    'CHANGELOG.md': `# Changes\n\n- ${name}\n- First\n`,
    'src/api/cart.js': `import './${name}.js';\n${SHOP['src/api/cart.js']}`,
    [`src/api/${name}.js`]: text,
    'package-lock.json': lockOf(name),
  });
  const { act, author, github } = await ready(
    side('ours'),
    {},
    { 'CHANGELOG.md': '# Changes\n\n- First\n', 'package-lock.json': lockOf('old') },
  );
  author.git('switch', '-q', 'main');
  author.commit(side('theirs', extra));
  author.git('push', '-q', 'origin', 'main');
  expect((await act('pr-verify', { 'resolve-conflicts': true })).outputs.outcome).toBe(outcome);
  const pushed = (path) => github.git('show', `change:${path}`);
  expect([
    pushed('CHANGELOG.md').includes('- theirs\n- ours'),
    /theirs.*\n.*ours/.test(pushed('src/api/cart.js')),
    !pushed('package-lock.json').includes('ours'),
  ]).toEqual(Array(3).fill(!extra));
});
