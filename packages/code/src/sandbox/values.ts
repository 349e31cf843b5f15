/** A value that only source text can give, such as a function or `undefined`. */
export class Raw {
  constructor(readonly source: string) {}
}

export type Value = number | string | boolean | null | Raw | Value[] | { [field: string]: Value };

export const UNDEFINED = new Raw('undefined');

export const keyText = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key));

/** The same text as the sandbox writes for this value, so that an echo can be seen. */
export function sourceOf(value: Value): string {
  if (value instanceof Raw) return value.source;
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const fields = Object.keys(value)
    .sort()
    .map((key) => `${keyText(key)}: ${sourceOf(value[key] as Value)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** The sandbox ends a result with a mark where it is a new object: 1 flat, 2 sharing its parts, 3 not sharing them. */
export const copyDepth = (result: string): number =>
  result.charCodeAt(result.length - 1) < 4 ? result.charCodeAt(result.length - 1) : 0;
export const unmarked = (result: string): string => (copyDepth(result) ? result.slice(0, -1) : result);
export const isThrow = (result: string): boolean => result.startsWith('throw ');

const NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/g;

/** Numbers agree within rounding error, and one throw is as good as another. */
export function sameResult(first: string, second: string): boolean {
  const [a, b] = [unmarked(first), unmarked(second)];
  if (a === b || (isThrow(a) && isThrow(b))) return true;
  const numbers: number[][] = [[], []];
  const [left, right] = [a, b].map((text, side) =>
    text.replace(NUMBER, (token, number) => (number ? String(numbers[side]?.push(Number(number))) : token)),
  );
  return (
    left === right &&
    (numbers[0] as number[]).every((x, n) => Math.abs(x - Number(numbers[1]?.[n])) <= 1e-9 * Math.max(1, Math.abs(x)))
  );
}

/** Simpler values to try in place of one, simplest first. */
export function simpler(value: Value): Value[] {
  if (typeof value === 'boolean') return value ? [false] : [];
  if (typeof value === 'number') {
    const rounder = [
      0,
      1,
      2,
      3,
      5,
      10,
      100,
      1000,
      Number(value.toPrecision(1)),
      Number(value.toPrecision(2)),
      Math.trunc(value),
      -1,
    ];
    return [...new Set(rounder)].filter(
      (other) =>
        String(other).length < String(value).length ||
        (String(other).length === String(value).length && Math.abs(other) < Math.abs(value)),
    );
  }
  if (typeof value === 'string')
    return value.length < 2
      ? []
      : ['a', value.slice(0, value.length >> 1), value.slice(value.length >> 1), value.slice(1), value.slice(0, -1)];
  if (value === null || value instanceof Raw) return [];
  if (Array.isArray(value))
    return [
      ...value.map((_, n) => value.toSpliced(n, 1)),
      ...value.flatMap((item, n) => simpler(item).map((other) => value.with(n, other))),
    ];
  return Object.entries(value).flatMap(([key, item]) => simpler(item).map((other) => ({ ...value, [key]: other })));
}

/** A seeded source of chance, so that every run makes the same inputs. */
export class Dice {
  constructor(private state = 1) {}

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  many<T>(low: number, high: number, make: (n: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, n) => make(n));
  }
}

export const textsOf = (inputs: Value[][]): string[][] => inputs.map((input) => input.map(sourceOf));

/** It sums up what code did by chance, over time or through a promise, and is no value that could be written down. */
export const isSummary = (result: string): boolean => result.startsWith('~');
