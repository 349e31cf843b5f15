import { deflateSync, inflateSync } from 'node:zlib';
import * as z from 'zod';

export const OVERVIEW_MARKER = '<!-- pr-review-bot -->';

const schema = z.object({
  commit: z.string().regex(/^[\da-f]{40,64}$/),
  conclusion: z.string(),
  counts: z.record(z.string(), z.number()),
  claims: z.array(z.unknown()).optional(),
  summary: z.string().optional(),
  strengths: z.array(z.string()).optional(),
  approach: z.unknown().optional(),
  types: z.array(z.unknown()).optional(),
  tokens: z.number().optional(),
});

/** What the overview keeps for later runs and for pr-verify. `claims` is there only after a complete review by the model. */
export type ReviewState = z.infer<typeof schema>;

const MAX_CHARS = 12_000;

/** The overview's last line. */
export function stateMarker(state: ReviewState): string {
  const encoded = deflateSync(JSON.stringify(state)).toString('base64');
  return encoded.length > MAX_CHARS
    ? stateMarker({ ...state, claims: undefined, types: undefined })
    : `<!-- qvac-review-state ${encoded} -->`;
}

export function stateIn(overview: string): ReviewState | undefined {
  try {
    return schema.parse(
      JSON.parse(
        inflateSync(Buffer.from(/<!-- qvac-review-state (\S+) -->\s*$/.exec(overview)?.[1] ?? '', 'base64'), {
          maxOutputLength: 1 << 20,
        }).toString(),
      ),
    );
  } catch {
    return undefined; // A held review has none.
  }
}
