import { inputText } from '@qvac/code/sandbox/inputs';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import { keyText, unmarked } from '@qvac/code/sandbox/values';
import { groupBy } from '@qvac/core/collections';
import { quotedValue } from '@qvac/core/text/evidence';
import { code } from '@qvac/core/text/words';
import type { Match, Verdict } from '../../units/comparison.js';
import type { Profile } from '../../units/profile.js';
import type { Difference } from './differences.js';
import { differenceOf, SIDES, tallyOf } from './differences.js';
import { generalTrial, sharesAnswers } from './general-trial.js';
import { agreesThroughout, DRIFT_UNRUN, DRIFT_WHEN_RUN, holds, isChangedNumber, SAME } from './grounds.js';
import type { Signs } from './signs.js';
import { signsOf, trialSigns } from './signs.js';
import { tailoredTrial } from './tailored-trial.js';
import type { Trial } from './trial.js';
import { orUnrunnable } from './trial.js';

/** Two units that agree on this share of ordinary inputs are worth a closer look. */
const ROUGH_AGREEMENT = 0.25;

export const labelsOf = ({ slots }: Runnable): string[] => slots.map(({ label }) => label);

const isConcrete = ({ slots, variadic }: Runnable): boolean =>
  !variadic && slots.every(({ shape }) => !shape.generic && shape.kind !== 'callback' && shape.kind !== 'record');

/** `a` must have at least as many inputs as `b`. */
export function runTrial(a: Profile, b: Profile, evenIfApart = false): Trial | undefined {
  if (!a.runnable || !b.runnable) return undefined;
  const areConcrete = isConcrete(a.runnable) && isConcrete(b.runnable);
  const hasConstants = [a, b].some(({ marks }) => tallyOf(marks).numbers);
  const isScalar = [a.runnable, b.runnable].every(({ slots }) =>
    slots.every(({ shape }) => /number|boolean/.test(shape.kind) || (shape.literals.length && !shape.generic)),
  );
  const general = sharesAnswers(a, b) && !(isScalar && hasConstants && areConcrete) ? generalTrial(a, b) : undefined;
  if ((general && !isScalar) || !areConcrete) return general;
  const tailored = tailoredTrial(a.runnable, b.runnable, (share) => evenIfApart || share >= ROUGH_AGREEMENT);
  return general && (tailored?.agreement.share ?? 0) < 0.9 ? general : tailored;
}

function notesOn(trial: Trial, a: Runnable, b: Runnable): string[] {
  const rescaled = trial.mapping.flatMap(({ from, factor }, n) =>
    factor === 1
      ? []
      : `{${Number(factor > 1)}} takes ${code((factor > 1 ? b.slots[n] : a.slots[from])?.label ?? '')} as a percentage, where {${Number(factor < 1)}} takes a rate.`,
  );
  const { refusal } = trial;
  const throws = refusal && !a.translated && !b.translated;
  return [
    ...rescaled,
    ...(throws ? [`Only {${refusal.side}} throws for ${quotedValue(inputText(labelsOf(a), refusal.input))}.`] : []),
  ];
}

/** What agreeing in the sandbox adds to a match, in bits. */
const BITS = { onFamilies: 13, onSeveralInputs: 10, onOneInput: 6 };
const bitsOf = ({ general, mapping }: Trial, { sharesAnswers: alike }: Signs): number =>
  general ? BITS.onFamilies : mapping.length > 1 && alike ? BITS.onSeveralInputs : BITS.onOneInput;

export function witnessOf(unit: Profile, values: string[], results: string[]): NonNullable<Match['witness']> {
  const labels = labelsOf(unit.runnable as Runnable);
  const call = unit.isCallable ? `${unit.name}(${argumentList(labels, values)})` : undefined;
  return { input: inputText(labels, values), results: results.map(unmarked), side: 0, values, call };
}

/** The arguments of a call, with the slots `order.total` and `order.paid` put together as one object. */
function argumentList(labels: string[], values: string[]): string {
  const partsOf = (slots: { path: string[]; value: string }[]): [string, string][] =>
    [...groupBy(slots, ({ path }) => path[0] as string)].map(([name, own]) => {
      const inner = own
        .filter(({ path }) => path.length > 1)
        .map(({ path, value }) => ({ path: path.slice(1), value }));
      return [
        name,
        inner.length
          ? `{ ${partsOf(inner)
              .map(([key, value]) => `${keyText(key)}: ${value}`)
              .join(', ')} }`
          : (own[0]?.value ?? ''),
      ];
    });
  return partsOf(values.map((value, n) => ({ path: (labels[n] ?? `${n}`).split('.'), value })))
    .map(([, value]) => value)
    .join(', ');
}

function verdictOn(a: Profile, b: Profile, trial: Trial | undefined, difference: Difference): Verdict {
  const notes = trial && a.runnable && b.runnable ? notesOn(trial, a.runnable, b.runnable) : [];
  const signs = { ...signsOf(a, b, difference), ...trialSigns(a, b, trial, notes.length > 0) };
  const evidenceOf = (hasRun: boolean, isRunAlone: boolean): Match['evidence'] => [
    ...(signs.sameOutline || !isRunAlone ? ['structure' as const] : []),
    ...(hasRun ? ['behaviour' as const] : []),
  ];
  if (holds(SAME, signs)) {
    if (signs.opposites && signs.inline > 0) return 'They work on opposite things, such as width and height.';
    const agrees = trial !== undefined && agreesThroughout(signs);
    return {
      relation: 'same',
      evidence: evidenceOf(signs.ranAsWritten && agrees, signs.ranAsWritten),
      bits: agrees ? bitsOf(trial, signs) : 0,
      differences: notes,
    };
  }
  if (!holds(signs.parted ? DRIFT_WHEN_RUN : DRIFT_UNRUN, signs)) {
    if (!signs.sameOutline && !trial) return '';
    return difference.only.every((marks) => marks.length)
      ? `The same shape with other constants or fields. ${difference.sentences.at(-1)}`
      : 'They look alike, but give different results on most inputs.';
  }
  if (signs.opposites) return 'Their names show that they are meant to differ.';
  const shown = signs.ranAsWritten ? trial?.witness : undefined;
  return {
    relation: 'drift',
    bits: trial ? bitsOf(trial, signs) : 0,
    general: trial?.general || undefined,
    differences: [...(signs.sameOutline || !signs.general ? difference.sentences : []), ...notes],
    evidence: evidenceOf(Boolean(shown), Boolean(shown)),
    witness: shown && witnessOf(a, shown.input, shown.results),
  };
}

function swapped(verdict: Verdict): Verdict {
  const swap = (sentence: string): string =>
    sentence.replace(SIDES, (token, side) => (side ? `{${1 - Number(side)}}` : token));
  if (typeof verdict === 'string') return swap(verdict);
  const { witness } = verdict;
  return {
    ...verdict,
    differences: verdict.differences.map(swap),
    witness: witness && { ...witness, side: 1, results: witness.results.toReversed() },
  };
}

/** Whether two units are one rule. It depends on the two alone, so it can be kept for as long as they stay the same. */
export function compare(a: Profile, b: Profile): Verdict {
  if ((b.runnable?.slots.length ?? 0) > (a.runnable?.slots.length ?? 0)) return swapped(compare(b, a));
  const difference = differenceOf(a, b);
  const signs = signsOf(a, b, difference);
  // What code changes is a weak sign of what it is for, so such code is run only against code of its own outline.
  const isOtherRule =
    (signs.own.every(({ fields }) => fields) && signs.probed === 0) ||
    ((a.runnable?.mutates || b.runnable?.mutates) && !signs.sameOutline && !signs.sharesAnswers);
  const trial = isOtherRule
    ? undefined
    : orUnrunnable(() => runTrial(a, b, signs.sameOutline && isChangedNumber(signs)));
  return verdictOn(a, b, trial, difference);
}
