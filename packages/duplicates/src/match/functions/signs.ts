import { wordsOf } from '@qvac/core/text/words';
import { contrasts, ownName, sharedWords, tellingWords } from '../../units/names.js';
import type { Profile } from '../../units/profile.js';
import type { Difference, Tally } from './differences.js';
import { tallyOf } from './differences.js';
import { sharesAnswers } from './general-trial.js';
import type { Trial } from './trial.js';

/** What reading two units shows. */
export interface ReadSigns {
  /** The same steps, constants aside. */
  sameOutline: boolean;
  /** The same steps and constants. */
  sameForm: boolean;
  /** They differ in `<` against `<=`, or in how they round. */
  subtle: boolean;
  likeness: number;
  shared: Tally;
  /** What only the first has, and what only the second has. */
  own: [Tally, Tally];
  /** A sentence can say how they differ. */
  explained: boolean;
  operations: number;
  sameName: boolean;
  /** Their names have the same telling words. */
  sameWords: boolean;
  sharedNameWords: number;
  sharedInputWords: number;
  /** A word of one's name or inputs is in the other's. */
  aboutOneThing: boolean;
  opposites: boolean;
  /** How many of the two are parts of a function, and how many answered the common inputs. */
  inline: number;
  probed: number;
  sharesAnswers: boolean;
}

/** What running them side by side shows. */
export interface RunSigns {
  ran: boolean;
  /** Their own code ran, and not our translation of it. */
  ranAsWritten: boolean;
  /** The inputs were lists, records or text, and not made from the pair's own numbers. */
  general: boolean;
  /** There is an input to show on which they differ. */
  parted: boolean;
  differing: number;
  agreed: number;
  agreedShare: number;
  /** They agreed on more than one result, or on both true and false. */
  varied: boolean;
  /** One takes a percentage for the other's rate, or refuses an input. */
  hasNotes: boolean;
}

export type Signs = ReadSigns & RunSigns;

export function signsOf(a: Profile, b: Profile, { only, shared, likeness, subtle, sentences }: Difference): ReadSigns {
  const [first, second] = [a, b].map(({ name }) => tellingWords(ownName(name))) as [string[], string[]];
  const sharedNameWords = sharedWords(first, second).length;
  const inline = Number(a.inline) + Number(b.inline);
  return {
    sameOutline: a.outline === b.outline,
    sameForm: a.form === b.form,
    subtle,
    likeness,
    shared: tallyOf(shared),
    own: [tallyOf(only[0]), tallyOf(only[1])],
    explained: sentences.length > 0,
    operations: a.operations,
    sameName: ownName(a.name) === ownName(b.name) && !inline,
    sameWords: first.length > 0 && sharedNameWords === Math.max(first.length, second.length),
    sharedNameWords,
    sharedInputWords: sharedWords(tellingWords(...a.words), tellingWords(...b.words)).length,
    aboutOneThing:
      sharedWords(tellingWords(ownName(a.name), ...a.words), tellingWords(ownName(b.name), ...b.words)).length > 0,
    opposites:
      contrasts(wordsOf(a.name), wordsOf(b.name)) ||
      (inline > 0 && contrasts(a.words.flatMap(wordsOf), b.words.flatMap(wordsOf))),
    inline,
    probed: Number(a.probes.length > 0) + Number(b.probes.length > 0),
    sharesAnswers: sharesAnswers(a, b),
  };
}

export const trialSigns = (a: Profile, b: Profile, trial: Trial | undefined, hasNotes: boolean): RunSigns => ({
  ran: trial !== undefined,
  ranAsWritten: trial !== undefined && !a.runnable?.translated && !b.runnable?.translated,
  general: trial?.general ?? false,
  parted: trial?.witness !== undefined,
  differing: trial?.agreement.differing.length ?? 0,
  agreed: trial?.agreement.agreed ?? 0,
  agreedShare: trial?.agreement.share ?? 0,
  varied: trial !== undefined && (trial.agreement.truths || trial.agreement.variety > 1),
  hasNotes,
});
