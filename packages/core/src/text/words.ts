export const plural = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export const clip = (text: string, max: number): string =>
  text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;

export const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Quotes someone's text inside one of our messages. Renderers treat the span as code. */
export const code = (text: string, max = 160): string =>
  `\`${clip(text.replace(/\s+/g, ' ').replaceAll('`', "'").trim(), max) || ' '}\``;

/** "a, b and 3 more". */
export function listOf(items: string[], max = 3): string {
  const shown = items.length > max ? [...items.slice(0, max), `${items.length - max} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const codeList = (items: string[], max?: number): string =>
  listOf(
    items.map((item) => code(item)),
    max,
  );

/** The lower-case words of an identifier or path, in any naming style. */
export const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []).map((word) => word.toLowerCase());

/** A list as people type one into an input or flag: by lines, or by commas outside brackets. */
export const splitList = (text: string): string[] =>
  text
    .split(/\r?\n|,(?![^{(\n]*[})])/)
    .map((item) => item.trim())
    .filter(Boolean);

/** For comparing a quotation with code, whatever its layout. */
export const squeezed = (text: string): string => text.replace(/\s+/g, '');
