import { data, prompt } from '@qvac/core/claude/prompts';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import { type Outcome, type Proposal, skipped, type Workshop } from '../task.js';

const schema = z.object({ summary: z.string(), edits: z.array(z.object({ find: z.string(), replace: z.string() })) });

/** Claude's fix. It can touch only the file that the report names, and a person must agree to it. */
export async function draftFix(
  { claude, codebase }: Workshop,
  file: string,
  problem: string,
  line: number,
): Promise<Proposal | Outcome> {
  if (!claude) return skipped('It has no mechanical fix. Make it by hand, or have Claude draft one.');
  let text = codebase.snapshot.read(file) ?? '';
  const shown = text
    .split('\n')
    .slice(Math.max(0, line - 200), line + 200)
    .join('\n');
  const { value, failure } = await claude.ask({
    tier: 'mid',
    instructions: prompt('fixes', 'draft'),
    text: `${data('problem', clip(problem, 4000))}\n${data(file, clip(shown, 40_000))}`,
    schema,
  });
  if (!value?.edits.length) return skipped(`Claude gave no fix: ${failure ?? clip(value?.summary ?? '', 200)}`);
  for (const { find, replace } of value.edits) {
    if (!find || text.split(find).length !== 2)
      return skipped("Claude's draft quotes code that is not there exactly once.");
    text = text.replace(find, () => replace);
  }
  return { edits: { [file]: text }, summary: clip(value.summary.replace(/\s+/g, ' '), 72), guided: true };
}
