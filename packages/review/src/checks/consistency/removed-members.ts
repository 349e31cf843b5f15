import { languageOf } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import { type Member, membersOf } from '@qvac/code/names/members';
import { isUse, receiverOf } from '@qvac/code/names/mention-roles';
import { isDistinctive, isNamedFor } from '@qvac/code/names/spelling';
import { holds, type Mention } from '@qvac/code/search/word-index';
import { once, uniqueBy } from '@qvac/core/collections';
import { code } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Hit } from '../check.js';
import { type Family, familyOf } from './class-family.js';
import { isLive, listed, mayDefine, placesOf, removalPlace, stemOf } from './places.js';
import { isDefinedIn, isSetFromOutside } from './undefined-members.js';

/** A name that stands in more files is everybody's word. */
const MAX_FILES = 80;
/** Templates that one language runs, and that so cannot reach another's names. */
const HOSTS: [RegExp, string][] = [
  [/\.(blade\.php|twig)$/, 'php'],
  [/\.(erb|haml|slim)$/, 'ruby'],
  [/\.(cshtml|razor)$/, 'csharp'],
  [/\.(jsp|ftl|vm)$/, 'java'],
];

/** The uses that can only mean the member that is gone. */
function remainingUses({ name, owner }: Member, file: ChangedFile, family: () => Family, change: Change): Mention[] {
  const words = change.words();
  const files = words.filesWith(name).filter(mayDefine);
  if (files.length > MAX_FILES) return [];
  const mentions = [...words.mentions(name, files)];
  const uses = mentions.filter((mention) => isUse(mention) && isLive(mention.file, change));
  const isOwn = (use: Mention): boolean => receiverOf(use) === 'this' && family().files.includes(use.file);
  if (!mentions.every(isUse)) {
    const own = uses.filter(isOwn);
    return own.length &&
      family().isClosed &&
      !isDefinedIn(family().files, name, change) &&
      !isSetFromOutside(name, change)
      ? own
      : [];
  }
  return uses.filter((use) => {
    const receiver = receiverOf(use);
    const isTemplate = natureOf(use.file) === 'template';
    const language = isTemplate
      ? (HOSTS.find(([name]) => name.test(use.file))?.[1] ?? languageOf(file.oldPath))
      : languageOf(use.file);
    if (language !== languageOf(file.oldPath)) return false;
    // What a class takes out may be its own version of something that it inherits.
    if (receiver === 'this')
      return isOwn(use) && (family().isClosed || (isDistinctive(name) && !mayOverride(name, file, change)));
    if (receiver === undefined)
      return (
        isDistinctive(name) &&
        (isTemplate || !/^(javascript|python)$/.test(languageOf(use.file) ?? '')) &&
        !mayOverride(name, file, change)
      );
    const isOwners =
      [owner ?? '', stemOf(file.oldPath)].some((item) => isNamedFor(receiver, item)) ||
      /^(global|window|globalThis)$/.test(receiver);
    return (
      isOwners && (isDistinctive(name) || (family().isClosed && receiver === owner)) && !mayOverride(name, file, change)
    );
  });
}

/** Whether the old definition shows that a library has one of its own: it calls that, or says that it overrides it. */
function mayOverride(name: string, { oldPath }: ChangedFile, { base }: Change): boolean {
  const text = base.snapshot.read(oldPath) ?? '';
  return new RegExp(
    `(super(\\([^)]*\\))?\\.|parent::|base\\.)${name}\\b|(@[oO]verride|\\boverride)\\b[^(]{0,80}\\b${name}\\b|def ${name}\\b[^\\n]*(\\n(?!\\s*def ).*){0,20}?\\bsuper\\b`,
  ).test(text);
}

/** What is defined only where the platform lacks it is still there once its definition goes. */
const isPolyfill = (name: string, text: string): boolean =>
  [
    ...text.matchAll(
      /(?:function_exists|class_exists|defined\??|hasattr|respond_to\?)\(([^()]*)\)|typeof ([\w.]+) [!=]==? ['"]/g,
    ),
  ].some(([, asked, typed]) => holds(asked ?? typed ?? '', name));

/** Methods, properties and settings that the change takes out while code or a template still reads them. */
export function* removedMembers(file: ChangedFile, change: Change): Generator<Hit> {
  const before = file.status === 'added' ? undefined : change.base.file(file.oldPath);
  const now = file.status === 'deleted' ? undefined : change.head.file(file.path);
  const removed = new Set(file.hunks.flatMap((hunk) => hunk.removed));
  if (!before?.language || !removed.size || now?.unread.length) return;
  const gone = membersOf(before).filter(({ line, name }) => removed.has(line) && !isPolyfill(name, before.text));
  const kept = gone.length && now ? membersOf(now) : [];
  const family = once(() => familyOf(change.words(), file.path));
  for (const member of uniqueBy(gone, ({ name }) => name)) {
    const { name, line } = member;
    const uses = kept.some((other) => other.name === name) ? [] : placesOf(remainingUses(member, file, family, change));
    if (!uses.length) continue;
    const place = removalPlace(file, line);
    const successor = place.side
      ? undefined
      : kept.find((other) => other.line === place.line && !before.text.includes(other.name));
    yield {
      rule: 'consistency/removed-name',
      ...place,
      key: name,
      related: uses,
      message: `${code(name)} is no longer defined, but is still used in ${listed(uses)}.`,
      fix: successor ? `Use ${code(successor.name)} there.` : 'Update those uses, or keep it.',
    };
  }
}
