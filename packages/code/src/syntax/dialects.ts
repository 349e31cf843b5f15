import { extensionOf, languageOf } from '../files/language.js';
import { natureOf } from '../files/nature.js';

/** All that splitting a language into tokens needs to know of it. */
export interface Dialect {
  /** Both are sticky. */
  comment: RegExp;
  string: RegExp;
  /** It has `/pattern/` literals. */
  hasPatterns?: boolean;
  /** A backtick opens a string with `${code}` in it. */
  hasTemplates?: boolean;
  /** Attributes may hold code, and `<script>` does. */
  isMarkup?: boolean;
}

const SLASHES = String.raw`//.*|/\*[\s\S]*?(?:\*/|$)`;
const HASH = '#.*';
const DOUBLE = String.raw`"(?:[^"\\\n]|\\[\s\S])*"`;
// An apostrophe that follows a word is prose, unless the word is a string's prefix.
const SINGLE = String.raw`(?<!\w{3}|[^\WrbfutRBFUTLNE])'(?:[^'\\\n]|\\[\s\S])*'`;
const LONG_DOUBLE = String.raw`"(?:[^"\\]|\\[\s\S])*"`;
const LONG_SINGLE = String.raw`(?<!\w)'(?:[^'\\]|\\[\s\S])*'`;
const CHARACTER = String.raw`'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'`;
const TRIPLE = String.raw`"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''`;
const HEREDOC = String.raw`<<[<~-]? ?["']?(?<end>[A-Z_]{2,})\b[\s\S]*?\n\s*\k<end>\b`;

const dialect = (comments: string[], strings: string[], rest: Partial<Dialect> = {}): Dialect => ({
  comment: new RegExp(comments.join('|') || '(?!)', 'y'),
  string: new RegExp(strings.join('|'), 'y'),
  ...rest,
});

export const SCRIPT = dialect([SLASHES], [DOUBLE, SINGLE], { hasPatterns: true, hasTemplates: true });
const BRACES = dialect([SLASHES], [TRIPLE, DOUBLE, SINGLE]);
const HASHES = dialect([String.raw`(?<!\S)${HASH}`], [DOUBLE, SINGLE]);
const MARKUP = dialect(
  [String.raw`<!--[\s\S]*?-->|\{#\s[\s\S]*?#\}|\{\{(?:--|!|/\*)[\s\S]*?\}\}|<%#[\s\S]*?%>`],
  [DOUBLE, SINGLE],
  { isMarkup: true, hasTemplates: true },
);

const DIALECTS: [names: string, Dialect][] = [
  ['javascript', SCRIPT],
  ['python', dialect([HASH], [TRIPLE, DOUBLE, SINGLE])],
  ['go', dialect([SLASHES], [DOUBLE, CHARACTER, '`[^`]*`'])],
  ['rust', dialect([SLASHES], [String.raw`(?<=r(?<marks>#+))"[\s\S]*?"\k<marks>`, LONG_DOUBLE, CHARACTER])],
  ['csharp', dialect([SLASHES], [TRIPLE, '(?<=@\\$?)"(?:[^"]|"")*"', DOUBLE, CHARACTER])],
  ['c cpp', dialect([SLASHES], [String.raw`(?<=R)"(?<mark>\w*)\([\s\S]*?\)\k<mark>"`, DOUBLE, CHARACTER])],
  ['php', dialect([SLASHES, String.raw`#(?!\[).*`], [HEREDOC, LONG_DOUBLE, LONG_SINGLE])],
  ['ruby ex exs cr pl pm', dialect([HASH], [HEREDOC, TRIPLE, DOUBLE, SINGLE], { hasPatterns: true })],
  ['bash zsh', dialect([String.raw`(?<!\S)${HASH}`], [HEREDOC, DOUBLE, SINGLE])],
  ['sql', dialect([String.raw`--.*|/\*[\s\S]*?\*/`], [DOUBLE, "'(?:[^']|'')*'"])],
  ['lua hs elm', dialect([String.raw`--\[\[[\s\S]*?\]\]|--.*|\{-[\s\S]*?-\}`], [DOUBLE, SINGLE])],
  ['tf hcl nix', dialect([HASH, SLASHES], [HEREDOC, DOUBLE])],
  ['r jl ps1 cmake mk nim coffee yml yaml toml ini cfg conf properties po pot env graphql gql', HASHES],
  ['css scss sass less styl', dialect([String.raw`(?<![:(])//.*|/\*[\s\S]*?\*/`], [DOUBLE, SINGLE])],
  ['vue svelte astro xml resx xlf xliff svg', MARKUP],
];

const BY_NAME = new Map(DIALECTS.flatMap(([names, found]) => names.split(' ').map((name) => [name, found] as const)));

export function dialectOf(path: string, text: string): Dialect {
  if (natureOf(path) === 'template') return MARKUP;
  const extension = extensionOf(path);
  return (
    BY_NAME.get(extension) ??
    BY_NAME.get(languageOf(path, text) ?? '') ??
    (extension && !/(^|\/)(\.|Dockerfile)[^/]*$/.test(path) ? BRACES : HASHES)
  );
}
