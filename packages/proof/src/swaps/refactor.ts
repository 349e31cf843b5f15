import { posix } from 'node:path';
import { roleOf } from '@qvac/code/files/role';
import type { FileDiff } from '@qvac/core/git/diff';
import { code } from '@qvac/core/text/words';
import type { Sides } from '../change/sources.js';
import type { Doubt } from '../findings.js';
import { isTestFile } from '../suite/runners.js';
import type { Trials } from '../trials.js';
import { looseningsIn } from './expectations.js';

const MAX_DOUBTS = 5;
const FIX = 'Keep the old behaviour, or say in the title that it changes.';

/** A snapshot is checked by the test file that it is named after. */
const testOf = (path: string): string =>
  path.endsWith('.snap') ? posix.join(posix.dirname(path), '..', posix.basename(path, '.snap')) : path;

async function checkFile(
  trials: Trials,
  { base, head }: Sides,
  { path, oldPath, status, hunks }: FileDiff,
): Promise<Doubt[] | undefined> {
  const [before = '', after = ''] = [base.snapshot.read(oldPath), head.snapshot.read(path)];
  const loosenings = status === 'deleted' ? [] : looseningsIn(path, before, after, hunks);
  if (status !== 'deleted' && !loosenings.length) return [];
  const files = [testOf(path)];
  const whole = await trials.run({ [path]: before }, files);
  if (whole.verdict === 'passed' || whole.verdict === 'unknown') return whole.verdict === 'passed' ? [] : undefined;
  const common = { rule: 'proof/changed-expectation', file: path, fix: FIX } as const;
  if (status === 'deleted')
    return whole.verdict === 'failed' && whole.failures.length
      ? [
          {
            ...common,
            line: 1,
            endLine: 1,
            side: 'LEFT',
            key: '',
            message: `The title promises the same behaviour, but this file is deleted, and its test ${code(whole.failures[0] as string)} fails on the new code.`,
          },
        ]
      : [];
  if (!(await trials.passAlone(files))) return undefined;

  // The old file may fail only because of a rename. So each edit is undone by itself, in the new file.
  const doubts: Doubt[] = [];
  for (const { kind, line, old, undone } of loosenings) {
    const { verdict } = await trials.run({ [path]: undone }, files);
    if (verdict === 'unknown') return doubts.length ? doubts : undefined;
    if (verdict !== 'failed') continue;
    const message = `The title promises the same behaviour, but ${kind === 'changed' ? 'what this test expects is changed' : 'a check is dropped here'}. As it was, ${code(old)} fails on the new code.`;
    if (doubts.push({ ...common, line, endLine: line, key: old, message }) >= MAX_DOUBTS) break;
  }
  return doubts;
}

/** Runs the base's tests on the new code, where a change edits them. `untried` are the files on which that showed nothing. */
export async function checkRefactor(trials: Trials, sides: Sides): Promise<{ doubts: Doubt[]; untried: string[] }> {
  const [doubts, untried] = [[] as Doubt[], [] as string[]];
  const isTest = (path: string): boolean =>
    isTestFile(testOf(path)) || (roleOf(path) === 'test' && !trials.suite.canChoose([path]));
  for (const file of sides.diff.filter(({ path, status }) => status !== 'added' && isTest(path))) {
    const found = doubts.length < MAX_DOUBTS ? await checkFile(trials, sides, file) : undefined;
    if (found) doubts.push(...found);
    else untried.push(file.path);
  }
  return { doubts, untried };
}
