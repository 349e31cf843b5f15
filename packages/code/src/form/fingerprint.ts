import { unique } from '@qvac/core/collections';
import type { Literal } from '../neutral/node.js';
import { COMMUTATIVE, hashText, mix, numberIn, part, type Term, THROWS, termsIn } from './terms.js';

/** What is kept of a normal form. */
export interface Fingerprint {
  /** Equal for two units that compute the same, whatever the order of their parameters. */
  form: string;
  /** Equal also where only numbers, `<` against `<=`, the way of rounding, or guards that throw differ. */
  outline: string;
  /** What makes it this rule and not another: `n:` numbers, `s:` strings, `r:` patterns, `f:` fields, `c:` calls. */
  marks: string[];
  /** How the code spells a mark, where that is not its plain form. */
  spelling: Record<string, string>;
  /** Each operation with what it is applied to, as hashes. */
  features: number[];
  /** For each comparison, which side an equal value falls on. */
  bounds: { key: number; side: number; at?: number }[];
  rounding: string[];
  guarded: boolean;
  /** How many operations compute, as opposed to passing values along. */
  operations: number;
}

const ROUNDING = /^(round|floor|ceil|trunc)$/;
const COMPUTES =
  /^(add|mul|product|inverse|%|\*\*|lt|eq|and|pick|min|max|sum|collect|some|first|fold|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|concat|lower|upper|trim|includes|starts|ends|regex:.*)$/;
/** Numbers that turn up in every kind of code. */
const PLAIN_NUMBERS = new Set([0, 1, 2, 10, 100, 1000, 0.5, 0.01]);

/** Hashes a term with each input named by the places where it is used, which no order of parameters changes. */
function orderFree(
  root: Term,
  nameOf: (term: Term) => string | undefined,
  isUnordered: (op: string) => boolean,
): string {
  const terms = termsIn(root);
  const hashWith = (ofInput: (input: Term) => number): Map<number, number> => {
    const hashes = new Map<number, number>();
    for (let at = terms.length - 1; at >= 0; at--) {
      const next = terms[at] as Term;
      const name = nameOf(next);
      const args = next.args.map(({ id }) => hashes.get(id) as number);
      if (isUnordered(next.op)) args.sort((a, b) => a - b);
      hashes.set(
        next.id,
        next.op === 'input'
          ? ofInput(next)
          : name === undefined
            ? (args[0] as number)
            : args.reduce(mix, hashText(name)),
      );
    }
    return hashes;
  };
  const blind = hashWith(() => 1);
  const places = new Map<number, number>();
  for (const next of terms) {
    const here = mix(places.get(next.id) ?? 0, blind.get(next.id) as number);
    for (const [n, { id }] of next.args.entries())
      places.set(
        id,
        ((places.get(id) ?? 0) +
          (nameOf(next) === undefined
            ? (places.get(next.id) ?? 0)
            : mix(here, isUnordered(next.op) ? 0 : n + 1) % 2 ** 40)) %
          2 ** 48,
      );
  }
  return (hashWith(({ id }) => places.get(id) ?? 0).get(root.id) as number).toString(36);
}

const exactName = (next: Term): string => (next.op === 'constant' ? String(next.id) : next.op);
const roughName = (next: Term): string | undefined =>
  next.op === 'not'
    ? undefined
    : numberIn(next) !== undefined
      ? 'number'
      : ROUNDING.test(next.op)
        ? 'round'
        : exactName(next);

const withoutGuards = (value: Term): Term =>
  value.op !== 'pick'
    ? value
    : part(value, 1).id === THROWS.id
      ? withoutGuards(part(value, 2))
      : part(value, 2).id === THROWS.id
        ? withoutGuards(part(value, 1))
        : value;

/** Marks are stored and printed, so a string that could be a secret is kept only as a hash. */
function markOf({ op, label }: Term): string[] {
  if (op === 'constant')
    return typeof label === 'string' && label.trim()
      ? [`s:${/[\w+/=-]{20}|:\/\/\S+@/.test(label) ? `#${hashText(label).toString(36)}` : label.slice(0, 60)}`]
      : [];
  const [, kind, name] = /^(field|key|pair|method|name|regex):(.*)/s.exec(op) ?? [];
  return name
    ? [`${kind === 'regex' ? 'r' : kind === 'method' || kind === 'name' ? 'c' : 'f'}:${name.slice(0, 60)}`]
    : [];
}

export function fingerprintOf(root: Term, literals: Iterable<Literal>): Fingerprint {
  const terms = termsIn(root);
  const core = withoutGuards(root);
  const numbers = [...literals].flatMap((value) =>
    typeof value === 'number' && Number.isFinite(value) && !PLAIN_NUMBERS.has(value) ? `n:${value}` : [],
  );
  const leaf = (next: Term): number => (next.op === 'constant' ? next.id : hashText(next.op));
  return {
    form: orderFree(root, exactName, (op) => COMMUTATIVE.has(op)),
    outline: orderFree(core, roughName, (op) => COMMUTATIVE.has(op) || op === 'lt' || op === 'pick'),
    marks: unique([...numbers, ...terms.flatMap(markOf)]).sort(),
    spelling: Object.fromEntries(
      terms.flatMap((next) =>
        next.op !== 'constant' && typeof next.label === 'string' && /[A-Z_]/.test(next.label)
          ? markOf(next).map((mark) => [mark, String(next.label)])
          : [],
      ),
    ),
    features: unique(
      terms
        .filter(({ args }) => args.length)
        .map((next) => next.args.reduce((hash, item) => hash ^ leaf(item), hashText(next.op)) >>> 0),
    ),
    bounds: terms
      .filter(({ op }) => op === 'lt')
      .map((next) => {
        const [a, b] = [part(next), part(next, 1)];
        return {
          key: mix(Math.min(a.blind, b.blind), Math.max(a.blind, b.blind)),
          side: Math.sign(a.blind - b.blind),
          at: numberIn(a) ?? numberIn(b),
        };
      }),
    rounding: unique(terms.map(({ op }) => op).filter((op) => ROUNDING.test(op))).sort(),
    guarded: core !== root,
    operations: terms.filter(({ op }) => COMPUTES.test(op)).length,
  };
}
