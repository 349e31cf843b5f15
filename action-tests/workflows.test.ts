import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parseConfig } from '@qvac/core/config/load';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { cli } from './runner.js';

const read = (path) => readFileSync(path, 'utf8');
const actions = readdirSync('.').filter((folder) => existsSync(`${folder}/action.yml`));
const pages = [
  'README.md',
  ...actions.map((name) => `${name}/README.md`),
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const snippets = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text], n) => [`${page} ${n + 1}`, text]),
);
const workflows = readdirSync('.github/workflows').map((name) => [name, read(`.github/workflows/${name}`)]);

/** What one of our own actions or workflows declares. Undefined for someone else's. */
function declared(uses = '') {
  const path = /^(?:\$|\.|org\/qvac-actions)\/([^@]+)/.exec(uses)?.[1];
  if (!path) return undefined;
  return path.endsWith('.yml') ? (parse(read(path)).on.workflow_call ?? {}) : parse(read(`${path}/action.yml`));
}

async function problemsIn(content) {
  const { value, context } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  const template = value && (await convertWorkflowTemplate(context, value));
  const problems = [
    ...context.errors.getErrors().map(({ message }) => message),
    ...(template?.errors ?? []).map(({ Message }) => Message),
  ];
  for (const [name, job] of Object.entries(parse(content).jobs ?? {})) {
    for (const step of [job, ...(job.steps ?? [])]) {
      const own = declared(step.uses);
      for (const [given, known] of own
        ? [
            [step.with, own.inputs],
            [step.secrets, own.secrets],
          ]
        : [])
        problems.push(
          ...Object.keys(given ?? {})
            .filter((key) => !(key in (known ?? {})))
            .map((key) => `${step.uses} has no ${key}`),
        );
      for (const [, output] of own && step.id
        ? JSON.stringify(job).matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))
        : [])
        if (!(output in own.outputs)) problems.push(`${step.uses} has no output ${output}`);
      if (step.run?.includes('${{')) problems.push(`${name} puts an expression into run:`);
    }
  }
  return problems;
}

it('notices a broken workflow, an unknown input and an unknown output', async () => {
  const text =
    'on: push\njobs:\n  a:\n    runs-on: x\n    stepz: 1\n    steps:\n      - { id: g, uses: $/ci-gate, with: { wait: 1 } }\n      - { if: steps.g.outputs.verdict, run: x }\n';
  expect((await problemsIn(text)).join()).toMatch(/stepz.*has no wait.*has no output verdict/);
});

it.each(workflows)('%s is valid, with permissions and timeouts', async (_, text) => {
  expect(await problemsIn(text)).toEqual([]);
  const { jobs, permissions, on } = parse(text);
  expect(Object.values(jobs).filter((job) => !job.uses && !job['timeout-minutes'])).toEqual([]);
  expect(permissions ?? on.workflow_call).toBeDefined();
});

it.each(snippets)('the snippet in %s is a valid workflow or config', async (name, text) => {
  if (/^jobs:/m.test(text)) expect(await problemsIn(text)).toEqual([]);
  else expect(parseConfig(text, name)).toBeDefined();
});

it.each(actions)('%s/action.yml is valid, and its entry is built', (name) => {
  const content = read(`${name}/action.yml`);
  expect(parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual(
    [],
  );
  expect([parse(content).runs.using, existsSync(join(name, parse(content).runs.main))]).toEqual(['node24', true]);
});

it('init writes valid starters, and overwrites nothing', async () => {
  const { root } = testRepository({ '.github/workflows/qvac-nightly.yml': 'mine' });
  const { files } = (await cli(root, ['init', '--format', 'json'])).json();
  expect([
    files.filter(({ written }) => !written).length,
    read(join(root, '.github/workflows/qvac-nightly.yml')),
  ]).toEqual([1, 'mine']);
  const fresh = testRepository({}).root;
  await cli(fresh, ['init']);
  for (const { path } of files.filter((file) => file.path.includes('workflows')))
    expect(await problemsIn(read(join(fresh, path)))).toEqual([]);
  expect(parseConfig(read(join(fresh, '.github/qvac.yml')).replace(/^# (?=\w+: [[{c])/gm, ''), 'qvac.yml').preset).toBe(
    'conventional',
  );
});
