import { memoize } from '@qvac/core/collections';
import { NAMES_KEPT } from '../common-syntax/builtins.js';
import type { Literal } from '../common-syntax/node.js';

/** A value as a function of a unit's inputs. Equal values have equal ids, however the code was written. */
export interface Term {
  op: string;
  args: Term[];
  /** A literal's value, or a field's name as the code spells it. */
  label: Literal;
  id: number;
  /** The id with every input taken as the same, which does not depend on their order. */
  blind: number;
  /** A bit for each loop variable that it uses: see `boundBit`. */
  bound: number;
}

const NO_ARGS: Term[] = [];

/** Mixes two hashes of up to 53 bits. */
export function mix(a: number, b: number): number {
  let low = Math.imul(a ^ 0x9e3779b9, 0x85ebca6b) ^ Math.imul((b / 0x100000000) | 0, 0x27d4eb2f) ^ b;
  let high = Math.imul(((a / 0x100000000) | 0) + 0x165667b1, 0xc2b2ae35) + Math.imul(b ^ (b >>> 15), 0x2c1b3c6d);
  low = Math.imul(low ^ (low >>> 16), 0x7feb352d) + high;
  high = Math.imul(high ^ (high >>> 15), 0x846ca68b) ^ (low >>> 7);
  return (high & 0x1fffff) * 0x100000000 + ((low ^ (low >>> 13)) >>> 0);
}

export function hashText(text: string): number {
  let low = 0x811c9dc5 | 0;
  let high = text.length;
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high + text.charCodeAt(at), 0x2c1b3c6d) ^ (high >>> 13);
  }
  return mix(low >>> 0, high >>> 0);
}

export const COMMUTATIVE = new Set(['add', 'mul', 'and', 'eq', 'min', 'max', '&', '|', '^', 'record']);

/** A few thousand names make up nearly all terms. */
export const hashOfName = memoize(hashText, NAMES_KEPT);

const byHash = (a: Term, b: Term): number => a.blind - b.blind || a.id - b.id;

function inOrder(args: Term[]): Term[] {
  if (args.length !== 2) return args.toSorted(byHash);
  return byHash(args[0] as Term, args[1] as Term) > 0 ? args.toReversed() : args;
}

export function term(op: string, given: Term[] = NO_ARGS, label: Literal = undefined): Term {
  const args = given.length > 1 && COMMUTATIVE.has(op) ? inOrder(given) : given;
  let id = hashOfName(op);
  let blind = id;
  let bound = 0;
  for (let at = 0; at < args.length; at++) {
    const item = args[at] as Term;
    id = mix(id, item.id);
    blind = mix(blind, item.blind);
    bound |= item.bound;
  }
  return { op, args, label, id, blind, bound };
}

/** Numbers that differ only by rounding error are one constant, and so are the languages' kinds of nothing. */
export function constant(value: Literal): Term {
  const rounded = typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value;
  const id = hashText(typeof rounded === 'string' ? `'${rounded}` : String(rounded ?? null));
  return { op: 'constant', args: NO_ARGS, label: rounded, id, blind: id, bound: 0 };
}

export const input = (position: number): Term =>
  Object.assign(term('input', NO_ARGS, position), { id: mix(1, position) });

const LEVELS = 15;
export const boundBit = (kind: 'item' | 'carried', depth: number): number =>
  1 << (Math.min(depth, LEVELS - 1) + (kind === 'item' ? 0 : LEVELS));

/** A loop's or closure's own variable, named by how deeply it is nested. */
export const variable = (kind: 'item' | 'carried', depth: number, name = ''): Term =>
  Object.assign(term(`${kind}${depth}${name}`), { bound: boundBit(kind, depth) });

/** A loop or closure, outside which its variables mean nothing. */
export function binder(op: string, args: Term[], depth: number): Term {
  const made = term(op, args, depth);
  made.bound &= ~(boundBit('item', depth) | boundBit('carried', depth));
  return made;
}

export const part = (whole: Term, index = 0): Term => whole.args[index] as Term;
export const numberIn = (value: Term): number | undefined =>
  value.op === 'constant' && typeof value.label === 'number' ? value.label : undefined;

export const [TRUE, FALSE, NOTHING, ZERO, ONE] = [true, false, undefined, 0, 1].map(constant) as [
  Term,
  Term,
  Term,
  Term,
  Term,
];
export const THROWS = term('throws');
/** What a loop gives for an item that it passes over. */
export const SKIP = term('skip');
