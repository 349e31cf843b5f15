import * as z from 'zod';
import { STATUSES } from './task.js';

const text = z.string().optional();
const line = z.int().min(1).optional();
const entry = {
  id: z.string().min(1),
  severity: text,
  outcome: z.object({ status: z.enum(STATUSES), reason: z.string().default(''), date: text, commit: text }).optional(),
};
export const findingEntry = z.object({
  ...entry,
  rule: text,
  verdict: text,
  message: z.string(),
  fix: text,
  file: text,
  line,
  endLine: line,
  side: text,
  suggestion: text,
  excerpt: z.object({ line: z.int(), text: z.string() }).optional(),
});
export const clusterEntry = z.object({
  ...entry,
  label: text,
  concept: z.string(),
  relation: z.string(),
  accepted: text,
  members: z.array(
    z.object({ file: z.string(), line: z.int(), endLine: z.int().optional(), name: z.string(), kind: text }),
  ),
  canonical: z.object({ file: z.string(), line: z.int() }).nullish(),
});
export type ListedFinding = z.infer<typeof findingEntry>;
export type ListedCluster = z.infer<typeof clusterEntry>;
