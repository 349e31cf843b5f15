import { data, prompt } from '@qvac/core/claude/prompts';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import { type Outcome, type Proposal, skipped, type Workshop } from '../task.js';

const MAX_FILES = 6;
const schema = z.object({
  summary: z.string(),
  edits: z.array(z.object({ file: z.string().default(''), find: z.string(), replace: z.string() })),
  left: z.string().default(''),
});

/** Claude's fix. It can touch only the files that the report names, and a person must agree to it. */
export async function draftAcross(
  { claude, codebase }: Workshop,
  given: { file: string; line: number }[],
  problem: string,
): Promise<Proposal | Outcome> {
  if (!claude) return skipped('It has no mechanical fix. Make it by hand, or have Claude draft one.');
  const places = given.slice(0, MAX_FILES);
  const read = (file: string): string => codebase.snapshot.read(file) ?? '';
  const shown = places.map(({ file, line }) =>
    data(
      file,
      clip(
        read(file)
          .split('\n')
          .slice(Math.max(0, line - 200), line + 200)
          .join('\n'),
        40_000,
      ),
    ),
  );
  const { value, failure } = await claude.ask({
    tier: 'mid',
    instructions: prompt('fixes', 'draft'),
    text: [data('problem', clip(problem, 4000)), ...shown].join('\n'),
    schema,
  });
  if (!value?.edits.length) return skipped(`Claude gave no fix: ${failure ?? clip(value?.summary ?? '', 200)}`);
  const edits: Record<string, string> = {};
  for (const { file: named, find, replace } of value.edits) {
    const file = places.find((place) => place.file === named || !named)?.file;
    if (!file) return skipped("Claude's draft edits a file that the report does not name.");
    const text = edits[file] ?? read(file);
    if (!find || text.split(find).length !== 2)
      return skipped("Claude's draft quotes code that is not there exactly once.");
    edits[file] = text.replace(find, () => replace);
  }
  return {
    edits,
    summary: clip(value.summary.replace(/\s+/g, ' '), 72),
    guided: true,
    partial: clip(value.left.trim(), 200) || undefined,
  };
}

export const draftFix = (
  workshop: Workshop,
  file: string,
  problem: string,
  line: number,
): Promise<Proposal | Outcome> => draftAcross(workshop, [{ file, line }], problem);
