import { unique } from '@qvac/core/collections';
import { plainName } from '../common-syntax/builtins.js';
import { freeNames } from '../common-syntax/names.js';
import { inferShapes } from '../units/infer-shapes.js';
import type { Library } from '../units/library.js';
import type { Shape } from '../units/shape.js';
import type { Unit } from '../units/units.js';
import { linkUnit } from './linker.js';
import { translateUnit } from './translate.js';
import { keyText } from './values.js';

/** One value that a unit takes: a parameter, or a field that it reads from one. */
export interface Slot {
  /** As a person would write it: `total`, `order.status`. */
  label: string;
  /** The field's name in plain form. Absent for a whole parameter. */
  field?: string;
  shape: Shape;
  optional: boolean;
}

/** All that is needed to run a unit. It is plain data, so it can go to another thread. */
export interface Runnable {
  /** Returns a function of the slots. */
  program: string;
  slots: Slot[];
  /** It takes any number of arguments. */
  variadic: boolean;
  /** The program is our translation, and not the unit's own code. */
  translated: boolean;
  /** It changes something outside itself, as a rule what it was given. */
  mutates: boolean;
  numbers: number[];
  strings: string[];
}

const MAX_SLOTS = 16;

/** Adds a shape's slots to the list, and returns the expression that builds the value from them. */
function flatten(shape: Shape, label: string, slots: Slot[], field?: string, optional = false): string {
  const fields =
    shape.kind === 'record' && !optional && !shape.absent?.length && !shape.generic
      ? Object.entries(shape.fields ?? {})
      : [];
  if (!fields.length) return `$${slots.push({ label, field, shape, optional }) - 1}`;
  const inside = (name: string): string => (label.startsWith('$') ? name : `${label}.${name}`);
  return `{ ${fields.map(([name, inner]) => `${keyText(name)}: ${flatten(inner, inside(name), slots, plainName(name))}`).join(', ')} }`;
}

export const shapesOf = (unit: Unit): Shape[] =>
  inferShapes(
    unit.graph,
    unit.inputs.map(({ declared }) => declared),
  );

export interface RunnableOptions {
  /** Given so that two versions of a function take the same slots. */
  shapes?: Shape[];
  /** A record of too many fields is one slot. */
  keepsWhole?: boolean;
  /** How much code its helpers may have. */
  maxChars?: number;
}

export function runnableOf(
  library: Library,
  unit: Unit,
  { shapes = unit.selfContained ? shapesOf(unit) : [], keepsWhole, maxChars }: RunnableOptions = {},
): Runnable | undefined {
  const { inputs, holder, file, slice } = unit;
  // A variable of the enclosing function that is called is code, and no input can stand for it.
  if (
    !unit.selfContained ||
    shapes.some(({ kind }, n) => kind === 'callback' && (slice || n >= holder.parameters.length))
  )
    return undefined;
  let slots: Slot[] = [];
  let args = inputs.map(({ name, optional, rest }, n) =>
    flatten(shapes[n] as Shape, name, slots, undefined, optional || rest),
  );
  if (keepsWhole && slots.length > MAX_SLOTS) {
    slots = inputs.map(({ name, optional }, n) => ({ label: name, shape: shapes[n] as Shape, optional }));
    args = slots.map((_, n) => `$${n}`);
  }
  const variadic = inputs.some(({ rest }) => rest) || freeNames(unit.code).has('arguments');
  const translated = file.language !== 'javascript';
  const code =
    slots.length > MAX_SLOTS || !(slots.length || variadic)
      ? undefined
      : translated
        ? translateUnit(unit, library.surroundings(file, holder.owner, true))
        : linkUnit(library, unit, maxChars);
  if (!code) return undefined;
  const mutates = unit.graph.terms.some(({ op }) => op === 'does');
  const returnsChanges = mutates && slots.some(({ field }) => field);
  const isFlat = args.every((text) => text.startsWith('$'));
  // Code that returns nothing may have changed what it was given, so then that is its result.
  const entry = `(${slots.map((_, n) => `$${n}`)}) => { const given = [${args}]; const result = $unit(...given); return result === undefined && ${returnsChanges} ? given : result; }`;
  const literals = [...unit.literals];
  return {
    program: `${code}\nreturn ${isFlat ? '$unit' : entry};`,
    mutates,
    slots,
    variadic,
    translated,
    numbers: unique(
      literals.filter((value) => typeof value === 'number').filter((value) => Math.abs(value) < 1e9),
    ).slice(0, 16),
    strings: literals
      .filter((value) => typeof value === 'string')
      .filter((value) => value && value.length <= 24)
      .slice(0, 12),
  };
}
