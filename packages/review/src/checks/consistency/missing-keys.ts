import { posix } from 'node:path';
import { holdsKeys, keysIn } from '@qvac/code/names/keys';
import { isDistinctive, slipBetween } from '@qvac/code/names/spelling';
import { holds, wordRuns } from '@qvac/code/search/word-index';
import { isMark } from '@qvac/code/syntax/tokens';
import { groupBy, unique } from '@qvac/core/collections';
import { code } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { type Catalogue, folderNaming, isTranslation, namesKey } from './catalogues.js';
import { type Lookup, Lookups } from './lookups.js';
import { isAdded, isBrandNew, isLive, listed, placesOf, removalPlace } from './places.js';
import { type Slot, type SlotUse, slotText, slotUseAt } from './slots.js';

const RULE = 'consistency/missing-key';
/** Only a long record shows that a slot never takes a name from outside, such as a framework's own setting. */
const MIN_RECORD = 10;
const MAX_FILES = 200;

const isDefined = (catalogue: Catalogue, { value, slot }: SlotUse): boolean =>
  catalogue.homesOf(value).some((home) => home !== slotText(slot));

/** Code that tests `settings['name']`, or gives it a default, expects that it may be absent. */
const isTested = (tokens: SlotUse['tokens'], index: number): boolean =>
  isMark(tokens[index + 2], '||', '??', '?', '&&', '==', '!=', '===', '!==') ||
  tokens
    .slice(Math.max(0, index - 5), index + 20)
    .some(({ text, line }) => line === tokens[index]?.line && /^(if|unless|isset|or)$/.test(text));

const hasFallback = ({ tokens, index, slot }: SlotUse): boolean =>
  isMark(tokens[index + 1], '||', '??', '?') ||
  (isMark(tokens[index + 1], ']') && isTested(tokens, index)) ||
  (slot.link === '(' &&
    isMark(tokens[index + 1], ',') &&
    (tokens[index + 2]?.kind === 'string' ||
      tokens.slice(index + 2, index + 12).some(({ text }) => /^(default\w*|_|fallback)$/.test(text))));

function nearName({ catalogue, home }: Lookup, value: string, { words }: Change): string | undefined {
  const last = wordRuns(value).at(-1) ?? '';
  const known =
    catalogue.kind === 'files'
      ? words().paths().flatMap(wordRuns)
      : words().snapshot.has(home)
        ? wordRuns(words().text(home))
        : [...words().vocabulary()];
  return unique(known)
    .filter((word) => slipBetween(last, word))
    .map((word) => value.slice(0, value.lastIndexOf(last)) + word + value.slice(value.lastIndexOf(last) + last.length))
    .find((name) => catalogue.homesOf(name).includes(home));
}

function whereMissing({ catalogue: { kind }, home }: Lookup, { words }: Change): string {
  if (kind === 'files') return 'names no file';
  return words().snapshot.has(home)
    ? `is not a key of ${code(home)}`
    : `is not among the names that ${code(`${home.trim()}…`)} defines`;
}

/** New look-ups of names that their catalogue lacks. */
function* newUses(file: ChangedFile, change: Change): Generator<Hit> {
  const tokens = change.head.file(file.path)?.tokens() ?? [];
  const oldText = change.base.snapshot.read(file.oldPath) ?? '';
  const uses = tokens.flatMap(
    (token, index) => (file.added.has(token.line) && slotUseAt({ file: file.path, tokens, index, token })) || [],
  );
  const fresh = uses.filter(
    (use) =>
      !holds(oldText, use.value) &&
      !hasFallback(use) &&
      !use.value.includes('://') &&
      (use.token.kind === 'string' || isBrandNew(use.value, change)),
  );
  for (const inSlot of groupBy(fresh, ({ slot }) => slotText(slot)).values()) {
    const lookups = Lookups.of(change);
    const { sources, translations } = lookups.catalogues;
    const doubted = inSlot.filter((use) => !isDefined(sources[0] as Catalogue, use));
    const lookup =
      doubted[0] &&
      lookups.behind(
        doubted[0].slot,
        doubted.map(({ value }) => value),
      );
    if (!lookup) continue;
    const { catalogue, asked, found, home } = lookup;
    for (const [value, same] of groupBy(doubted, (use) => use.value)) {
      const use = same[0] as SlotUse;
      if (
        isDefined(catalogue, use) ||
        isDefined(translations, use) ||
        (use.token.kind === 'word' && isDefined(sources[2] as Catalogue, use))
      )
        continue;
      // A key that the base used already is an old fault, though it has moved here.
      if (
        !isBrandNew(value, change) &&
        change
          .words()
          .filesWith(value)
          .some(
            (path) => path !== file.path && isLive(path, change) && !change.files.some((other) => other.path === path),
          ) &&
        isDistinctive(value)
      )
        continue;
      const near = nearName(lookup, value, change);
      const isReadAlike = (path: string): boolean => change.words().text(path).includes(`${use.slot.word}.${near}`);
      const mayBeAnother = catalogue.kind === 'declarations' && isGiven(use.slot, file, change);
      if (mayBeAnother && !(near && change.words().filesWith(near).some(isReadAlike))) continue;
      // A sentence is its own fallback, and a tool often collects them later. Not so where this change adds others by hand.
      const isCollectedLater =
        (/\s/.test(value) || /\.(pot?|xlf|xliff)$/.test(home)) &&
        !change.files.some(({ path, added }) => path === home && added.size && !/\.(pot?|xlf|xliff)$/.test(home));
      // A plain word in a field such as `value` is often a key by chance.
      const isProven =
        (catalogue.kind === 'keys' && (use.slot.link !== ':' || isDistinctive(value))) ||
        near ||
        (found === asked && asked >= (catalogue.kind === 'files' ? 0 : MIN_RECORD));
      if (isCollectedLater || !isProven) continue;
      const [first, ...others] = placesOf(same);
      yield {
        rule: RULE,
        ...first,
        key: value,
        ...(others.length && { related: others }),
        message: `${code(value)} ${whereMissing(lookup, change)}, unlike ${found === asked ? 'the' : `${found} of the`} ${asked} other names that ${code(use.slot.word)} is given.`,
        fix: near ? `Did you mean ${code(near)}?` : 'Add it there, or correct the name.',
      };
    }
  }
}

/** Something that the change takes out of a catalogue. `word` is one that every use of it holds. */
interface Removal {
  kind: Catalogue['kind'];
  word: string;
  line: number;
  isNamedBy(value: string): boolean;
}

/** Whether members are read from a parameter, which may hold another kind of thing in each function. */
function isGiven({ word, link }: Slot, { path }: ChangedFile, { head }: Change): boolean {
  const declares = new RegExp(`[(,]\\s*${word.replace(/\W/g, '\\$&')}\\s*[:=,)].*(=>|\\{|:)\\s*$`, 'm');
  return link === '.' && declares.test(head.snapshot.read(path) ?? '');
}

function removalsIn(file: ChangedFile, { base, head }: Change): Removal[] {
  const { oldPath, path, status } = file;
  const removals: Removal[] = [];
  if (status === 'deleted' || status === 'renamed') {
    const word =
      wordRuns(oldPath.replace(/\.[^/]*$/, ''))
        .findLast((part) => part !== 'index')
        ?.replace(/^_/, '') ?? '';
    removals.push({ kind: 'files', word, line: 1, isNamedBy: (value) => folderNaming(oldPath, value) !== undefined });
  }
  const removed = new Set(file.hunks.flatMap((hunk) => hunk.removed));
  if (!removed.size || isTranslation(oldPath, (other) => base.snapshot.has(other))) return removals;
  if (holdsKeys(oldPath)) {
    const kept = new Set(keysIn(path, head.snapshot.read(path) ?? '').map((key) => key.path));
    for (const key of keysIn(oldPath, base.snapshot.read(oldPath) ?? '').filter((item) => !kept.has(item.path)))
      removals.push({
        kind: 'keys',
        word: wordRuns(key.path).at(-1) ?? '',
        line: key.line,
        isNamedBy: (value) => namesKey(oldPath, key.path, value),
      });
  }
  const now = head.snapshot.read(path) ?? '';
  for (const { kind, text, line } of base.file(oldPath)?.language ? (base.file(oldPath)?.tokens() ?? []) : [])
    if (kind === 'string' && removed.has(line) && /^[\w.:-]{3,80}$/.test(text) && !holds(now, text))
      removals.push({ kind: 'declarations', word: text, line, isNamedBy: (value) => value === text });
  return removals;
}

/** Look-ups that the change leaves with nothing to find. */
function* staleUses(file: ChangedFile, change: Change): Generator<Hit> {
  const removals = removalsIn(file, change);
  const reported = new Set<string>();
  for (const { kind, word, line, isNamedBy } of removals) {
    const files = change
      .words()
      .filesWith(word)
      .filter((path) => isLive(path, change) && !holdsKeys(path));
    const uses = [...change.words().mentions(word, files.slice(0, MAX_FILES))].flatMap(
      (mention) => slotUseAt(mention) ?? [],
    );
    const named = uses.filter(
      (use) => isNamedBy(use.value) && !hasFallback(use) && !isAdded(change, { file: use.file, line: use.token.line }),
    );
    const lookups = Lookups.of(change);
    const catalogue = lookups.catalogues.sources.find((item) => item.kind === kind) as Catalogue;
    const oldLine = change.base.file(file.oldPath)?.lines()[line - 1] ?? '';
    const stale = named.filter((use) => {
      if (isDefined(catalogue, use) || reported.has(use.value)) return false;
      const lookup = lookups.behind(
        use.slot,
        uses.filter((other) => !isDefined(catalogue, other)).map(({ value }) => value),
      );
      if (lookup?.catalogue !== catalogue)
        return kind === 'keys' && !lookup && use.slot.link === '(' && /^\w[\w-]*(\.[\w-]+)+$/.test(use.value);
      if (kind === 'keys')
        return posix.dirname(lookup.home) === posix.dirname(file.oldPath) || lookup.home === file.oldPath;
      return kind === 'files'
        ? folderNaming(file.oldPath, use.value) === lookup.home
        : lookup.home === file.path || oldLine.replace(/\s+(?=[(=:])/g, '').includes(lookup.home);
    });
    const [first] = stale;
    if (!first) continue;
    reported.add(first.value);
    yield {
      rule: RULE,
      ...removalPlace(file, line),
      severity: 'high',
      key: first.value,
      related: placesOf(stale),
      message: `${kind === 'files' ? `${code(file.oldPath)} is gone, but its name ${code(first.value)} is` : `${code(first.value)} is no longer defined, but is`} still looked up in ${listed(placesOf(stale))}.`,
      fix: 'Update those uses, or keep it.',
    };
  }
}

export const missingKeys: Check = {
  rules: {
    [RULE]: {
      severity: 'medium',
      confidence: 85,
      summary:
        'Code looks up a translation key, setting, view or route that is not defined. High where the change removes it.',
    },
  },
  roles: ['product'],
  aroundFile: (file, change) => [
    ...(isLive(file.path, change) && file.added.size ? newUses(file, change) : []),
    ...(file.status === 'added' ? [] : staleUses(file, change)),
  ],
};
