import { unique } from '@qvac/core/collections';
import type { Library } from '../units/library.js';
import { UnitFinder } from '../units/units.js';
import { FAMILIES, FIXTURES } from './battery.js';
import { InputMaker } from './inputs.js';
import { shapesOf } from './runnable.js';
import { sourceOf } from './values.js';

/** Arguments to try a top-level function on, as source text: from its types and constants, else from the general battery. */
export function sampleArguments(library: Library, path: string, name: string): string[][] {
  const file = library.open(path);
  const holder =
    typeof file === 'object' ? file.roots.find((item) => item.name === name && !item.owner && !item.outer) : undefined;
  const unit = typeof file === 'object' && holder ? new UnitFinder(library, file).ofFunction(holder, true) : undefined;
  if (!unit?.selfContained) return [];
  const [shapes, literals] = [shapesOf(unit), [...unit.literals]];
  const maker = new InputMaker(
    shapes,
    literals.filter((value) => typeof value === 'number').slice(0, 16),
    literals.filter((value) => typeof value === 'string').slice(0, 12),
  );
  const ordinary = maker.ordinary(60);
  const tailored = [...ordinary, ...maker.around(ordinary.slice(0, 6), 200)].map((input) => input.map(sourceOf));
  const general = FAMILIES.filter(
    ({ kinds }) =>
      kinds.length === shapes.length &&
      shapes.every(({ kind, fields }, n) => !fields && (kind === 'unknown' || kind === kinds[n])),
  ).flatMap(({ rows, edges }) => [...rows, ...edges].map((fixture) => FIXTURES[fixture] as string[]));
  const required = unit.inputs.filter(({ optional }) => !optional).length;
  const shorter = required < shapes.length ? tailored.slice(0, 20).map((input) => input.slice(0, required)) : [];
  return unique([...tailored, ...shorter, ...general.slice(0, 300)].map((input) => JSON.stringify(input))).map((text) =>
    JSON.parse(text),
  );
}
