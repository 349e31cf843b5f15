import { callFunction } from '@qvac/code/sandbox/call';
import { sampleArguments } from '@qvac/code/sandbox/samples';
import { isThrow } from '@qvac/code/sandbox/values';
import type { Library } from '@qvac/code/units/library';
import { contrasted, quotedValue } from '@qvac/core/text/evidence';
import { parseJson } from '@qvac/core/text/json';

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

/** Sevenths have no exact binary form, so two orders of arithmetic come apart on them. Lists of numbers get longer too. */
const inexact = (source: string): string =>
  source
    .replace(/^\[([\d., -]+)\]$/, '[$1, $1, $1]')
    .replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])\d+(?:\.\d+)?(?![\w.:])/g, (token) =>
      token.startsWith('"') ? token : String(Number(token) / 7),
    );

/** Follows an import, so that it works before and after a merge. */
function run(
  library: Library,
  { file, name }: Named,
  inputs: string[][],
  order?: number[],
): Promise<(string | undefined)[]> {
  const lowered = library.open(file);
  const home = typeof lowered === 'object' ? library.homeOf(lowered, name) : undefined;
  return callFunction(
    library,
    home?.file.path ?? file,
    home?.name ?? name,
    inputs.map((input) => input.join(', ')),
    order ?? 'as given',
  );
}

/** Undefined where the sandbox cannot run it, or learns nothing from doing so. */
export async function behaviourOf(library: Library, copy: Named, canonical: Named): Promise<Behaviour | undefined> {
  const own = sampleArguments(library, copy.file, copy.name);
  // The other's constants mark its branches, which the copy's own inputs may never reach.
  const samples = [
    ...own,
    ...sampleArguments(library, canonical.file, canonical.name).filter(({ length }) => length === own[0]?.length),
  ];
  const inputs = [...samples, ...samples.map((input) => input.map(inexact))];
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
  const now = await run(library, other, inputs, order);
  const at = results.findIndex((result, n) => result !== undefined && result !== now[n]);
  if (at < 0) return undefined;
  // A result is a rounded value and then its exact text, with the arguments as the call left them.
  const [was, is] = [results[at], now[at]]
    .map((result) => /, ("\[.*")\]$/.exec(result ?? '')?.[1] ?? JSON.stringify(`[${result ?? 'no result'}]`))
    .map((text) => (parseJson(text) as string | undefined) ?? text) as [string, string];
  const valueIn = (text: string): string =>
    JSON.stringify((parseJson(text) as unknown[] | undefined)?.[0]) ?? text.slice(1, -1);
  const [first, second] = valueIn(was) === valueIn(is) ? contrasted(was, is) : contrasted(valueIn(was), valueIn(is));
  return `for ${quotedValue(`(${inputs[at]?.join(', ')})`)}, one gives ${first} and the other ${second}`;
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
