import { type LoweredFile, type LoweredFunction, withInner } from '@qvac/code/neutral/lowered';
import { FAMILIES } from '@qvac/code/sandbox/battery';
import { argumentText, InputMaker, inputText, shrink } from '@qvac/code/sandbox/inputs';
import { type Runnable, runnableOf, shapesOf } from '@qvac/code/sandbox/runnable';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { isThrow, sameResult, sourceOf, textsOf, unmarked, type Value } from '@qvac/code/sandbox/values';
import type { Library } from '@qvac/code/units/library';
import { mergeShapes, type Shape } from '@qvac/code/units/shape';
import { type Unit, UnitFinder } from '@qvac/code/units/units';
import { groupBy, unique } from '@qvac/core/collections';
import type { Place, Witness } from '@qvac/core/findings';
import { squeezed } from '@qvac/core/text/words';
import { isDull } from '../behaviour/agreement.js';
import { argumentsFor, probe } from '../behaviour/probe.js';
import { isShowable, orUnrunnable, resultsOf } from '../behaviour/trial.js';

/** Two versions of a function, run side by side. With no witness, they agreed on all `inputs`. */
export interface Rerun extends Place {
  name: string;
  inputs: number;
  witness?: Witness;
}

/** An input on which the old version threw, or gave nonsense, was never a valid one. */
const isChange = (before: string | undefined, after: string | undefined): boolean =>
  isShowable(before) &&
  isShowable(after) &&
  !isThrow(before) &&
  !/NaN|\[object |[a-z]undefined|undefined[a-z]/.test(before) &&
  !sameResult(before, after);

/** We cannot make up a value for a type that we cannot read, or that nothing hints at. */
const isKnown = (shape: Shape): boolean =>
  shape.kind === 'unknown'
    ? !shape.generic && !shape.item
    : shape.kind !== 'callback' && !shape.generic && Object.values(shape.fields ?? {}).every(isKnown);

function tailored(pair: [Runnable, Runnable]): { inputs: number; smallest?: string[] } {
  const shapes = pair[0].slots.map(({ shape, optional }) =>
    optional ? { ...shape, absent: unique([...(shape.absent ?? []), 'undefined' as const]) } : shape,
  );
  const maker = new InputMaker(
    shapes,
    unique(pair.flatMap(({ numbers }) => numbers)),
    unique(pair.flatMap(({ strings }) => strings)),
  );

  const changes = (inputs: Value[][]): boolean[] => {
    const [before, after] = pair.map((runnable) => resultsOf(runnable, textsOf(inputs))) as [string[], string[]];
    return before.map((result, n) => isChange(result, after[n]));
  };
  const ordinary = maker.ordinary(80);
  const results = resultsOf(pair[0], textsOf(ordinary));
  // What we make up for a slot of no known kind may lack its methods. Old code that caught the error hid that.
  const isMisfit = (result: string): boolean => result === 'throw TypeError';
  if (shapes.some(({ kind }) => kind === 'unknown') && resultsOf(pair[1], textsOf(ordinary)).every(isMisfit))
    return { inputs: 0 };
  const seeds = ordinary
    .filter((_, n) => results.indexOf(results[n] as string) === n && !isThrow(results[n] as string))
    .slice(0, 4);
  const inputs = [
    ...new Map([...ordinary, ...maker.around(seeds, 200)].map((input) => [argumentText(input), input])).values(),
  ];
  const start = inputs[changes(inputs).indexOf(true)];
  // Agreeing on inputs that say nothing is no evidence of sameness.
  return start
    ? { inputs: inputs.length, smallest: shrink(start, shapes, changes).map(sourceOf) }
    : { inputs: seeds.length > 1 || results.some((result) => !isDull(result, [])) ? inputs.length : 0 };
}

/** For general code, the families of the battery that both versions make sense of. */
function general(pair: [Runnable, Runnable]): { inputs: number; smallest?: string[] } {
  const [before, after] = pair.map(probe).map((outcome) => (typeof outcome === 'object' ? outcome.probes : []));
  const plans = (before ?? [])
    .filter(
      ({ family, order }) =>
        order.length === pair[0].slots.length &&
        after?.some((other) => other.family === family && String(other.order) === String(order)),
    )
    .slice(0, 1);
  const inputs = plans.flatMap((plan) =>
    [...(FAMILIES[plan.family]?.rows ?? []), ...(FAMILIES[plan.family]?.edges ?? [])].map((fixture) =>
      argumentsFor(plan, fixture),
    ),
  );
  const [first, second] = pair.map((runnable) => resultsOf(runnable, inputs)) as [string[], string[]];
  return {
    inputs: inputs.length,
    smallest: inputs
      .filter((_, n) => isChange(first[n], second[n]))
      .sort((a, b) => String(a).length - String(b).length)[0],
  };
}

function rerun(pair: [Runnable, Runnable]): Pick<Rerun, 'inputs' | 'witness'> | undefined {
  const { slots, variadic } = pair[0];
  const isGuess = slots.some(({ shape }) => shape.kind === 'unknown' && shape.foreign && !shape.tested);
  if (isGuess) return undefined;
  const { inputs, smallest } = !variadic && slots.every(({ shape }) => isKnown(shape)) ? tailored(pair) : general(pair);
  const witness = smallest && {
    input: inputText(
      slots.map(({ label }) => label),
      smallest,
    ),
    results: pair.flatMap((runnable) => resultsOf(runnable, [smallest])).map(unmarked),
  };
  return inputs ? { inputs, witness } : undefined;
}

function runnablesOf(libraries: [Library, Library], before: Unit, after: Unit): [Runnable, Runnable] | undefined {
  // Callers pass a changed signature other things, so its versions cannot be held to the same input.
  const signature = ({ inputs, holder }: Unit): string =>
    inputs.map(({ name, declared }, n) => (n < holder.parameters.length ? (declared?.kind ?? '') : name)).join();
  const moved = before.inputs.some(({ name }, n) => after.inputs.some((other, m) => other.name === name && m !== n));
  if (!before.selfContained || !after.selfContained || moved || signature(before) !== signature(after))
    return undefined;
  const later = shapesOf(after);
  const shapes = shapesOf(before).map((shape, n) => mergeShapes(shape, later[n]));
  const [first, second] = [runnableOf(libraries[0], before, shapes), runnableOf(libraries[1], after, shapes)];
  return first &&
    second &&
    first.mutates === second.mutates &&
    first.slots.length === second.slots.length &&
    first.program !== second.program
    ? [first, second]
    : undefined;
}

/** A file's functions by name. Those inside a function that the `other` version has word for word are left out. */
function byName({ roots, text }: LoweredFile, other?: LoweredFile): Map<string, LoweredFunction[]> {
  const same = new Set(other?.roots.map(({ lambda }) => other.text.slice(lambda.start, lambda.end)));
  return groupBy(
    roots.flatMap((root) => (same.has(text.slice(root.lambda.start, root.lambda.end)) ? root : withInner(root))),
    ({ name, owner, outer }) => JSON.stringify([name, owner, outer?.name]),
  );
}

/** Runs the base and head versions of each function that a change edits in one JavaScript or TypeScript file. */
export async function rerunsOf(libraries: [Library, Library], paths: [string, string]): Promise<Rerun[]> {
  const [old, current] = libraries.map((library, n) => library.open(paths[n] as string));
  if (typeof old !== 'object' || typeof current !== 'object') return [];
  const constantsOf = ({ declarations }: LoweredFile): string =>
    [...declarations.values()]
      .filter(({ value }) => /^(literal|op|regex|list|record)$/.test(value.kind))
      .map(({ source }) => source?.())
      .join();
  const constantsChanged = constantsOf(old) !== constantsOf(current);
  const [olds, currents] = [
    byName(old, constantsChanged ? undefined : current),
    byName(current, constantsChanged ? undefined : old),
  ];
  const finders = [new UnitFinder(libraries[0], old), new UnitFinder(libraries[1], current)] as const;
  const pairs = [...currents].flatMap(([key, [holder, namesake]]) => {
    const [earlier, other] = olds.get(key) ?? [];
    if (!holder || namesake || other) return [];
    const [was = '', is] = [earlier?.source?.(), holder.source?.()];
    if (!earlier || !is || (was === is && !constantsChanged)) return [];
    // Spaces are mostly layout. Where they are in a string or a pattern, the form shows it.
    const isEdited = squeezed(was) !== squeezed(is);
    const [before, after] = [finders[0].ofFunction(earlier, true), finders[1].ofFunction(holder, true)];
    const runnables =
      before && after && (isEdited || before.form.id !== after.form.id)
        ? runnablesOf(libraries, before, after)
        : undefined;
    return runnables && after ? { after, runnables } : [];
  });
  if (!pairs.length) return [];
  return sandboxed(() =>
    pairs.flatMap(({ after: { name, line, endLine }, runnables }) => {
      const outcome = orUnrunnable(() => rerun(runnables));
      return outcome ? { file: current.path, line, endLine, name, ...outcome } : [];
    }),
  );
}
