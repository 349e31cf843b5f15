import type { Runnable } from '@qvac/code/sandbox/runnable';
import { NO_RESULT, OUTSIDE, runInSandbox } from '@qvac/code/sandbox/sandbox';
import { isSummary } from '@qvac/code/sandbox/values';
import type { Agreement } from '../../units/agreement.js';
import { scaled } from '../../units/probe.js';

/** For each input of the second unit, which input of the first it is, and by what factor. */
export type Mapping = { from: number; factor: number }[];

export const mapped = (mapping: Mapping, input: string[]): string[] =>
  mapping.map(({ from, factor }) => scaled(input[from] ?? 'undefined', factor));

/** What running two units side by side showed. */
export interface Trial {
  mapping: Mapping;
  agreement: Agreement;
  /** The inputs were general ones, such as lists and text, and not made from the pair's own fields and numbers. */
  general: boolean;
  /** The smallest input found on which they differ, as the first unit takes it. */
  witness?: { input: string[]; results: string[] };
  /** An input that only one of them refuses. */
  refusal?: { side: number; input: string[] };
}

class Unrunnable extends Error {}

/** Undefined if a unit turns out to reach outside the sandbox. */
export function orUnrunnable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unrunnable) return undefined;
    throw error;
  }
}

export function resultsOf({ program }: Runnable, inputs: string[][]): string[] {
  const excused = Number(inputs.some(([first]) => first?.startsWith('new Date')));
  const outcome = inputs.length
    ? runInSandbox(
        program,
        inputs.map((input) => input.join()),
        excused,
      )
    : [];
  if (typeof outcome === 'string' || outcome.filter((result) => result === OUTSIDE).length > excused)
    throw new Unrunnable();
  return outcome.map((result) => (result === OUTSIDE ? NO_RESULT : result));
}

export function runBoth(a: Runnable, b: Runnable, mapping: Mapping, inputs: string[][]): [string[], string[]] {
  return [
    resultsOf(a, inputs),
    resultsOf(
      b,
      inputs.map((input) => mapped(mapping, input)),
    ),
  ];
}

export const isShowable = (result: string | undefined): result is string =>
  result !== undefined && result !== NO_RESULT && !isSummary(result) && !/\.\.\.[,\]\s]/.test(result);

export function refusalIn({ refused }: Agreement, inputs: string[][]): Trial['refusal'] {
  const side = refused[0].length ? 0 : 1;
  const [input] = refused[side].map((n) => inputs[n] as string[]).sort((x, y) => x.join().length - y.join().length);
  return input && { side, input };
}
