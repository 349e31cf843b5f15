import type { ModelRun } from '@qvac/core/claude/question';
import { type Place, rankOf, type Severity } from '@qvac/core/findings';
import { link, prose } from '@qvac/core/output/markdown';
import { clip } from '@qvac/core/text/words';
import type { Action } from '../actions/format.js';
import type { Fate } from './commented-lines.js';
import type { Dropped, Point, Sorted } from './points.js';
import { isBot, likeness, termsOf } from './wording.js';

export const VERDICTS = [
  'valid',
  'invalid',
  'contentious',
  'already-addressed',
  'out-of-scope',
  'question',
  'praise',
] as const;
/** `open` and `changed` are what evidence alone can say: nothing has happened, or the lines changed. */
export type Verdict = (typeof VERDICTS)[number] | 'open' | 'changed' | 'answered';

export interface Item extends Partial<Place> {
  id: string;
  source: Point['source'];
  author: string;
  url: string;
  message: string;
  verdict: Verdict;
  severity: Severity;
  /** It stands in the way of the merge. */
  blocks: boolean;
  evidence: string[];
  reply?: string;
  suggestion?: string;
  excerpt?: { line: number; text: string };
  elsewhere?: Place[];
  /** The id of an earlier item that makes the same point. */
  repeats?: string;
  thread_id?: string;
  comment_id?: string;
}

export interface Plan {
  version: 1;
  kind: 'feedback';
  repo: string;
  pr_number: number;
  commit: string;
  createdAt: string;
  funnel: Sorted['counts'] & { points: number; repeats: number; settled: number; left: number };
  changesRequestedBy: string[];
  items: Item[];
  dropped: Dropped[];
  actions: Action[];
  /** The inline comments that the plan has taken into account. */
  seen: string[];
  model?: ModelRun;
}

const ORDER: Verdict[] = [
  'valid',
  'open',
  'question',
  'contentious',
  'changed',
  'invalid',
  'out-of-scope',
  'already-addressed',
  'answered',
  'praise',
];
export const isLeft = ({ verdict }: Item): boolean => ORDER.indexOf(verdict) < ORDER.indexOf('invalid');

const SEVERITY_OF = { critical: 'critical', blocking: 'high', normal: 'medium', minor: 'low' } as const;
const isGrave = ({ reading: { priority } }: Point): boolean => priority === 'critical' || priority === 'blocking';

/** A request for changes rests on the points that its reviewer marks as grave. With none, it rests on all their requests but the minor ones. */
export function blocksMerge(point: Point, all: Point[], blocking: string[]): boolean {
  const { author, reading } = point;
  const namesGrave = all.some((other) => other.author === author && isGrave(other));
  return (
    isGrave(point) ||
    (blocking.includes(author) &&
      !namesGrave &&
      reading.kind === 'request' &&
      reading.priority === 'normal' &&
      !reading.isLabelled)
  );
}

export const STAGES = [
  'Blocks the merge',
  'Waits for your answer',
  'To do',
  'Changed since, not yet confirmed',
  'Needs no change',
] as const;

/** Where an item stands in the order in which an author should work. */
export const stageOf = (item: Item): (typeof STAGES)[number] =>
  STAGES[!isLeft(item) ? 4 : item.blocks ? 0 : item.verdict === 'changed' ? 3 : item.verdict === 'question' ? 1 : 2];

/** What the evidence says of a point, with no model. */
export function itemOf(point: Point, fate: Fate | undefined, blocking: string[], blocks: boolean): Item {
  const isQuestion = point.reading.kind === 'question';
  const commit = fate?.changedIn?.slice(0, 7);
  const facts: [unknown, Verdict, string][] = [
    [fate?.applied, 'already-addressed', `The suggestion was applied in ${commit}.`],
    [fate?.deleted, 'changed', `The file was deleted in ${commit}.`],
    [isQuestion && !point.answered, 'question', 'The author has not answered.'],
    [isQuestion && point.answered, 'answered', 'The author has answered.'],
    [
      commit && !fate?.applied && !fate?.deleted,
      'changed',
      `These lines changed in ${commit}. Check that this settles it.`,
    ],
    [fate?.code !== undefined, 'open', 'These lines have not changed since.'],
    [!isQuestion && point.answered, 'open', 'The author has replied.'],
    [blocks && blocking.includes(point.author), 'open', `${point.author} still requests changes.`],
  ];
  const known = facts.filter(([holds]) => holds);
  const excerpt = fate?.code !== undefined && fate.line ? { line: fate.line, text: fate.code } : undefined;
  return {
    id: point.id,
    source: point.source,
    author: point.author,
    url: point.url,
    file: fate?.file,
    line: fate?.line,
    endLine: fate?.endLine,
    message: clip(point.text, 2000),
    verdict: known[0]?.[1] ?? 'open',
    severity: blocks && !isGrave(point) ? 'high' : SEVERITY_OF[point.reading.priority],
    blocks,
    evidence: known.map(([, , text]) => text),
    reply: fate?.applied ? `Applied in ${commit}.` : undefined,
    suggestion: excerpt && point.suggestion,
    excerpt,
    thread_id: point.thread?.id,
    comment_id: point.thread?.comments[0]?.databaseId,
  };
}

/** Puts items in order of priority, and ties each repeat to the first that makes its point. */
export function ordered(items: Item[]): Item[] {
  const sorted = [...items].sort(
    (a, b) =>
      STAGES.indexOf(stageOf(a)) - STAGES.indexOf(stageOf(b)) ||
      Number(a.verdict === 'changed') - Number(b.verdict === 'changed') ||
      rankOf(a.severity) - rankOf(b.severity) ||
      ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict) ||
      Number(isBot(a.author)) - Number(isBot(b.author)),
  );
  const firsts: { item: Item; terms: Set<string> }[] = [];
  return sorted.map((item) => {
    const terms = termsOf(item.message);
    const isBeside = (other: Item): boolean =>
      other.file === item.file && Math.abs((other.endLine ?? -9) - (item.endLine ?? 9e9)) <= 3;
    const first = firsts.find(
      (other) =>
        other.item.verdict === item.verdict &&
        item.message !== 'A suggested change.' &&
        likeness(terms, other.terms) >= (isBeside(other.item) ? 0.25 : 0.7),
    );
    if (!first) firsts.push({ item, terms });
    return { ...item, repeats: first?.item.id };
  });
}

/** A valid point gets no reply yet, since there is no fix to speak of. */
export function actionsFor(items: Item[], target: { repo: string; pr_number: number }): Action[] {
  return items.flatMap(({ verdict, reply, thread_id, comment_id, url }): Action[] => {
    if (!reply || verdict === 'valid' || verdict === 'praise') return [];
    if (!thread_id)
      return [{ action: 'create_issue_comment', ...target, body: `${link('In reply', url)}: ${prose(reply)}` }];
    return [
      { action: 'reply_review_comment', ...target, comment_id: String(comment_id), body: prose(reply) },
      ...(verdict === 'already-addressed' ? [{ action: 'resolve_thread' as const, thread_id }] : []),
    ];
  });
}
