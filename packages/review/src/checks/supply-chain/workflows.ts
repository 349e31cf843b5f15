import { lineFinder } from '@qvac/core/text/lines';
import { code } from '@qvac/core/text/words';
import { isMap, isScalar, isSeq, parseDocument, type Scalar, type YAMLMap } from 'yaml';
import type { Check, Hit } from '../check.js';
import { contextsIn } from './expressions.js';

// The fields that whoever opens an issue, pull request or commit can write.
const EVENT_TEXT =
  /^github\.(head_ref|event\.[\w.*-]*\b(title|body|message|page_name|display_title|head_branch|changes\.(title|body)\.from|head\.(ref|label|repo\.(default_branch|description|homepage))|head_repository\.description|(author|committer)\.(name|email)))$|^github(\.event(\.(issue|pull_request|discussion|comment|review|head_commit|commits))?)?$/i;
/** The input of each action that runs what it is given. */
const SCRIPT_INPUTS: Record<string, string> = {
  'actions/github-script': 'script',
  'appleboy/ssh-action': 'script',
  'azure/cli': 'inlineScript',
  'azure/powershell': 'inlineScript',
  'addnab/docker-run-action': 'run',
  'nick-fields/retry': 'command',
  'mikefarah/yq': 'cmd',
};
const FORK_CODE =
  /github\.head_ref|pull_request\.(head\.(sha|ref)|merge_commit_sha)|workflow_run\.head_(sha|branch|commit)|refs\/pull\//;
const RUNS_CHECKOUT =
  /(^|[\s;&|])((npm|npx|pnpm|yarn|bun|node|make|pip3?|python3?|pytest|tox|uv|poetry|go|cargo|mvn|gradle|bundle|composer|dotnet|bash|sh|docker)(\s|$)|\.\/)/;

const textOf = (map: unknown, ...path: string[]): string => String((isMap(map) && map.getIn(path)) || '');
const stepsOf = (job: unknown): YAMLMap[] => {
  const steps = isMap(job) ? job.get('steps') : undefined;
  return isSeq(steps) ? steps.items.filter(isMap) : [];
};

/** The event text behind a context, through the variables of these scopes, nearest first. */
function eventTextOf(path: string, scopes: unknown[]): string | undefined {
  if (EVENT_TEXT.test(path)) return path;
  const name = /^env\.(.*)/i.exec(path)?.[1];
  const owner = name ? scopes.findIndex((scope) => isMap(scope) && scope.hasIn(['env', name])) : -1;
  const inner = owner < 0 ? [] : [...contextsIn(textOf(scopes[owner], 'env', name as string))];
  return inner.map((context) => eventTextOf(context.path, scopes.slice(owner + 1))).find(Boolean);
}

function* injections(
  scopes: [step: YAMLMap, ...outer: unknown[]],
  text: string,
  lineAt: (offset: number) => number,
  privileged: boolean,
): Generator<Hit> {
  const [step] = scopes;
  const input = SCRIPT_INPUTS[textOf(step, 'uses').toLowerCase().split('@')[0] as string];
  const script = step.get('run', true) ?? (input && step.getIn(['with', input], true));
  const [start, end] = (isScalar(script) && script.range) || [0, 0];
  const written = text.slice(start, end);
  // Inside YAML's single quotes, each quote is written twice.
  for (const { path, offset } of contextsIn(written.startsWith("'") ? written.replaceAll("''", "'") : written)) {
    const field = eventTextOf(path, scopes);
    const line = lineAt(start + offset);
    if (!field) continue;
    yield {
      rule: 'supply-chain/workflow-injection',
      line,
      endLine: line,
      key: field,
      ...(privileged && { severity: 'critical' }),
      message: `${code(path)}${path === field ? '' : `, which holds ${code(field)},`} is pasted into the script before it runs, so whoever writes that text can run commands in this job.`,
      fix:
        path === field
          ? 'Pass it through `env:` and read the variable in quotes.'
          : `Let the shell read it, as ${code(`"$${path.slice(4)}"`)}.`,
    };
  }
}

function* forkCheckouts(job: unknown, lineAt: (offset: number) => number): Generator<Hit> {
  const steps = stepsOf(job);
  const refOf = (step: YAMLMap): unknown =>
    textOf(step, 'uses').startsWith('actions/checkout')
      ? step.getIn(['with', 'ref'], true)
      : /gh pr checkout|git (fetch|pull) .*\bpull\//.test(textOf(step, 'run')) && step.get('run', true);
  const first = steps.findIndex(
    (step) => isScalar(refOf(step)) && (FORK_CODE.test(String(refOf(step))) || !step.has('uses')),
  );
  const runs =
    first >= 0 &&
    steps.slice(first).some((step) => RUNS_CHECKOUT.test(textOf(step, 'run')) || textOf(step, 'uses').startsWith('./'));
  const guarded =
    textOf(job, 'environment') ||
    /full_name|\.fork\b|label|author_association|workflow_run\.event\s*==\s*'push'/.test(textOf(job, 'if'));
  if (!runs || guarded) return;
  const step = steps[first] as YAMLMap;
  const ref = refOf(step) as Scalar;
  yield {
    rule: 'supply-chain/fork-code-with-secrets',
    line: lineAt(step.range?.[0] ?? 0),
    endLine: lineAt((ref.range?.[1] ?? 1) - 1),
    key: String(ref),
    message:
      "This job checks out a fork's code and runs it, on a trigger that has the repository's secrets and a write token.",
    fix: 'Run that code under `pull_request`, and hand its results to this workflow as an artifact.',
  };
}

export const workflows: Check = {
  rules: {
    'supply-chain/workflow-injection': {
      severity: 'high',
      confidence: 95,
      exact: true,
      summary: 'A workflow puts event text, such as a title, into `run:`. Critical on a trigger that has secrets.',
    },
    'supply-chain/fork-code-with-secrets': {
      severity: 'critical',
      confidence: 90,
      summary: "A `pull_request_target` or `workflow_run` job runs a fork's code.",
    },
  },
  *inFile({ path, text }) {
    if (!/^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/.test(path)) return;
    const document = parseDocument(text);
    const lineAt = lineFinder(text);
    const on = document.get('on');
    const triggers = (isMap(on) ? on.items.map(({ key }) => key) : isSeq(on) ? on.items : [on]).map(String);
    const jobs = document.get('jobs');
    const privileged = triggers.some((name) =>
      /^(pull_request_target|workflow_run|issues|issue_comment|discussion\w*)$/.test(name),
    );
    for (const job of isMap(jobs) ? jobs.items.map(({ value }) => value) : [document.get('runs')]) {
      for (const step of stepsOf(job)) yield* injections([step, job, document.contents], text, lineAt, privileged);
      if (
        triggers.includes('pull_request_target') ||
        (triggers.includes('workflow_run') && !textOf(on, 'workflow_run', 'branches'))
      )
        yield* forkCheckouts(job, lineAt);
    }
  },
};
