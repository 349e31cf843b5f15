import { isCloud } from '@qvac/core/claude/access';
import { askInBatch } from '@qvac/core/claude/batch';
import { prompt } from '@qvac/core/claude/prompts';
import type { Answer, Question } from '@qvac/core/claude/question';
import { chunks, groupBy, uniqueBy } from '@qvac/core/collections';
import type { Skipped } from '@qvac/core/findings';
import { digest } from '@qvac/core/text/digest';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import { memberOf } from '../match/functions/present.js';
import type { Register } from '../register/format.js';
import type { Entry } from '../units/profile.js';
import type { Memory } from './memory.js';

/** Raise this when prompts/describe.md changes, so that every unit is described again. */
export const PROMPT_VERSION = '1.0';
const UNITS_PER_QUESTION = 20;

const schema = z.object({
  units: z.array(
    z.object({
      number: z.int(),
      verb: z.string(),
      domainConcept: z.string(),
      inputs: z.array(z.string()),
      outputConcept: z.string(),
    }),
  ),
});
type Described = z.infer<typeof schema>;

export interface Batching {
  waitSeconds: number;
  /** Writes the register, so that a run that is killed while it waits does not pay twice. */
  save(register: Register): void;
}

/** Has the small model describe each unit that it has not described yet. Returns the files for which that failed. */
export async function describeUnits(register: Register, memory: Memory, batching?: Batching): Promise<Skipped[]> {
  const known = new Map(
    register.entries
      .filter(({ promptVersion }) => promptVersion === PROMPT_VERSION)
      .map(({ id, semanticDescription }) => [id, semanticDescription]),
  );
  const wanted = uniqueBy(
    register.entries.filter(({ id }) => !known.has(id)),
    ({ id }) => id,
  );
  const groups = new Map(
    [...groupBy(wanted, ({ file }) => file).values()]
      .flatMap((entries) => chunks(entries, UNITS_PER_QUESTION))
      .map((entries): [string, Entry[]] => [digest(...entries.map(({ id }) => id)), entries]),
  );
  const questions = new Map<string, Question<Described>>();
  for (const [key, entries] of groups)
    questions.set(key, {
      tier: 'small',
      instructions: prompt('duplicates', 'describe'),
      text: await memory.quote(entries.map(memberOf)),
      schema,
      maxTokens: 500 + 150 * entries.length,
    });

  let answers: Map<string, Answer<Described>>;
  let failure = 'it changed while its batch ran';
  if (batching && questions.size && !memory.claude.access.dryRun && !isCloud(memory.claude.access)) {
    const batch = await askInBatch(memory.claude, questions, {
      resume: register.batch,
      waitSeconds: batching.waitSeconds,
      onCreated: (id) => batching.save({ ...register, batch: id }),
    });
    [answers, register.batch, failure] = [batch.answers, batch.pending, batch.failure ?? failure];
  } else
    answers = new Map(
      await Promise.all(
        [...questions].map(async ([key, question]) => [key, await memory.claude.ask(question)] as const),
      ),
    );

  const failed = [...groups].flatMap(([key, entries]) => {
    const answer = answers.get(key);
    for (const { number, verb, domainConcept, inputs, outputConcept } of answer?.value?.units ?? []) {
      const concept = clip(
        domainConcept
          .toLowerCase()
          .replace(/\b(a|an|the) /g, '')
          .trim(),
        80,
      );
      if (entries[number - 1] && concept)
        known.set((entries[number - 1] as Entry).id, {
          verb: clip(verb.toLowerCase(), 30),
          domainConcept: concept,
          inputs: inputs.slice(0, 8).map((text) => clip(text, 60)),
          outputConcept: clip(outputConcept, 80),
        });
    }
    return entries.every(({ id }) => known.has(id))
      ? []
      : {
          file: (entries[0] as Entry).file,
          reason: `not described by the model: ${answer ? (answer.failure ?? 'the answer left units out') : failure}`,
        };
  });
  register.entries = register.entries.map((entry) => {
    const semanticDescription = known.get(entry.id);
    return semanticDescription
      ? {
          ...entry,
          semanticDescription,
          promptVersion: PROMPT_VERSION,
          localDescription: entry.localDescription ?? entry.semanticDescription,
        }
      : entry;
  });
  return uniqueBy(failed, ({ file }) => file);
}
