import { natureOf } from '@qvac/code/files/nature';
import { code } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import { correctsRule, isCorrection, isLayout, keepsResult, matters } from '../../change/corrections.js';
import type { Check } from '../check.js';
import { isBrandNew, isLive, listed, onLine } from './places.js';
import { type Twins, twinsOf } from './twins.js';

/** The rarer a line is, the less its surroundings must show that two places do one job. */
const PROOFS = [
  { rarity: 13, likeness: 0.55 },
  { rarity: 25, likeness: 0.25 },
];
/** A name that the change makes up is often meant for this one place. */
const LIKENESS_FOR_NEW_NAME = 0.85;

/** Two functions may take the same parameters, and one may come to need more. Its callers show any fault in that. */
const isSignature = (line: string): boolean =>
  /\)[\w\s,]*\{\s*$/.test(line) &&
  /\w[>\]]? \w+[,)]/.test(line) &&
  !/[=.|&!]|\b(if|for|foreach|while|switch|catch)\b/.test(line);

function provenTwins({ edits, left, rarity }: Twins, change: Change): Twins['left'] {
  const hasNewName = edits.some(({ inserted }) =>
    inserted.some(({ kind, text }) => kind === 'word' && isBrandNew(text, change)),
  );
  const needed = Math.min(...PROOFS.filter((proof) => rarity >= proof.rarity).map(({ likeness }) => likeness));
  return left.filter(
    ({ likeness, isPortable }) => isPortable && likeness >= Math.max(needed, hasNewName ? LIKENESS_FOR_NEW_NAME : 0),
  );
}

export const twinLeft: Check = {
  rules: {
    'consistency/twin-left': {
      severity: 'medium',
      confidence: 80,
      summary:
        'A distinctive line is corrected, and the same line in like surroundings is left as it was. Low where only names change, unless the title says that it is a fix.',
    },
  },
  roles: ['product'],
  *aroundFile(file, change) {
    if (!isCorrection(file, change) || natureOf(file.path) !== 'code' || !isLive(file.path, change)) return;
    const told = new Set<string>();
    for (const twins of twinsOf(file, change)) {
      const old = change.base.file(file.oldPath)?.lines()[twins.oldLine - 1] ?? '';
      const left =
        isLayout(old) || isSignature(old) || twins.edits.some(keepsResult) || !twins.edits.some(matters)
          ? []
          : provenTwins(twins, change);
      // The next line of the same twin needs no comment of its own.
      if (left.every((place) => told.has(place.file))) continue;
      for (const place of left) told.add(place.file);
      const related = left.map((place) => onLine(place.file, place.line));
      yield {
        rule: 'consistency/twin-left',
        ...onLine(file.path, twins.line),
        key: twins.oldTokens.map(({ text }) => text).join(' '),
        related,
        ...(!correctsRule(twins.edits, change) && { severity: 'low' }),
        message: `This line changes, but its old form ${code(old.trim(), 120)} still stands in ${listed(related)}, among like code.`,
        fix: 'Change it there too, unless it is meant to differ.',
      };
    }
  },
};
