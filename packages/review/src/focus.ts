import { posix } from 'node:path';
import { holds } from '@qvac/code/search/word-index';
import { type Finding, familyOf } from '@qvac/core/findings';
import { clip } from '@qvac/core/text/words';
import type { Change } from './change/change.js';
import { sectionsOf } from './checks/policy/sections.js';

export interface Focus {
  notes: string;
  findings: string[];
}

const HEADING = /\b(review(ers?)? (focus|notes)|focus( areas?)?$|notes? (for|to) (the )?reviewers?)/i;

/** What the team, the person who runs the review and the author ask it to look at. Notes only add attention: they switch nothing off. */
export function focusNotes({ config, proposal }: Change): string {
  const own = sectionsOf(proposal.body ?? '').filter(({ heading }) => HEADING.test(heading));
  const notes = [config.review.focus, ...own.map(({ text }) => text)].map((text) => text?.trim()).filter(Boolean);
  return clip(notes.join('\n\n'), 4000);
}

/** Whether the notes name a finding's family, its file, or code that its message quotes. */
export function isInFocus(notes: string, { rule, file = '', message }: Finding): boolean {
  const quoted = [...message.matchAll(/`([\w.]{4,})`/g)].map((match) => match[1] as string);
  const folders = file.split('/').map((_, n, parts) => parts.slice(0, n + 1).join('/'));
  const names = [familyOf(rule), posix.basename(file), ...folders.filter((path) => path.includes('/')), ...quoted];
  return names.some((name) => holds(notes.toLowerCase(), name.toLowerCase()));
}
