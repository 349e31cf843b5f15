import { hashText } from '@qvac/code/normal-form/terms';
import { FAMILIES, type Family, FIXTURES } from '@qvac/code/sandbox/battery';
import type { Runnable, Slot } from '@qvac/code/sandbox/runnable';
import { type Input, NO_RESULT, OUTSIDE, runInSandbox } from '@qvac/code/sandbox/sandbox';
import { copyDepth, isThrow, unmarked } from '@qvac/code/sandbox/values';
import { kindsFit } from '@qvac/code/units/shape';
import { sum, unique } from '@qvac/core/collections';
import { isDull, isTruth } from './agreement.js';
import type { Probe } from './profile.js';

const FIRST_ROWS = 3;
const ORDERS = [
  [[0]],
  [
    [0, 1],
    [1, 0],
  ],
  [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ],
];

/** For each family, the one that lacks just its last argument. */
const SHORTER = FAMILIES.map(({ name }) => FAMILIES.findIndex((other) => other.name === name.replace(/ ?\w+$/, '')));

export const knowsPercent = ({ numbers }: Runnable): boolean => numbers.includes(100) || numbers.includes(0.01);
export const scaled = (source: string, factor: number): string =>
  factor === 1 || Number.isNaN(Number(source)) ? source : String(Number((Number(source) * factor).toPrecision(12)));

function takes({ shape, field }: Slot, kind: Family['kinds'][number], isAlone: boolean): boolean {
  if (field) return kind === 'number' && kindsFit(shape.kind, kind);
  if (kind === 'callback' && shape.kind === 'callback') return true;
  if (shape.closed || shape.foreign) return false;
  if (shape.generic) return true;
  // A loop goes over text as well as over a list.
  if (kind === 'string' && shape.kind === 'list' && !shape.typed && !shape.item?.fields && isAlone) return true;
  // A list of records with fields of its own gets inputs made for it, later.
  return (
    !shape.item?.fields && !shape.fields && (kind === 'unknown' ? shape.kind === kind : kindsFit(shape.kind, kind))
  );
}

/** The families that suit a unit, each with the orders in which it could take their values. */
function plansFor(runnable: Runnable): Omit<Probe, 'keys'>[] {
  const { slots, variadic } = runnable;
  const needed =
    slots.findLastIndex(
      ({ shape, optional, field }) =>
        field ||
        (!optional && !shape.absent && !shape.generic && shape.kind !== 'unknown' && (shape.typed || !shape.tested)),
    ) + 1;
  const mayBeLeftOut = slots.findIndex(
    ({ optional, shape }, n) =>
      n > 0 &&
      (optional || shape.absent || shape.tested || shape.generic || (shape.returned && shape.kind === 'unknown')),
  );
  const fewest = Math.max(needed, mayBeLeftOut < 0 ? slots.length : mayBeLeftOut);
  if (runnable.mutates && slots.some(({ field }) => field)) return [];
  const fixed = variadic ? slots.filter(({ optional }) => !optional) : slots;
  const hasTimers = runnable.program.includes('setTimeout');
  const wraps = slots.some(({ shape }) => shape.kind === 'callback') || /\.(apply|call)\(/.test(runnable.program);
  const plans: Omit<Probe, 'keys'>[] = [];
  FAMILIES.forEach(({ name, kinds }, family) => {
    const size = kinds.length;
    if (kinds[0] === 'callback' && !(name === 'spy wait' ? hasTimers : wraps && !hasTimers)) return;
    if (kinds[0] !== 'callback' && hasTimers && !(name === 'whole' && runnable.program.includes('Promise'))) return;
    if (size < Math.min(fewest, fixed.length) || size < fixed.length - 3 || (size > slots.length && !variadic)) return;
    const mayReorder =
      size === slots.length && !slots.some(({ optional }) => optional) && (size === 2 || name.startsWith('number '));
    for (const order of ORDERS[size - 1] as number[][]) {
      if (
        order.every((place, n) => !fixed[n] || takes(fixed[n], kinds[place] as Family['kinds'][number], size === 1))
      ) {
        plans.push({ family, order });
        if (name.endsWith('rate') && knowsPercent(runnable)) plans.push({ family, order, percent: true });
      }
      if (!mayReorder) break;
    }
  });
  return plans;
}

/** A fixture's values, as one unit takes them. */
export const argumentsFor = ({ order, percent }: Omit<Probe, 'keys' | 'family'>, fixture: number): string[] =>
  order.map((place) => scaled(FIXTURES[fixture]?.[place] as string, percent && place === order.length - 1 ? 100 : 1));

function keysOf(plan: Omit<Probe, 'keys'>, results: string[], copier: boolean): string[] {
  const { rows, name } = FAMILIES[plan.family] as Family;
  if (results.every(isThrow)) return [];
  const key = (...parts: (string | number)[]): string =>
    (hashText(`${name} ${parts.join(' ')}`) % 36 ** 7).toString(36);
  if (results.every((result) => isTruth(result) || isDull(result, []))) {
    const parts = name === 'any' ? 4 : 2;
    const vectors = Array.from({ length: parts }, (_, part) =>
      results.filter((_result, n) => (n >> 1) % parts === part).map((result) => Number(result === 'true')),
    );
    return vectors.flatMap((vector, n) =>
      vector.includes(0) && vector.includes(1) && results.length > FIRST_ROWS ? key('truths', n, vector.join('')) : [],
    );
  }
  // Short numbers round alike in two units more surely than long ones do.
  const told = results
    .flatMap((result, n) =>
      isDull(result, FIXTURES[rows[n] as number] ?? [], copier) ||
      (unmarked(result) === argumentsFor(plan, rows[n] as number)[0] && !copier)
        ? []
        : { n, text: unmarked(result).replace(/\d+\.\d{7,}/g, (number) => Number(number).toPrecision(7)) },
    )
    .slice(0, FIRST_ROWS);
  if (
    results.length &&
    told.length === Math.min(FIRST_ROWS, results.length) &&
    new Set(told.map(({ text }) => text)).size === 1
  )
    return [];
  return told.flatMap(({ n, text }, at) => {
    const next = told[(at + 1) % told.length] as (typeof told)[number];
    return text.length >= 6 ? key(n, text) : next.n === n ? [] : key(n, text, next.n, next.text);
  });
}

/** Asked to copy a date, `new value.constructor()` reads the clock. That is the input's doing. */
const mayReadClock = ({ plan }: { plan: Pick<Probe, 'family'> }): boolean =>
  /^(any|date)$/.test(FAMILIES[plan.family]?.name ?? '');

export interface Probed {
  probes: Probe[];
  copies?: number;
}

/** Runs the common battery. `endless` means that the unit ran out of steps on all that it was given. */
export function probe(runnable: Runnable): Probed | 'outside' | 'broken' | 'endless' {
  const plans = plansFor(runnable).map((plan) => ({
    plan,
    rows: (FAMILIES[plan.family] as Family).rows,
    results: [] as string[],
  }));
  const ask = (asked: typeof plans, from: number, to?: number): 'outside' | 'broken' | undefined => {
    const inputs = asked.flatMap(({ plan, rows }) =>
      rows
        .slice(from, to)
        .map((fixture): Input => (plan.percent ? argumentsFor(plan, fixture).join() : [fixture, plan.order])),
    );
    const excused = sum(asked.filter(mayReadClock).map(({ rows }) => rows.slice(from, to).length));
    const outcome = inputs.length ? runInSandbox(runnable.program, inputs, excused) : [];
    if (typeof outcome === 'string') return outcome;
    for (const { plan, rows, results } of asked) {
      const own = outcome.splice(0, rows.slice(from, to).length);
      if (own.includes(OUTSIDE) && !mayReadClock({ plan })) return 'outside';
      results.push(...own.map((result) => (result === OUTSIDE ? NO_RESULT : result)));
    }
    return undefined;
  };
  const refusal = ask(plans, 0, FIRST_ROWS);
  if (refusal) return refusal;
  if (plans.length && plans.every(({ results }) => results.every((result) => result === NO_RESULT))) return 'endless';
  const echoes = ({ rows, results }: (typeof plans)[number]): boolean[] =>
    results.map((result, n) => unmarked(result) === FIXTURES[rows[n] as number]?.[0]);
  const named = (name: string): typeof plans => plans.filter(({ plan }) => FAMILIES[plan.family]?.name === name);
  // A test, or a function that leaves most text alone, shows itself only over many inputs.
  const quiet = plans.filter(
    (item) =>
      (item.results.some(isTruth) && item.results.every((result) => isTruth(result) || isDull(result, []))) ||
      (FAMILIES[item.plan.family]?.name === 'token' && echoes(item).includes(true)),
  );
  const laterRefusal = ask(quiet, FIRST_ROWS);
  if (laterRefusal) return laterRefusal;
  const copier = ['nested', 'deep'].every((name) =>
    named(name).some((item) => !echoes(item).includes(false) && item.results.every(copyDepth)),
  );
  const shorter = ({ plan }: (typeof plans)[number]): typeof plans =>
    plan.order[0] ? [] : plans.filter((item) => item.plan.family === SHORTER[plan.family] && !item.plan.order[0]);
  // Families share their leading arguments, so equal results show that the last one was ignored.
  const telling = plans.filter(
    (item) => !shorter(item).some(({ results }) => String(results) === String(item.results)),
  );
  const answered = telling
    .map(({ plan, results }) => ({
      probe: { ...plan, truths: results.some(isTruth), keys: unique(keysOf(plan, results, copier)) },
      results,
    }))
    .filter((item) => item.probe.keys.length);
  // A function of text may turn whatever it gets into text. Its answers to anything else say nothing.
  const takesText = (item: (typeof answered)[number]): boolean => FAMILIES[item.probe.family]?.kinds[0] === 'string';
  const isForText =
    answered.some(takesText) &&
    answered.every(({ results }) => results.every((result) => result.startsWith('"') || isDull(result, [])));
  const probes = answered.filter((item) => !isForText || takesText(item)).map((item) => item.probe);
  return { probes, copies: copier ? copyDepth(named('deep')[0]?.results[0] ?? '') : undefined };
}
