import { callFunction, normalised } from '@qvac/code/sandbox/call';
import { isThrow, sameResult } from '@qvac/code/sandbox/values';
import { Library } from '@qvac/code/units/library';
import { isAtLeast, type Severity, type Witness } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { squeezed } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Change } from '../change/change.js';

export const claimSchema = z.object({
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

export type Claim = z.infer<typeof claimSchema> & { family: string };

export const MIN_CONFIDENCE = 80;
/** Models miscount lines a little. */
const SLACK_LINES = 2;

/** Where a quote really stands, nearest to the claimed line. With `anywhere`, it may have moved. */
export function locate(
  snapshot: Snapshot,
  { file, line, quote }: Pick<Claim, 'file' | 'line' | 'quote'>,
  anywhere = false,
): { line: number; endLine: number } | undefined {
  const lines = (snapshot.read(file) ?? '').split('\n').map(squeezed);
  const [wanted, length] = [squeezed(quote), quote.trim().split('\n').length];
  const starts = lines
    .map((_, n) => n)
    .filter((n) => anywhere || Math.abs(n + 1 - line) <= SLACK_LINES)
    .sort((a, b) => Math.abs(a + 1 - line) - Math.abs(b + 1 - line));
  const start =
    wanted.length < 3
      ? undefined
      : starts.find((n) => {
          const at = lines
            .slice(n, n + length)
            .join('')
            .indexOf(wanted);
          return at >= 0 && at < (lines[n]?.length ?? 0);
        });
  return start === undefined ? undefined : { line: start + 1, endLine: start + length };
}

/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
export async function checkRun(snapshot: Snapshot, { file, run }: Claim): Promise<Witness | false | undefined> {
  const [actual] = run ? await callFunction(Library.of(snapshot), file, run.function, [run.arguments]) : [];
  if (!run || actual === undefined) return undefined;
  const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await normalised(run.result);
  return (
    claimed !== undefined &&
    (isThrow(claimed) ? isThrow(actual) : sameResult(claimed, actual)) && {
      input: `${run.function}(${run.arguments})`,
      results: [actual],
    }
  );
}

/** The model proposes a severity, and these rules cap it. */
export function severityOf({ files }: Change, claim: Claim): Severity {
  const hunks = files.find(({ path }) => path === claim.file)?.hunks ?? [];
  const isInChange = hunks.some(
    ({ newStart, newLines }) => claim.line < newStart + newLines && newStart <= claim.endLine,
  );
  if (!claim.introduced || !isInChange) return 'info';
  return !claim.trigger.trim() && isAtLeast(claim.severity, 'high') ? 'medium' : claim.severity;
}

export const overlap = (a: { file?: string; line?: number; endLine?: number }, b: Claim): boolean =>
  a.file === b.file && (a.line ?? 0) <= b.endLine && b.line <= (a.endLine ?? a.line ?? 0);
