import { groupBy } from '@qvac/core/collections';
import { placeText } from '@qvac/core/findings';
import type { GitHub } from '@qvac/core/github/client';
import { upsertComment } from '@qvac/core/github/comments';
import { LIMITS } from '@qvac/core/limits';
import { fitBlocks, link, plain, prose, span } from '@qvac/core/output/markdown';
import { type Paint, printable } from '@qvac/core/output/terminal';
import { clip, listOf, plural } from '@qvac/core/text/words';
import { type Item, type Plan, STAGES, stageOf } from './plan.js';

const MARKER = '<!-- qvac-feedback -->';

const LEFT_OUT: Record<string, [string, string]> = {
  "the author's own note": ['note by the author', 'notes by the author'],
  'a command': ['command', 'commands'],
  'bot metadata': ['status note by a bot', 'status notes by bots'],
  'thanks or praise': ['word of thanks or praise', 'words of thanks or praise'],
};

function funnelOf({ funnel, dropped, items, changesRequestedBy }: Plan): string[] {
  const count = (stage: (typeof STAGES)[number]): number =>
    items.filter((item) => !item.repeats && stageOf(item) === stage).length;
  const [blocking, questions] = [count('Blocks the merge'), count('Waits for your answer')];
  const urgent = [
    blocking && `${blocking} ${blocking === 1 ? 'blocks' : 'block'} the merge`,
    questions && `${questions} ${questions === 1 ? 'waits' : 'wait'} for an answer`,
  ].filter((text) => text !== 0);
  const reasons = [
    ...dropped.map(({ reason }) => reason),
    ...items.filter(({ verdict }) => verdict === 'praise').map(() => 'thanks or praise'),
  ];
  const leftOut = [...groupBy(reasons, String)].map(([reason, { length }]) =>
    plural(length, ...(LEFT_OUT[reason] ?? [reason, reason])),
  );
  if (funnel.resolved) leftOut.push(plural(funnel.resolved, 'resolved thread'));
  return [
    `${funnel.left ? plural(funnel.left, 'point is', 'points are') : 'Nothing is'} left from ${plural(funnel.comments, 'comment')}${urgent.length ? `, of which ${listOf(urgent)}` : ''}.`,
    ...(leftOut.length ? [`The plan leaves out ${listOf(leftOut, 5)}.`] : []),
    ...(changesRequestedBy.length ? [`Changes are still requested by ${listOf(changesRequestedBy)}.`] : []),
  ];
}

function sectionsOf({ items }: Plan): { title: string; entries: { item: Item; notes: string[] }[] }[] {
  const repeats = groupBy(items, (item) => item.repeats);
  const entries = items
    .filter((item) => !item.repeats && item.verdict !== 'praise')
    .map((item) => {
      const again = repeats.get(item.id) ?? [];
      const others = (item.elsewhere ?? [])
        .map(placeText)
        .filter((place) => !again.some((other) => placeText(other) === place));
      const notes = [
        item.evidence.join(' '),
        again.length
          ? `Raised again by ${again
              .slice(0, 8)
              .map((other) => `${other.author}${other.file ? ` at ${placeText(other)}` : ''}`)
              .join(', ')}${again.length > 8 ? ` and ${again.length - 8} more` : ''}.`
          : '',
        others.length ? `The same code is at ${others.join(', ')}.` : '',
        item.reply ? `Drafted reply: ${item.reply}` : '',
      ];
      return { item, notes: notes.filter(Boolean) };
    });
  return STAGES.map((title) => ({ title, entries: entries.filter(({ item }) => stageOf(item) === title) })).filter(
    (section) => section.entries.length,
  );
}

const gist = ({ message }: Item): string => clip(message.replace(/\s+/g, ' '), 220);
const tag = ({ verdict, severity }: Item): string => (severity === 'medium' ? verdict : `${verdict}, ${severity}`);

export function renderPlanText(plan: Plan, paint: Paint): string {
  const sections = sectionsOf(plan).flatMap(({ title, entries }) => [
    paint('bold', title),
    ...entries.map(({ item, notes }, n) =>
      [
        printable(`${n + 1}. ${placeText(item) || item.source} (${item.author}; ${tag(item)})\n   ${gist(item)}`),
        ...notes.map((note) => paint('dim', printable(`   ${note}`))),
      ].join('\n'),
    ),
  ]);
  return [printable(funnelOf(plan).join('\n')), ...sections].join('\n\n');
}

export function renderPlanMarkdown(plan: Plan): string {
  const blocks = sectionsOf(plan).flatMap(({ title, entries }) => [
    `### ${title}`,
    ...entries.map(({ item, notes }, n) =>
      [
        `${n + 1}. ${link(span(placeText(item) || item.source), item.url)} (${plain(item.author)}; ${tag(item)}): ${prose(gist(item))}`,
        ...notes.map((note) => `    - ${prose(note)}`),
      ].join('\n'),
    ),
  ]);
  const heading = `## Review feedback: ${plan.funnel.left ? `${plural(plan.funnel.left, 'point')} left` : 'nothing left'} at ${plan.commit.slice(0, 7)}`;
  return fitBlocks(
    [heading, funnelOf(plan).map(plain).join('\n'), ...blocks],
    LIMITS.commentChars - 500,
    (count) => `${count} more are in the plan's JSON.`,
  );
}

export const postPlan = async (github: GitHub, plan: Plan): Promise<string | undefined> =>
  (await upsertComment(github, { issue: plan.pr_number, marker: MARKER, text: renderPlanMarkdown(plan) }))?.html_url;
