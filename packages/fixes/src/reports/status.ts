import { plain } from '@qvac/core/output/markdown';
import { type Outcome, STATUSES } from '../task.js';

const FIELDS = { status: 'Status', reason: 'Status reason', date: 'Status date', commit: 'Status commit' } as const;

/** A field of an entry, with the lines that go on from it. People move the colon, and change or drop the bullet. */
export const fieldPattern = (name: string): RegExp =>
  new RegExp(
    `^[ \\t]*(?:[-*+] +)?(?:\\*\\*|__)?${name}(?::(?:\\*\\*|__)?|(?:\\*\\*|__):)[ \\t]*(.*(?:\\n[ \\t]+\\S.*)*)\\n?`,
    'im',
  );

export const fieldIn = (entry: string, name: string): string | undefined => fieldPattern(name).exec(entry)?.[1]?.trim();

export function statusIn(entry: string): Outcome | undefined {
  const said = (fieldIn(entry, FIELDS.status) ?? '').toLowerCase().replaceAll('’', "'").replace(/^\W+/, '');
  const status = STATUSES.filter((known) => said.startsWith(known.toLowerCase())).sort(
    (a, b) => b.length - a.length,
  )[0];
  return (
    status && {
      status,
      reason: fieldIn(entry, FIELDS.reason) ?? '',
      date: fieldIn(entry, FIELDS.date),
      commit: fieldIn(entry, FIELDS.commit),
    }
  );
}

export const withoutStatus = (entry: string): string =>
  Object.values(FIELDS).reduce((text, name) => text.replace(fieldPattern(name), ''), entry);

export const statusLines = (outcome: Outcome, bullet = '- '): string =>
  Object.entries(FIELDS)
    .map(([key, name]) => {
      const value = outcome[key as keyof Outcome];
      return value ? `${bullet}**${name}:** ${key === 'reason' ? plain(value) : value}\n` : '';
    })
    .join('');
