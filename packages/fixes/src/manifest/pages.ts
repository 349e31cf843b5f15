import { posix } from 'node:path';
import { Reader } from '@qvac/code/reader';
import { data, prompt } from '@qvac/core/claude/prompts';
import { uniqueBy } from '@qvac/core/collections';
import { listOf } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Proposal, Workshop } from '../task.js';
import { today } from './record.js';
import { factsAbout } from './repository-facts.js';
import { titleOf } from './sections.js';

export const isOnlyHeadings = (text: string): boolean => !text.replace(/^#+ .*|<!--[\s\S]*?-->/gm, '').trim();

async function byClaude({ claude, codebase }: Workshop, request: string): Promise<string | undefined> {
  const facts = (): string[] => factsAbout(codebase).map(([heading, text]) => data(heading, text));
  const answer = await claude?.ask({
    tier: 'mid',
    instructions: prompt('fixes', 'write'),
    text: [...facts(), data('request', request)].join('\n'),
    schema: z.object({ text: z.string() }),
    tools: new Reader({ head: codebase, isHidden: () => false, isUnsearched: () => false }, claude.masker).tools(),
  });
  return isOnlyHeadings(answer?.value?.text ?? '') ? undefined : answer?.value?.text;
}

/** A page for which the report gives no text: from what the repository shows, else from Claude, else only its headings. */
export async function newPage(workshop: Workshop, path: string, action: Record<string, unknown>): Promise<Proposal> {
  const { name } = posix.parse(path);
  const topic = String(action.template ?? name);
  const page = (text: string, rest: Partial<Proposal> = {}): Proposal => ({
    edits: { [path]: `${text.trimEnd()}\n` },
    summary: `Create ${path}`,
    ...rest,
  });
  const headings =
    typeof action.content === 'string' && action.content.trim() ? action.content.trim() : `# ${titleOf(name)}`;
  if (/changelog-ai/.test(topic))
    return page(`# Record of changes\n\nAutomated changes to this repository are listed here, from ${today()} on.`);
  const facts = factsAbout(workshop.codebase, topic);
  const unwritten = (headings.match(/^##+ .*/gm) ?? []).map((heading) => heading.replace(/^#+ /, ''));
  const left = /known.?issues/i.test(topic)
    ? ['Production safety rules']
    : unwritten.filter((heading) => !factsAbout(workshop.codebase, heading).length);
  const drafted =
    !facts.length || left.length ? await byClaude(workshop, `${path}\n${JSON.stringify(action)}`) : undefined;
  if (drafted) return page(drafted, { guided: true });
  const sections = uniqueBy(
    [...facts, ...unwritten.flatMap((heading) => factsAbout(workshop.codebase, heading))],
    ([heading]) => heading,
  );
  const text = [
    /^# .*/m.exec(headings)?.[0] ?? `# ${titleOf(name)}`,
    ...left.map((heading) => `## ${heading}`),
    ...sections.map(([heading, body]) => `## ${heading}\n\n${body}`),
  ].join('\n\n');
  const partial = left.length
    ? `a person must write ${listOf(left.map((heading) => `"${heading}"`))}`
    : sections.length
      ? undefined
      : 'it has only a heading, and a person must write the rest';
  return page(text, { partial });
}
