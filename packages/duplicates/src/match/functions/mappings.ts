import type { Runnable, Slot } from '@qvac/code/sandbox/runnable';
import { kindsFit } from '@qvac/code/units/shape';
import { sharedWords, tellingWords } from '../../units/names.js';
import { knowsPercent } from '../../units/probe.js';
import type { Mapping } from './trial.js';

const MAX_MAPPINGS = 120;

function fits(own: Slot, other: Slot, all: Slot[]): boolean {
  // A field stands for the same field, or for a plain parameter, and never for another field.
  if (own.field && all.some(({ field }) => field === own.field)) return other.field === own.field;
  const isFlag = (slot: Slot): boolean => slot.shape.kind === 'unknown' && Boolean(slot.shape.tested);
  if ((isFlag(own) && other.shape.kind === 'list') || (isFlag(other) && own.shape.kind === 'list')) return false;
  return !(own.field && other.field) && kindsFit(own.shape.kind, other.shape.kind);
}

/** Whether each field that both units read stands for itself. `spent > budget` is not `spent < budget` with its inputs swapped. */
export const keepsFields = (a: Runnable, b: Runnable, mapping: Mapping): boolean =>
  mapping.every(({ from }, n) => {
    const field = b.slots[n]?.field;
    return !field || a.slots[from]?.field === field || !a.slots.some((slot) => slot.field === field);
  });

/** The ways in which the second unit's inputs could be the first's, likeliest first. The first may have one more. */
export function mappingsOf(a: Runnable, b: Runnable): Mapping[] {
  const found: Mapping[] = [];
  const closeness = (own: Slot, other: Slot): number =>
    sharedWords(tellingWords(own.label), tellingWords(other.label)).length +
    Number(own.shape.literals.some((value) => other.shape.literals.includes(value)));
  const choices = b.slots.map((own) =>
    a.slots
      .flatMap((other, from) => (fits(own, other, a.slots) ? { from, rank: closeness(own, other) } : []))
      .sort((x, y) => y.rank - x.rank),
  );
  let steps = 0;
  const extend = (soFar: Mapping): void => {
    if (soFar.length === b.slots.length) found.push(soFar);
    for (const { from } of choices[soFar.length] ?? []) {
      if (found.length < MAX_MAPPINGS && steps++ < 5000 && !soFar.some((taken) => taken.from === from))
        extend([...soFar, { from, factor: 1 }]);
    }
  };
  if (a.slots.filter(({ optional }) => !optional).length <= b.slots.length + 1) extend([]);
  if (b.slots.length > 4 || !(knowsPercent(a) || knowsPercent(b))) return found;
  const factors = [...(knowsPercent(b) ? [100] : []), ...(knowsPercent(a) ? [0.01] : [])];
  const rescaled = found.flatMap((mapping) =>
    mapping.flatMap((item, n) =>
      b.slots[n]?.shape.kind === 'number' && b.slots.length > 1
        ? factors.map((factor) => mapping.with(n, { ...item, factor }))
        : [],
    ),
  );
  return [...found, ...rescaled].slice(0, MAX_MAPPINGS);
}
