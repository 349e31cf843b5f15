export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const uniqueBy = <T>(items: T[], keyOf: (item: T) => unknown): T[] =>
  [...groupBy(items, keyOf).values()].map((group) => group[0] as T);

/** Orders by code unit, so that output does not depend on the machine's locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** With a `limit`, it starts afresh once it holds that many answers. */
export function memoize<K, V>(compute: (key: K) => V, limit = Number.POSITIVE_INFINITY): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as V;
    const made = compute(key);
    if (known.size >= limit) known.clear();
    known.set(key, made);
    return made;
  };
}

export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

export function chunks<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}

export const sum = (numbers: number[]): number => numbers.reduce((total, value) => total + value, 0);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Turns `{ python: 'py pyi' }` round, so that each word leads to its key. */
export const keysByWord = <K extends string>(table: Partial<Record<K, string>>): Map<string, K> =>
  new Map(
    Object.entries(table).flatMap(([key, words]) =>
      String(words)
        .split(/\s+/)
        .map((word) => [word, key as K] as const),
    ),
  );
