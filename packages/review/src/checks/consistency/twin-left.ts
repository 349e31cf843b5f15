import { natureOf } from '@qvac/code/files/nature';
import type { Token } from '@qvac/code/syntax/tokens';
import { code } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Edit } from '../../change/edits.js';
import type { Check } from '../check.js';
import { keepsBehaviour } from '../policy/intent.js';
import { isBrandNew, isLive, listed, onLine } from './places.js';
import { type Twins, twinsOf } from './twins.js';

/** A file with more new lines is being reworked, and its old lines are no pattern for others. */
const MAX_CORRECTION = 6;

/** The rarer a line is, the less its surroundings must show that two places do one job. */
const PROOFS = [
  { rarity: 13, likeness: 0.55 },
  { rarity: 25, likeness: 0.25 },
];
/** A name that the change makes up is often meant for this one place. */
const LIKENESS_FOR_NEW_NAME = 0.85;

const MODIFIER = /^(let|const|var|val|final|readonly|public|private|protected|static|export|override|async|mut|pub)$/;
const isProse = ({ kind, text }: Token): boolean =>
  kind === 'string' && /\w \w|^\.{1,2}\//.test(text) && !/[=<>]/.test(text);

/** Whether an edit can change a result. A modifier, the wording of a message and the path to a file cannot. */
const matters = ({ removed, inserted }: Edit): boolean =>
  [...removed, ...inserted].some((token) => !MODIFIER.test(token.text) && !isProse(token));

const isLayout = (line: string): boolean =>
  /^\s*<\/?\w|\b(\w*[cC]lass(Name)?|style|data-[\w-]+)=["{]|^\s*[\w-]+: .*;$/.test(line);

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
      summary: 'A distinctive line is corrected, and the same line in like surroundings is left as it was.',
    },
  },
  roles: ['product'],
  *aroundFile(file, change) {
    const isCorrection = file.added.size <= MAX_CORRECTION && !keepsBehaviour(change.proposal.title);
    if (!isCorrection || natureOf(file.path) !== 'code' || !isLive(file.path, change)) return;
    const told = new Set<string>();
    for (const twins of twinsOf(file, change)) {
      const old = change.base.file(file.oldPath)?.lines()[twins.oldLine - 1] ?? '';
      const left = isLayout(old) || !twins.edits.some(matters) ? [] : provenTwins(twins, change);
      // The next line of the same twin needs no comment of its own.
      if (left.every((place) => told.has(place.file))) continue;
      for (const place of left) told.add(place.file);
      const related = left.map((place) => onLine(place.file, place.line));
      yield {
        rule: 'consistency/twin-left',
        ...onLine(file.path, twins.line),
        key: twins.oldTokens.map(({ text }) => text).join(' '),
        related,
        message: `This line changes, but its old form ${code(old.trim(), 120)} still stands in ${listed(related)}, among like code.`,
        fix: 'Change it there too, unless it is meant to differ.',
      };
    }
  },
};
