import { isRecord } from '@qvac/core/collections';
import { parseYamlAs } from '@qvac/core/config/validate';
import { UsageError } from '@qvac/core/errors';
import type { Severity } from '@qvac/core/findings';
import { plain } from '@qvac/core/output/markdown';
import { digest } from '@qvac/core/text/digest';
import * as z from 'zod';
import { type ManifestAction, manifestFix } from '../manifest/actions.js';
import { recordOf } from '../manifest/record.js';
import type { Task } from '../task.js';
import type { Parsed } from './parsed.js';
import { statusIn, statusLines } from './status.js';

const list = z.array(z.unknown()).nullish();
const schema = z.looseObject({
  required_actions: z.looseObject({ critical: list, high: list, medium: list, low: list }).nullish(),
  skill_quality_actions: list,
  missing_global_skills: list,
  orphaned_changes: list,
  violations: list,
});

const HEADING = '## Fix status';

/** The manifest's YAML, below as many blank lines as keep its line numbers true. */
function manifestIn(text: string, path: string): z.infer<typeof schema> {
  const from = text.indexOf('FIX_MANIFEST');
  const block = [...text.matchAll(/^(`{3,}|~{3,}).*\n([\s\S]*?)^\1\s*$/gm)].find(
    (match) =>
      from >= 0 &&
      match.index + match[0].length > from &&
      /^\s*"?(required_actions|skill_quality_actions|violations)"?:/m.test(match[2] ?? ''),
  );
  if (!block)
    throw new UsageError(
      `${path} has no FIX_MANIFEST block and no [F-01] findings. Give a report that has either, or the JSON of "review", "report" or "feedback".`,
    );
  const yaml = '\n'.repeat(text.slice(0, block.index).split('\n').length) + block[2];
  return parseYamlAs(
    z.preprocess((value) => (isRecord(value) && value.FIX_MANIFEST) || value, schema),
    yaml,
    path,
  );
}

const entryOf = (id: string): RegExp =>
  new RegExp(`^### \\[${id.replace(/\W/g, '\\$&')}\\].*\\n+(- \\*\\*Status.*\\n?)+`, 'm');

/** An audit in Markdown. Outcomes go in a section at its end. */
export function markdownReport(text: string, path: string): Parsed {
  const manifest = manifestIn(text, path);
  const taskOf =
    (severity: Severity, note?: string) =>
    (item: unknown): Task => {
      const action: ManifestAction = isRecord(item) ? item : { target: item };
      const kind = note ?? String(action.type ?? action.action_type ?? 'an action with no type');
      const id = String(action.id ?? digest(JSON.stringify([kind, item])).slice(0, 8)).replace(/[^\w.-]/g, '-');
      return {
        id,
        severity,
        title: `${kind} ${action.target ?? action.local_path ?? action.file ?? action.name ?? ''}`.trim(),
        recorded: statusIn(entryOf(id).exec(text)?.[0] ?? ''),
        propose: (workshop) => manifestFix(workshop, kind, action),
      };
    };
  const tasks = [
    ...(['critical', 'high', 'medium', 'low'] as const).flatMap((severity) =>
      (manifest.required_actions?.[severity] ?? []).map(taskOf(severity)),
    ),
    ...(manifest.skill_quality_actions ?? []).map(taskOf('low')),
    ...(['missing_global_skills', 'orphaned_changes', 'violations'] as const).flatMap((key) =>
      (manifest[key] ?? []).map(taskOf('info', key)),
    ),
  ];
  return {
    tasks,
    date: /(?:generated|date)\b[^\n\d]{0,12}(\d{4}-\d\d-\d\d)/i.exec(text.split(HEADING)[0] ?? '')?.[1],
    closing: (done, snapshot) => recordOf(done, snapshot, /\b(\d{1,3}) ?\/ ?100\b/.exec(text)?.[1]),
    withOutcome(id, outcome) {
      const entry = `### [${id}] ${plain(tasks.find((task) => task.id === id)?.title ?? '')}\n\n${statusLines(outcome)}`;
      return entryOf(id).test(text)
        ? text.replace(entryOf(id), () => entry)
        : `${text.trimEnd()}\n\n${text.includes(HEADING) ? '' : `${HEADING}\n\n`}${entry}`;
    },
  };
}
