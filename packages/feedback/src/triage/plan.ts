import type { ModelRun } from '@qvac/core/claude/question';
import { type Place, rankOf, type Severity } from '@qvac/core/findings';
import { link, prose } from '@qvac/core/output/markdown';
import { clip } from '@qvac/core/text/words';
import type { Action } from '../actions/format.js';
import type { Fate } from './history.js';
import type { Dropped, Point, Sorted } from './points.js';
import { asks, isBot, likeness, termsOf } from './wording.js';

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

function severityOf({ text, body, author, source }: Point, blocks: boolean): Severity {
  if (source !== 'thread' && !blocks && !asks(text)) return 'low';
  if (/^\W*(nit(pick)?|minor|optional|typo|style)\b/i.test(text) || /\b(non-?blocking|not a blocker)\b/i.test(text))
    return 'low';
  if (isBot(author) && /\b(nitpick|minor|trivial|low)\b/i.test(body.slice(0, 80))) return 'low';
  return blocks || /\b(security|vulnerab\w+|injection|data loss|crash\w*|blocker|critical)\b/i.test(text)
    ? 'high'
    : 'medium';
}

/** What the evidence says of a point, with no model. */
export function itemOf(point: Point, fate: Fate | undefined, blocking: string[]): Item {
  const commit = fate?.changedIn?.slice(0, 7);
  const facts: [unknown, Verdict, string][] = [
    [fate?.applied, 'already-addressed', `The suggestion was applied in ${commit}.`],
    [fate?.deleted, 'changed', `The file was deleted in ${commit}.`],
    [point.isQuestion && !point.answered, 'question', 'The author has not answered.'],
    [point.isQuestion && point.answered, 'answered', 'The author has answered.'],
    [
      commit && !fate?.applied && !fate?.deleted,
      'changed',
      `These lines changed in ${commit}. Check that this settles it.`,
    ],
    [fate?.code !== undefined, 'open', 'These lines have not changed since.'],
    [!point.isQuestion && point.answered, 'open', 'The author has replied.'],
    [blocking.includes(point.author), 'open', `${point.author} still requests changes.`],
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
    severity: severityOf(point, blocking.includes(point.author)),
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
      Number(isLeft(b)) - Number(isLeft(a)) ||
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
