import type { Term } from './terms.js';

/** Each distinct term at or below a root, children before parents, so the root is last. */
export interface Graph {
  terms: Term[];
  /** For each term, the positions of its arguments. */
  below: number[][];
}

/** A map is several times faster with small integers as keys than with whole ids. */
const SMALL = 2 ** 30 - 1;

export function graphOf(root: Term): Graph {
  const terms: Term[] = [];
  const below: number[][] = [];
  const positions = new Map<number, number>();
  const add = (next: Term): number => {
    let key = next.id & SMALL;
    for (let at = positions.get(key); at !== undefined; at = positions.get(++key))
      if ((terms[at] as Term).id === next.id) return at;
    const args = next.args.map(add);
    while (args.length && positions.has(key)) key++;
    positions.set(key, terms.length);
    below.push(args);
    return terms.push(next) - 1;
  };
  add(root);
  return { terms, below };
}
