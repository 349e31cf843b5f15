import { holds, wordRuns } from '@qvac/code/search/word-index';
import type { Token } from '@qvac/code/syntax/tokens';
import { groupBy, memoize, unique } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { code, codeList, plural } from '@qvac/core/text/words';
import type { Change } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { type List, listsIn } from './lists.js';
import { partialTables } from './partial-tables.js';
import { isAdded, isLive, listed, onLine } from './places.js';

type Placed = List & Place & { names: Set<string> };

/** How far from a list a member may be handled on its own. */
const NEARBY = 40;
const MAX_FILES = 60;

/** The lists that the change adds a member to, by that member. */
function grownLists(
  change: Change,
  listsOf: (path: string) => Placed[],
): Map<string, { list: Placed; member: Token; siblings: string[] }[]> {
  const grown = change.files
    .filter(({ path, status, added }) => status === 'modified' && added.size && isLive(path, change))
    .flatMap(({ path, oldPath, added }) => {
      const before = change.base.file(oldPath);
      const touched = listsOf(path).filter(({ members }) => members.some(({ line }) => added.has(line)));
      const old = touched.length
        ? listsIn(before?.tokens() ?? []).map(({ members }) => new Set(members.map(({ text }) => text)))
        : [];
      return touched.flatMap((list) => {
        const earlier = old
          .filter((names) => [...names].every((name) => list.names.has(name)))
          .sort((a, b) => b.size - a.size)[0];
        const fresh = list.members.filter(({ text, line }) => added.has(line) && earlier && !earlier.has(text));
        return fresh.length > 3 || !earlier || earlier.size < 2
          ? []
          : fresh.map((member) => ({ list, member, siblings: [...earlier] }));
      });
    });
  return groupBy(grown, ({ member }) => member.text);
}

function* missingFromLists(change: Change): Generator<Hit> {
  const listsOf = memoize((file: string): Placed[] =>
    listsIn(change.head.file(file)?.tokens() ?? []).map((list) => ({
      ...list,
      file,
      line: (list.members[0] as Token).line,
      endLine: (list.members.at(-1) as Token).line,
      names: new Set(list.members.map(({ text }) => text)),
    })),
  );
  for (const [name, grown] of grownLists(change, listsOf)) {
    const words = change.words();
    // A name that the base knew was left out of its other lists before, for whatever reason.
    const isOld = (path: string): boolean =>
      listsOf(path).some(({ members }) =>
        members.some(({ text, line }) => text === name && !isAdded(change, { file: path, line })),
      );
    const holders = words.filesWith(name).filter((path) => isLive(path, change));
    const wasListed = change.files.some(({ oldPath }) =>
      change.base
        .file(oldPath)
        ?.tokens()
        .some(({ text, kind }) => text === name && kind === grown[0]?.member.kind),
    );
    if (holders.length > MAX_FILES || wasListed || holders.some(isOld)) continue;
    const {
      list: example,
      member,
      siblings,
    } = grown.toSorted((a, b) => a.siblings.length - b.siblings.length)[0] as (typeof grown)[number];
    const files = words.candidates(siblings.flatMap(wordRuns)).filter((path) => isLive(path, change));
    const alike = (files.length > MAX_FILES ? [] : files)
      .flatMap(listsOf)
      .filter(({ names }) => siblings.every((sibling) => names.has(sibling)));
    const having = alike.filter(({ names }) => names.has(name));
    const lacking = alike.filter(({ file, line, endLine, names }) => {
      const around = words
        .text(file)
        .split('\n')
        .slice(Math.max(0, line - 1 - NEARBY), endLine + NEARBY)
        .join('\n');
      const isApart =
        having.every((other) => other.file !== file || Math.abs(other.line - line) > NEARBY) && holds(around, name);
      return !names.has(name) && !isApart && !isAdded(change, { file, line });
    });
    // A few names may meet by chance, so the change must show that the new one goes with them. More names show it by themselves.
    const isWholeSet = siblings.length >= 3 && lacking.every(({ names }) => names.size === siblings.length);
    if (!lacking.length || lacking.length > (isWholeSet ? Math.max(2, having.length) : having.length / 2)) continue;
    const places = lacking.map(({ file, line, endLine }) => ({ file, line, endLine }));
    // A table stands at the top of its file. Keys that are only given values further in are fields of records, which may differ.
    const isNested = ({ file, line }: Place): boolean =>
      [line - 2, line - 1].every((n) => /^[ \t]/.test(change.head.file(file)?.lines()[n] ?? ''));
    const areFields = member.kind === 'string' && alike.every((list) => list.kind === 'keys' && isNested(list));
    yield {
      rule: 'consistency/missing-case',
      ...(areFields && { severity: 'low' }),
      ...onLine(example.file, member.line),
      key: name,
      related: places,
      message: `${code(name)} joins ${codeList(siblings)} ${having.length > 1 ? `in ${plural(having.length, 'place')}` : 'here'}, but not in ${listed(places)}, where ${siblings.length > 2 ? 'all of them' : 'both'} are ${unique(lacking.map(({ kind }) => (kind === 'handled' ? kind : 'listed'))).join(' or ')}.`,
      fix: 'Add it there, unless it is meant to differ.',
    };
  }
}

export const missingCases: Check = {
  rules: {
    'consistency/missing-case': {
      severity: 'medium',
      confidence: 80,
      summary:
        'A new member of a set is missing where all its siblings are listed or handled, or a new table leaves one member out.',
    },
  },
  roles: ['product'],
  aroundFile: partialTables,
  inChange: missingFromLists,
};
