import { keysByWord } from '@qvac/core/collections';

const EXTENSIONS = {
  javascript: 'ts tsx mts cts js jsx mjs cjs vue svelte astro',
  python: 'py pyw pyi',
  go: 'go',
  java: 'java',
  rust: 'rs',
  ruby: 'rb rake gemspec ru jbuilder',
  csharp: 'cs',
  php: 'php phtml',
  c: 'c',
  // A header may be in either language, and the grammar of C++ reads both.
  cpp: 'cc cpp cxx c++ h hh hpp hxx ipp',
  kotlin: 'kt kts',
  bash: 'sh bash',
};

/** `javascript` covers TypeScript, JSX, and the scripts of Vue, Svelte and Astro files. */
export type Language = keyof typeof EXTENSIONS;
export type GrammarLanguage = Exclude<Language, 'javascript'>;

export const SCRIPT_EXTENSIONS = EXTENSIONS.javascript.split(' ');

const BY_EXTENSION = keysByWord<Language>(EXTENSIONS);

const INTERPRETERS: [RegExp, Language][] = [
  [/\b(node(js)?|deno|bun|tsx|ts-node|zx|bare)\b/, 'javascript'],
  [/\b(python[\d.]*|uv run)\b/, 'python'],
  [/\bruby\b/, 'ruby'],
  [/\bphp\b/, 'php'],
  [/\b(ba|da|a|k)?sh\b/, 'bash'],
];

export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** JavaScript that has no types to check or to strip. */
export const isPlainScript = (path: string): boolean => /\.[mc]?jsx?$/.test(path);

/** With the `text`, a script that has no extension is known by its first line. */
export function languageOf(path: string, text = ''): Language | undefined {
  if (path.endsWith('.blade.php')) return undefined;
  const known = BY_EXTENSION.get(extensionOf(path));
  if (known) return known;
  if (/(^|\/)(Rake|Gem|Pod|Fast|Vagrant)file$/.test(path)) return 'ruby';
  const shebang = text.startsWith('#!') && /^.*/.exec(text)?.[0];
  return shebang ? INTERPRETERS.find(([name]) => name.test(shebang))?.[1] : undefined;
}

/** A file that mixes a script with the markup that it fills. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

/** Whether the logic of a language is read, beyond its syntax: that takes a table in `common-syntax/languages`. */
export const isLowered = (language: Language | undefined): boolean =>
  language !== undefined && !['c', 'cpp', 'kotlin', 'bash'].includes(language);
