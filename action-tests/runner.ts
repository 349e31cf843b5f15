import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gitIn, scratch, testRepository } from '@qvac/core/testing/repository';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { startGitHub, TOKEN } from './stand-ins/github.js';

/** The runners' Node comes from npm on Linux. Elsewhere the tests use their own. */
export const NODE_24 =
  process.platform === 'linux' && process.arch === 'x64'
    ? resolve('action-tests/node_modules/node-24/bin/node')
    : process.execPath;

/** All that a child process gets. An address that no test sets leads to a closed loopback port. */
export const scrubbed = (extra = {}) => ({
  PATH: process.env.PATH,
  HOME: scratch(),
  NO_COLOR: '1',
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  QVAC_WAIT_SCALE: '0.01',
  GITHUB_API_URL: 'http://127.0.0.1:1',
  ANTHROPIC_BASE_URL: 'http://127.0.0.1:1',
  ...extra,
});

export const githubEnv = (github) => ({
  GITHUB_API_URL: github.url,
  GITHUB_GRAPHQL_URL: `${github.url}/graphql`,
  GITHUB_SERVER_URL: github.url,
  GITHUB_REPOSITORY: 'o/r',
});

export function run(program, args, { input = '', started = (_child) => {}, ...options }) {
  const child = spawn(program, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  child.stdin.on('error', () => {}).end(input);
  started(child);
  return new Promise((done) =>
    child.on('close', (status) => done({ status, ...output, json: () => JSON.parse(output.stdout) })),
  );
}

export const cli = (cwd, args, { github = undefined, env = {}, node = [], ...options } = {}) =>
  run(process.execPath, [...node, resolve('dist/cli.js'), ...args], {
    cwd,
    env: scrubbed({ ...(github && { ...githubEnv(github), GITHUB_TOKEN: TOKEN }), ...env }),
    ...options,
  });

/** The `permissions` block of the example in an action's README. */
const permissionsOf = (name) =>
  Object.values(parse(/^```yaml\n([\s\S]*?)^```/m.exec(readFileSync(join(name, 'README.md'), 'utf8'))[1]).jobs)[0]
    .permissions;

/**
 * Runs a bundled action as the runner does. Inputs and outputs must be those that its action.yml declares. Its token
 * may do what its README grants, and what `grant` adds.
 */
export async function runAction(
  name,
  {
    github,
    workspace = scratch(),
    event = 'pull_request',
    payload = {},
    inputs = {},
    env = {},
    home = '.',
    grant = {},
  },
) {
  github.granted = { ...permissionsOf(name), ...grant };
  const manifest = parse(readFileSync(join(home, name, 'action.yml'), 'utf8'));
  expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  const temp = scratch();
  const file = (fileName, text = '') => {
    writeFileSync(join(temp, fileName), text);
    return join(temp, fileName);
  };
  const defaults = Object.entries(manifest.inputs).map(([key, input]) => [
    key,
    String(input.default ?? '')
      .replace('${{ github.token }}', TOKEN)
      .replace(/\$\{\{.*\}\}/, ''),
  ]);
  const result = await run(NODE_24, [resolve(home, name, manifest.runs.main)], {
    cwd: workspace,
    env: scrubbed({
      ...githubEnv(github),
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: file('event.json', JSON.stringify(payload)),
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      GITHUB_RUN_ID: '1',
      GITHUB_RUN_ATTEMPT: '1',
      ...Object.fromEntries(
        [...defaults, ...Object.entries(inputs)].map(([key, value]) => [`INPUT_${key.toUpperCase()}`, String(value)]),
      ),
      ...env,
    }),
  });
  github.granted = undefined;
  const read = (fileName) => readFileSync(join(temp, fileName), 'utf8');
  const outputs = Object.fromEntries(
    [...read('output').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)].map(([, key, , value]) => [key, value]),
  );
  expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)));
  return { ...result, outputs, summary: read('summary') };
}

/** A pull request from `change` into `main`, on a bare remote behind a loopback GitHub. */
export async function openPull(base, head, fields = {}) {
  const author = testRepository(base);
  const remote = scratch();
  gitIn(remote, 'init', '-q', '--bare', '-b', 'main');
  author.git('remote', 'add', 'origin', remote);
  author.git('switch', '-q', '-c', 'change');
  const push = (files, message?) => {
    const sha = author.commit(files, message);
    author.git('push', '-q', '--all', 'origin');
    return sha;
  };
  push(head);
  const github = await startGitHub(remote);
  const pull = github.addPull(fields);
  /** What actions/checkout leaves by default: one commit, and no other branch. */
  const checkout = (branch = 'change') => {
    const folder = scratch();
    gitIn(folder, 'clone', '-q', '--depth=1', '--branch', branch, pathToFileURL(remote).href, '.');
    gitIn(folder, 'switch', '-q', '--detach');
    return folder;
  };
  const payload = () => ({ pull_request: { number: pull.number, head: { sha: github.pull(pull.number).head.sha } } });
  const act = (name, inputs = {}, options = {}) =>
    runAction(name, { github, workspace: checkout(), payload: payload(), inputs, ...options });
  return { author, remote, github, pull, push, checkout, payload, act };
}
