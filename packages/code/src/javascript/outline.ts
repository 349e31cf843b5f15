import { hashText } from '../normal-form/terms.js';

/** The body of a function that no other function encloses. Offsets are of the function's start, and the body's start and end. */
export interface Body {
  start: number;
  open: number;
  end: number;
  isBlock: boolean;
  /** The variables from outside the function that it gives a new value. */
  assigns: string[];
  hasMarkup: boolean;
}

/** By path, the outlines of any version of a file. They only save parsing. */
export interface Outlines {
  get(path: string): string | undefined;
  set(path: string, outline: string): unknown;
}

/** A shorter body takes less time to parse than to find. */
const MIN_CHARS = 160;

const headOf = (text: string, start: number, open: number): number => hashText(text.slice(start, open)) % 1000;
const hashOf = (text: string, start: number, end: number): string => hashText(text.slice(start, end)).toString(36);

/** Describes bodies so that a later version of the file can be searched for them. It holds no code. */
export function outlineOf(text: string, bodies: Body[]): string {
  const rowOf = ({ start, open, end, isBlock, assigns, hasMarkup }: Body): unknown[] => [
    text.charCodeAt(open),
    text.charCodeAt(end - 1),
    open - start,
    end - open,
    headOf(text, start, open),
    hashOf(text, start, end),
    (isBlock ? 'b' : 'e') + (hasMarkup ? 'm' : ''),
    ...assigns,
  ];
  return bodies
    .filter(({ open, end }) => end - open >= MIN_CHARS)
    .sort((a, b) => a.open - b.open)
    .map((body) => rowOf(body).join(' '))
    .join(';');
}

function find(text: string, from: number, row: string): Body | undefined {
  const fields = row.split(' ');
  const [first = 0, last, before = 0, length = 0, head] = fields.slice(0, 5).map(Number);
  const [hash, kind = '', ...assigns] = fields.slice(5);
  const opener = String.fromCharCode(first);
  for (let open = text.indexOf(opener, from); open >= 0; open = text.indexOf(opener, open + 1)) {
    const [start, end] = [open - before, open + length];
    if (text.charCodeAt(end - 1) === last && headOf(text, start, open) === head && hashOf(text, start, end) === hash)
      return { start, open, end, assigns, isBlock: kind.includes('b'), hasMarkup: kind.includes('m') };
  }
  return undefined;
}

/** Each miss searches the rest of the file, so a file that was rewritten is given up on. */
const MAX_MISSES = 50;

/** The functions of an outline that a text still has, word for word and in order. Only a parse can tell that they are code. */
export function bodiesIn(text: string, outline: string): Body[] {
  const bodies: Body[] = [];
  for (const [n, row] of outline.split(';').entries()) {
    const body = find(text, bodies.at(-1)?.end ?? 0, row);
    if (body) bodies.push(body);
    else if (n - bodies.length >= MAX_MISSES) break;
  }
  return bodies;
}

/** The text with an empty block or list in place of each body. A comment fills it out, so that offsets stay true. */
export function blanked(text: string, bodies: Body[]): string {
  const pieces = bodies.map(({ open, end, isBlock }, n) => {
    const filler = `/*${' '.repeat(end - open - 6)}*/`;
    return text.slice(bodies[n - 1]?.end ?? 0, open) + (isBlock ? `{${filler}}` : `[${filler}]`);
  });
  return pieces.join('') + text.slice(bodies.at(-1)?.end ?? 0);
}
