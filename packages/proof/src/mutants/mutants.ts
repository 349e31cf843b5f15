import type { Language } from '@qvac/code/files/language';
import { groupBy } from '@qvac/core/collections';
import { lineFinder } from '@qvac/core/text/lines';
import { functionAround } from '../change/part.js';
import type { ChangedSource } from '../change/sources.js';
import { spliced } from '../change/splice.js';
import type { Reach } from '../reach/reach.js';
import { type Edit, editsOf } from './edits.js';

export interface Mutant extends Edit {
  source: ChangedSource;
  line: number;
}

export const textWith = (mutant: Mutant, text = mutant.text): string =>
  spliced(mutant.source.file.text, [{ ...mutant, text }]);

/** The edits of the changed lines that the tests run, or may run. What a change only kept or moved is not its to test. */
export function mutantsOf(source: ChangedSource, reach: Reach): Mutant[] {
  const { file, parts, lines, isOld } = source;
  const lineAt = lineFinder(file.text);
  return parts
    .filter(
      (part) => (lines.has(part.line) || lines.has(part.endLine)) && functionAround(part) && reach.runs(part) !== false,
    )
    .flatMap((part) => editsOf(part, file.language as Language))
    .map((edit) => ({ ...edit, source, line: lineAt(edit.start) }))
    .filter(
      ({ line, about, start, end }) =>
        lines.has(line) && !isOld(end - start > 4 && about.kind === 'call' ? file.text.slice(start, end) : about.text),
    );
}

/** Every line gets its riskiest edit before any gets its second, and lines on a critical path come first. */
export function inOrderOfRisk(mutants: Mutant[], isCritical: (path: string) => boolean): Mutant[] {
  const turns = [...groupBy(mutants, ({ source, line }) => `${source.path}:${line}`).values()].flatMap((own) =>
    own
      .toSorted((a, b) => b.risk - a.risk)
      .map((mutant, turn) => ({ mutant, turn, isCritical: isCritical(mutant.source.path) })),
  );
  return turns
    .sort((a, b) => Number(b.isCritical) - Number(a.isCritical) || a.turn - b.turn || b.mutant.risk - a.mutant.risk)
    .map(({ mutant }) => mutant);
}
