import { data } from '@qvac/core/claude/prompts';
import { placeText } from '@qvac/core/findings';
import { clip } from '@qvac/core/text/words';
import type { Change } from '../change/change.js';
import type { Hit } from '../checks/check.js';
import { focusNotes } from '../focus.js';
import type { Conversation } from './conversation.js';
import type { Part } from './parts.js';
import type { Reviewer } from './reviewers.js';
import { teamRules } from './team-rules.js';
import type { Lookups } from './tools.js';

/** The callers and twins of all changed functions of a part share this much room. */
const RELATED_CHARS = 24_000;
const CALLERS_SHOWN = 6;

const section = (label: string, lines: string[]): string[] => (lines.length ? [data(label, lines.join('\n'))] : []);

/** What every question about a change starts with. */
export function backgroundOf(change: Change, local: Hit[], conversation?: Conversation): string {
  const {
    proposal: { title = '', body = '' },
    diff,
  } = change;
  return [
    data('description', clip(`${title}\n\n${body}`, 8000)),
    ...section(
      'review focus: look here first, and still report what lies elsewhere',
      [focusNotes(change)].filter(Boolean),
    ),
    ...section('linked issues', conversation?.issues ?? []),
    ...section('existing comments', conversation?.comments ?? []),
    ...section(
      'findings that were dismissed',
      (conversation?.dismissed ?? []).map(({ path, text }) => `${path}: ${clip(text, 400)}`),
    ),
    ...section(
      'changed files',
      diff.slice(0, 300).map(({ status, path }) => `${status} ${path}`),
    ),
    ...section(
      'local findings and failed checks',
      local.slice(0, 60).map((hit) => `${hit.rule} ${placeText(hit)}: ${hit.message}`),
    ),
  ].join('\n');
}

/** A part's code, with the team's rules for it and the code that depends on it. */
export async function briefingOf(change: Change, part: Part, lookups: Lookups, reviewers: Reviewer[]): Promise<string> {
  const related: string[] = [];
  const left: string[] = [];
  for (const { file, name } of part.functions) {
    if (related.join().length > RELATED_CHARS) left.push(name);
    else
      related.push(
        ...section(
          `callers and twins of ${name}`,
          [await lookups.callers(file, name, CALLERS_SHOWN), await lookups.twins(file, name)].filter(Boolean),
        ),
      );
  }
  return [
    ...teamRules(
      change.range.settings,
      part.files.map(({ path }) => path),
    ),
    ...reviewers.filter(({ type }) => type === 'team').map(({ name, body }) => data(`team rules: ${name}`, body)),
    ...related,
    ...section('changed functions whose callers did not fit: ask for them', left),
    part.text,
  ].join('\n');
}
