import { posix } from 'node:path';
import { isComponent, isPlainScript, languageOf } from '@qvac/code/files/language';
import { freeNames } from '@qvac/code/names/free-names';
import { isUse } from '@qvac/code/names/mention-roles';
import { slipBetween } from '@qvac/code/names/spelling';
import { holds, type Mention } from '@qvac/code/search/word-index';
import type { SourceFile } from '@qvac/code/source-file';
import { isMark } from '@qvac/code/syntax/tokens';
import { unique } from '@qvac/core/collections';
import { code } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Hit } from '../check.js';
import { listed, onLine, removalPlace } from './places.js';

const FILES_ASKED = 12;

const isClassicScript = (path: string, text: string): boolean =>
  languageOf(path) === 'javascript'
    ? isPlainScript(path) && !/^\s*(import|export)\s|\brequire\(|\bmodule\.exports\b/m.test(text)
    : !languageOf(path);

/** Whether a mention may put a name in every file's reach. */
function makesGlobal({ file, tokens, index, token }: Mention, reader: string, { words }: Change): boolean {
  const text = words().text(file);
  const onGlobal =
    isMark(tokens[index - 1], '.', '[') &&
    /^(window|global|globalThis|self|root|builtins|__builtins__|prototype|globalProperties)$/.test(
      tokens[index - 2]?.text ?? '',
    );
  const isSetting = /\.d\.[mc]?ts$|(^|[/.])(config|eslintrc|jshintrc|setup\w*)\b(?!\/)|(^|\/)package\.json$/i.test(
    file,
  );
  const isShared =
    /\bdeclare global\b|Object\.assign\((window|global)/.test(text) ||
    (isComponent(reader) && (text.includes('.mixin(') || /(^|\/)mixins?\b/.test(file)));
  return (
    onGlobal ||
    isSetting ||
    isShared ||
    (token.kind === 'word' &&
      isClassicScript(file, text) &&
      !isUse({ file, tokens, index, token }) &&
      /\.(m?js|html?|php|erb|ejs)$/.test(file))
  );
}

/** Whether the files around this one lean on names that nothing in them declares, as they do under auto-import. */
function hasAmbientNames(file: ChangedFile, old: Map<string, number[]>, { base }: Change): boolean {
  if (old.size > 1) return true;
  const home = base.manifests.packageOf(file.path);
  const shared = (path: string): number => path.split('/').findIndex((part, n) => part !== file.path.split('/')[n]);
  const kin = base.snapshot
    .paths()
    .filter(
      (path) =>
        path !== file.oldPath &&
        posix.extname(path) === posix.extname(file.path) &&
        base.manifests.packageOf(path) === home,
    )
    .sort((a, b) => shared(b) - shared(a))
    .slice(0, FILES_ASKED);
  return (
    kin.filter((path) => freeNames(base.file(path) as SourceFile).size).length > Math.max(1, kin.length / 3) ||
    /nuxt|auto-import|"wxt"/.test(JSON.stringify(home?.manifest ?? ''))
  );
}

/** A package that is imported only to be run often sets a global of its own name. */
function isSetByPackage(name: string, { words }: Change): boolean {
  if (!/^[A-Z]/.test(name)) return false;
  const bareImport = new RegExp(`^import ["'](@[\\w-]+/)?${name.toLowerCase().replace(/\W/g, '')}["'-]`, 'm');
  return words()
    .filesWith(name.toLowerCase())
    .some((path) => bareImport.test(words().text(path)));
}

function isProvided(name: string, now: SourceFile, change: Change): boolean {
  if (now.language === 'php') return false;
  if (now.comments.some(({ text }) => holds(text, name) && /\bglobals?\b|no-undef|F821/.test(text))) return true;
  if (isSetByPackage(name, change)) return true;
  const others = change
    .words()
    .filesWith(name)
    .filter((path) => path !== now.path && (languageOf(path) ?? now.language) === now.language);
  if (
    now.language === 'javascript' &&
    [...change.words().mentions(name, others)].some((mention) => makesGlobal(mention, now.path, change))
  )
    return true;
  // Where other files read it in the same way, something provides it.
  const untouched = others.filter((path) => languageOf(path) && !change.files.some((file) => file.path === path));
  return untouched.slice(0, FILES_ASKED).some((path) => {
    const other = change.head.file(path);
    return other && (freeNames(other).has(name) || other.text.includes(`builtins.${name}`));
  });
}

/** Names that the file's own scopes no longer have, or never had. */
export function* unboundNames(file: ChangedFile, change: Change): Generator<Hit> {
  const [now, before] = [
    change.head.file(file.path),
    file.status === 'added' ? undefined : change.base.file(file.oldPath),
  ];
  const free = now && file.status !== 'deleted' && !before?.unread.length ? freeNames(now) : undefined;
  if (!now || !free?.size) return;
  const old = before ? freeNames(before) : new Map<string, number[]>();
  const removed = new Set(file.hunks.flatMap((hunk) => hunk.removed));
  for (const [name, lines] of free) {
    if (old.has(name) || isProvided(name, now, change)) continue;
    const uses = unique(lines).map((line) => onLine(file.path, line));
    const gone = before?.tokens().find(({ text, line, kind }) => kind === 'word' && text === name && removed.has(line));
    const near = unique(now.tokens().map(({ text }) => text)).find(
      (other) => !free.has(other) && slipBetween(name, other),
    );
    const mayBeAmbient = (): boolean =>
      now.language === 'javascript' &&
      (hasAmbientNames(file, old, change) ||
        (!gone && isClassicScript(now.path, now.text) && change.words().filesWith(name).length > 1));
    if (gone && lines.some((line) => !file.added.has(line))) {
      // An import that is dropped may be left to the framework.
      if (/^\s*(import\b|[\w\s,]*(\} from.*)?$)/.test(before?.lines()[gone.line - 1] ?? '') && mayBeAmbient()) continue;
      yield {
        rule: 'consistency/removed-name',
        ...removalPlace(file, gone.line),
        key: name,
        related: uses,
        message: `${code(name)} is no longer defined here, but is still used in ${listed(uses)}.`,
        fix: near ? `Use ${code(near)} there.` : 'Update those uses, or keep it.',
      };
      continue;
    }
    // A name that nothing in the repository spells may be a global of a script that the page loads.
    const isForeign =
      now.language === 'javascript' &&
      !gone &&
      change.words().filesWith(name).length < 2 &&
      /^([A-Z$_]|[a-z]+$)/.test(name) &&
      !/\.[mc]?tsx?$|\.jsx$/.test(now.path);
    if (!near && (isForeign || mayBeAmbient())) continue;
    yield {
      rule: 'consistency/undefined-name',
      ...(uses[0] as (typeof uses)[number]),
      key: name,
      ...(uses.length > 1 && { related: uses.slice(1) }),
      message: `${code(name)} is not defined in this scope, nor imported.`,
      fix: near ? `Did you mean ${code(near)}?` : 'Import or define it, or use the name that this code has for it.',
    };
  }
}
