import { listOf } from '@qvac/core/text/words';
import { functionsOf } from '../common-syntax/lowered.js';
import type { Library } from '../units/library.js';
import { UnitFinder } from '../units/units.js';
import { linkUnit } from './linker.js';
import { NO_RESULT, OUTSIDE, runInSandbox, sandboxed } from './sandbox.js';
import { isSummary, unmarked } from './values.js';

/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source: string): string => `Function(${JSON.stringify(`return [${source}\n]`)})()`;

async function run(program: string, argumentLists: string[]): Promise<(string | undefined)[]> {
  const outcome = await sandboxed(() =>
    runInSandbox(
      program,
      argumentLists.map(
        (source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`,
      ),
    ),
  );
  return argumentLists.map((_, n) =>
    typeof outcome === 'string' ||
    [NO_RESULT, OUTSIDE].includes(outcome[n] as string) ||
    isSummary(outcome[n] as string)
      ? undefined
      : unmarked(outcome[n] as string),
  );
}

/** A call with arguments that were no JavaScript has no result. */
const guarded = (callee: string): string =>
  `return (...args) => (args[0] === '$invalid' ? $unknown() : ${callee}(...args));`;

/** The sandbox rounds the numbers that it writes. This adds every digit, and what the call did to its arguments. */
const exactly = (order: number[] | 'as given'): string =>
  `((...args) => { const result = $unit(${order === 'as given' ? '...args' : order.map((n) => `args[${n}]`)}); try { return [result, JSON.stringify([result, args])]; } catch { return [result]; } })`;

/** Calls a function by name, on arguments given as source text. A result is undefined where the sandbox cannot say. */
export async function callFunction(
  library: Library,
  path: string,
  name: string,
  argumentLists: string[],
  exactInOrder?: number[] | 'as given',
): Promise<(string | undefined)[]> {
  const file = library.open(path);
  const holder =
    typeof file === 'object'
      ? functionsOf(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
      : undefined;
  const unit = typeof file === 'object' && holder ? new UnitFinder(library, file).ofFunction(holder, true) : undefined;
  // One that takes `this` or its surroundings cannot be called by its arguments alone.
  const program = unit && unit.inputs.length === holder?.parameters.length ? linkUnit(library, unit) : undefined;
  return program
    ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
    : argumentLists.map(() => undefined);
}

/** Why `callFunction` gave no result for a function. */
export function whyNoResult(library: Library, path: string, name: string): string {
  const file = library.open(path);
  if (typeof file === 'string') return `the file cannot be read: ${file}`;
  if (file.language !== 'javascript') return 'only JavaScript and TypeScript can be run';
  const names = functionsOf(file).map((item) => (item.owner ? `${item.owner}.${item.name}` : item.name));
  const holder = functionsOf(file)[names.indexOf(name)];
  if (!holder) return `the file has no function of that name. It has ${listOf(names, 20) || 'none'}`;
  const unit = new UnitFinder(library, file).ofFunction(holder, true);
  if (!unit?.selfContained) return 'it is too long, waits for something, or calls code that is not plain computation';
  const outside = unit.inputs.slice(holder.parameters.length).map((input) => input.name);
  return outside.length
    ? `it takes ${listOf(outside)} from its surroundings`
    : 'the arguments are not JavaScript, or the call reached a package, input or output, or ran too long';
}

/** A value written as source text, in the form in which the sandbox writes results. */
export const normalised = async (source: string): Promise<string | undefined> =>
  (await run(guarded('((value) => value)'), [source]))[0];
