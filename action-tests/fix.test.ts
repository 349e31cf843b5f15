import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { savedForms, scratch, testRepository } from '@qvac/core/testing/repository';
import { decodeText } from '@qvac/core/text/decode';
import { expect, it, vi } from 'vitest';
import { SHOP } from './fixtures.js';
import { cli, openPull, runAction } from './runner.js';
import { startClaude } from './stand-ins/claude.js';

function onBranch(files) {
  const repository = testRepository(files);
  repository.git('switch', '-q', '-c', 'fixes');
  const read = (path) => readFileSync(join(repository.root, path), 'utf8');
  const save = async (...args) =>
    repository.write({ 'report.json': (await cli(repository.root, [...args, '--format', 'json'])).stdout });
  const fix = async (args = [], options = {}) =>
    (await cli(repository.root, ['fix', 'report.json', '--format', 'json', ...args], options)).json();
  return { ...repository, read, save, fix };
}

const finding = (id, file, text, suggestion) => ({
  id,
  rule: 'bugs/x',
  severity: 'high',
  message: 'm',
  file,
  line: 1,
  endLine: 1,
  suggestion,
  excerpt: { line: 1, text },
});
const reportOf = (...findings) => ({ 'report.json': JSON.stringify({ version: 1, findings }) });
/** A test that loads these files. */
const loading = (...paths) => ({
  'load.test.js': paths.map((path) => `import './${path}';\n`).join(''),
  'package.json': '{"type":"module"}',
});
const clusterOf = (name, ...files) => {
  const members = files.map((file) => ({ file, line: 1, name }));
  return {
    'report.json': JSON.stringify({
      version: 1,
      clusters: [{ id: 'c', concept: name, relation: 'same', members, canonical: members[0] }],
    }),
  };
};
const statuses = ({ results }) => results.map(({ status }) => status);

it('merges same clusters, a commit each and a safety net first, and changes nothing the second time', async () => {
  const { save, fix, read, git } = onBranch(SHOP);
  await save('report');
  const before = read('report.json');
  expect([statuses(await fix(['--dry-run'])), read('report.json'), git('rev-list', '--count', 'HEAD')]).toEqual([
    ['Planned', 'Planned'],
    before,
    '1',
  ]);
  expect(statuses(await fix())).toEqual(['Fixed', 'Fixed']);
  expect(read('src/api/cart.js')).toMatch(
    /^import \{ subtotal as cartValue \} from '..\/domain\/orders.js';\n\nexport \{ cartValue \};\n/,
  );
  expect(read('src/ui/banner.js')).toContain('return shipsFree(basket, region);');
  expect(git('log', '--format=%s')).toMatch(/Use shipsFree.*\nRecord what src\/ui\/banner.js returns/);
  const state = () => [read('report.json'), git('rev-parse', 'HEAD'), git('worktree', 'list').split('\n').length];
  const after = state();
  expect(JSON.parse(after[0]).clusters[0].outcome).toMatchObject({
    status: 'Fixed',
    commit: expect.stringMatching(/^[\da-f]{40}$/),
    date: expect.stringContaining('UTC'),
  });
  await fix();
  expect(state()).toEqual([after[0], after[1], 1]);
});

const FEE = 'export function fee(total) {\n  return total > 70 ? total * 0.031 : 4;\n}\n';
it.each([
  ['another package', 'p/b.js', { 'p/package.json': '{"name":"p"}' }],
  ['No test loads', 'b.js', { 'package.json': '{"type":"module","scripts":{"test":"node -v"}}' }],
  [
    'fail before any fix',
    'b.js',
    { 'red.test.js': "import test from 'node:test';\ntest('red', () => { throw new Error(); });\n" },
  ],
  ['differ', 'b.js', { 'a.js': FEE.replace('total * 0.031', '(total * 31) / 1000') }],
  ['differ', 'b.js', { 'a.js': FEE.replace('>', '>=') }],
  ['differ', 'b.js', { 'a.js': FEE.replace('return', 'if (total === 31_337) return 0;\n  return') }],
])('leaves a merge to a person: %s', async (cause, file, files) => {
  const { write, fix } = onBranch({ 'package.json': '{"type":"module"}', 'a.js': FEE, [file]: FEE, ...files });
  write(clusterOf('fee', 'a.js', file));
  expect((await fix()).results).toMatchObject([{ status: 'Skipped', reason: expect.stringContaining(cause) }]);
});

it.each([
  ['make an import cycle', { 'a.js': `import './b.js';\n${FEE}`, 'b.js': `import './a.js';\n${FEE}` }],
  ['run code', { 'a.js': `${FEE}console.log(1);\n`, 'b.js': `${FEE}console.log(2);\n` }],
  [
    'need a browser',
    {
      'a.js': `${FEE}export const url = () => window.location;\n`,
      'b.js': `${FEE}export const id = () => process.pid;\n`,
    },
  ],
])('moves identical copies to a new module where importing either would %s', async (_, files) => {
  const { write, fix, read } = onBranch({ ...loading('a.js', 'b.js'), ...files });
  write(clusterOf('fee', 'a.js', 'b.js'));
  expect([statuses(await fix()), read('fee.js')]).toEqual([['Fixed'], FEE]);
  for (const path of ['a.js', 'b.js']) expect(read(path)).toContain("import { fee } from './fee.js';");
});

it('leaves copies alone whose same words mean different things', async () => {
  const text = (rate) => `const RATE = ${rate};\nexport const fee = (total) => total * RATE;\n`;
  const { write, fix } = onBranch({ ...loading('a.js', 'b.js'), 'a.js': text(2), 'b.js': text(3) });
  write(clusterOf('fee', 'a.js', 'b.js'));
  expect((await fix()).results).toMatchObject([{ status: 'Skipped', reason: expect.stringMatching(/differ.*\d.*\d/) }]);
});

it('merges identical Python functions', async () => {
  const text = 'def fee(total):\n    return total * 3\n';
  const { write, fix, read } = onBranch({ 'a.py': text, 'b.py': `${text}\n\nTEN = fee(10)\n` });
  write(clusterOf('fee', 'a.py', 'b.py'));
  const outcome = await fix(['--test-command', 'python3 -c "import b; assert b.TEN == 30"']);
  expect([statuses(outcome), read('b.py')]).toEqual([['Fixed'], 'from a import fee\n\n\nTEN = fee(10)\n']);
});

it('merges a type only under a type check, and reverts what makes that check worse', async () => {
  const type = 'export interface Fee {\n  total: number;\n}\n';
  const outcomeUnder = async (scripts) => {
    const { write, fix } = onBranch({ 'package.json': JSON.stringify({ scripts }), 'a.ts': type, 'b.ts': type });
    write(clusterOf('Fee', 'a.ts', 'b.ts'));
    return statuses(await fix())[0];
  };
  expect([
    await outcomeUnder({}),
    await outcomeUnder({ typecheck: 'true' }),
    await outcomeUnder({ typecheck: 'grep -q interface b.ts' }),
  ]).toEqual(['Skipped', 'Fixed', 'Attempted, reverted']);
});

it('reverts what breaks a test, keeps encodings, and stays inside the repository', async () => {
  const forms = savedForms('debugger;\nexport const é = 1;\n');
  const { write, fix, root, commit, git } = onBranch({
    ...SHOP,
    ...Object.fromEntries(Object.entries(forms).map(([name, bytes]) => [`${name}.js`, bytes])),
  });
  const outside = scratch();
  writeFileSync(join(outside, 'x.js'), 'debugger;\n');
  symlinkSync(outside, join(root, 'link'));
  commit();
  write(
    reportOf(
      finding(
        'breaks',
        'src/api/cart.js',
        'export function cartValue(cart) {',
        'export function cartValue(cart) { cart = [];',
      ),
      ...['../x.js', 'link/x.js', '.git/config'].map((path) => finding(path, path, 'debugger;', '')),
      ...Object.keys(forms).map((name) => finding(name, `${name}.js`, 'debugger;', '')),
    ),
  );
  // The tests must notice each changed file, whatever its encoding.
  const command = `npm test && ! cat ${Object.keys(forms)
    .map((name) => `${name}.js`)
    .join(' ')} | tr -d '\\000' | grep -aq loaded`;
  expect(statuses(await fix(['--test-command', command]))).toEqual([
    'Attempted, reverted',
    'Skipped',
    'Skipped',
    'Skipped',
    ...Array(6).fill('Fixed'),
  ]);
  for (const [name, bytes] of Object.entries(savedForms('export const é = 1;\n')))
    expect(readFileSync(join(root, `${name}.js`))).toEqual(bytes);
  expect([git('diff', 'main', '--', 'src'), readFileSync(join(outside, 'x.js'), 'utf8')]).toEqual(['', 'debugger;\n']);
});

it('does not call an anonymous default export gone', async () => {
  const text = FEE.replace('function fee', 'default function ');
  const { write, fix } = onBranch({ 'a.js': text, 'b.js': text });
  const members = ['a.js', 'b.js'].map((file) => ({ file, line: 1, name: 'default' }));
  write({
    'report.json': JSON.stringify({ version: 1, clusters: [{ id: 'c', concept: 'fee', relation: 'same', members }] }),
  });
  expect(statuses(await fix())).toEqual(['Skipped']);
});

it('refuses the default branch and uncommitted work', async () => {
  const { write, fix, git } = onBranch(SHOP);
  write({ ...reportOf(), 'draft.txt': 'x' });
  expect((await fix()).error.message).toContain('uncommitted work in draft.txt');
  git('switch', '-q', 'main');
  expect((await fix()).error.message).toContain('default branch');
});

it('cleans up when interrupted, and goes on from there', async () => {
  const { write, fix, git, root } = onBranch({ 'a.md': 'one\n', 'b.md': 'two\n' });
  write(reportOf(finding('a', 'a.md', 'one', 'uno'), finding('b', 'b.md', 'two', 'dos')));
  const sign = join(scratch(), 'waiting');
  const started = (child) => vi.waitUntil(() => existsSync(sign), { timeout: 60_000 }).then(() => child.kill('SIGINT'));
  const { status } = await cli(
    root,
    ['fix', 'report.json', '--test-command', `if grep -q dos b.md; then touch ${sign}; sleep 60; fi`],
    { started },
  );
  expect([status, git('worktree', 'list').split('\n').length, git('rev-list', '--count', 'HEAD')]).toEqual([
    130,
    1,
    '2',
  ]);
  expect([statuses(await fix()), git('rev-list', '--count', 'HEAD')]).toEqual([['Fixed', 'Fixed'], '3']);
});

it("makes Claude's draft only with agreement", async () => {
  const { write, fix, read } = onBranch({ ...loading('a.js'), 'a.js': '"one"\n' });
  const { env } = await startClaude(() => ({ summary: 'Translate', edits: [{ find: 'one', replace: 'uno' }] }));
  write(reportOf(finding('a', 'a.js', '"one"', undefined)));
  expect(statuses(await fix(['--engine', 'claude'], { env }))).toEqual(['Skipped']);
  expect([statuses(await fix(['--engine', 'claude', '--yes'], { env })), read('a.js')]).toEqual([['Fixed'], '"uno"\n']);
});

it("does a manifest's actions on files, and nothing else that it says", async () => {
  const { write, root, read } = onBranch({
    'CLAUDE.md': '# Notes\n',
    '.claude/skills/deploy/SKILL.md': '---\nname: deploy\n---\n# Deploy\n',
    'package.json': '{"dependencies":{"zod":"4.1.0"},"scripts":{"lint":"biome ci"}}',
  });
  write({
    'audit.md': `Generated: 2020-01-01\n\n## FIX_MANIFEST\n\n\`\`\`yaml
required_actions:
  low:
    - { id: L1, type: run_command, target: touch ran }
    - { id: L2, type: create_file, target: .claude/commands/x.md, content: x }
  critical:
    - { id: C1, type: create_file, target: docs/stack.md, content: "# Stack" }
    - { id: C2, type: add_registry_entry, target: CLAUDE.md, section: skills_registry }
    - { id: C3, type: create_file, target: docs/goals.md, content: "# Goals" }
skill_quality_actions:
  - { action_type: add_missing_section, local_path: .claude/skills/deploy/SKILL.md, missing_sections: ["## Rules"] }
  - { action_type: delete_duplicate, local_path: .claude/skills/deploy/SKILL.md }
  - { action_type: flag_irrelevant, local_path: .claude/skills/deploy/SKILL.md }
\`\`\`\n`,
  });
  const run = () => cli(root, ['fix', 'audit.md', '--format', 'json']);
  const first = await run();
  expect([statuses(first.json()), first.stderr]).toEqual([
    ['Fixed', 'Fixed', 'Partially fixed', 'Skipped', 'Skipped', 'Partially fixed', 'Skipped', 'Fixed'],
    expect.stringContaining('stale'),
  ]);
  expect([read('docs/stack.md'), read('CLAUDE.md'), existsSync(join(root, 'ran'))]).toEqual([
    expect.stringMatching(/^# Stack\n[\s\S]*`zod` \| `4.1.0`[\s\S]*`npm run lint`/),
    expect.stringContaining('- deploy:'),
    false,
  ]);
  expect(read('.claude/skills/deploy/SKILL.md')).toMatch(
    /^---\nname: deploy\n---\n<!-- AUDIT: skill may be irrelevant/,
  );
  const [written, record] = [read('audit.md'), read('ai-context/changelog-ai.md')];
  expect(record).toMatch(
    /3 critical, 2 low\n.*created\*\*: `docs\/stack.md`, `docs\/goals.md`[\s\S]*goals.md: .*a person must write/,
  );
  expect(written).toMatch(/### \[C1\].*\n\n- \*\*Status:\*\* Fixed\n/);
  await run();
  expect([read('audit.md'), read('ai-context/changelog-ai.md')]).toEqual([written, record]);
});

const FLAWS = `# Architecture Report

**Date:** 2099-01-01

### [S-01] Small modules
- **Impact:** High

### [F-01] The café's god object
- **Impact:** Low
- **Evidence:** \`a.js:1-3\` (\`fee\`), excerpt: "total > 70"

### [F-02] Duplicated fee rule
* **Impact**: High
* **Evidence**:
  - \`a.js:1-3\` (\`fee\`)
  - \`b.js:1-3\` (\`fee\`)
* **Status**: Not yet fixed

### [F-03] Old news
- **Status:** Won't Fix, a false positive

## Hotspots
`;

it.each(Object.entries(savedForms(FLAWS)))(
  "writes each outcome into its flaw's own entry, in a report saved as %s",
  async (form, bytes) => {
    const { write, root, git } = onBranch({ ...loading('a.js', 'b.js'), 'a.js': FEE, 'b.js': FEE });
    const path = 'paad/architecture-reviews/2099-01-01-shop.md';
    write({ [path]: bytes });
    const stages = form === 'crlf';
    const { results } = (await cli(root, ['fix', '--format', 'json', ...(stages ? ['--stage'] : [])])).json();
    expect(results.map(({ id, status }) => `${id} ${status}`)).toEqual([
      'F-02 Fixed',
      'F-01 Skipped',
      "F-03 Won't fix",
    ]);
    expect([git('log', '-1', '--format=%s'), git('diff', '--cached', '--name-only')]).toEqual(
      stages ? ['Start', 'b.js'] : ['fix(architecture): [F-02] Use fee in place of its copy', ''],
    );
    expect(decodeText(readFileSync(join(root, path)))).toMatch(
      /café's[\s\S]*70"\n- \*\*Status:\*\* Skipped\n[\s\S]*`fee`\)\n\* \*\*Status:\*\* Fixed\n(\* \*\*Status .*\n)+\n### \[F-03\]/,
    );
  },
);

it('takes the example from scan to merge', async () => {
  const { github, checkout, pull } = await openPull({ ...SHOP, '.github/qvac.yml': 'gate:\n  settleSeconds: 0\n' }, {});
  pull.state = 'closed';
  const nightly = (name, inputs = {}) =>
    runAction(name, { github, workspace: checkout('main'), event: 'schedule', inputs });
  expect((await nightly('semantic-scan')).outputs['cluster-count']).toBe('2');
  const report = (await nightly('dedup-report')).outputs['json-path'];
  for (const _ of ['first', 'again'])
    expect((await nightly('apply-fixes', { report, base: 'main' })).outputs['fixed-count']).toBe('2');
  expect(github.pulls).toHaveLength(2);
  const { head } = github.pull(2);
  const onPull = (name, inputs) =>
    runAction(name, { github, workspace: checkout(head.ref), payload: { pull_request: { number: 2, head } }, inputs });
  expect((await onPull('pr-review', { 'approve-label': 'bot:ready-to-merge' })).outputs.conclusion).toBe('APPROVED');
  github.addRun(head.sha, 'CI', [{ name: 'test' }]);
  expect((await onPull('ci-gate', { 'settle-seconds': 0 })).status).toBe(0);
  expect((await onPull('pr-verify', { decision: 'merge', 'on-new-commits': 'continue' })).outputs).toMatchObject({
    rating: 'MEDIUM',
    outcome: 'merged',
  });
  expect((await nightly('dedup-report')).outputs['cluster-count']).toBe('0');
});

it('moves a block that stands twice to a typed function once someone agrees, and runs no compiler in a dry run', async () => {
  const fee = (name, rate) => `export function ${name}(id: string): number {
  const loan = loanOf(id);
  let fine = Math.round(loan.daysLate * loan.dailyRate * 1.19);
  if (loan.isReserved && loan.daysLate > 14) {
    fine = Math.min(fine * 2, loan.replacementCost);
  }
  return fine + ${rate};
}
`;
  const { write, fix, read, root } = onBranch({
    '.gitignore': 'node_modules\n',
    'package.json': '{"type":"module"}',
    'tsconfig.json': '{"compilerOptions":{"strict":true,"module":"nodenext","types":[],"lib":["es2020"]}}',
    'loans.ts':
      'export interface Loan { daysLate: number; dailyRate: number; isReserved: boolean; replacementCost: number }\nexport declare function loanOf(id: string): Loan;\n',
    'fees.ts': `import { loanOf } from './loans.js';\n\n${fee('atDesk', 0)}\n${fee('byPost', 95)}`,
  });
  const members = [5, 14].map((line) => ({ file: 'fees.ts', line, endLine: line + 3, name: 'fee', kind: 'block' }));
  write({
    'report.json': JSON.stringify({ version: 1, clusters: [{ id: 'c', concept: 'fee', relation: 'same', members }] }),
  });
  expect((await fix(['--dry-run'])).results[0].diff).toContain('+function getFine(loan) {');
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(realpathSync('node_modules/typescript'), join(root, 'node_modules/typescript'));
  const loads = ['--test-command', '! grep -q loaded fees.ts'];
  expect([statuses(await fix(loads)), statuses(await fix([...loads, '--yes']))]).toEqual([['Skipped'], ['Fixed']]);
  expect(read('fees.ts')).toMatch(/import type \{ Loan \} from '.\/loans(\.js)?';/);
  expect(read('fees.ts')).toContain('function getFine(loan: Loan) {');
  expect(read('fees.ts').match(/let fine = getFine\(loan\);/g)).toHaveLength(2);
});
