import { UsageError } from '@qvac/core/errors';
import { parseUserJson } from '@qvac/core/files/user-file';
import { toJson } from '@qvac/core/files/write';
import { placeText, SEVERITIES, type Severity } from '@qvac/core/findings';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import { mergeCluster } from '../clusters/merge.js';
import { fixFinding } from '../findings/finding.js';
import { STATUSES, type Task } from '../task.js';
import type { Parsed } from './report.js';

const text = z.string().optional();
const line = z.int().min(1).optional();
const entry = {
  id: z.string().min(1),
  severity: text,
  outcome: z.object({ status: z.enum(STATUSES), reason: z.string().default(''), date: text, commit: text }).optional(),
};
const finding = z.object({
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
const cluster = z.object({
  ...entry,
  label: text,
  concept: z.string(),
  relation: z.string(),
  accepted: text,
  members: z.array(z.object({ file: z.string(), line: z.int(), name: z.string(), kind: text })),
  canonical: z.object({ file: z.string(), line: z.int() }).nullish(),
});
const schema = z.object({
  version: z.literal(1),
  commit: text,
  createdAt: text,
  findings: z.array(finding).optional(),
  items: z.array(finding).optional(),
  clusters: z.array(cluster).optional(),
});

export type ListedFinding = z.infer<typeof finding>;
export type ListedCluster = z.infer<typeof cluster>;

const severityOf = (word?: string): Severity =>
  SEVERITIES.find((own) => own === word) ?? (word === 'important' ? 'high' : 'low');

/** The JSON of `review`, `scan`, `report` or `feedback`. Outcomes go in each entry's `outcome`, and all else is kept. */
export function jsonReport(source: string, path: string): Parsed {
  const raw = parseUserJson(source, path) as Record<string, { id: string }[]>;
  const { data, error } = schema.safeParse(raw);
  const key = (['findings', 'clusters', 'items'] as const).find((name) => data?.[name]);
  if (!data || !key)
    throw new UsageError(
      `${path} is not the JSON of "review", "report" or "feedback". Write it again with --format json.${error ? `\n${clip(z.prettifyError(error), 600)}` : ''}`,
    );
  const common = ({
    id,
    severity,
    outcome,
  }: ListedFinding | ListedCluster): Pick<Task, 'id' | 'severity' | 'recorded'> => ({
    id,
    severity: severityOf(severity),
    recorded: outcome,
  });
  const tasks: Task[] =
    key === 'clusters'
      ? (data.clusters ?? []).map((item) => ({
          ...common(item),
          label: item.label,
          title: item.concept,
          propose: (workshop) => mergeCluster(workshop, item),
        }))
      : (data[key] ?? []).map((item) => ({
          ...common(item),
          title: `${item.rule ?? clip(item.message.replace(/\s+/g, ' '), 60)}${item.file ? ` in ${placeText(item)}` : ''}`,
          propose: (workshop) => fixFinding(workshop, item, data.commit),
        }));
  return {
    tasks,
    commit: data.commit,
    date: data.createdAt,
    withOutcome: (id, outcome) =>
      toJson({ ...raw, [key]: raw[key]?.map((item) => (item.id === id ? { ...item, outcome } : item)) }),
  };
}
