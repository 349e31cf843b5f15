import { inputText } from '@qvac/code/sandbox/inputs';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import { unmarked } from '@qvac/code/sandbox/values';
import type { Witness } from '@qvac/core/findings';
import { quotedValue } from '@qvac/core/text/evidence';
import { code, wordsOf } from '@qvac/core/text/words';
import { generalTrial, sharesAnswers } from '../behaviour/general-trial.js';
import { tailoredTrial } from '../behaviour/tailored-trial.js';
import { isShowable, mapped, orUnrunnable, resultsOf, type Trial } from '../behaviour/trial.js';
import { contrasts, ownName, sharedWords, tellingWords } from '../units/names.js';
import type { Profile } from '../units/profile.js';
import { type Difference, differenceOf, ofKinds } from './differences.js';

/** Two units that are one rule. Sentences and results name them in the order given to `compare`. */
export interface Match {
  relation: 'same' | 'drift';
  evidence: ('structure' | 'behaviour')[];
  /** How much their agreement in the sandbox says, in bits. */
  bits: number;
  /** They agreed on whole families of lists, records or text. */
  general?: boolean;
  differences: string[];
  witness?: Witness & { /** Which unit takes `values`, and those values. */ side: number; values: string[] };
}

/** A match, or why there is none. The reason is empty where the two were never close. */
export type Verdict = Match | string;

const ROUGH_AGREEMENT = 0.25;

export const labelsOf = ({ slots }: Runnable): string[] => slots.map(({ label }) => label);

const isConcrete = ({ slots, variadic }: Runnable): boolean =>
  !variadic && slots.every(({ shape }) => !shape.generic && shape.kind !== 'callback' && shape.kind !== 'record');

/** `a` must have at least as many inputs as `b`. */
export function runTrial(a: Profile, b: Profile, evenIfApart = false): Trial | undefined {
  if (!a.runnable || !b.runnable) return undefined;
  const matches = sharesAnswers(a, b);
  const hasConstants = [a, b].some(({ marks }) => ofKinds(marks, 'n').length);
  const isScalar = [a.runnable, b.runnable].every(({ slots }) =>
    slots.every(({ shape }) => /number|boolean/.test(shape.kind) || (shape.literals.length && !shape.generic)),
  );
  const general =
    matches && !(isScalar && hasConstants && isConcrete(a.runnable) && isConcrete(b.runnable))
      ? generalTrial(a, b)
      : undefined;
  if ((general && !isScalar) || !isConcrete(a.runnable) || !isConcrete(b.runnable)) return general;
  const tailored = tailoredTrial(a.runnable, b.runnable, (share) => evenIfApart || share >= ROUGH_AGREEMENT);
  return general && (tailored?.agreement.share ?? 0) < 0.9 ? general : tailored;
}

/** The same shape with other constants is usually another rule. One changed number is drift only where much else ties the two together. */
function isChangedNumber(a: Profile, b: Profile, { only, shared }: Difference): boolean {
  if (
    !only.every((marks) => ofKinds(marks, 'nsf').length <= 1) ||
    ofKinds(only.flat(), 'sf').length ||
    !only.flat().length
  )
    return false;
  const anchors = ofKinds(shared, 'ns').length;
  const [first, second] = [a, b].map(({ name }) => tellingWords(ownName(name))) as [string[], string[]];
  const [named, alike] = [
    sharedWords(first, second).length,
    sharedWords(tellingWords(...a.words), tellingWords(...b.words)).length,
  ];
  const sameName = first.length > 0 && named === Math.max(first.length, second.length);
  return (
    anchors >= 2 ||
    sameName ||
    (anchors === 1 && named + alike > 0) ||
    (ofKinds(shared, 'f').length >= 2 && named > 0) ||
    (named >= 2 && alike > 0)
  );
}

function driftsInSandbox(a: Profile, b: Profile, trial: Trial, difference: Difference): boolean {
  const { share, agreed } = trial.agreement;
  const [first, second] = difference.only.map((marks) => ofKinds(marks, trial.general ? 'f' : 'nsf').length) as [
    number,
    number,
  ];
  if (trial.general) return true;
  if (a.inline && b.inline && a.outline !== b.outline && share < 0.7) return false;
  // One more case in a list of numbers, as among character classes, is another rule unless the names agree.
  const isNamedAlike =
    sharedWords(tellingWords(ownName(a.name), ...a.words), tellingWords(ownName(b.name), ...b.words)).length > 0;
  if (first + second > 0 && !isNamedAlike && !ofKinds(difference.shared, 'fs').length && a.outline !== b.outline)
    return false;
  if (first && second)
    return isChangedNumber(a, b, difference) && (a.outline === b.outline || share >= ROUGH_AGREEMENT);
  const anchors = ofKinds(difference.shared, 'nsf').length;
  if (a.outline === b.outline && ((difference.subtle && share > 0) || isChangedNumber(a, b, difference)))
    return agreed > 0 || anchors > 0;
  return (
    agreed >= 3 &&
    (first + second
      ? anchors >= 1.5 * (first + second) && share >= ROUGH_AGREEMENT
      : share >= (anchors > 1 ? 0.35 : 0.7))
  );
}

function driftsInStructure(a: Profile, b: Profile, difference: Difference): boolean {
  const { only, shared, likeness, subtle } = difference;
  if (
    a.outline === b.outline &&
    (only.flat().length ? isChangedNumber(a, b, difference) : subtle && ofKinds(shared, 'n').length > 0)
  )
    return true;
  // One copy grew a step that the other lacks.
  const extra = only.flat().length;
  const sameName = ownName(a.name) === ownName(b.name) && !a.inline && !b.inline;
  return (
    only.some((marks) => !marks.length) &&
    extra > 0 &&
    extra <= 3 &&
    shared.length >= 4 * extra &&
    likeness >= (sameName ? 0.7 : 0.85)
  );
}

function notesOn(trial: Trial, a: Runnable, b: Runnable): string[] {
  const rescaled = trial.mapping.flatMap(({ from, factor }, n) =>
    factor === 1
      ? []
      : `{${Number(factor > 1)}} takes ${code((factor > 1 ? b.slots[n] : a.slots[from])?.label ?? '')} as a percentage, where {${Number(factor < 1)}} takes a rate.`,
  );
  const { refusal } = trial;
  return [
    ...rescaled,
    ...(refusal && !a.translated && !b.translated
      ? [`Only {${refusal.side}} throws for ${quotedValue(inputText(labelsOf(a), refusal.input))}.`]
      : []),
  ];
}

const bitsOf = ({ general, mapping }: Trial, answersAlike: boolean): number =>
  general ? 13 : mapping.length > 1 && answersAlike ? 10 : 6;

function judge(a: Profile, b: Profile, trial: Trial | undefined, difference: Difference): Verdict {
  const isReal = trial !== undefined && !a.runnable?.translated && !b.runnable?.translated;
  const notes = trial && a.runnable && b.runnable ? notesOn(trial, a.runnable, b.runnable) : [];
  const hasVariants =
    contrasts(wordsOf(a.name), wordsOf(b.name)) ||
    ((a.inline || b.inline) && contrasts(a.words.flatMap(wordsOf), b.words.flatMap(wordsOf)));
  const agrees =
    trial !== undefined &&
    !trial.witness &&
    !trial.agreement.differing.length &&
    trial.agreement.agreed >= (trial.general ? 1 : 4) &&
    (trial.general || trial.agreement.truths || trial.agreement.variety > 1 || a.outline === b.outline);
  const unseenChange =
    a.outline === b.outline &&
    a.form !== b.form &&
    (difference.only.every((marks) => ofKinds(marks, 'n').length) || (difference.subtle && a.operations > 8)) &&
    !notes.length;
  if (
    (agrees && !unseenChange) ||
    (a.form === b.form &&
      !(isReal && trial.witness) &&
      (trial !== undefined || !a.probes.length || !b.probes.length || sharesAnswers(a, b)))
  ) {
    if (hasVariants && (a.inline || b.inline)) return 'They work on opposite things, such as width and height.';
    const evidence: Match['evidence'] = [
      ...(a.outline === b.outline || !isReal ? ['structure' as const] : []),
      ...(isReal && agrees ? ['behaviour' as const] : []),
    ];
    return { relation: 'same', evidence, bits: agrees ? bitsOf(trial, sharesAnswers(a, b)) : 0, differences: notes };
  }
  const shown = isReal ? trial.witness : undefined;
  const drifts = trial?.witness
    ? driftsInSandbox(a, b, trial, difference) && (isReal || difference.sentences.length > 0)
    : !(a.probes.length && b.probes.length && !trial) && driftsInStructure(a, b, difference);
  if (!drifts)
    return a.outline !== b.outline && !trial
      ? ''
      : difference.only.every((marks) => marks.length)
        ? `The same shape with other constants or fields. ${difference.sentences.at(-1)}`
        : 'They look alike, but give different results on most inputs.';
  if (hasVariants) return 'Their names show that they are meant to differ.';
  const stated = a.outline === b.outline || !trial?.general ? difference.sentences : [];
  return {
    relation: 'drift',
    bits: trial ? bitsOf(trial, sharesAnswers(a, b)) : 0,
    general: trial?.general || undefined,
    differences: [...stated, ...notes],
    evidence: [
      ...(a.outline === b.outline || !shown ? ['structure' as const] : []),
      ...(shown ? ['behaviour' as const] : []),
    ],
    witness: shown &&
      a.runnable && {
        input: inputText(labelsOf(a.runnable), shown.input),
        results: shown.results.map(unmarked),
        side: 0,
        values: shown.input,
      },
  };
}

function swapped(verdict: Verdict): Verdict {
  const swap = (sentence: string): string =>
    sentence.replace(/`[^`]*`|\{([01])\}/g, (token, side) => (side ? `{${1 - Number(side)}}` : token));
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
  const ownFields = difference.only.filter((marks) => ofKinds(marks, 'f').length).length;
  // What code changes is a weak sign of what it is for, so such code is run only against code of its own outline.
  const isOtherRule =
    (ownFields === 2 && !a.probes.length && !b.probes.length) ||
    ((a.runnable?.mutates || b.runnable?.mutates) && a.outline !== b.outline && !sharesAnswers(a, b));
  const trial = isOtherRule
    ? undefined
    : orUnrunnable(() => runTrial(a, b, a.outline === b.outline && isChangedNumber(a, b, difference)));
  return judge(a, b, trial, difference);
}

/** How an edit parts a unit from its twin, if it does. The witness is an input on which they agreed before. */
export function disagreement(
  before: Profile,
  after: Profile,
  twin: Profile,
): { witness?: Witness; differences: string[] } | undefined {
  const verdict = compare(after, twin);
  if (typeof verdict === 'object' && verdict.relation === 'same') return undefined;
  const { sentences, only, subtle } = differenceOf(after, twin);
  const [anchor, other] =
    (twin.runnable?.slots.length ?? 0) > (after.runnable?.slots.length ?? 0) ? [twin, after] : [after, twin];
  const shown = orUnrunnable(() => runTrial(anchor, other, true))?.witness;
  const [was, is, theirs] = (shown && replay(anchor, shown.input, [before, after, twin])) ?? [];
  if (shown && anchor.runnable && is && theirs && is !== theirs) {
    return was === is
      ? undefined
      : {
          differences: sentences,
          witness: { input: inputText(labelsOf(anchor.runnable), shown.input), results: [is, theirs] },
        };
  }
  // Without a run, only a change to numbers, strings, bounds or rounding is surely more than a rewording.
  const edit = differenceOf(before, after);
  return (subtle || only.flat().length) && (edit.subtle || ofKinds(edit.only.flat(), 'nsr').length)
    ? { differences: sentences }
    : undefined;
}

/** What each of some units gives for an input of `anchor`. Undefined unless all of them really ran it. */
export function replay(anchor: Profile, values: string[], units: Profile[]): string[] | undefined {
  const results: string[] = [];
  for (const unit of units) {
    if (!unit.runnable || unit.runnable.translated) return undefined;
    const mapping = unit.id === anchor.id ? undefined : orUnrunnable(() => runTrial(anchor, unit, true))?.mapping;
    const { runnable } = unit;
    const [result] =
      mapping || unit.id === anchor.id
        ? (orUnrunnable(() => resultsOf(runnable, [mapping ? mapped(mapping, values) : values])) ?? [])
        : [];
    if (!isShowable(result)) return undefined;
    results.push(unmarked(result));
  }
  return results;
}
