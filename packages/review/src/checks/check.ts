import type { Role } from '@qvac/code/files/role';
import { linesOf, type Node, shapeOf } from '@qvac/code/javascript/nodes';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { SourceFile } from '@qvac/code/source-file';
import { TreeNode } from '@qvac/code/syntax/tree';
import type { Finding, Severity } from '@qvac/core/findings';
import type { Log } from '@qvac/core/log';
import type { Rerun } from '@qvac/duplicates/change/behaviour';
import type { RegisterSource } from '@qvac/duplicates/change/copies';
import type { Change, ChangedFile } from '../change/change.js';

export interface Rule {
  severity: Severity;
  confidence: number;
  summary: string;
  /** An edit to an old fault makes it a new one, as when one secret replaces another. */
  exact?: boolean;
}

/** A finding before it is graded and given an id. */
export interface Hit extends Omit<Finding, 'id' | 'severity' | 'confidence' | 'excerpt'> {
  /** What the fault is, in a form that moving and reformatting do not change. */
  key: string;
  severity?: Severity;
  confidence?: number;
  /** For a hit of `inFile` that proves new: a look at the rest of the repository, which may change or withdraw it. */
  reconsider?(change: Change): Hit | undefined;
}

export interface CheckContext {
  register?: RegisterSource;
  log: Log;
  /** Every built-in rule. */
  ruleNames: string[];
  /** Checks add the changed functions that behaved the same on every input tried. */
  unchanged: Omit<Rerun, 'witness'>[];
}

export interface Check {
  rules: Record<string, Rule>;
  /** The kinds of file that `inFile` and `aroundFile` look at. All, if absent. */
  roles?: Role[];
  /** Runs on both versions of each changed file. What the base already had is taken away. */
  inFile?(file: SourceFile, codebase: Codebase): Iterable<Hit>;
  /** Runs on the two versions of a file that no person wrote, such as a lockfile. The first is empty for a new file. */
  inUnreviewed?(path: string, before: string, after: string, change: Change): Iterable<Hit>;
  /** Runs once for each changed file, may look at the whole repository, and reports only what the change introduces. */
  aroundFile?(file: ChangedFile, change: Change, context: CheckContext): Iterable<Hit> | Promise<Hit[]>;
  /** Runs once, and reports only what the change introduces. */
  inChange?(change: Change, context: CheckContext): Iterable<Hit> | Promise<Hit[]>;
}

/** The lines and key of a hit at a node. Give `keyed` where part of the node says enough, so that other edits do not make it new. */
export function at(
  node: Node | TreeNode,
  keyed: Node | TreeNode = node,
): { line: number; endLine: number; key: string } {
  const { line, endLine } = node instanceof TreeNode ? node : linesOf(node);
  return { line, endLine, key: keyed instanceof TreeNode ? keyed.shape : shapeOf(keyed) };
}

/** Whether a comment on these lines, or just above them, matches. */
export const hasComment = (file: SourceFile, lines: { line: number; endLine: number }, pattern = /./): boolean =>
  file.comments.some(
    (comment) => comment.endLine >= lines.line - 1 && comment.line <= lines.endLine && pattern.test(comment.text),
  );

/** A suggestion that swaps text on one line, where it stands there exactly once. */
export function swapOnLine(file: SourceFile, line: number, from: string, to: string): string | undefined {
  const parts = file.lines()[line - 1]?.split(from);
  return parts?.length === 2 ? parts.join(to) : undefined;
}
