import { callFunction, normalised } from '@qvac/code/sandbox/call';
import { isThrow, sameResult } from '@qvac/code/sandbox/values';
import { Library } from '@qvac/code/units/library';
import type { Place } from '@qvac/core/findings';
import { isAtLeast, type Severity, type Witness } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { squeezed } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Change } from '../change/change.js';
import { saysTheSame } from '../same-point.js';

/** A quote that is this much nearer among the removed lines means those, though the new file has it too. */
const FAR = 10;

export const claimSchema = z.object({
  reviewer: z.string().default(''),
  file: z.string(),
  line: z.int(),
  endLine: z.int(),
  quote: z.string(),
  message: z.string(),
  fix: z.string(),
  trigger: z.string(),
  severity: z.enum(['critical', 'high', 'medium', 'low']),
  confidence: z.int(),
  introduced: z.boolean(),
  run: z.object({ function: z.string(), arguments: z.string(), result: z.string() }).nullable(),
});

export type Claim = z.infer<typeof claimSchema> & { family: string; side?: 'LEFT' };

/** The lines on which a quote stands, nearest to the claimed line first. */
function placesOf(text: string, { line, quote }: Claim): { line: number; endLine: number }[] {
  const lines = text.split('\n').map(squeezed);
  const [wanted, length] = [squeezed(quote.replace(/^[-+ ]?\d+: /gm, '')), quote.trim().split('\n').length];
  if (wanted.length < 3) return [];
  return lines
    .flatMap((own, n) => {
      const at = lines
        .slice(n, n + length)
        .join('')
        .indexOf(wanted);
      return at >= 0 && at < own.length ? { line: n + 1, endLine: n + length } : [];
    })
    .sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line));
}

/** Where a claim's quote really stands: in the new file, or else on lines that the change removes. Models miscount lines. */
export function locate(
  { files, head, base }: Change,
  claim: Claim,
): Pick<Claim, 'line' | 'endLine' | 'side'> | undefined {
  const changed = files.find(({ path }) => path === claim.file);
  const removed = changed?.hunks.flatMap((hunk) => hunk.removed) ?? [];
  const [now] = placesOf(head.snapshot.read(claim.file) ?? '', claim);
  const gone = placesOf((changed && base.snapshot.read(changed.oldPath)) ?? '', claim).find(({ line, endLine }) =>
    removed.some((old) => line <= old && old <= endLine),
  );
  const isGone = gone && (!now || Math.abs(gone.line - claim.line) + FAR < Math.abs(now.line - claim.line));
  return isGone ? { ...gone, side: 'LEFT' } : now && { ...now, side: undefined };
}

/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
export async function checkRun(snapshot: Snapshot, { file, run }: Claim): Promise<Witness | false | undefined> {
  const [actual] = run ? await callFunction(Library.of(snapshot), file, run.function, [run.arguments]) : [];
  if (!run || actual === undefined) return undefined;
  const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await normalised(run.result);
  // A result that is described in words can be neither shown nor refuted.
  if (claimed === undefined) return undefined;
  return (
    (isThrow(claimed) ? isThrow(actual) : sameResult(claimed, actual)) && {
      input: `${run.function}(${run.arguments})`,
      results: [actual],
    }
  );
}

/** The model proposes a severity, and these rules cap it. */
export function severityOf(claim: Claim): Severity {
  if (!claim.introduced) return 'info';
  return !claim.trigger.trim() && isAtLeast(claim.severity, 'high') ? 'medium' : claim.severity;
}

/** Whether two findings name the same fault. Two on the same lines may well be different ones. */
export const isSameClaim = (a: Partial<Place> & { message: string }, b: Claim): boolean =>
  a.file === b.file &&
  (a.line ?? 0) <= b.endLine &&
  b.line <= (a.endLine ?? a.line ?? 0) &&
  saysTheSame(a.message, b.message);
