import { memoize, unique } from '@qvac/core/collections';
import { plainName } from '../common-syntax/builtins.js';
import type { Shape } from '../units/shape.js';
import { TEXTS, TOKENS } from './battery.js';
import { Dice, Raw, simpler, sourceOf, UNDEFINED, type Value } from './values.js';

const ABSENT = { undefined: UNDEFINED, null: null };
const ANY_NUMBER: Shape = { kind: 'number', literals: [] };
const tidy = (value: number): number => Number(value.toPrecision(10));

/** Makes inputs for given shapes, from the literals of the code that will get them. */
export class InputMaker {
  private readonly dice = new Dice();

  constructor(
    private readonly shapes: Shape[],
    private readonly numbers: number[],
    private readonly strings: string[],
  ) {}

  /** Ordinary inputs: no negative number that the code does not name, and nothing missing. */
  ordinary(count: number): Value[][] {
    // Code that compares its inputs with each other has branches that only ties reach.
    const tied = (shape: Shape): Value =>
      shape.kind === 'number' && !shape.literals.length ? this.dice.between(1, 2) : this.sample(shape);
    return Array.from({ length: count }, (_, n) =>
      this.shapes.map((shape) => (n % 5 === 4 && this.shapes.length > 3 ? tied(shape) : this.sample(shape))),
    );
  }

  /** The seeds with one value at a time moved to a boundary or an edge. */
  around(seeds: Value[][], max: number): Value[][] {
    const varied = seeds.flatMap((seed) =>
      this.shapes.flatMap((shape, n) => this.variants(shape, seed[n] as Value).map((value) => seed.with(n, value))),
    );
    const equalised = seeds.flatMap((seed) =>
      seed.flatMap((value, n) =>
        n && typeof value === 'number' && typeof seed[n - 1] === 'number' && !this.shapes[n]?.closed
          ? [seed.with(n, seed[n - 1] as Value)]
          : [],
      ),
    );
    return [...new Map([...equalised, ...varied].map((input) => [sourceOf(input), input])).values()].slice(0, max);
  }

  private kindOf(shape: Shape): Shape['kind'] {
    if (shape.kind === 'sized') return shape.item?.fields || shape.item?.kind === 'number' ? 'list' : 'string';
    return shape.kind !== 'unknown'
      ? shape.kind
      : shape.fields
        ? 'record'
        : shape.item
          ? 'list'
          : shape.tested
            ? 'boolean'
            : 'unknown';
  }

  private readonly boundaries = memoize((shape: Shape): number[] => {
    const own = shape.literals.filter((value) => typeof value === 'number');
    const near = (own.length ? own : this.numbers).flatMap((value) =>
      Number.isInteger(value) ? [value, value + 1, value - 1] : [value, tidy(value + 0.01), tidy(value - 0.01)],
    );
    return unique([...near, ...(own.length ? this.numbers : [])]).filter(
      (value) => !shape.whole || Number.isInteger(value),
    );
  });

  private sample(shape: Shape): Value {
    const { dice } = this;
    if (shape.closed && shape.literals.length) return dice.pick(shape.literals);
    switch (this.kindOf(shape)) {
      case 'boolean':
        return dice.next() < 0.5;
      case 'number': {
        const named = this.boundaries(shape).filter((value) => value >= 0 || shape.literals.includes(value));
        if (named.length && dice.next() < (shape.literals.length ? 0.45 : 0.15)) return dice.pick(named);
        const scale = dice.pick([
          10,
          10,
          100,
          100,
          1000,
          10_000,
          ...shape.literals.map((value) => Math.abs(Number(value)) * 2).filter((value) => value > 0),
        ]);
        return scale > 2 && (shape.whole || dice.next() < 0.7)
          ? dice.between(1, Math.ceil(scale))
          : shape.whole
            ? dice.between(0, 3)
            : tidy(dice.between(1, Math.ceil(scale * 100)) / 100);
      }
      case 'string': {
        const named = shape.literals.map(String);
        if (named.length && dice.next() < 0.75) return dice.pick(named);
        return dice.pick([
          dice.pick(TEXTS),
          dice.pick(TOKENS),
          dice.pick(['a', 'b']),
          dice.pick([...this.strings, 'a']) + (named.length ? 'x' : ''),
          String(dice.between(1, 10 ** 9)),
        ]);
      }
      case 'list':
        return dice.many(1, 4, () =>
          shape.literals.length && !shape.item
            ? dice.pick([...shape.literals, 'other'])
            : this.sample(shape.item ?? ANY_NUMBER),
        );
      case 'record': {
        // Two languages may spell one field differently. Both spellings get the same value.
        const values = new Map(
          Object.entries(shape.fields ?? {}).map(([name, field]) => [plainName(name), this.sample(field)]),
        );
        return Object.fromEntries(
          Object.keys(shape.fields ?? {}).map((name) => [name, values.get(plainName(name)) as Value]),
        );
      }
      case 'date':
        return new Raw(
          `new Date("${new Date(Date.UTC(2024, 0, dice.between(1, 90), dice.pick([0, 0, 15]))).toISOString()}")`,
        );
      case 'callback':
        return new Raw(dice.pick(['(x) => x', '(x) => x > 4']));
      // Values that are only compared with each other must often be equal.
      default:
        return dice.between(1, 3);
    }
  }

  private variants(shape: Shape, current: Value): Value[] {
    const missing = (shape.absent ?? []).map((name) => ABSENT[name]);
    if (shape.closed) return [...shape.literals, ...missing];
    if (Array.isArray(current))
      return [
        [],
        ...(current.length && shape.item
          ? this.variants(shape.item, current[0] as Value).map((item) => current.with(0, item))
          : []),
        ...missing,
      ];
    if (typeof current === 'object' && current && !(current instanceof Raw)) {
      const changed = (name: string, value: Value): Value =>
        Object.fromEntries(
          Object.entries(current).map(([other, old]) => [other, plainName(other) === plainName(name) ? value : old]),
        );
      return [
        ...Object.entries(shape.fields ?? {}).flatMap(([name, field]) =>
          this.variants(field, current[name] as Value).map((value) => changed(name, value)),
        ),
        ...missing,
      ];
    }
    if (typeof current === 'boolean') return [!current, ...missing];
    if (typeof current === 'string')
      return [
        ...shape.literals,
        ...shape.literals.map((value) => String(value).toUpperCase()),
        ` ${current} `,
        '',
        ...missing,
      ];
    const far = this.numbers.filter((value) => value > 2).map((value) => Math.round(value * 50));
    return shape.kind === 'number'
      ? [...this.boundaries(shape).slice(0, 18), 0, -1, ...far.slice(0, 2), ...missing]
      : missing;
  }
}

const SHRINK_ROUNDS = 12;

/** The smallest input that still shows something. `test` runs many inputs, and says for each whether it does. */
export function shrink(start: Value[], shapes: Shape[], test: (inputs: Value[][]) => boolean[]): Value[] {
  const isFixed = (shape: Shape | undefined): boolean =>
    !!shape &&
    (shape.closed ||
      (shape.kind === 'string' && shape.literals.length > 0) ||
      isFixed(shape.item) ||
      Object.values(shape.fields ?? {}).some((field) => field.closed));
  let smallest = start;
  for (let round = 0; round < SHRINK_ROUNDS; round++) {
    const from = smallest;
    const candidates = from
      .flatMap((value, n) =>
        (isFixed(shapes[n])
          ? Array.isArray(value)
            ? value.map((_, at) => value.toSpliced(at, 1))
            : []
          : simpler(value)
        ).map((other) => from.with(n, other)),
      )
      .slice(0, 60);
    const found = candidates.length ? candidates[test(candidates).indexOf(true)] : undefined;
    if (!found) break;
    smallest = found;
  }
  return smallest;
}

export const argumentText = (input: Value[]): string => input.map(sourceOf).join(', ');

/** An input as a person reads it: `total = 50, country = "US"`. */
export const inputText = (labels: string[], sources: string[]): string =>
  sources
    .map((source, n) => (labels[n] && !labels[n].startsWith('$') ? `${labels[n]} = ${source}` : source))
    .join(', ');
