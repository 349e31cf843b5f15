import { UsageError } from '@qvac/core/errors';
import { parseUserJson } from '@qvac/core/files/user-file';
import { toJson } from '@qvac/core/files/write';
import { placeText, SEVERITIES, type Severity } from '@qvac/core/findings';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import { mergeCluster } from '../clusters/merge.js';
import type { ListedCluster, ListedFinding } from '../entries.js';
import { clusterEntry, findingEntry } from '../entries.js';
import { fixFinding } from '../findings/finding.js';
import type { Task } from '../task.js';
import type { Parsed } from './parsed.js';

const schema = z.object({
  version: z.literal(1),
  commit: z.string().optional(),
  createdAt: z.string().optional(),
  findings: z.array(findingEntry).optional(),
  items: z.array(findingEntry).optional(),
  clusters: z.array(clusterEntry).optional(),
});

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
