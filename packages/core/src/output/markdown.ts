import { quotedParts } from '../text/evidence.js';
import { printable } from './terminal.js';

const ZERO_WIDTH = '\u200b';

/** Breaks an HTML comment's opening, so that quoted text cannot forge a marker even for a program that reads the raw body. */
const unmark = (text: string): string => printable(text).replaceAll('<!--', `<!${ZERO_WIDTH}--`);

const longestRun = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

/** Someone's text on one line, with no live mention, reference, link, image, HTML or formatting. */
export const plain = (text: string): string =>
  printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^(\s*\d*)([-+=#]|(?<=\d)[.)](?=\s))/, '$1\\$2');

export function span(text: string): string {
  const content = unmark(text).replace(/\s*[^\S ]\s*/g, ' ');
  const ticks = '`'.repeat(longestRun(content) + 1);
  return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}

/** One of our messages: plain text, with quoted code between backticks. */
export const prose = (message: string): string =>
  quotedParts(message)
    .map((part, n) => (n % 2 ? span(part) : plain(part)))
    .join('');

export function fence(text: string, language = ''): string {
  const ticks = '`'.repeat(Math.max(3, longestRun(text) + 1));
  return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${unmark(text)}\n${ticks}`;
}

/** Whether a fence would hold this text to the letter, as a suggestion must. */
export const survivesFence = (text: string): boolean => unmark(text) === text;

/** `label` is Markdown already. */
export const link = (label: string, url?: string): string =>
  url && /^https?:\/\//.test(url)
    ? `[${label}](${url.replace(/[\s()<>\\|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : label;

/** Cells are Markdown already. A pipe ends a cell even inside code, unless escaped. */
export function table(header: string[], rows: string[][]): string {
  const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
  return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}

export const details = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;

export const bullets = (items: string[], max = 50): string =>
  [...items.slice(0, max), ...(items.length > max ? [`… ${items.length - max} more`] : [])]
    .map((item) => `- ${item}`)
    .join('\n');

/** Joins whole blocks while they fit, so that no fence is left open, and says how many did not. */
export function fitBlocks(blocks: string[], maxChars: number, leftOut: (count: number) => string): string {
  let room = maxChars - leftOut(blocks.length).length - 2;
  const kept = blocks.filter((block) => {
    room -= block.length + 2;
    return room >= 0;
  });
  return [...kept, ...(kept.length < blocks.length ? [leftOut(blocks.length - kept.length)] : [])].join('\n\n');
}

export const paragraphs = (...blocks: (string | false | undefined | null)[]): string =>
  blocks.filter(Boolean).join('\n\n');

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
