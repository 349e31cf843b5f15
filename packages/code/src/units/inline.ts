import { addTo } from '@qvac/core/collections';
import { freeNames, writtenNames } from '../common-syntax/names.js';
import { arg, type Neutral, visit } from '../common-syntax/node.js';

/** A computation inside a larger function: statements that work out the variable `result`, or one expression. */
export interface Slice {
  parts: Neutral[];
  result?: string;
}

const ARITHMETIC = /^([-+*/%]|\*\*|min|max|round|floor|ceil|trunc|sum|reduce)$/;
const COMPARISON = /^([<>]=?|[=!]=)$/;
const NOT_PLAIN = /^(typeof|instanceof|in|delete|void|spread|keys|rest)$/;
const STRING_METHODS = /^(replace(All)?|split|join|slice|pad(Start|End)|test|match)$/;

interface Tally {
  /** It only computes, from variables and their fields. */
  plain: boolean;
  arithmetic: number;
  comparisons: number;
  /** Literals and named constants other than 0, 1 and 2. */
  constants: number;
}

const IMPURE = new Set(['opaque', 'record', 'throw']);
const NOTHING: Tally = { plain: true, arithmetic: 0, comparisons: 0, constants: 0 };
const CONSTANT: Tally = { ...NOTHING, constants: 1 };
const OTHER: Tally = { ...NOTHING, plain: false };

function leafTally({ kind, name, value }: Neutral): Tally {
  if (kind === 'literal') return value && value !== 1 && value !== 2 && value !== true ? CONSTANT : NOTHING;
  if (kind === 'name') return /^[A-Z][A-Z\d_]+$/.test(name) ? CONSTANT : NOTHING;
  return kind === 'regex' ? CONSTANT : IMPURE.has(kind) ? OTHER : NOTHING;
}

function tallyOf(node: Neutral, isHelper: (name: string) => boolean, known: Map<Neutral, Tally>): Tally {
  if (!node.args.length) return leafTally(node);
  const cached = known.get(node);
  if (cached) return cached;
  const callee = node.kind === 'call' ? arg(node) : undefined;
  const isTextStep = callee?.kind === 'get' && STRING_METHODS.test(callee.name);
  const plain = callee
    ? isTextStep || (callee.kind === 'name' && isHelper(callee.name))
    : node.kind === 'op'
      ? !NOT_PLAIN.test(node.name)
      : !IMPURE.has(node.kind);
  const isJoin = node.name === '+' && node.args.some(({ value }) => typeof value === 'string');
  const tally = {
    plain,
    arithmetic: Number(
      (node.kind === 'op' && ARITHMETIC.test(node.name) && !isJoin) || (isTextStep && arg(node, 1).kind === 'regex'),
    ),
    comparisons: Number(node.kind === 'op' && COMPARISON.test(node.name)),
    constants: 0,
  };
  for (const child of node.args) {
    const inner = tallyOf(child, isHelper, known);
    tally.plain &&= inner.plain;
    tally.arithmetic += inner.arithmetic;
    tally.comparisons += inner.comparisons;
    tally.constants += inner.constants;
  }
  known.set(node, tally);
  return tally;
}

/** Whether code is a rule in its own right, and not the odd `i + 1` or `a === b`. */
function isRule(tallies: Tally[]): boolean {
  const count = (key: 'arithmetic' | 'comparisons' | 'constants'): number =>
    tallies.reduce((total, tally) => total + tally[key], 0);
  return (
    tallies.every(({ plain }) => plain) &&
    (count('constants') ? count('arithmetic') + count('comparisons') >= 2 : count('arithmetic') >= 2)
  );
}

function leaves(root: Neutral): boolean {
  let found = false;
  visit(root, ({ kind }) => {
    found ||= kind === 'return';
    return kind !== 'lambda';
  });
  return found;
}

/** The computations in a function's body, outside its named functions. */
export function slicesOf(body: Neutral, isHelper: (name: string) => boolean): Slice[] {
  const known = new Map<Neutral, Tally>();
  const tally = (node: Neutral): Tally => tallyOf(node, isHelper, known);
  const slices: Slice[] = [];
  const taken = new Set<Neutral>();
  if (tally(body).arithmetic + tally(body).comparisons < 2) return slices;

  const fromBlock = (statements: Neutral[]): void => {
    const isDeclaration = (node: Neutral): boolean =>
      node.kind === 'assign' &&
      node.name === 'declare' &&
      node.end > 0 &&
      arg(node, 1).kind !== 'lambda' &&
      tally(node).plain;
    if (!statements.some(isDeclaration)) return;
    const users = new Map<string, Neutral[]>();
    for (const statement of statements) for (const name of freeNames(statement)) addTo(users, name, statement);
    for (const [at, statement] of statements.entries()) {
      if (!isDeclaration(statement)) continue;
      const result = arg(statement).name;
      // The statements that go on working it out, up to the first that only uses it.
      const later = (users.get(result) ?? []).filter((other) => other.start > statement.start);
      const firstUse = later.findIndex(
        (other) => !tally(other).plain || leaves(other) || !writtenNames(other).has(result),
      );
      const parts = [statement, ...(firstUse < 0 ? later : later.slice(0, firstUse))];
      for (const earlier of statements.slice(Math.max(0, at - 8), at).reverse()) {
        const usedBy = users.get(arg(earlier).name) ?? [];
        if (
          isDeclaration(earlier) &&
          tally(earlier).arithmetic &&
          usedBy.length &&
          usedBy.every((user) => parts.includes(user))
        )
          parts.unshift(earlier);
      }
      if (!isRule(parts.map(tally))) continue;
      slices.push({ parts, result });
      if (parts.length > 1 && isRule([tally(statement)]) && parts[0] !== statement)
        slices.push({ parts: [arg(statement, 1)] });
      for (const item of parts) taken.add(item);
    }
  };

  visit(body, (node) => {
    if (
      taken.has(node) ||
      (node.kind === 'lambda' && node.name) ||
      node.kind === 'throw' ||
      tally(node).arithmetic + tally(node).comparisons < 2
    )
      return false;
    if (node.kind === 'block') fromBlock(node.args);
    const isExpression =
      node.end > 0 &&
      (node.kind === 'op'
        ? !/^(push|index|concat)$/.test(node.name)
        : node.kind === 'if'
          ? node.args.length === 3 && !node.args.some(({ kind }) => /block|return|assign|jump/.test(kind))
          : node.kind === 'call');
    if (!isExpression || !isRule([tally(node)]) || writtenNames(node).size) return true;
    slices.push({ parts: [node] });
    return false;
  });
  return slices;
}
