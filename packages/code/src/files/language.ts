export const GRAMMAR_LANGUAGES = ['python', 'go', 'java', 'rust', 'ruby', 'csharp', 'php'] as const;
export type GrammarLanguage = (typeof GRAMMAR_LANGUAGES)[number];

/** `javascript` covers TypeScript, JSX, and the scripts of Vue and Svelte files. */
export type Language = 'javascript' | GrammarLanguage;

export const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte'];

const BY_EXTENSION = new Map<string, Language>([
  ...SCRIPT_EXTENSIONS.map((extension): [string, Language] => [extension, 'javascript']),
  ['py', 'python'],
  ['go', 'go'],
  ['java', 'java'],
  ['rs', 'rust'],
  ['rb', 'ruby'],
  ['cs', 'csharp'],
  ['php', 'php'],
]);

export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** JavaScript that has no types to check or to strip. */
export const isPlainScript = (path: string): boolean => /\.[mc]?jsx?$/.test(path);

export const languageOf = (path: string): Language | undefined => BY_EXTENSION.get(extensionOf(path));
