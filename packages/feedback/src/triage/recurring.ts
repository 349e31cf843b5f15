import type { GitHub } from '@qvac/core/github/client';
import { type RawPull, toPull } from '@qvac/core/github/pulls';
import { collect } from './collect.js';
import { sortComments } from './points.js';
import { isBot, likeness, termsOf } from './wording.js';

const RECENT_PULLS = 30;

/** Points that people raised in more than one recently merged pull request, the most frequent first. */
export async function recurringPoints(github: GitHub): Promise<string[]> {
  const closed = await github.get<(RawPull & { merged_at: string | null })[]>('/pulls', {
    state: 'closed',
    sort: 'updated',
    direction: 'desc',
    per_page: 100,
  });
  const groups: { text: string; terms: Set<string>; pulls: Set<number> }[] = [];
  for (const pull of closed
    .filter(({ merged_at }) => merged_at)
    .slice(0, RECENT_PULLS)
    .map(toPull)) {
    for (const { text } of sortComments(await collect(github, pull), true).points.filter(
      (point) => !isBot(point.author) && point.text !== 'A suggested change.',
    )) {
      const terms = termsOf(text);
      const group = groups.find((other) => likeness(terms, other.terms) >= 0.4);
      if (group) group.pulls.add(pull.number);
      else groups.push({ text: text.replace(/\s+/g, ' '), terms, pulls: new Set([pull.number]) });
    }
  }
  return groups
    .filter(({ pulls }) => pulls.size > 1)
    .sort((a, b) => b.pulls.size - a.pulls.size)
    .map(({ text }) => text);
}
