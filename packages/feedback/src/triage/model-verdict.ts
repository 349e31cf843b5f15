import type { Claude } from '@qvac/core/claude/client';
import { data, inLanguage, prompt } from '@qvac/core/claude/prompts';
import type { Tool } from '@qvac/core/claude/question';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { PullRequest } from '@qvac/core/github/pulls';
import { clip, squeezed } from '@qvac/core/text/words';
import * as z from 'zod';
import { type Item, VERDICTS } from './plan.js';
import type { Point } from './points.js';

const schema = z.object({
  verdict: z.enum(VERDICTS),
  reason: z.string(),
  reply: z.string(),
  file: z.string(),
  quote: z.string(),
  pattern: z.string(),
});
export type Judgement = z.infer<typeof schema>;

const numbered = (text: string, from: number, count: number): string =>
  text
    .split('\n')
    .map((line, n) => `${n + 1}: ${line}`)
    .slice(Math.max(0, from - 1), Math.max(0, from - 1) + count)
    .join('\n');

function reader(head: Snapshot): Tool {
  return {
    name: 'read_file',
    description: 'Reads 200 lines of a file as the pull request has it now.',
    input: z.object({ path: z.string(), line: z.number() }),
    run({ path, line }: { path: string; line: number }): string {
      const text = head.read(path);
      if (text === undefined) throw new Error('The repository has no such text file.');
      return numbered(text, line, 200);
    },
  };
}

export interface Court {
  claude: Claude;
  head: Snapshot;
  pull: PullRequest;
  changed: string[];
  language: string;
}

/** The model's view of one point, or why there is none. A verdict that waves a point away must quote code that exists. */
export async function judge(
  { claude, head, pull, changed, language }: Court,
  point: Point,
  item: Item,
): Promise<Judgement | string> {
  const replies =
    point.thread?.comments
      .slice(1)
      .slice(-20)
      .map(({ author, body }) => `${author}: ${clip(body, 1500)}`) ?? [];
  const code = item.file ? head.read(item.file) : undefined;
  const { value, failure } = await claude.ask({
    tier: 'mid',
    instructions: `${prompt('feedback', 'judge')}\n${inLanguage(language)}`,
    shared: data('pull request', [pull.title, clip(pull.body, 4000), ...changed.slice(0, 300)].join('\n')),
    text: [
      data('point', clip(point.thread ? point.body : point.text, 6000)),
      data('replies', replies.join('\n')),
      data('evidence', item.evidence.join('\n')),
      code ? data(`${item.file}:${item.line ?? 1}`, clip(numbered(code, (item.line ?? 1) - 40, 100), 12_000)) : '',
    ].join('\n'),
    schema,
    tools: [reader(head)],
    maxTokens: 2000,
  });
  if (!value) return failure as string;

  const isShown =
    squeezed(value.quote).length > 3 && squeezed(head.read(value.file) ?? '').includes(squeezed(value.quote));
  if (['invalid', 'already-addressed'].includes(value.verdict) && !isShown)
    return 'the code that it quoted does not exist';
  return value;
}
