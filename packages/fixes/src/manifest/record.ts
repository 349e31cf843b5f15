import { groupBy, unique } from '@qvac/core/collections';
import type { Severity } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Edits } from '@qvac/core/git/worktree';
import { plain, span } from '@qvac/core/output/markdown';
import type { Outcome } from '../task.js';

/** An entry that this run worked on. `files` has what it changed, each with git's letter. */
export interface Done extends Pick<Outcome, 'status' | 'reason'> {
  title: string;
  severity: Severity;
  files: [letter: string, path: string][];
}

const RECORD = 'ai-context/changelog-ai.md';

export const today = (): string => new Date().toISOString().slice(0, 10);

/** Adds a run to the audit's record of changes. */
export function recordOf(done: Done[], snapshot: Snapshot, score: string | undefined): Edits {
  const applied = done.filter(({ files }) => files.length);
  const changed = (letter: string): string =>
    unique(applied.flatMap(({ files }) => files.filter(([own]) => own === letter).map(([, path]) => span(path)))).join(
      ', ',
    );
  const facts = Object.entries({
    'Score before': score && `${score}/100`,
    'Actions executed': [...groupBy(applied, ({ severity }) => severity)]
      .map(([severity, { length }]) => `${length} ${severity}`)
      .join(', '),
    'Files created': changed('A'),
    'Files modified': changed('M'),
    'Files deleted': changed('D'),
  }).flatMap(([name, value]) => (value ? `- **${name}**: ${value}` : []));
  const left = done
    .filter(({ status }) => !status.startsWith('Fixed'))
    .map(({ title, reason }) => `  - ${plain(title)}: ${plain(reason)}`);
  const entry = [
    `## [${today()}] The audit's fixes were applied`,
    '',
    ...facts,
    ...(left.length ? ['- **Left for a person**:', ...left] : []),
  ];
  return { [RECORD]: `${(snapshot.read(RECORD) ?? '# Record of changes').trimEnd()}\n\n${entry.join('\n')}\n` };
}
