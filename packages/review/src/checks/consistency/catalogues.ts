import { holdsKeys, keysIn } from '@qvac/code/names/keys';
import { offsetsOf, type WordIndex, wordRuns } from '@qvac/code/search/word-index';
import { groupBy, memoize, once, unique } from '@qvac/core/collections';
import { mayDefine } from './places.js';

/** One way in which a repository may define the names that a slot takes. */
export interface Catalogue {
  kind: 'keys' | 'files' | 'declarations';
  /** What each definition of a name belongs to: its file, its folder, or the words before it. */
  homesOf(value: string): string[];
}

const PLURAL_FORM = /_(zero|one|two|few|many|other|plural|\d)$/;
const LOCALE = /(?<=^|[/._-])[a-z]{2,3}(?:[-_@](?:[A-Z]{2}|[a-z]{2}|[A-Z][a-z]{3}|\d{3}))?(?=[/.])/g;
const ENGLISH = ['en', 'en-US', 'en_US', 'en-us', 'en-GB', 'en_GB'];

/** A translation, which may keep a key long after the source language has lost it. */
export function isTranslation(path: string, has: (path: string) => boolean): boolean {
  return [...path.matchAll(LOCALE)].some(({ 0: locale, index }) => {
    const [before, after] = [path.slice(0, index), path.slice(index + locale.length)];
    const sources = [...ENGLISH.map((name) => before + name + after), before.slice(0, -1) + after];
    return sources.slice(0, ENGLISH.includes(locale) ? ENGLISH.indexOf(locale) : undefined).some(has);
  });
}

const dotted = (value: string): string =>
  `.${value
    .replace(/^\.+/, '')
    .replace(/(?<=^[\w/-]+)::?(?=\S)/, '.')
    .replaceAll('/', '.')}`;
const lastWord = (text: string): string => wordRuns(text).at(-1) ?? '';

/** A name may be a key's whole path or the end of it, and may start with the name of the file. */
export const namesKey = (file: string, key: string, value: string): boolean =>
  [key, key.replace(PLURAL_FORM, '')].some((path) =>
    `.${file.replace(/\.\w+$/, '').replaceAll('/', '.')}${dotted(path)}`.endsWith(dotted(value)),
  );

function keyCatalogue(words: WordIndex, withTranslations: boolean): Catalogue {
  const isSource = memoize(
    (path: string) =>
      holdsKeys(path) &&
      mayDefine(path) &&
      (withTranslations || !isTranslation(path, (other) => words.snapshot.has(other))),
  );
  const keysOf = memoize((file: string) =>
    groupBy(
      keysIn(file, words.text(file)).flatMap(({ path }) => unique([path, path.replace(PLURAL_FORM, '')])),
      lastWord,
    ),
  );
  return {
    kind: 'keys',
    homesOf: memoize((value) =>
      unique(['', '_other', '_one'].flatMap((ending) => words.candidates([lastWord(value) + ending]))).filter(
        (file) =>
          isSource(file) &&
          keysOf(file)
            .get(lastWord(value))
            ?.some((key) => namesKey(file, key, value)),
      ),
    ),
  };
}

const partsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/[?#].*/, '')
    .split(/[^\p{L}\d]+/u)
    .filter((part) => part && part !== 'index');

/** The folder from which a name leads to a file, however it writes the slashes and whether or not it has the extension. */
export function folderNaming(path: string, value: string): string | undefined {
  const wanted = `/${partsOf(value).join('/')}`;
  const spellings = [path, path.replace(/\.\w+$/, ''), path.replace(/\.[^/]*$/, '')].map(
    (form) => `/${partsOf(form).join('/')}`,
  );
  return wanted.length > 1 ? spellings.find((form) => form.endsWith(wanted))?.slice(0, -wanted.length) : undefined;
}

function fileCatalogue(words: WordIndex): Catalogue {
  const byPart = once(() =>
    groupBy(
      words.snapshot.paths().flatMap((path) => unique(partsOf(path).slice(-4)).map((part) => ({ part, path }))),
      ({ part }) => part,
    ),
  );
  return {
    kind: 'files',
    homesOf: memoize((value) =>
      unique((byPart().get(partsOf(value).at(-1) ?? '') ?? []).flatMap(({ path }) => folderNaming(path, value) ?? [])),
    ),
  };
}

/** A name that stands in more files tells nothing of where it is defined. */
const MAX_FILES = 40;

function declarationCatalogue(words: WordIndex): Catalogue {
  const contextAt = (file: string, offset: number, value: string): string | [] => {
    const text = words.text(file);
    const [before, after] = [
      text.slice(Math.max(0, offset - 40), offset),
      text.slice(offset + value.length, offset + value.length + 20),
    ];
    if (/(^|[\n,{])\s*["']?$/.test(before) && /^["']?\??\s*(:|=[^=])/.test(after)) return file;
    const [, word, link] = /^["']/.test(after) ? (/(\$?\w+)\s*([(=:]?)\s*["']$/.exec(before) ?? []) : [];
    return word ? `${word}${link || ' '}` : [];
  };
  return {
    kind: 'declarations',
    homesOf: memoize((value) => {
      const files = words.candidates(wordRuns(value)).filter(mayDefine);
      return files.length > MAX_FILES
        ? ['*']
        : files.flatMap((file) =>
            [...offsetsOf(words.text(file), value)].flatMap((offset) => contextAt(file, offset, value)),
          );
    }),
  };
}

export const cataloguesOf = (words: WordIndex): { sources: Catalogue[]; translations: Catalogue } => ({
  sources: [keyCatalogue(words, false), fileCatalogue(words), declarationCatalogue(words)],
  translations: keyCatalogue(words, true),
});
