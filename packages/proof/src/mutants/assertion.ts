import { isThrow } from '@qvac/code/sandbox/values';
import { code } from '@qvac/core/text/words';
import type { Runner } from '../suite/runners.js';
import type { Difference } from './witness.js';

/** A line to paste into a test. Undefined where the difference is not in the result. */
export function assertionFor(
  { name, input, results: [result], isInArguments }: Difference,
  runner: Runner,
): string | undefined {
  const call = `${name}(${input})`;
  if (isInArguments) return undefined;
  if (runner === 'vitest' || runner === 'jest')
    return isThrow(result) ? `expect(() => ${call}).toThrow()` : `expect(${call}).toEqual(${result})`;
  return isThrow(result) ? `assert.throws(() => ${call})` : `assert.deepStrictEqual(${call}, ${result})`;
}

export function differenceSentence({ name, input, results, isInArguments }: Difference): string {
  const outcome = (result: string): string => (isThrow(result) ? 'an error' : code(result, 260));
  return `${code(`${name}(${input})`, 260)} ${isInArguments ? 'leaves its arguments as' : 'gives'} ${outcome(results[0])}, and with the edit ${outcome(results[1])}.`;
}
