import { constant, numberIn, ONE, part, type Term, term, ZERO } from './terms.js';

/** Products of sums are multiplied out up to this many terms. */
const MAX_EXPANSION = 16;

function partsOf(op: string, values: Term[]): Term[] {
  const parts: Term[] = [];
  for (const value of values) {
    if (value.op === op) parts.push(...value.args);
    else parts.push(value);
  }
  return parts;
}
const joined = (op: string, args: Term[], empty: Term): Term => (args.length > 1 ? term(op, args) : (args[0] ?? empty));
const isText = (value: Term): boolean =>
  /^(concat|lower|upper|trim|string)$/.test(value.op) || (value.op === 'constant' && typeof value.label === 'string');

function split(product: Term): { scale: number; factors: Term[] } {
  const all = partsOf('mul', [product]);
  return {
    scale: all.reduce((scale, factor) => scale * (numberIn(factor) ?? 1), 1),
    factors: all.filter((factor) => numberIn(factor) === undefined),
  };
}

const scaled = (scale: number, factors: Term[]): Term =>
  joined('mul', scale === 1 || constant(scale).id === ONE.id ? factors : [constant(scale), ...factors], ONE);

export function concat(values: Term[]): Term {
  const pieces: Term[] = [];
  for (const piece of partsOf('concat', values).map((value) => (value.op === 'string' ? part(value) : value))) {
    const last = pieces.at(-1);
    if (last?.op === 'constant' && piece.op === 'constant')
      pieces[pieces.length - 1] = constant(`${last.label}${piece.label}`);
    else if (piece.op !== 'constant' || piece.label !== '') pieces.push(piece);
  }
  return pieces.length === 1 && isText(pieces[0] as Term) ? (pieces[0] as Term) : term('concat', pieces);
}

export function add(...values: Term[]): Term {
  if (values.some(isText)) return concat(values);
  const like = new Map<number, { scale: number; factors: Term[] }>();
  for (const { scale, factors } of partsOf('add', values).map(split)) {
    const { id } = joined('mul', factors, ONE);
    like.set(id, { factors, scale: scale + (like.get(id)?.scale ?? 0) });
  }
  return joined(
    'add',
    [...like.values()]
      .filter(({ scale }) => !(Math.abs(scale) < 1e-300))
      .map(({ scale, factors }) => scaled(scale, factors)),
    ZERO,
  );
}

export function multiply(a: Term, b: Term): Term {
  const [left, right] = [partsOf('add', [a]), partsOf('add', [b])];
  if (left.length * right.length > 1 && left.length * right.length <= MAX_EXPANSION)
    return add(...left.flatMap((x) => right.map((y) => multiply(x, y))));
  const [x, y] = [split(a), split(b)];
  const factors = [...x.factors];
  for (const factor of y.factors) {
    const cancels = factors.findIndex(
      (other) =>
        (other.op === 'inverse' && part(other).id === factor.id) ||
        (factor.op === 'inverse' && part(factor).id === other.id),
    );
    if (cancels < 0) factors.push(factor);
    else factors.splice(cancels, 1);
  }
  return x.scale * y.scale === 0
    ? ZERO
    : factors.length > MAX_EXPANSION
      ? term('product', [a, b])
      : scaled(x.scale * y.scale, factors);
}

export const negate = (value: Term): Term => multiply(constant(-1), value);

export function divide(a: Term, b: Term): Term {
  const { scale, factors } = split(b);
  return factors.reduce(
    (result, factor) => multiply(result, factor.op === 'inverse' ? part(factor) : term('inverse', [factor])),
    multiply(a, constant(1 / scale)),
  );
}

export function power(base: Term, exponent: Term): Term {
  const [a, b] = [numberIn(base), numberIn(exponent)];
  if (a !== undefined && b !== undefined) return constant(a ** b);
  return b === 2 ? multiply(base, base) : b === 0.5 ? term('sqrt', [base]) : term('**', [base, exponent]);
}

/** `min` or `max`. A clamp between two constants is the same from either side. */
export function extreme(op: 'min' | 'max', values: Term[]): Term {
  const args = partsOf(op, values);
  const [low, inner] = [args.find((value) => numberIn(value) !== undefined), args.find((value) => value.op === 'min')];
  const high = inner?.args.find((value) => numberIn(value) !== undefined);
  if (
    op === 'max' &&
    args.length === 2 &&
    low &&
    inner?.args.length === 2 &&
    high &&
    Number(low.label) <= Number(high.label)
  ) {
    return term('min', [high, term('max', [low, ...inner.args.filter((value) => value !== high)])]);
  }
  return term(op, args);
}
