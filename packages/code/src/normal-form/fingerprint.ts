import { memoize } from '@qvac/core/collections';
import { NAMES_KEPT } from '../common-syntax/builtins.js';
import type { Literal } from '../common-syntax/node.js';
import { type Graph, graphOf } from './graph.js';
import { COMMUTATIVE, hashText, mix, numberIn, part, type Term, THROWS } from './terms.js';

/** What is kept of a normal form. */
export interface Fingerprint {
  /** Equal for two units that compute the same, whatever the order of their parameters. */
  form: string;
  /** Equal also where only numbers, `<` against `<=`, the way of rounding, or guards that throw differ. */
  outline: string;
  /** What makes it this rule and not another: `n:` numbers, `s:` strings, `r:` patterns, `f:` fields, `c:` calls. */
  marks: string[];
  /** How the code spells a mark, where that is not its plain form. */
  spelling: [mark: string, spelled: string][];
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

/** What an operator's name says. */
const traitsOf = memoize((op: string) => {
  const [, kind, name] = /^(field|key|pair|method|name|regex):(.*)/s.exec(op) ?? [];
  const rounds = ROUNDING.test(op);
  return {
    hash: hashText(op),
    roughHash: hashText(rounds ? 'round' : op),
    rounds,
    computes: COMPUTES.test(op),
    isUnordered: COMMUTATIVE.has(op),
    mark: name && `${kind === 'regex' ? 'r' : kind === 'method' || kind === 'name' ? 'c' : 'f'}:${name.slice(0, 60)}`,
  };
}, NAMES_KEPT);

const hashOfConstant = memoize((id: number): number => hashText(String(id)), NAMES_KEPT);

/** How one term counts in a hash. Without a `hash`, it stands for its first argument. */
interface Reading {
  hash: number | undefined;
  isUnordered: boolean;
}

const exactly = ({ op, id }: Term): Reading =>
  op === 'constant' ? { hash: hashOfConstant(id), isUnordered: false } : traitsOf(op);

const ANY_NUMBER: Reading = { hash: hashText('number'), isUnordered: false };

function roughly(next: Term): Reading {
  const { op } = next;
  if (op === 'constant') return numberIn(next) === undefined ? exactly(next) : ANY_NUMBER;
  const { roughHash, isUnordered } = traitsOf(op);
  return { hash: op === 'not' ? undefined : roughHash, isUnordered: isUnordered || op === 'lt' || op === 'pick' };
}

/** The hash of each term, with an input's taken from `ofInputs`. */
function hashesOf({ terms, below }: Graph, readings: Reading[], ofInputs?: Float64Array): Float64Array {
  const hashes = new Float64Array(terms.length);
  for (let at = 0; at < terms.length; at++) {
    const { hash, isUnordered } = readings[at] as Reading;
    const args = below[at] as number[];
    let value = hash ?? (hashes[args[0] as number] as number);
    if ((terms[at] as Term).op === 'input') value = ofInputs ? (ofInputs[at] as number) : 1;
    else if (isUnordered && args.length > 1)
      value = args
        .map((n) => hashes[n] as number)
        .sort(ascending)
        .reduce(mix, value);
    else if (hash !== undefined)
      for (let n = 0; n < args.length; n++) value = mix(value, hashes[args[n] as number] as number);
    hashes[at] = value;
  }
  return hashes;
}

const ascending = (a: number, b: number): number => a - b;
/** The same as `%`, which is slow for numbers this large. */
const wrapped = (value: number, size: number): number => value - Math.floor(value / size) * size;

/** Hashes a term with each input named by the places where it is used, which no order of parameters changes. */
function orderFree(graph: Graph, read: (term: Term) => Reading): string {
  const readings = graph.terms.map(read);
  const blind = hashesOf(graph, readings);
  const places = new Float64Array(blind.length);
  for (let at = places.length - 1; at >= 0; at--) {
    const { hash, isUnordered } = readings[at] as Reading;
    const args = graph.below[at] as number[];
    const here = args.length && mix(places[at] as number, blind[at] as number);
    for (let n = 0; n < args.length; n++) {
      const share = hash === undefined ? (places[at] as number) : wrapped(mix(here, isUnordered ? 0 : n + 1), 2 ** 40);
      places[args[n] as number] = wrapped((places[args[n] as number] as number) + share, 2 ** 48);
    }
  }
  return (hashesOf(graph, readings, places).at(-1) as number).toString(36);
}

const withoutGuards = (value: Term): Term =>
  value.op !== 'pick'
    ? value
    : part(value, 1).id === THROWS.id
      ? withoutGuards(part(value, 2))
      : part(value, 2).id === THROWS.id
        ? withoutGuards(part(value, 1))
        : value;

/** Marks are stored and printed, so a string that could be a secret is kept only as a hash. */
const markOfConstant = (value: Literal): string | undefined =>
  typeof value === 'string' && value.trim()
    ? `s:${/[\w+/=-]{20}|:\/\/\S+@/.test(value) ? `#${hashText(value).toString(36)}` : value.slice(0, 60)}`
    : undefined;

function boundOf(comparison: Term): Fingerprint['bounds'][number] {
  const [a, b] = [part(comparison), part(comparison, 1)];
  return {
    key: mix(Math.min(a.blind, b.blind), Math.max(a.blind, b.blind)),
    side: Math.sign(a.blind - b.blind),
    at: numberIn(a) ?? numberIn(b),
  };
}

const withLeaf = (hash: number, { op, id }: Term): number => hash ^ (op === 'constant' ? id : traitsOf(op).hash);

export function fingerprintOf(graph: Graph, literals: Iterable<Literal>): Fingerprint {
  const root = graph.terms.at(-1) as Term;
  const core = withoutGuards(root);
  const [marks, rounding, features] = [new Set<string>(), new Set<string>(), new Set<number>()];
  const spelling = new Map<string, string>();
  const bounds: Fingerprint['bounds'] = [];
  let operations = 0;
  for (const value of literals)
    if (typeof value === 'number' && Number.isFinite(value) && !PLAIN_NUMBERS.has(value)) marks.add(`n:${value}`);
  for (let at = graph.terms.length - 1; at >= 0; at--) {
    const next = graph.terms[at] as Term;
    const { op, args, label } = next;
    const traits = traitsOf(op);
    const mark = op === 'constant' ? markOfConstant(label) : traits.mark;
    if (mark) marks.add(mark);
    if (traits.mark && typeof label === 'string' && /[A-Z_]/.test(label)) spelling.set(traits.mark, label);
    if (args.length) features.add(args.reduce(withLeaf, traits.hash));
    if (op === 'lt') bounds.push(boundOf(next));
    if (traits.rounds) rounding.add(op);
    if (traits.computes) operations++;
  }
  return {
    form: orderFree(graph, exactly),
    outline: orderFree(core === root ? graph : graphOf(core), roughly),
    marks: [...marks].sort(),
    spelling: [...spelling],
    features: [...features],
    bounds,
    rounding: [...rounding].sort(),
    guarded: core !== root,
    operations,
  };
}
