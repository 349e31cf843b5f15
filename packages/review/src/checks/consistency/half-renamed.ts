import { isUse, receiverOf } from '@qvac/code/names/mention-roles';
import { isDistinctive } from '@qvac/code/names/spelling';
import { holds, type Mention } from '@qvac/code/search/word-index';
import { isMark } from '@qvac/code/syntax/tokens';
import { groupBy } from '@qvac/core/collections';
import { code, plural } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import { editsIn } from '../../change/edits.js';
import type { Check } from '../check.js';
import { isAdded, isBrandNew, isLive, listed, mayDefine, onLine, placesOf } from './places.js';

const MAX_LEFT = 6;

/** A field, a key or a code, which other files spell without importing it. */
const isShared = (mention: Mention, name: string): boolean => {
  const { token, tokens, index } = mention;
  if (token.kind === 'string') return token.text === name;
  return (
    (receiverOf(mention) !== undefined || (isMark(tokens[index + 1], ':') && isMark(tokens[index - 1], '{', ','))) &&
    !isMark(tokens[index + 1], '(')
  );
};

/** Code that has the two names side by side keeps the old one on purpose. */
const keepsBoth = ({ file, token }: Mention, successor: string, { words }: Change): boolean =>
  holds(
    words()
      .text(file)
      .split('\n')
      .slice(Math.max(0, token.line - 4), token.line + 3)
      .join('\n'),
    successor,
  );

export const halfRenamed: Check = {
  rules: {
    'consistency/half-renamed': {
      severity: 'medium',
      confidence: 80,
      summary: 'A field, key or string code gets a new name in several files, and keeps the old one in a few places.',
    },
  },
  *inChange(change) {
    const swaps = change.files
      .filter(({ path }) => mayDefine(path))
      .flatMap((file) =>
        editsIn(file, change).flatMap(({ removed: [old, ...more], inserted: [now, ...others], line }) => {
          const isSwap =
            old &&
            now &&
            !more.length &&
            !others.length &&
            old.kind === now.kind &&
            [old, now].every(({ text }) => /^[\w.:-]+$/.test(text));
          return isSwap && isDistinctive(old.text) ? { from: old.text, to: now.text, file: file.path, line } : [];
        }),
      );
    for (const [from, all] of groupBy(swaps, (swap) => swap.from)) {
      const group = [...groupBy(all, (swap) => swap.to).values()].reduce((most, next) =>
        next.length > most.length ? next : most,
      );
      const { to, file, line } =
        group.find((swap) => isLive(swap.file, change)) ?? (group[0] as (typeof swaps)[number]);
      if (group.length < 2 || group.length * 2 <= all.length || !isBrandNew(to, change)) continue;
      const renamed = [...change.words().mentions(to)].filter((mention) => mayDefine(mention.file));
      const crossesFiles =
        new Set(renamed.filter((mention) => isShared(mention, to)).map((mention) => mention.file)).size > 1;
      const left = [...change.words().mentions(from)].filter(
        (mention) => isLive(mention.file, change) && (mention.token.kind === 'word' || mention.token.text === from),
      );
      const isPlain = left.every(
        (mention) =>
          isShared(mention, from) &&
          !keepsBoth(mention, to, change) &&
          !isAdded(change, { file: mention.file, line: mention.token.line }),
      );
      const uses = placesOf(left);
      if (
        !crossesFiles ||
        renamed.every(isUse) ||
        !isPlain ||
        !uses.length ||
        uses.length > Math.min(MAX_LEFT, placesOf(renamed).length)
      )
        continue;
      yield {
        rule: 'consistency/half-renamed',
        ...onLine(file, line),
        key: from,
        related: uses,
        message: `${code(from)} becomes ${code(to)} in ${plural(group.length, 'place')}, but keeps its old name in ${listed(uses)}.`,
        fix: 'Rename it there too.',
      };
    }
  },
};
