import { languageOf } from '@qvac/code/files/language';
import type { WordIndex } from '@qvac/code/search/word-index';

/** The files of a file's classes, of their ancestors and of their heirs. `isClosed` means that no member comes from elsewhere. */
export interface Family {
  files: string[];
  isClosed: boolean;
}

/** Ways in which an object gets members that its class does not spell. */
const DYNAMIC = [
  /\b(Object\.(assign|definePropert\w+)|extend|merge|defaults|mixin|applyMixins|call|apply)\(\s*this\b|\bthis\[/,
  /\b(setattr|__getattr(ibute)?__|__dict__|__get|__call(Static)?|Proxy|prototype|metaclass|mixins|trait)\b|Mixin\b/,
  /\bextends:|\.\.\.(?!map[A-Z]|args)[a-z]\w*(\(|,\n)|^\s+use \w/m,
  /\binterface (\w+)[\s\S]*class \1\b/,
];
/** Base classes that bring no member with a name of the kind that people make up. */
const BARE = /^(object|ABC|Generic|Protocol|(React\.)?(Pure)?Component|Exception|Error)$/;
const MAX_FILES = 25;

function classesIn(text: string): { name: string; bases: string[] }[] {
  return [
    ...text.matchAll(/^[ \t]*(?:[\w.= ]+ )?class (\w+)(?:<[^{]*?>)?(?:\s+extends\s+([\w.\\]+\(?)|\(([^)]*)\):)?/gm),
  ].map(([, name = '', single, list]) => ({
    name,
    bases: (single ?? list ?? '')
      .replace(/\[[^\]]*\]/g, '')
      .split(',')
      .map((base) => base.trim())
      .filter((base) => base && !BARE.test(base)),
  }));
}

export function familyOf(words: WordIndex, path: string): Family {
  const kin = (name: string): string[] =>
    words.filesWith(name).filter((other) => languageOf(other) === languageOf(path));
  const [above, below] = [new Set([path]), new Set([path])];
  let isClosed = true;
  for (const file of above)
    for (const base of classesIn(words.text(file)).flatMap(({ bases }) => bases)) {
      const name = base.split(/[.\\]/).at(-1) as string;
      const homes = kin(name).filter((other) =>
        classesIn(words.text(other)).some((item) => item.name === name && !item.bases.includes(base)),
      );
      isClosed &&= homes.length === 1;
      for (const home of above.size < MAX_FILES ? homes : []) above.add(home);
    }
  for (const file of below)
    for (const { name } of below.size < MAX_FILES ? classesIn(words.text(file)) : [])
      for (const other of kin(name))
        if (classesIn(words.text(other)).some(({ bases }) => bases.some((base) => base.split(/[.\\]/).at(-1) === name)))
          below.add(other);
  const files = [...new Set([...above, ...below])];
  // An heir with a second base may supply what this class expects of it.
  const isMixedIn = [...below].some((file) => classesIn(words.text(file)).some(({ bases }) => bases.length > 1));
  const hasOwnThis =
    path.endsWith('.vue') ||
    (classesIn(words.text(path)).length > 0 &&
      !/\bfunction\b[^(]*\([^{]*\{[^}]*\bthis\./.test(languageOf(path) === 'javascript' ? words.text(path) : ''));
  return {
    files,
    isClosed:
      isClosed &&
      hasOwnThis &&
      !isMixedIn &&
      files.length < MAX_FILES &&
      languageOf(path) !== 'ruby' &&
      ![...above].some((file) => DYNAMIC.some((way) => way.test(words.text(file)))),
  };
}
