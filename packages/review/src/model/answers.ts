import type { Claude } from '@qvac/core/claude/client';
import { data, inLanguage, prompt } from '@qvac/core/claude/prompts';
import { clip, squeezed } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Change } from '../change/change.js';
import type { Posted } from '../publish/posted.js';
import type { Lookups } from './tools.js';

/** Our one answer to what someone said under a finding. */
export interface Answer {
  commentId: number;
  concedes: boolean;
  text: string;
  /** The code that shows that the finding stands. */
  evidence?: { file: string; quote: string };
}

const MAX_ANSWERS = 10;
const weighed = z.object({
  outcome: z.enum(['concede', 'stand', 'nothing to answer']),
  answer: z.string(),
  file: z.string(),
  quote: z.string(),
});

/** Weighs the replies that have no answer yet. To stand by a finding, the model must quote code that is there. */
export async function answersTo(
  threads: Posted[],
  { change, claude, lookups, background }: { change: Change; claude: Claude; lookups: Lookups; background: string },
): Promise<Answer[]> {
  const answers = await Promise.all(
    threads.slice(0, MAX_ANSWERS).map(async ({ commentId, path, text, replies }): Promise<Answer[]> => {
      const { value } = await claude.ask({
        tier: 'frontier',
        instructions: `${prompt('review', 'answer')}\n\n${inLanguage(change.config.language)}`,
        shared: background,
        schema: weighed,
        tools: lookups.tools(),
        maxTokens: 1000,
        text: [
          data(`the change to ${path}`, clip(lookups.diffOf(path), 12_000)),
          data('our finding', text),
          data('replies', clip(replies.join('\n'), 6000)),
        ].join('\n'),
      });
      if (!value?.answer.trim() || value.outcome === 'nothing to answer') return [];
      const { outcome, answer, file, quote } = value;
      if (outcome === 'concede') return [{ commentId, concedes: true, text: clip(answer, 800) }];
      const lines = await lookups.reader.lines(change.head.snapshot, file).catch(() => []);
      const isThere = squeezed(quote).length > 2 && squeezed(lines.join('')).includes(squeezed(quote));
      return isThere
        ? [{ commentId, concedes: false, text: clip(answer, 800), evidence: { file, quote: clip(quote, 1000) } }]
        : [];
    }),
  );
  return answers.flat();
}
