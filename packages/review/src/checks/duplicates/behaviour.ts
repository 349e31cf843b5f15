import { languageOf } from '@qvac/code/files/language';
import { roleOf } from '@qvac/code/files/role';
import { contrasted, quotedValue } from '@qvac/core/text/evidence';
import { code } from '@qvac/core/text/words';
import type { Check, Hit } from '../check.js';
import { editedLines } from './copies.js';

/** Titles that promise the same behaviour, with or without a ticket before them. */
const KEEPS_BEHAVIOUR = /^\W*([A-Z][A-Z\d]*-\d+\W*)?(refactor(ing|ed|s)?|chore|perf|style)\b(?![^:]*!:)/i;

export const behaviour: Check = {
  rules: {
    'behaviour/changed': {
      severity: 'info',
      confidence: 95,
      summary:
        'A changed function gives another result, or throws, for some input. Medium if the title says refactor, chore, perf or style.',
    },
  },
  async inChange(change, { unchanged }): Promise<Hit[]> {
    const files = change.files.filter(
      ({ path, status, hunks }) =>
        languageOf(path) === 'javascript' &&
        roleOf(path) !== 'test' &&
        hunks.length &&
        (status === 'modified' || status === 'renamed'),
    );
    if (!files.length) return [];
    const [{ Library }, { rerunsOf }] = await Promise.all([
      import('@qvac/code/units/library'),
      import('@qvac/duplicates/change/behaviour'),
    ]);
    const [before, after] = [Library.of(change.range.base), Library.of(change.range.head)];
    const isRefactor = KEEPS_BEHAVIOUR.test(change.proposal.title ?? '');
    const hits: Hit[] = [];
    for (const { path, oldPath } of files) {
      for (const { witness, ...rerun } of await rerunsOf([before, after], [oldPath, path])) {
        const [was = '', is = ''] = witness?.results ?? [];
        const [gave, gives] = contrasted(was, is);
        if (!witness) unchanged.push(rerun);
        else
          hits.push({
            rule: 'behaviour/changed',
            ...editedLines(change, rerun),
            key: rerun.name,
            witness,
            message: `For ${quotedValue(witness.input, 300)}, ${code(rerun.name)} gave ${gave} and now ${is.startsWith('throw ') ? `throws ${code(is.slice(6))}` : `gives ${gives}`}.`,
            ...(isRefactor && {
              severity: 'medium',
              fix: 'The title promises the same behaviour: restore it, or say that it changes.',
            }),
          });
      }
    }
    return hits;
  },
};
