import { InputMaker, shrink } from '@qvac/code/sandbox/inputs';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import { isThrow, sameResult, sourceOf, textsOf, type Value } from '@qvac/code/sandbox/values';
import { mergeShapes, type Shape } from '@qvac/code/units/shape';
import { unique, uniqueBy } from '@qvac/core/collections';
import { agreementOf, isDull } from '../../units/agreement.js';
import { mappingsOf } from './mappings.js';
import { isShowable, type Mapping, mapped, refusalIn, resultsOf, runBoth, type Trial } from './trial.js';

const ORDINARY_INPUTS = 80;
const OPENING_INPUTS = 15;
const BOUNDARY_INPUTS = 140;

function shapesFor(a: Runnable, b: Runnable, mapping: Mapping): Shape[] {
  return a.slots.map(({ shape }, from) => {
    const n = mapping.findIndex((item) => item.from === from);
    const other = b.slots[n]?.shape;
    return mergeShapes(
      shape,
      other && {
        ...other,
        literals: other.literals.map((value) =>
          typeof value === 'number' ? value / (mapping[n]?.factor ?? 1) : value,
        ),
      },
    );
  });
}

const makerFor = (a: Runnable, b: Runnable, shapes: Shape[]): InputMaker =>
  new InputMaker(shapes, unique([...a.numbers, ...b.numbers]), unique([...a.strings, ...b.strings]));

/** Inputs with different results, informative ones first. */
function varied<T>(
  inputs: T[],
  texts: string[][],
  results: string[],
  count: number,
): { input: T; text: string[]; result: string }[] {
  const rows = inputs
    .map((input, n) => ({ input, text: texts[n] as string[], result: results[n] as string }))
    .filter(({ result }) => !isThrow(result));
  const [lively, dull] = [false, true].map((wanted) =>
    rows.filter(({ result, text }) => isDull(result, text) === wanted),
  ) as [typeof rows, typeof rows];
  return lively.length
    ? [
        ...unique([...uniqueBy(lively, ({ result }) => result), ...lively]).slice(0, count),
        ...dull.slice(0, Math.ceil(count / 2)),
      ]
    : [];
}

/** The mapping under which the two agree most on a few inputs. */
function likeliest(a: Runnable, b: Runnable): Mapping | undefined {
  const mappings = mappingsOf(a, b);
  if (mappings.length < 2) return mappings[0];
  const texts = textsOf(makerFor(a, b, shapesFor(a, b, mappings[0] as Mapping)).ordinary(ORDINARY_INPUTS / 2));
  const rows = varied(texts, texts, resultsOf(a, texts), mappings.length > 12 ? 4 : 8);
  const results = resultsOf(
    b,
    mappings.flatMap((mapping) => rows.map(({ text }) => mapped(mapping, text))),
  );
  const scores = mappings.map(
    (_, m) => rows.filter(({ result }, n) => sameResult(result, results[m * rows.length + n] as string)).length,
  );
  return mappings[scores.indexOf(Math.max(...scores))];
}

/** Runs two units on inputs made for the pair: its types, its fields, its literals and their neighbours. */
export function tailoredTrial(a: Runnable, b: Runnable, isWorthShowing: (share: number) => boolean): Trial | undefined {
  const mapping = likeliest(a, b);
  if (!mapping) return undefined;
  const shapes = shapesFor(a, b, mapping);
  const maker = makerFor(a, b, shapes);
  const run = (values: Value[][]): [string[], string[]] => runBoth(a, b, mapping, textsOf(values));
  const opening = maker.ordinary(OPENING_INPUTS);
  const early = run(opening);
  const { share, differing } = agreementOf(textsOf(opening), ...early);
  // Most pairs are plainly two rules after a few inputs.
  if (share === 0 && differing.length > OPENING_INPUTS * 0.8 && !isWorthShowing(0)) return undefined;
  const rest = maker.ordinary(ORDINARY_INPUTS - OPENING_INPUTS);
  const ordinary = [...opening, ...rest];
  const usual = run(rest).map((results, side) => [...(early[side] as string[]), ...results]) as typeof early;
  const agreement = agreementOf(textsOf(ordinary), ...usual);
  if (!isWorthShowing(agreement.share)) return undefined;
  const seeds = usual.flatMap((results) =>
    varied(ordinary, textsOf(ordinary), results, 2)
      .slice(0, 2)
      .map(({ input }) => input),
  );
  const edges = maker.around(unique(seeds), BOUNDARY_INPUTS);
  const atEdges = run(edges);
  const inputs = [...ordinary, ...edges];
  const all = agreementOf(textsOf(inputs), [...usual[0], ...atEdges[0]], [...usual[1], ...atEdges[1]]);
  const trial: Trial = { mapping, agreement, general: false, refusal: refusalIn(all, textsOf(inputs)) };
  // A rule with many conditions holds on few ordinary inputs. Their neighbours then make up the count.
  if (agreement.truths) agreement.agreed = Math.max(agreement.agreed, Math.min(all.agreed, agreement.agreed * 4));
  const start = inputs[all.differing[0] ?? -1];
  if (!start) return trial;
  const differs = ([first, second]: [string[], string[]]): boolean[] =>
    first.map(
      (x, n) =>
        isShowable(x) &&
        isShowable(second[n]) &&
        !isThrow(x) &&
        !isThrow(second[n] as string) &&
        !sameResult(x, second[n] as string) &&
        !/NaN|Infinity/.test(x + second[n]),
    );
  const smallest = shrink(start, shapes, (candidates) => differs(run(candidates)));
  const results = run([smallest]).flat();
  return { ...trial, witness: results.every(isShowable) ? { input: smallest.map(sourceOf), results } : undefined };
}
