import { posix } from 'node:path';
import type { Claude } from '@qvac/core/claude/client';
import type { Config } from '@qvac/core/config/schema';
import type { Finding } from '@qvac/core/findings';
import { diffSnapshots, lineAfterChange } from '@qvac/core/git/diff';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { Worktree } from '@qvac/core/git/worktree';
import type { Log } from '@qvac/core/log';
import { prove } from '@qvac/proof/prove';
import type { CoverageReport } from '@qvac/proof/reach/reports';
import { Suite } from '@qvac/proof/suite/suite';
import { draftTests, type Intent } from './drafts.js';
import { impactOf } from './impact.js';
import { rate } from './rating.js';
import type { Examination } from './result.js';

export interface ExamineOptions {
  config: Config;
  log: Log;
  reports?: CoverageReport[];
  claude?: Claude;
}

/** Tests run on a merge with the base, but a finding names a line of the change's own commit. */
function atCommit(findings: Finding[], tested: Snapshot, shown: Snapshot): Finding[] {
  const moves = diffSnapshots(tested, shown);
  return findings.map((finding) => {
    const { file, line, endLine, excerpt, side } = finding;
    const moved = moves.find(({ oldPath }) => oldPath === file);
    if (!moved || !line || side) return finding;
    const shift = lineAfterChange(moved.hunks, line) - line;
    return {
      ...finding,
      file: moved.path,
      line: line + shift,
      endLine: (endLine ?? line) + shift,
      excerpt: excerpt && { ...excerpt, line: excerpt.line + shift },
    };
  });
}

/** Tests the worktree's commit against a base, and rates it. Drafted tests that pass are committed in the worktree. */
export async function examine(
  tree: Worktree,
  commits: { base: string; head: string },
  intent: Intent,
  { config, log, reports = [], claude }: ExamineOptions,
): Promise<Examination> {
  const [base, head, tested] = [
    new Snapshot(tree, { commit: commits.base }),
    new Snapshot(tree, { commit: commits.head }),
    tree.snapshot(),
  ];
  const suite = await Suite.prepare(tree, config.tests, log);
  const guessed = impactOf(base, tested, config.criticalPaths);
  // The lines of a report are those of the change's own commit.
  const fitting = reports.map((report) => ({
    ...report,
    files: new Map([...report.files].filter(([written]) => !differsIn(tested, head, written, guessed.changed))),
  }));
  const { tests, findings, proof } = await prove({
    suite,
    base,
    title: intent.title,
    related: guessed.tests,
    reports: fitting,
    config,
    log,
  });
  const isReached = (path: string): boolean =>
    proof.reach.some(({ file, lines, unreached }) => file === path && lines.length > 0 && !unreached.length);
  const impact = { ...guessed, gaps: guessed.gaps.filter(({ file }) => !isReached(file)) };
  const drafts = tests.status === 'failed' ? [] : await draftTests(suite, intent, impact.gaps, claude);
  const examined = { impact, tests, drafts, proof, findings: atCommit(findings, tested, head) };
  return { ...examined, ...rate(examined) };
}

const differsIn = (a: Snapshot, b: Snapshot, written: string, changed: string[]): boolean =>
  changed.some((path) => posix.basename(path) === written.split(/[\\/]/).at(-1) && a.blobOf(path) !== b.blobOf(path));
