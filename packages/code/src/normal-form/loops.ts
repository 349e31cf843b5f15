import { add, negate } from './algebra.js';
import { mapOutcomes, pick } from './logic.js';
import { binder, boundBit, FALSE, ONE, part, SKIP, type Term, term, variable, ZERO } from './terms.js';

/** A pass over a list, with filters and maps before it folded in. `item` is `SKIP` where they drop one. */
export interface Pass {
  list: Term;
  item: Term;
  depth: number;
}

export function passOver(list: Term, depth: number): Pass {
  return list.op === 'collect' && list.label === depth
    ? { list: part(list), item: part(list, 1), depth }
    : { list, item: variable('item', depth), depth };
}

/** What `visit` gives for each item that the pass keeps, and `skipped` for the others. */
export const perItem = ({ item }: Pass, visit: (item: Term) => Term, skipped: Term): Term =>
  mapOutcomes(item, (outcome) => (outcome.id === SKIP.id ? skipped : visit(outcome))) as Term;

export const collect = (pass: Pass, each: Term): Term => binder('collect', [pass.list, each], pass.depth);
export const total = (pass: Pass, each: Term): Term => binder('sum', [pass.list, each], pass.depth);
export const some = (pass: Pass, test: Term): Term => binder('some', [pass.list, test], pass.depth);
export const first = (pass: Pass, each: Term): Term => binder('first', [pass.list, each], pass.depth);
export const matching = (pass: Pass, test: (item: Term) => Term): Term =>
  perItem(pass, (item) => pick(test(item), item, SKIP), SKIP);
export const anyOf = (pass: Pass, test: (item: Term) => Term): Term => some(pass, perItem(pass, test, FALSE));

export const lengthOf = (list: Term, depth: number): Term => {
  const pass = passOver(list, depth);
  return pass.list === list
    ? term('len', [list])
    : total(
        pass,
        perItem(pass, () => ONE, ZERO),
      );
};

/** What a variable holds after a loop, where the loop only adds to it or appends to it. */
export function accumulated(pass: Pass, start: Term, carried: Term, next: Term): Term | undefined {
  const isFree = (value: Term | undefined): value is Term =>
    value !== undefined && !(value.bound & boundBit('carried', pass.depth));
  if (next.id === carried.id) return start;
  const appended = mapOutcomes(next, (outcome) =>
    outcome.id === carried.id
      ? SKIP
      : outcome.op === 'appended' && part(outcome).id === carried.id
        ? part(outcome, 1)
        : undefined,
  );
  if (isFree(appended))
    return start.op === 'list' && !start.args.length
      ? collect(pass, appended)
      : term('joined', [start, collect(pass, appended)]);
  const added = mapOutcomes(next, (outcome) =>
    outcome.id === carried.id || outcome.op === 'add' ? add(outcome, negate(carried)) : undefined,
  );
  return isFree(added) ? add(start, total(pass, added)) : undefined;
}
