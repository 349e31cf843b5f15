import { languageOf } from '@qvac/code/files/language';
import { roleOf } from '@qvac/code/files/role';
import { holds } from '@qvac/code/search/word-index';
import { placeText } from '@qvac/core/findings';
import { contrasted, quotedValue } from '@qvac/core/text/evidence';
import { keepsBehaviour } from '@qvac/core/text/intent';
import { code } from '@qvac/core/text/words';
import type { Rerun } from '@qvac/duplicates/change/behaviour';
import type { Change } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { editedLines } from './copies.js';
import { hintsFor } from './hints.js';

/** A test that the change adds for the throw shows that it is meant. */
const expectsThrow = ({ files, head }: Change, name: string): boolean =>
  files.some(({ path, added }) => {
    const lines = roleOf(path) === 'test' ? (head.file(path)?.lines() ?? []) : [];
    const text = lines.filter((_, n) => added.has(n + 1)).join('\n');
    return /throw|rejects/i.test(text) && holds(text, name.split('.').at(-1) as string);
  });

/** Why a difference deserves a comment, as what to do about it. Any other is a note. */
function adviceOn({ name, witness, isUnnamed }: Rerun, change: Change): string | undefined {
  if (keepsBehaviour(change.proposal.title))
    return 'The title promises the same behaviour: restore it, or say that it changes.';
  if (witness?.results[1]?.startsWith('throw ') && !expectsThrow(change, name))
    return 'Handle that input as before, or add a test that shows the throw is meant.';
  return isUnnamed ? 'Neither version names that value: list it if it should keep its result.' : undefined;
}

export const behaviour: Check = {
  rules: {
    'behaviour/changed': {
      severity: 'info',
      confidence: 95,
      summary:
        'A changed function gives another result for some input. Medium if it now throws, if a test flips for a value that neither version names, or if the title says refactor, chore, perf or style.',
    },
  },
  roles: ['product', 'tooling'],
  async aroundFile({ path, oldPath, status, hunks }, change, { unchanged }): Promise<Hit[]> {
    if (languageOf(path) !== 'javascript' || !hunks.length || status === 'added' || status === 'deleted') return [];
    const [{ Library }, { rerunsOf }] = await Promise.all([
      import('@qvac/code/units/library'),
      import('@qvac/duplicates/change/behaviour'),
    ]);
    const libraries = [Library.of(change.range.base), Library.of(change.range.head)] as const;
    libraries[0].open(oldPath, change.base.file(oldPath));
    libraries[1].open(path, change.head.file(path));
    return (await rerunsOf([...libraries], [oldPath, path], hintsFor(path, change))).flatMap((rerun) => {
      const { witness, caller, file, line, endLine, name, inputs } = rerun;
      if (!witness) {
        unchanged.push({ file, line, endLine, name, inputs });
        return [];
      }
      const [was = '', is = ''] = witness.results;
      const [gave, gives] = contrasted(was, is);
      const input = `${witness.input ? quotedValue(witness.input, 300) : 'no arguments'}${caller ? `, as in ${code(placeText(caller))}` : ''}`;
      const fix = adviceOn(rerun, change);
      return {
        rule: 'behaviour/changed',
        ...editedLines(change, rerun),
        key: name,
        witness,
        message: `For ${input}, ${code(name)} gave ${gave} and now ${is.startsWith('throw ') ? `throws ${code(is.slice(6))}` : `gives ${gives}`}.`,
        ...(caller && { related: [caller] }),
        ...(fix && { severity: 'medium', fix }),
      };
    });
  },
};
