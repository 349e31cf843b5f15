import { callFunction } from '@qvac/code/sandbox/call';
import { isThrow } from '@qvac/code/sandbox/values';
import { sampleArguments } from '@qvac/code/tests/samples';
import type { Library } from '@qvac/code/units/library';

export interface Named {
  file: string;
  name: string;
}

/** What a copy returns today. */
export interface Behaviour {
  inputs: string[][];
  results: (string | undefined)[];
}

const MOST_REORDERED = 4;

const ordersOf = (items: number[]): number[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((first) => ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

/** Follows an import, so that it works before and after a merge. */
function run(library: Library, { file, name }: Named, inputs: string[][]): Promise<(string | undefined)[]> {
  const lowered = library.open(file);
  const home = typeof lowered === 'object' ? library.homeOf(lowered, name) : undefined;
  return callFunction(
    library,
    home?.file.path ?? file,
    home?.name ?? name,
    inputs.map((input) => input.join(', ')),
  );
}

/** Undefined where the sandbox cannot run it, or learns nothing from doing so. */
export async function behaviourOf(library: Library, copy: Named): Promise<Behaviour | undefined> {
  const inputs = sampleArguments(library, copy.file, copy.name);
  const results = await run(library, copy, inputs);
  return new Set(results.filter((result) => result !== undefined && !isThrow(result))).size > 1
    ? { inputs, results }
    : undefined;
}

/** The first input on which a function departs from the recorded results, in words. */
export async function departure(
  library: Library,
  other: Named,
  { inputs, results }: Behaviour,
  order?: number[],
): Promise<string | undefined> {
  const now = await run(
    library,
    other,
    order ? inputs.map((input) => order.map((n) => input[n] ?? 'undefined')) : inputs,
  );
  const at = results.findIndex((result, n) => result !== undefined && result !== now[n]);
  return at < 0
    ? undefined
    : `on (${inputs[at]?.join(', ')}) the result would go from ${results[at]} to ${now[at] ?? 'one that the sandbox cannot give'}`;
}

/** The order in which a copy's arguments make the canonical function agree with it, or how the two differ. */
export async function agreeingOrder(
  library: Library,
  canonical: Named,
  behaviour: Behaviour,
  count: number,
): Promise<number[] | string> {
  const given = Array.from({ length: count }, (_, n) => n);
  const difference = await departure(library, canonical, behaviour);
  if (!difference) return given;
  for (const order of count <= MOST_REORDERED ? ordersOf(given).slice(1) : [])
    if (!(await departure(library, canonical, behaviour, order))) return order;
  return difference;
}
