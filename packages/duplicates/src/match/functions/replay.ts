import { unmarked } from '@qvac/code/sandbox/values';
import type { Witness } from '@qvac/core/findings';
import type { Profile } from '../../units/profile.js';
import { compare, runTrial, witnessOf } from './compare.js';
import { differenceOf, tallyOf } from './differences.js';
import { isShowable, mapped, orUnrunnable, resultsOf } from './trial.js';

/** How an edit parts a unit from its twin, if it does. The witness is an input on which they agreed before. */
export function disagreement(
  before: Profile,
  after: Profile,
  twin: Profile,
): { witness?: Witness & { call?: string; side: number }; differences: string[] } | undefined {
  const verdict = compare(after, twin);
  if (typeof verdict === 'object' && verdict.relation === 'same') return undefined;
  const { sentences, only, subtle } = differenceOf(after, twin);
  const [anchor, other] =
    (twin.runnable?.slots.length ?? 0) > (after.runnable?.slots.length ?? 0) ? [twin, after] : [after, twin];
  const shown = orUnrunnable(() => runTrial(anchor, other, true))?.witness;
  const [was, is, theirs] = (shown && replay(anchor, shown.input, [before, after, twin])) ?? [];
  if (shown && is && theirs && is !== theirs)
    return was === is
      ? undefined
      : {
          differences: sentences,
          witness: { ...witnessOf(anchor, shown.input, [is, theirs]), side: Number(anchor === twin) },
        };
  // Without a run, only a change to numbers, strings, bounds or rounding is surely more than a rewording.
  const edit = differenceOf(before, after);
  const { numbers, strings, patterns } = tallyOf(edit.only.flat());
  return (subtle || only.flat().length) && (edit.subtle || numbers + strings + patterns)
    ? { differences: sentences }
    : undefined;
}

/** What each of some units gives for an input of `anchor`. Undefined unless all of them really ran it. */
export function replay(anchor: Profile, values: string[], units: Profile[]): string[] | undefined {
  const results: string[] = [];
  for (const unit of units) {
    const { runnable } = unit;
    if (!runnable || runnable.translated) return undefined;
    const mapping = unit.id === anchor.id ? undefined : orUnrunnable(() => runTrial(anchor, unit, true))?.mapping;
    const [result] =
      mapping || unit.id === anchor.id
        ? (orUnrunnable(() => resultsOf(runnable, [mapping ? mapped(mapping, values) : values])) ?? [])
        : [];
    if (!isShowable(result)) return undefined;
    results.push(unmarked(result));
  }
  return results;
}
