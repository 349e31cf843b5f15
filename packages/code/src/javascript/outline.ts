import { hashText } from '../form/terms.js';

/** The block of a function that no other function encloses. Offsets are of the function's start, its `{`, and its end. */
export interface Body {
  start: number;
  open: number;
  end: number;
  /** The variables from outside the function that it gives a new value. */
  assigns: string[];
  hasMarkup: boolean;
}

/** A shorter body takes less time to parse than to find. */
const MIN_CHARS = 160;

const headOf = (text: string, start: number, open: number): number => hashText(text.slice(start, open)) % 1000;
const hashOf = (text: string, start: number, end: number): string => hashText(text.slice(start, end)).toString(36);

/** Describes bodies so that a later version of the file can be searched for them. It holds no code. */
export function outlineOf(text: string, bodies: Body[]): string {
  return bodies
    .filter(({ open, end }) => end - open >= MIN_CHARS)
    .sort((a, b) => a.open - b.open)
    .map(({ start, open, end, assigns, hasMarkup }) =>
      [
        open - start,
        end - open,
        headOf(text, start, open),
        hashOf(text, start, end),
        Number(hasMarkup),
        ...assigns,
      ].join(' '),
    )
    .join(';');
}

/** The functions of an outline that a text still has, word for word and in order. Only a parse can tell that they are code. */
export function bodiesIn(text: string, outline: string): Body[] {
  const braces: number[] = [];
  for (let at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) braces.push(at);
  const bodies: Body[] = [];
  let next = 0;
  for (const row of outline.split(';')) {
    const [headLength, length, head, hash, markup, ...assigns] = row.split(' ');
    const [before, after] = [Number(headLength), Number(length)];
    for (let n = next; n < braces.length; n++) {
      const open = braces[n] as number;
      if (text[open + after - 1] !== '}') continue;
      const [start, end] = [open - before, open + after];
      if (headOf(text, start, open) !== Number(head) || hashOf(text, start, end) !== hash) continue;
      bodies.push({ start, open, end, assigns, hasMarkup: markup === '1' });
      for (next = n; (braces[next] ?? end) < end; ) next++;
      break;
    }
  }
  return bodies;
}

/** The text with a comment in place of what these bodies hold, so that offsets stay true. */
export function blanked(text: string, bodies: Body[]): string {
  const pieces = bodies.map(
    ({ open, end }, n) => `${text.slice(bodies[n - 1]?.end ?? 0, open)}{/*${' '.repeat(end - open - 6)}*/}`,
  );
  return pieces.join('') + text.slice(bodies.at(-1)?.end ?? 0);
}
