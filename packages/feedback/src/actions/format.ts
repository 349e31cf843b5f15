import { statSync } from 'node:fs';
import { UsageError } from '@qvac/core/errors';
import { parseUserJson, readUserFile } from '@qvac/core/files/user-file';
import { LIMITS } from '@qvac/core/limits';
import * as z from 'zod';

const id = z.union([z.int(), z.string().regex(/^\d+$/)]).transform(String);
const target = { repo: z.string(), pr_number: z.int(), body: z.string().trim().min(1).max(LIMITS.commentChars) };

const action = z.discriminatedUnion('action', [
  z.strictObject({ action: z.literal('reply_review_comment'), ...target, comment_id: id }),
  z.strictObject({ action: z.literal('resolve_thread'), thread_id: z.string() }),
  z.strictObject({ action: z.literal('create_issue_comment'), ...target }),
]);

const schema = z.object({
  version: z.literal(1).optional(),
  createdAt: z.iso.datetime(),
  actions: z.array(action),
  items: z.array(z.object({ thread_id: z.string().optional(), verdict: z.string() })).default([]),
  seen: z.array(id).optional(),
});

export type Action = z.infer<typeof action>;
export type ActionFile = z.infer<typeof schema>;

/** A whole plan, or a bare list of actions, which is as old as its file. */
export function readActionFile(path: string): ActionFile {
  const value = parseUserJson(readUserFile(path, 'plan'), path);
  const { data, error } = schema.safeParse({
    createdAt: statSync(path).mtime.toISOString(),
    ...(Array.isArray(value) ? { actions: value } : (value as object)),
  });
  if (error) throw new UsageError(`${path} is not a valid plan, so nothing was done:\n${z.prettifyError(error)}`);
  return data;
}
