import { writtenNames } from '../common-syntax/names.js';
import { arg, type Neutral } from '../common-syntax/node.js';
import { add } from './algebra.js';
import { type Flow, foldFlow, type State, stateAt } from './flow.js';
import { not, pick } from './logic.js';
import {
  accumulated,
  anyOf,
  collect,
  first,
  lengthOf,
  matching,
  type Pass,
  passOver,
  perItem,
  some,
  total,
} from './loops.js';
import {
  binder,
  boundBit,
  constant,
  FALSE,
  NOTHING,
  ONE,
  part,
  SKIP,
  type Term,
  TRUE,
  term,
  variable,
  ZERO,
} from './terms.js';

/** What following a loop needs of the evaluator. */
interface Stepper {
  readonly loops: (Term | undefined)[];
  run(node: Neutral, state: State): Flow;
  test(node: Neutral, state: State): Term;
  value(node: Neutral, state: State): Term;
  apply(callback: Neutral, state: State, args: Term[]): Term;
  inLoop<T>(list: Term | undefined, work: (depth: number) => T): T;
}

const PIPELINES = new Set(['len', 'sum', 'map', 'filter', 'some', 'every', 'find', 'reduce']);
const position = (depth: number): Term => variable('item', depth, ':1');

/** `filter`, `map`, `reduce` and their kin, in the same form as the loops that do the same. */
export function runPipeline(evaluator: Stepper, node: Neutral, state: State): Term | undefined {
  if (!PIPELINES.has(node.name)) return undefined;
  const list = evaluator.value(arg(node), state);
  if (node.name === 'len') return lengthOf(list, evaluator.loops.length);
  const start = node.name === 'reduce' ? evaluator.value(arg(node, 2), state) : NOTHING;
  // A callback that reads the position sees the filtered list's, so the passes cannot be folded into one.
  const isPlaced = arg(node, 1).args.length > (node.name === 'reduce' ? 3 : 2);
  const pass = isPlaced
    ? { list, item: variable('item', evaluator.loops.length), depth: evaluator.loops.length }
    : passOver(list, evaluator.loops.length);
  return evaluator.inLoop(pass.list, (depth) => {
    const call = (...args: Term[]): Term => evaluator.apply(arg(node, 1), state, [...args, position(depth), list]);
    switch (node.name) {
      case 'sum':
        return total(
          pass,
          perItem(pass, (item) => item, ZERO),
        );
      case 'map':
        return collect(pass, perItem(pass, call, SKIP));
      case 'filter':
        return collect(pass, matching(pass, call));
      case 'some':
        return anyOf(pass, call);
      case 'every':
        return not(anyOf(pass, (item) => not(call(item))));
      case 'find':
        return pick(anyOf(pass, call), first(pass, matching(pass, call)), NOTHING);
      default: {
        const carried = variable('carried', depth, 'own0');
        const next = perItem(pass, (item) => call(carried, item), carried);
        return accumulated(pass, start, carried, next) ?? binder('fold', [pass.list, ZERO, start, next], depth);
      }
    }
  });
}

interface Header {
  /** Absent for a `while`. */
  list?: Term;
  name?: string;
  /** The variable is the position in the list, and not the item. */
  counts?: boolean;
}

/** Sees `for (i = 0; i < list.length; i++)` and `for i in range(len(list))` as passes over the list. */
function headerOf(evaluator: Stepper, node: Neutral, state: State): Header {
  if (node.kind === 'each') {
    const list = evaluator.value(arg(node), state);
    const [end, start = ZERO] = list.op === 'range' && list.args.length < 3 ? list.args.toReversed() : [];
    return end?.op === 'len' && start.id === ZERO.id
      ? { list: part(end), name: node.name, counts: true }
      : { list, name: node.name };
  }
  const [test, { name }] = [arg(node), arg(arg(node))];
  if (test.name !== '<' || state.get(name)?.id !== ZERO.id || writtenNames(arg(node, 1)).has(name)) return {};
  const end = evaluator.value(arg(test, 1), state);
  const stepped = stateAt(evaluator.run(arg(node, 2), new Map(state).set(name, SKIP)), ['next'])?.get(name);
  return end.op === 'len' && stepped?.id === add(SKIP, ONE).id && writtenNames(arg(node, 2)).size === 1
    ? { list: part(end), name, counts: true }
    : {};
}

/** Runs a loop's body once, on symbols for its item and for each variable that it carries from turn to turn. */
export function runLoop(evaluator: Stepper, node: Neutral, state: State): Flow {
  const { list, name, counts } = headerOf(evaluator, node, state);
  const names = [...[...writtenNames(node)].filter((other) => other !== name && state.has(other)), '#effects'];
  const starts = names.map((other) => state.get(other) ?? NOTHING);
  return evaluator.inLoop(list, (depth) => {
    // Effects start from what they were, so that a `return` in a loop that has none is a plain result.
    const carried = starts.map((start, n) =>
      n === starts.length - 1
        ? start
        : variable('carried', depth, `${start.op === 'input' || start.op.startsWith('field') ? 'given' : 'own'}${n}`),
    );
    const inside = new Map([...state, ...names.map((other, n): [string, Term] => [other, carried[n] as Term])]);
    if (name) inside.set(name, counts ? position(depth) : variable('item', depth));
    const pass: Pass = {
      list: list ?? term('while', [evaluator.test(arg(node), inside)]),
      item: variable('item', depth),
      depth,
    };
    const flow = evaluator.run(arg(node, 1), inside);
    const turned = stateAt(flow, ['next', 'continue', 'break']) ?? inside;
    const after = list ? turned : (stateAt(evaluator.run(arg(node, 2), turned), ['next']) ?? turned);
    const nexts = names.map((other) => after.get(other) ?? NOTHING);
    const ends = (kind: Flow['kind']): Term => foldFlow(flow, (end) => (end.kind === kind ? TRUE : FALSE), pick);
    const [stops, exits] = [ends('break'), ends('return')];
    const changed = nexts.flatMap((next, n) => (next.id === carried[n]?.id ? [] : [starts[n] as Term, next]));
    const whole = (value: Term): Term =>
      binder('fold', [pass.list, value, ...changed, ...(stops.id === FALSE.id ? [] : [stops])], depth);
    const onward = new Map(state);
    for (const [n, other] of names.entries()) {
      const [start, own, next] = [starts[n], carried[n], nexts[n]] as [Term, Term, Term];
      if (next.id !== own.id)
        onward.set(
          other,
          (list && own !== start && stops.id === FALSE.id && accumulated(pass, start, own, next)) || whole(constant(n)),
        );
    }
    if (exits.id === FALSE.id) return { kind: 'next', state: onward };
    const found = foldFlow(flow, (end) => (end.kind === 'return' ? end.value : SKIP), pick);
    const fixed = found.op === 'pick' ? found.args.slice(1).filter(({ id }) => id !== SKIP.id) : [];
    const isSimple = list && stops.id === FALSE.id && !((exits.bound | found.bound) & boundBit('carried', depth));
    const value = !isSimple
      ? whole(found)
      : fixed.length === 1 && !fixed[0]?.bound
        ? (fixed[0] as Term)
        : first(pass, found);
    return {
      kind: 'branch',
      test: isSimple ? some(pass, exits) : whole(exits),
      yes: { kind: 'return', value },
      no: { kind: 'next', state: onward },
    };
  });
}
