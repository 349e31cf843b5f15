import { membersOf } from '@qvac/code/names/members';
import { isUse, receiverOf } from '@qvac/code/names/mention-roles';
import { isDistinctive, isNamedFor, slipBetween } from '@qvac/code/names/spelling';
import type { Mention } from '@qvac/code/search/word-index';
import { isMark } from '@qvac/code/syntax/tokens';
import { groupBy, once } from '@qvac/core/collections';
import { type Place, placeText } from '@qvac/core/findings';
import { code } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Hit } from '../check.js';
import { type Family, familyOf } from './class-family.js';
import { isBrandNew, isDynamic, mayDefine, onLine, placesOf, stemOf } from './places.js';

/** Whether code outside a class's family may give its objects this member. */
export const isSetFromOutside = (name: string, { words }: Change): boolean =>
  [...words().mentions(name)].some(
    (mention) =>
      mayDefine(mention.file) &&
      !isUse(mention) &&
      ((receiverOf(mention) ?? 'this') !== 'this' ||
        /(^|\/)(mixins?|plugins?)\b/.test(mention.file) ||
        words().text(mention.file).includes('.mixin(')),
  );

export const isDefinedIn = (files: string[], name: string, { words }: Change): boolean =>
  [...words().mentions(name, files)].some((mention) => !isUse(mention));

/** Where the repository defines a near spelling for the same kind of object. */
function nearDefinition(
  use: Mention,
  family: () => Family,
  change: Change,
): { name: string; place: Place } | undefined {
  const words = change.words();
  const [written, receiver = ''] = [use.token.text, receiverOf(use)];
  const isCalled = isMark(use.tokens[use.index + 1], '(');
  // A class that wraps another's object often has a method of nearly the same name itself.
  const isHeld = /^\$?(this|self)$/.test(use.tokens[use.index - 4]?.text ?? '');
  const pool =
    receiver === 'this'
      ? family().files.flatMap((path) => words.tokens(path).map(({ text }) => text))
      : words.vocabulary();
  for (const name of new Set(pool)) {
    const slip = slipBetween(written, name);
    if (!slip || (receiver !== 'this' && !isDistinctive(name))) continue;
    const files = (receiver === 'this' ? family().files : words.filesWith(name)).filter(
      (path) => mayDefine(path) && isDynamic(path),
    );
    if (isHeld && isDefinedIn([use.file], name, change)) continue;
    for (const path of files.slice(0, 20)) {
      const source = change.head.file(path);
      const member = source && membersOf(source).find((item) => item.name === name);
      const isOwner =
        receiver === 'this' || [member?.owner ?? '', stemOf(path)].some((owner) => isNamedFor(receiver, owner));
      // One thing and a list of them are often both fields of data that comes from outside.
      if (member && isOwner && (slip !== 'plural' || isCalled || family().isClosed))
        return { name, place: onLine(path, member.line) };
    }
    const assignment =
      slip === 'plural'
        ? undefined
        : [...words.mentions(name, files)].find((mention) => receiverOf(mention) === receiver && !isUse(mention));
    if (assignment) return { name, place: onLine(assignment.file, assignment.token.line) };
  }
  return undefined;
}

/** New reads of members that nothing defines. */
export function* undefinedMembers(file: ChangedFile, change: Change): Generator<Hit> {
  const now = isDynamic(file.path) ? change.head.file(file.path) : undefined;
  if (!now || now.unread.length) return;
  const tokens = now.tokens();
  const oldText = change.base.snapshot.read(file.oldPath) ?? '';
  const reads = tokens
    .map((token, index): Mention => ({ file: file.path, tokens, index, token }))
    .filter(
      (mention) =>
        file.added.has(mention.token.line) &&
        receiverOf(mention) &&
        /^[A-Za-z]|^_[a-z]/.test(mention.token.text) &&
        isUse(mention),
    );
  const family = once(() => familyOf(change.words(), file.path));
  for (const [spelled, uses] of groupBy(reads, (use) => `${receiverOf(use)}.${use.token.text}`)) {
    const use = uses[0] as Mention;
    const name = use.token.text;
    const isOwn = spelled.startsWith('this.');
    const wasRead = new RegExp(`[.>]${name}\\b`).test(oldText);
    if (wasRead || (isOwn ? isDefinedIn([file.path], name, change) : !isBrandNew(name, change))) continue;
    const scope = isOwn ? family().files : change.words().filesWith(name).filter(mayDefine);
    if (isDefinedIn(scope, name, change) || (isOwn && !family().isClosed && !isBrandNew(name, change))) continue;
    const near = nearDefinition(use, family, change);
    const isCertain =
      isOwn &&
      family().isClosed &&
      !/^(props|state|setState|forceUpdate|context|refs|constructor|message|stack|name|args|toString|hasOwnProperty|class)$/.test(
        name,
      );
    if ((!near && !isCertain) || (isOwn && isSetFromOutside(name, change))) continue;
    const [first, ...others] = placesOf(uses);
    yield {
      rule: 'consistency/undefined-name',
      ...first,
      key: spelled,
      related: [...(near ? [near.place] : []), ...others],
      message: `Nothing ${isOwn && family().isClosed ? `in this ${file.path.endsWith('.vue') ? 'component' : 'class'}` : 'in the repository'} defines ${code(name)}${near ? `, but ${code(placeText(near.place))} defines ${code(near.name)}` : ''}.`,
      fix: near ? `Did you mean ${code(near.name)}?` : 'Define it, or use the name that it has here.',
    };
  }
}
