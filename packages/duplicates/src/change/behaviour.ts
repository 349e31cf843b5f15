import { type LoweredFile, type LoweredFunction, withInner } from '@qvac/code/common-syntax/lowered';
import { FAMILIES } from '@qvac/code/sandbox/battery';
import { callFunction } from '@qvac/code/sandbox/call';
import { argumentText, InputMaker, inputText, shrink } from '@qvac/code/sandbox/inputs';
import { type Runnable, runnableOf, shapesOf } from '@qvac/code/sandbox/runnable';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { isThrow, Raw, sameResult, sourceOf, textsOf, unmarked, type Value } from '@qvac/code/sandbox/values';
import type { Library } from '@qvac/code/units/library';
import { kindsFit, mergeShapes, type Shape } from '@qvac/code/units/shape';
import { type Unit, UnitFinder } from '@qvac/code/units/units';
import { groupBy, unique } from '@qvac/core/collections';
import type { Place, Witness } from '@qvac/core/findings';
import { squeezed } from '@qvac/core/text/words';
import { isShowable, orUnrunnable, resultsOf } from '../match/functions/trial.js';
import { isDull } from '../units/agreement.js';
import { argumentsFor, probe } from '../units/probe.js';

/** Two versions of a function, run side by side. With no witness, they agreed on all `inputs`. */
export interface Rerun extends Place {
  name: string;
  inputs: number;
  witness?: Witness;
  /** The call in the repository that the witness is taken from. */
  caller?: Place;
  /** The witness is a member of a set that neither version names, so the change caught it in passing. */
  isUnnamed?: boolean;
}

/** What the repository itself shows of the values that a function gets. */
export interface Hints {
  /** The members of the set that a parameter comes from. */
  membersFor(name: string, parameter: string): string[];
  /** Calls whose arguments are all written out. */
  callsOf(name: string): { args: string; place: Place }[];
}

type Outcome = Pick<Rerun, 'inputs' | 'isUnnamed'> & { smallest?: string[] };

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

/** Code that tests a value with no declared type expects that it may be left out. */
function withGaps(shape: Shape): Shape {
  const fields =
    shape.fields && Object.fromEntries(Object.entries(shape.fields).map(([name, field]) => [name, withGaps(field)]));
  const mayLack = shape.tested && !shape.typed && !shape.foreign && shape.kind !== 'unknown';
  return {
    ...shape,
    fields,
    item: shape.item && withGaps(shape.item),
    absent: shape.absent ?? (mayLack ? ['undefined'] : undefined),
  };
}

/** A value without any of the fields that it may lack. */
function bare(value: Value, shape: Shape | undefined): Value {
  const fields = shape?.fields;
  if (!fields || typeof value !== 'object' || !value || value instanceof Raw || Array.isArray(value)) return value;
  const kept = Object.entries(value).filter(([name]) => !fields[name]?.absent?.includes('undefined'));
  return Object.fromEntries(kept.map(([name, field]) => [name, bare(field, fields[name])]));
}

function tailored(pair: [Runnable, Runnable]): Outcome {
  const shapes = pair[0].slots.map(({ shape, optional }) =>
    optional ? { ...shape, absent: unique([...(shape.absent ?? []), 'undefined' as const]) } : shape,
  );
  const maker = new InputMaker(
    shapes,
    unique(pair.flatMap(({ numbers }) => numbers)),
    unique(pair.flatMap(({ strings }) => strings)),
  );

  const testFor =
    (isWanted: (after: string) => boolean) =>
    (inputs: Value[][]): boolean[] => {
      const [before, after] = pair.map((runnable) => resultsOf(runnable, textsOf(inputs))) as [string[], string[]];
      return before.map((result, n) => isChange(result, after[n]) && isWanted(after[n] as string));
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
    ...new Map(
      [
        ...ordinary,
        ...seeds.map((seed) => seed.map((value, n) => bare(value, shapes[n]))),
        ...maker.around(seeds, 200),
      ].map((input) => [argumentText(input), input]),
    ).values(),
  ];
  const changed = testFor(() => true)(inputs).flatMap((differs, n) => (differs ? [inputs[n] as Value[]] : []));
  const throwing = changed.length ? changed[testFor(isThrow)(changed).indexOf(true)] : undefined;
  const isMember = (value: Value, n: number): boolean => typeof value === 'string' && shapes[n]?.closed === true;
  const unnamed = changed.find((input) =>
    input.some((value, n) => isMember(value, n) && pair.every(({ program }) => !program.includes(String(value)))),
  );
  const isPredicate = shapes.length === 1 && results.every((result) => /^(true|false)$/.test(result));
  const start = throwing ?? (isPredicate ? unnamed : undefined) ?? changed[0];
  const changes = testFor((after) => !throwing || isThrow(after));
  // Agreeing on inputs that say nothing is no evidence of sameness.
  return start
    ? {
        inputs: inputs.length,
        smallest: shrink(start, shapes, changes).map(sourceOf),
        isUnnamed: isPredicate && start === unnamed,
      }
    : { inputs: seeds.length > 1 || results.some((result) => !isDull(result, [])) ? inputs.length : 0 };
}

/** For general code, the families of the battery that both versions make sense of. */
function general(pair: [Runnable, Runnable]): Outcome {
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

function rerun(pair: [Runnable, Runnable]): Pick<Rerun, 'inputs' | 'witness' | 'isUnnamed'> | undefined {
  const { slots, variadic } = pair[0];
  const isGuess = slots.some(({ shape }) => shape.kind === 'unknown' && shape.foreign && !shape.tested);
  // What a promise gives cannot be shown as a result, so a change in it would pass for none.
  if (isGuess || pair.some(({ program }) => /\b(async|Promise|random)\b/.test(program))) return undefined;
  const { inputs, smallest, isUnnamed } =
    !variadic && slots.every(({ shape }) => isKnown(shape)) ? tailored(pair) : general(pair);
  const witness = smallest && {
    input: inputText(
      slots.map(({ label }) => label),
      smallest,
    ),
    results: pair.flatMap((runnable) => resultsOf(runnable, [smallest])).map(unmarked),
  };
  return inputs ? { inputs, witness, isUnnamed } : undefined;
}

/** Where a version reads a value as another kind of thing, its callers have changed with it. */
const isSameKind = (a: Shape, b: Shape | undefined): boolean =>
  !b ||
  (kindsFit(a.kind, b.kind) &&
    Object.entries(a.fields ?? {}).every(([name, field]) => isSameKind(field, b.fields?.[name])));

/** A call that the repository really makes, and that the two versions answer differently. One that now throws comes first. */
async function realWitness(
  libraries: [Library, Library],
  paths: [string, string],
  name: string,
  hints: Hints,
): Promise<Partial<Rerun>> {
  const calls = hints.callsOf(name);
  if (!calls.length) return {};
  const lists = calls.map(({ args }) => args);
  const [before, after] = [
    await callFunction(libraries[0], paths[0], name, lists),
    await callFunction(libraries[1], paths[1], name, lists),
  ];
  const changed = calls.flatMap(({ args, place }, n) =>
    isChange(before[n], after[n])
      ? { caller: place, witness: { input: args, results: [before[n] as string, after[n] as string] } }
      : [],
  );
  return changed.find(({ witness }) => isThrow(witness.results[1] as string)) ?? changed[0] ?? {};
}

function runnablesOf(
  libraries: [Library, Library],
  before: Unit,
  after: Unit,
  hints: Hints,
): [Runnable, Runnable] | undefined {
  // Callers pass a changed signature other things, so its versions cannot be held to the same input.
  const signature = ({ inputs, holder }: Unit): string =>
    inputs.map(({ name, declared }, n) => (n < holder.parameters.length ? (declared?.kind ?? '') : name)).join();
  const moved = before.inputs.some(({ name }, n) => after.inputs.some((other, m) => other.name === name && m !== n));
  const isResigned = moved || before.inputs.length !== after.inputs.length || signature(before) !== signature(after);
  if (!before.selfContained || !after.selfContained || isResigned) return undefined;
  const later = shapesOf(after);
  const earlier = shapesOf(before);
  if (!earlier.every((shape, n) => isSameKind(shape, later[n]))) return undefined;
  const shapes = earlier.map((own, n) => {
    const shape = mergeShapes(withGaps(own), later[n]);
    const isOpenSet = shape.kind === 'string' && !shape.closed && !shape.typed && shape.literals.length > 0;
    const members = isOpenSet || shape.foreign ? hints.membersFor(after.holder.name, after.inputs[n]?.name ?? '') : [];
    return members.length
      ? { ...shape, kind: 'string' as const, closed: true, literals: unique([...shape.literals, ...members]) }
      : shape;
  });
  const [first, second] = [
    runnableOf(libraries[0], before, { shapes, keepsWhole: true }),
    runnableOf(libraries[1], after, { shapes, keepsWhole: true }),
  ];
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
export async function rerunsOf(libraries: [Library, Library], paths: [string, string], hints: Hints): Promise<Rerun[]> {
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
    if (!earlier || !is || (was === is && !constantsChanged) || !finders[1].mayRun(holder)) return [];
    // Spaces are mostly layout. Where they are in a string or a pattern, the form shows it.
    const isEdited = squeezed(was) !== squeezed(is);
    const [before, after] = [finders[0].ofFunction(earlier, true), finders[1].ofFunction(holder, true)];
    const differs = before && after && (isEdited || before.form.id !== after.form.id);
    return differs ? { after, runnables: runnablesOf(libraries, before, after, hints) } : [];
  });
  const reruns: Rerun[] = [];
  for (const { after, runnables } of pairs) {
    const { name, line, endLine } = after;
    const made = runnables && (await sandboxed(() => orUnrunnable(() => rerun(runnables))));
    const real = await realWitness(libraries, paths, name, hints);
    const isWorse =
      made?.isUnnamed || (isThrow(made?.witness?.results[1] ?? '') && !isThrow(real.witness?.results[1] ?? ''));
    if (made || real.witness)
      reruns.push({ file: current.path, line, endLine, name, inputs: 1, ...made, ...(!isWorse && real) });
  }
  return reruns;
}
