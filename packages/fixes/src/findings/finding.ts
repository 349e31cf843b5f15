import { compareTexts, lineAfterChange } from '@qvac/core/git/diff';
import { Snapshot } from '@qvac/core/git/snapshot';
import { pathProblem } from '@qvac/core/git/worktree';
import type { ListedFinding } from '../entries.js';
import { alreadyFixed, type Outcome, type Proposal, skipped, type Workshop } from '../task.js';
import { draftFix } from './draft.js';

const PRESERVING = /^(leftovers|types|docs)\//;

const placesOf = (lines: string[], wanted: string[]): number[] =>
  lines.flatMap((_, start) => (wanted.every((line, n) => lines[start + n] === line) ? start : []));

/** Where the finding's lines are now, counted from zero. */
function locate(
  now: string,
  then: string | undefined,
  { line = 1, endLine = line, excerpt }: ListedFinding,
): number | 'gone' | 'unsure' {
  const [lines, count] = [now.split('\n'), endLine - line + 1];
  const quoted = excerpt?.text.split('\n').slice(line - excerpt.line, line - excerpt.line + count);
  const committed = then?.split('\n').slice(line - 1, endLine);
  const own = quoted?.length === count ? quoted : committed;
  if (!own?.length) return 'unsure';
  const places = placesOf(lines, own);
  if (then !== undefined && String(committed) === String(own)) {
    const hunks = compareTexts(then, now);
    const isTouched = hunks.some(({ removed }) => removed.some((at) => at >= line && at <= endLine));
    const moved = lineAfterChange(hunks, line) - 1;
    if (!isTouched && places.includes(moved)) return moved;
    return places.length < placesOf(then.split('\n'), own).length ? 'gone' : 'unsure';
  }
  const inContext = excerpt
    ? placesOf(lines, excerpt.text.split('\n')).map((start) => start + line - excerpt.line)
    : [];
  return [inContext, places].find(({ length }) => length === 1)?.[0] ?? (places.length ? 'unsure' : 'gone');
}

/** A finding of a review, or a point of feedback. */
export function fixFinding(
  workshop: Workshop,
  finding: ListedFinding,
  commit: string | undefined,
): Promise<Proposal | Outcome> | Proposal | Outcome {
  const { file, line, endLine = line, suggestion, verdict = 'open', rule = '' } = finding;
  const { tree, codebase } = workshop;
  if (verdict === 'already-addressed') return alreadyFixed('The feedback says that it is addressed.');
  if (verdict === 'invalid' || verdict === 'out-of-scope')
    return { status: "Won't fix", reason: `The point is ${verdict}.` };
  if (!['open', 'valid'].includes(verdict) || !file || !line || finding.side || /^(secrets|policy|ci)\//.test(rule))
    return skipped('It is for a person to read. It changes nothing.');
  const problem = pathProblem(tree.root, file);
  if (problem) return skipped(`Refused: ${problem}.`);
  const text = codebase.snapshot.read(file);
  if (text === undefined) return skipped(`${file} is no longer there.`);
  const then = commit && tree.findCommit(commit);
  const start = locate(text, then ? new Snapshot(tree, { commit: then }).read(file) : undefined, finding);
  if (start === 'unsure') return skipped('Its lines cannot be found for certain. Write the report again.');
  if (start === 'gone')
    return suggestion !== undefined && text.includes(suggestion)
      ? alreadyFixed('The code already reads as suggested.')
      : skipped('Its lines have changed since. Write the report again to see whether it holds.');
  if (suggestion === undefined) return draftFix(workshop, file, [finding.message, finding.fix].join('\n'), start + 1);
  const [lines, replacement] = [text.split('\n'), suggestion ? suggestion.split('\n') : []];
  const count = (endLine as number) - line + 1;
  if (
    replacement.length >= count &&
    placesOf(lines, replacement).some((at) => at <= start && start + count <= at + replacement.length)
  )
    return alreadyFixed('The code already reads as suggested.');
  return {
    edits: { [file]: lines.toSpliced(start, count, ...replacement).join('\n') },
    summary: `${rule ? `Fix ${rule}` : 'Apply a suggestion'} in ${file}`,
    preserving: PRESERVING.test(rule),
  };
}
