export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** A text with stretches of it replaced. They may not overlap, and insertions at one place keep their order. */
export function spliced(text: string, splices: Splice[]): string {
  let [result, at] = ['', 0];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, splice.start) + splice.text;
    at = splice.end;
  }
  return result + text.slice(at);
}
