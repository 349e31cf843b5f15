/** Replaces control and text-direction characters, which could redraw a terminal or reorder what a reader sees. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, '\ufffd');

/** Text for a log that a runner may read: it takes `::name` at a line's start, and `##[name]` anywhere, as commands. */
export const logSafe = (text: string): string => withoutCommands(printable(text));

export const withoutCommands = (text: string): string =>
  text.replace(/^(\s*):(?=:)/gm, '$1:\u200b').replaceAll('##[', '#\u200b#[');

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Colour = keyof typeof CODES;

/** Colours a piece of text, and makes it printable. */
export type Paint = (colour: Colour, text: string) => string;

export const painter =
  (coloured: boolean): Paint =>
  (colour, text) =>
    coloured ? `\x1b[${CODES[colour]}m${printable(text)}\x1b[0m` : printable(text);
