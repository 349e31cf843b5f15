import type { Finding } from '../findings.js';
import { clip } from '../text/words.js';
import type { Masker } from './mask.js';

const EXCERPT_LINES = 6;

/** The lines of a finding with one more on each side, safe to show. The masker must have read the file. */
export function excerptAround(lines: string[], line: number, endLine: number, masker: Masker): Finding['excerpt'] {
  const first = Math.max(1, line - 1);
  const shown = lines.slice(first - 1, Math.min(endLine + 1, first + EXCERPT_LINES - 1));
  return {
    line: first,
    text: shown
      .map((text) => clip(masker.text(text), 200))
      .join('\n')
      .trimEnd(),
  };
}
