import { groupBy } from '@qvac/core/collections';
import { type Place, placeOf } from '@qvac/core/findings';
import { driftIn } from '../match/tokens/drift.js';
import { Part, type Span } from '../match/tokens/stream.js';
import type { Entry } from '../units/profile.js';
import type { TextPair } from './corpus.js';
import { isWithin } from './text-clusters.js';

/** Sibling functions, such as `camelCase` and `snakeCase`, share most of their text and are no longer than this. */
const SHORT = 12;
const SHORT_FUNCTION = 60;

/** A short function that gave answers in the sandbox. */
export type Answering = Place;

export const answeringIn = (entries: Entry[]): Answering[] =>
  entries
    .filter(
      ({ kind, answers, line, endLine }) => kind === 'function' && answers?.length && endLine - line < SHORT_FUNCTION,
    )
    .map(placeOf);

/**
 * Tells two pieces of like text that do different jobs. Running outweighs reading: where both are in short functions
 * that gave answers in the sandbox, it is for those answers to say whether they are one rule.
 */
export function siblingTest(functions: Answering[]): (pair: TextPair) => boolean {
  const answering = groupBy(functions, ({ file }) => file);
  const hasAnswered = (place: Place): boolean =>
    answering.get(place.file)?.some((entry) => isWithin(place, entry)) ?? false;
  return ({ places, alignment, features }) => {
    const isShort = places.some(({ line, endLine }) => endLine - line < SHORT);
    const isOneValue = (drift: [Span, Span][]): boolean =>
      drift.length === 1 &&
      drift.flat().every(({ stream, from, to }) => to - from === 1 && stream.parts[from] === Part.value);
    return (
      (isShort && (features.opposites > 0 || features.ownValues >= 0.3)) ||
      (places.every(hasAnswered) && (isShort || !isOneValue(driftIn(alignment))))
    );
  };
}
