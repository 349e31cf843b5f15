import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { SHOP } from './fixtures.js';
import { cli } from './runner.js';
import { startClaude } from './stand-ins/claude.js';

const UNITS = {
  units: Array.from({ length: 20 }, (_, n) => ({
    number: n + 1,
    verb: 'compute',
    domainConcept: 'order value',
    inputs: [],
    outputConcept: 'cents',
  })),
};
const describing = ({ asks }) => (asks === 'units' ? UNITS : undefined);

async function setUp(answer, files = {}) {
  const [claude, repository] = [await startClaude(answer), testRepository({ ...SHOP, ...files })];
  const run = async (...args) => {
    claude.requests = [];
    return (
      await cli(repository.root, [...args, '--engine', 'claude', '--format', 'json'], { env: claude.env })
    ).json();
  };
  return { claude, run, ...repository };
}

it('describes each unit once, loses only the file that fails, and pays for nothing twice', async () => {
  const { claude, run } = await setUp((request) =>
    request.asks === 'units' && request.text.includes('cartValue')
      ? { raw: 'No.', stop: 'refusal' }
      : describing(request),
  );
  expect(await run('scan')).toMatchObject({ clusters: [{}, {}], skipped: [{ file: 'src/api/cart.js' }] });
  claude.answer = describing;
  expect((await run('scan')).skipped).toEqual([]);
  expect(claude.requests.filter(({ asks }) => asks === 'units').map(({ body }) => body.model)).toEqual([
    'claude-haiku-5-5',
  ]);
  await run('scan');
  expect(claude.requests).toEqual([]);
});

it.each([[[]], [['--merge', 'part.json']]])(
  'keeps its descriptions through an upgrade of the analysis, with %j',
  async (flags) => {
    const { claude, run, root } = await setUp(describing);
    await run('scan');
    const path = join(root, 'computation-register.json');
    const old = JSON.parse(readFileSync(path, 'utf8'));
    // The first analysis had other ids, and no memos.
    const entries = old.entries.map(({ origin: _, ...entry }, n) => ({ ...entry, id: `old${n}` }));
    const files = Object.fromEntries(Object.entries(old.files).map(([name, { blob }]) => [name, { blob }]));
    writeFileSync(path, JSON.stringify({ ...old, analysisVersion: 1, entries, files, comparisons: {} }));
    await cli(root, ['scan', '--shard', '1/1', '--register', 'part.json']);
    await run('scan', ...flags);
    expect(claude.requests).toEqual([]);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(old);
  },
);

it('does not send a batch again when a gateway loses the reply', async () => {
  const { claude, run } = await setUp(describing);
  claude.batchStatus = 504;
  await run('scan', '--batch');
  expect(claude.batches).toHaveLength(1);
});

it('resumes a batch that an earlier scan left running', async () => {
  const { claude, run } = await setUp(describing, { '.github/qvac.yml': 'claude:\n  batchWaitSeconds: 0\n' });
  claude.batchEnds = false;
  expect((await run('scan', '--batch')).skipped[0].reason).toContain('still running');
  claude.batchEnds = true;
  expect([(await run('scan', '--batch')).skipped, claude.batches.length]).toEqual([[], 1]);
});

it.each([
  [90, 1],
  [69, 0],
])('with a verifier that is %i sure, reports %i clusters that only the model sees', async (confidence, count) => {
  const files = {
    'src/a.js': 'export const lateFee = (days) => (days > 30 ? days * 12 : 0);\n',
    'src/b.js': 'export function penalty(invoice) { return Math.min(900, invoice.weeks * 77) + 3; }\n',
  };
  const { run } = await setUp((request) => {
    const ids = request.text
      .split('\n')
      .filter((line) => /lateFee|penalty/.test(line))
      .map((line) => /[\da-f]{8}/.exec(line)?.[0]);
    return (
      {
        groups: { groups: [ids] },
        equivalence: { equivalence: { confidence: 80, finding: 'Both charge for lateness.' } },
        holds: { holds: true, confidence, reason: 'Unsure.' },
      }[request.asks] ?? describing(request)
    );
  }, files);
  const { clusters, rejected } = await run('report');
  const isPair = ({ members }) => members.some(({ name }) => name === 'penalty');
  expect([
    clusters.filter(isPair).length,
    rejected.filter((item) => isPair(item) && item.reason === 'Unsure.').length,
  ]).toEqual([count, 1 - count]);
  expect(clusters.filter((cluster) => !isPair(cluster))).toHaveLength(2);
});

it('asks again, with more room, what ran out of it in a batch', async () => {
  const { run } = await setUp((request) =>
    request.asks === 'units' && request.body.max_tokens <= 16_000
      ? { raw: '', stop: 'max_tokens' }
      : describing(request),
  );
  expect((await run('scan', '--batch')).skipped).toEqual([]);
});

it("lets a cluster's verifier read the code", async () => {
  const sure = { confidence: 90, finding: 'Alike.' };
  const { claude, run } = await setUp(
    ({ asks, results }) =>
      ({
        equivalence: { equivalence: sure },
        holds: !results.length && { tool: 'read_file', input: { path: 'src/domain/money.js' } },
      })[asks],
  );
  await run('report');
  expect(claude.requests.at(-1).results[0].content).toContain('formatPrice');
});
