import type { GrammarLanguage } from '../files/language.js';
import { blank } from './recovery.js';

type Respelling = [pattern: RegExp, sameLength: (found: string) => string];

const C_FAMILY: Respelling[] = [
  [/^[ \t]*#(?:.*\\\n)*.*/gm, blank],
  // Macros that mark a declaration, as in `class API_EXPORT Name`.
  [/(?<=\b(?:class|struct) )[A-Z][A-Z\d_]+(?= \w)|\b[A-Z\d_]*_(?:API|EXPORT|INLINE|UNUSED|NODISCARD)\b(?= \w)/g, blank],
  // A namespace is seldom indented, so its braces would tie the whole file into one declaration.
  [/^(?:(?:inline )?namespace[\w: ]*|extern "C")\s*\{|^\};?[ \t]*(?=\/[/*].*(?:namespace|extern))/gm, blank],
];

/** Valid syntax that a grammar does not know yet, and an older spelling of the same length that it does. */
const RESPELLINGS: Partial<Record<GrammarLanguage, Respelling[]>> = {
  python: [
    [/(?<=\b(?:class|def|type) \w+)\[[^\n]*=[^\n]*?\](?=\s*[(:=])/g, blank],
    [/(?<=\{[\w.()[\]]+:)=(?=[\^<>+\d][^{}\n]*\})/g, () => '_'],
    [/^lazy import /gm, () => 'import      '],
    [/^lazy from /gm, () => 'from      '],
  ],
  go: [[/\bnew\(/g, () => 'New(']],
  java: [
    [/(?<=\b(?:case|instanceof) |[(,] ?)(?:[A-Z]\w*\.)+(?=[A-Z]\w*\()/g, (name) => name.replaceAll('.', '_')],
    [/(?<=^import )module /gm, blank],
  ],
  rust: [[/\bunsafe(?= extern "\w+" \{)|\bsafe(?= (?:fn|static) )/g, blank]],
  php: [
    [/\b(?:private|protected)\(set\)/g, (modifier) => 'readonly'.padEnd(modifier.length)],
    [/\|>/g, () => '. '],
  ],
  kotlin: [[/\$\$(?=")/g, blank]],
  c: C_FAMILY,
  cpp: C_FAMILY,
};

/** Text for the parser alone: a tree's nodes still read the original. */
export const respelled = (language: GrammarLanguage, text: string): string =>
  (RESPELLINGS[language] ?? []).reduce((code, [pattern, replace]) => code.replace(pattern, replace), text);
