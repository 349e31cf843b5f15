import type { Thread } from '@qvac/core/github/threads';
import type { Discussion } from './collect.js';
import { type Reading, readingOf } from './reading.js';
import { foldedRemarks, noiseIn, splitPoints, suggestionIn, termsOf, wordsIn } from './wording.js';

/** One thing that someone asks of the author. */
export interface Point {
  id: string;
  source: 'thread' | 'review' | 'comment';
  author: string;
  text: string;
  /** The comment as it was written. */
  body: string;
  url: string;
  reading: Reading;
  /** The author has written back, with more than a promise to look. */
  answered: boolean;
  suggestion?: string;
  thread?: Thread;
}

export interface Dropped {
  author: string;
  url: string;
  reason: string;
}

export interface Sorted {
  points: Point[];
  dropped: Dropped[];
  /** Every comment is dropped, a reply, in a resolved thread, or the source of points. */
  counts: { comments: number; noise: number; replies: number; resolved: number; kept: number };
}

const PUTS_OFF =
  /\b(let me|I('ll| will)|will) (check|look|think|ask|find out|get back|investigate|dig)|\b(not sure|no idea)\W*$|^\W*good (question|point)\W*$|\?\s*$/i;

export function sortComments({ author, threads, reviews, comments }: Discussion, withResolved = false): Sorted {
  const [points, dropped]: [Point[], Dropped[]] = [[], []];
  const counts = { comments: 0, noise: 0, replies: 0, resolved: 0, kept: 0 };
  const isNoise = (item: { author: string; body: string; url: string }, isInline: boolean): boolean => {
    const asksNothing = (): boolean =>
      !foldedRemarks(item.body).length &&
      [item.body, ...splitPoints(wordsIn(item.body))].every((text) => readingOf(text).kind === 'nothing');
    const reason =
      noiseIn(item.body, item.author, author, isInline) ?? (asksNothing() ? 'thanks or praise' : undefined);
    if (reason) dropped.push({ author: item.author, url: item.url, reason });
    counts.comments++;
    return Boolean(reason);
  };
  for (const thread of threads) {
    const said = thread.comments.filter((comment) => !isNoise(comment, true));
    const [first] = said;
    if (!first) continue;
    counts.replies += said.length - 1;
    counts[thread.resolved ? 'resolved' : 'kept']++;
    if (thread.resolved && !withResolved) continue;
    const suggestion = said.map(({ body }) => suggestionIn(body)).findLast((text) => text !== undefined);
    const text = wordsIn(first.body) || (suggestion === undefined ? first.body : 'A suggested change.');
    const reading = readingOf(first.body);
    const later = thread.comments.slice(thread.comments.indexOf(said.at(-1) ?? first) + 1);
    points.push({
      id: thread.id,
      source: 'thread',
      author: first.author,
      text,
      body: first.body,
      url: first.url,
      reading: { ...reading, kind: suggestion === undefined && reading.kind === 'question' ? 'question' : 'request' },
      answered: later.some((reply) => reply.author === author && !PUTS_OFF.test(reply.body)),
      suggestion,
      thread,
    });
  }
  const general = [
    ...reviews
      .filter(({ body }) => body?.trim())
      .map((review) => ({ ...review, source: 'review' as const, at: review.submitted_at ?? '' })),
    ...comments.map((comment) => ({ ...comment, source: 'comment' as const, at: comment.created_at })),
  ];
  for (const { id, source, user, body = '', html_url: url, at } of general) {
    const login = user?.login ?? 'ghost';
    if (isNoise({ author: login, body, url }, false)) continue;
    counts.kept++;
    const replies = comments
      .filter((reply) => reply.user?.login === author && reply.created_at > at)
      .map((reply) => reply.body ?? '');
    const folded = foldedRemarks(body);
    const texts = folded.length ? folded : splitPoints(wordsIn(body) || body);
    texts.forEach((text, n) => {
      const reading = readingOf(texts.length > 1 || folded.length ? text : body);
      if (reading.kind === 'nothing' && texts.length > 1) return;
      // The conversation has no threads, so a reply counts only if it quotes a point, or names its author and its subject.
      const isAbout = (reply: string): boolean => [...termsOf(text)].some((term) => termsOf(reply).has(term));
      const answered = replies.some(
        (reply) =>
          !PUTS_OFF.test(reply) &&
          (reply.includes(`> ${text.slice(0, 30)}`) ||
            (reply.includes(url) && texts.length === 1) ||
            ((reply.includes(`@${login}`) || reply.includes(url)) && isAbout(reply))),
      );
      points.push({
        id: `${source}-${id}-${n + 1}`,
        source,
        author: login,
        text,
        body,
        url,
        reading,
        answered,
      });
    });
  }
  return { points, dropped, counts: { ...counts, noise: dropped.length } };
}
