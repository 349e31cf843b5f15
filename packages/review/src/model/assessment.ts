import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Change } from '../change/change.js';

const typeRating = z.object({
  name: z.string(),
  encapsulation: z.int(),
  expression: z.int(),
  usefulness: z.int(),
  enforcement: z.int(),
  note: z.string(),
});

/** What the model says of a change as a whole. */
export const overviewSchema = z.object({
  summary: z.string().default(''),
  strengths: z.array(z.string()).default([]),
  approach: z
    .object({ verdict: z.enum(['sound', 'flawed', 'wrong']), reason: z.string() })
    .nullable()
    .catch(null),
  types: z.array(typeRating).default([]),
});
export type Overview = z.infer<typeof overviewSchema>;

const MAX_TYPES = 10;
const inRange = (rating: number): number => Math.min(10, Math.max(1, rating));

/** A verdict against the approach stands only beside a fault that was upheld, and a rating only for a type that the change declares. */
export function checkedOverview(
  { summary, strengths, approach, types }: Overview,
  { files, head }: Change,
  hasFault: boolean,
): Overview {
  const added = files
    .flatMap(({ path, added: lines }) =>
      (types.length ? (head.snapshot.read(path)?.split('\n') ?? []) : []).filter((_, n) => lines.has(n + 1)),
    )
    .join('\n');
  const isDeclared = (name: string): boolean =>
    /^\w+$/.test(name) && new RegExp(`\\b(type|interface|class|struct|enum|record|trait) ${name}\\b`).test(added);
  return {
    summary: clip(summary, 1200),
    strengths: strengths.slice(0, 3).map((text) => clip(text, 300)),
    approach:
      approach && (approach.verdict === 'sound' || hasFault)
        ? { ...approach, reason: clip(approach.reason, 800) }
        : null,
    types: types
      .filter(({ name }) => isDeclared(name))
      .slice(0, MAX_TYPES)
      .map(({ name, note, ...ratings }) => ({
        name,
        encapsulation: inRange(ratings.encapsulation),
        expression: inRange(ratings.expression),
        usefulness: inRange(ratings.usefulness),
        enforcement: inRange(ratings.enforcement),
        note: clip(note, 200),
      })),
  };
}
