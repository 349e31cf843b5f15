import type { Tally } from './differences.js';
import type { ReadSigns, Signs } from './signs.js';

/** The grounds on which two units become candidates. One is enough. How much a candidate is worth is the judge's to say. */
type Grounds = Record<string, (signs: Signs) => boolean>;

export const holds = (grounds: Grounds, signs: Signs): boolean =>
  Object.values(grounds).some((ground) => ground(signs));

/** Numbers, strings and fields: what makes a rule this rule. */
const terms = ({ numbers, strings, fields }: Tally): number => numbers + strings + fields;
const ownTerms = ({ own }: ReadSigns): number => terms(own[0]) + terms(own[1]);
const ownMarks = ({ own }: ReadSigns): number => own[0].all + own[1].all;

/** The same shape with other constants is usually another rule. One changed number is drift only where much else ties the two together. */
export function isChangedNumber(signs: ReadSigns): boolean {
  const { own, shared, sameWords, sharedNameWords, sharedInputWords } = signs;
  const sharedLiterals = shared.numbers + shared.strings;
  const isOneNumber =
    ownMarks(signs) > 0 && own.every(({ numbers, strings, fields }) => numbers <= 1 && strings + fields === 0);
  return (
    isOneNumber &&
    (sameWords ||
      sharedLiterals >= 2 ||
      (sharedLiterals === 1 && sharedNameWords + sharedInputWords > 0) ||
      (shared.fields >= 2 && sharedNameWords > 0) ||
      (sharedNameWords >= 2 && sharedInputWords > 0))
  );
}

export const agreesThroughout = ({ ran, parted, differing, agreed, general, varied, sameOutline }: Signs): boolean =>
  ran && !parted && !differing && (general ? agreed >= 1 : agreed >= 4 && (varied || sameOutline));

/** Their text shows another number or bound, which no input happened to reach. */
const hidesChange = ({ sameOutline, sameForm, own, subtle, operations, hasNotes }: Signs): boolean =>
  sameOutline && !sameForm && !hasNotes && (own.every(({ numbers }) => numbers) || (subtle && operations > 8));

export const SAME: Grounds = {
  'they agree on every input': (signs) => agreesThroughout(signs) && !hidesChange(signs),
  // Fields are paired by name, so even a translated run that parts on them shows an order which the form cannot.
  'they take the same steps, and no run tells them apart': ({
    shared,
    sameForm,
    ranAsWritten,
    parted,
    ran,
    probed,
    sharesAnswers,
  }) => sameForm && !(parted && (ranAsWritten || shared.fields > 1)) && (ran || probed < 2 || sharesAnswers),
};

/** Two small computations often agree on made-up inputs by chance. These signs say that they are about different things. */
const areStrangers = (signs: Signs): boolean =>
  !signs.sameOutline &&
  ((signs.inline === 2 && signs.agreedShare < 0.7) ||
    (ownTerms(signs) > 0 && !signs.aboutOneThing && signs.shared.fields + signs.shared.strings === 0));

const canShow = ({ ranAsWritten, explained }: Signs): boolean => ranAsWritten || explained;
const isTailored = (signs: Signs): boolean => !signs.general && canShow(signs) && !areStrangers(signs);
const eachHasOwnTerm = ({ own }: Signs): boolean => own.every(terms);
const isSlightEdit = (signs: Signs): boolean =>
  signs.sameOutline && ((signs.subtle && signs.agreedShare > 0) || isChangedNumber(signs));

export const DRIFT_WHEN_RUN: Grounds = {
  'they do one job on lists, records or text, and part on an odd input': (signs) => signs.general && canShow(signs),
  'one has a number where the other has another': (signs) =>
    isTailored(signs) &&
    eachHasOwnTerm(signs) &&
    isChangedNumber(signs) &&
    (signs.sameOutline || signs.agreedShare >= 0.25),
  'the same steps have another bound or rounding': (signs) =>
    isTailored(signs) && !eachHasOwnTerm(signs) && isSlightEdit(signs) && signs.agreed + terms(signs.shared) > 0,
  'one has a term more, and most terms are shared': (signs) =>
    isTailored(signs) &&
    !eachHasOwnTerm(signs) &&
    !isSlightEdit(signs) &&
    signs.agreed >= 3 &&
    ownTerms(signs) > 0 &&
    terms(signs.shared) >= 1.5 * ownTerms(signs) &&
    signs.agreedShare >= 0.25,
  'they have the same terms, and mostly agree': (signs) =>
    isTailored(signs) &&
    !isSlightEdit(signs) &&
    signs.agreed >= 3 &&
    ownTerms(signs) === 0 &&
    signs.agreedShare >= (terms(signs.shared) > 1 ? 0.35 : 0.7),
};

/** Both answered the common inputs, and not alike. */
const isRefuted = ({ probed, ran }: Signs): boolean => probed === 2 && !ran;

export const DRIFT_UNRUN: Grounds = {
  'the same steps have another number or bound': (signs) =>
    !isRefuted(signs) &&
    signs.sameOutline &&
    (ownMarks(signs) ? isChangedNumber(signs) : signs.subtle && signs.shared.numbers > 0),
  'one grew a step that the other lacks': (signs) =>
    !isRefuted(signs) &&
    signs.own.filter(({ all }) => all).length === 1 &&
    ownMarks(signs) <= Math.min(3, signs.shared.all / 4) &&
    signs.likeness >= (signs.sameName ? 0.7 : 0.85),
};
