import type { Thread } from '@qvac/core/github/threads';
import type { Discussion } from './collect.js';
import { foldedRemarks, isQuestion, noiseIn, splitPoints, suggestionIn, wordsIn } from './wording.js';

/** One thing that someone asks of the author. */
export interface Point {
  id: string;
  source: 'thread' | 'review' | 'comment';
  author: string;
  text: string;
  /** The comment as it was written. */
  body: string;
  url: string;
  isQuestion: boolean;
  /** The author has written back. */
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

export function sortComments({ author, threads, reviews, comments }: Discussion, withResolved = false): Sorted {
  const [points, dropped]: [Point[], Dropped[]] = [[], []];
  const counts = { comments: 0, noise: 0, replies: 0, resolved: 0, kept: 0 };
  const isNoise = (item: { author: string; body: string; url: string }, isInline: boolean): boolean => {
    const reason = noiseIn(item.body, item.author, author, isInline);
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
    const later = thread.comments.slice(thread.comments.indexOf(said.at(-1) ?? first) + 1);
    points.push({
      id: thread.id,
      source: 'thread',
      author: first.author,
      text,
      body: first.body,
      url: first.url,
      isQuestion: suggestion === undefined && isQuestion(text),
      answered: later.some((reply) => reply.author === author),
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
    (folded.length ? folded : splitPoints(wordsIn(body) || body)).forEach((text, n) => {
      // The conversation has no threads, so a reply counts only if it names, links or quotes what it answers.
      const answered = replies.some(
        (reply) => reply.includes(`@${login}`) || reply.includes(url) || reply.includes(`> ${text.slice(0, 30)}`),
      );
      points.push({
        id: `${source}-${id}-${n + 1}`,
        source,
        author: login,
        text,
        body,
        url,
        isQuestion: isQuestion(text),
        answered,
      });
    });
  }
  return { points, dropped, counts: { ...counts, noise: dropped.length } };
}
