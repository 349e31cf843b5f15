import { isThrow } from '@qvac/code/sandbox/values';
import { code } from '@qvac/core/text/words';
import type { Runner } from '../suite/runners.js';
import type { Difference } from './witness.js';

const STRING_OR = (rest: string): RegExp => new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${rest}`, 'g');
const PYTHON_WORDS: Record<string, string> = { true: 'True', false: 'False', null: 'None', undefined: 'None' };

const inPython = (source: string): string =>
  source.replace(STRING_OR('\\b(true|false|null|undefined)\\b|(\\w+)(?=: )'), (all, word, key) =>
    word ? (PYTHON_WORDS[word] as string) : key ? `"${key}"` : all,
  );

/** A line to paste into a test. Undefined where the values cannot be written in the test's language. */
export function assertionFor(
  { name, input, results: [result], isInArguments }: Difference,
  runner: Runner,
  path: string,
): string | undefined {
  const call = `${name}(${input})`;
  if (isInArguments) return undefined;
  if (runner === 'pytest') return isThrow(result) ? undefined : inPython(`assert ${call} == ${result}`);
  if (runner === 'go test')
    return isThrow(result) || /[[{]|null|undefined/.test(input + result)
      ? undefined
      : `if got := ${call}; got != ${result} { t.Errorf("got %v", got) }`;
  if (!/\.[mc]?[jt]sx?$/.test(path)) return undefined;
  if (runner === 'vitest' || runner === 'jest')
    return isThrow(result) ? `expect(() => ${call}).toThrow()` : `expect(${call}).toEqual(${result})`;
  return isThrow(result) ? `assert.throws(() => ${call})` : `assert.deepStrictEqual(${call}, ${result})`;
}

export function differenceSentence({ name, input, results, isInArguments }: Difference, runner: Runner): string {
  const shown = (source: string): string => code(runner === 'pytest' ? inPython(source) : source, 260);
  const outcome = (result: string): string => (isThrow(result) ? 'an error' : shown(result));
  return `${shown(`${name}(${input})`)} ${isInArguments ? 'leaves its arguments as' : 'gives'} ${outcome(results[0])}, and with the edit ${outcome(results[1])}.`;
}
