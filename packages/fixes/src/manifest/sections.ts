import { wordsOf } from '@qvac/core/text/words';

const keyOf = (name: string): string => wordsOf(name.replace(/_section$/, '')).join(' ');
const headingAt = (lines: string[], section: string): number =>
  lines.findIndex((line) => /^(#+ |\*\*)/.test(line) && `${keyOf(line)} `.startsWith(`${keyOf(section)} `));

/** `skills_registry` is the section "Skills registry". */
export const titleOf = (name: string): string =>
  name
    .replace(/_section$/, '')
    .replace(/[_\s-]+/g, ' ')
    .replace(/^./, (first) => first.toUpperCase());

export const hasHeading = (text: string, section: string): boolean => headingAt(text.split('\n'), section) >= 0;

/** Adds lines at the end of a section, which is started if need be. */
export function appendToSection(text: string, section: string, addition: string): string {
  const lines = text.trimEnd().split('\n');
  const start = headingAt(lines, section);
  if (start < 0) return [...lines, '', `## ${titleOf(section)}`, '', addition].join('\n');
  const next = lines.findIndex((line, n) => n > start && /^#+ /.test(line));
  const end = lines.findLastIndex((line, n) => (next < 0 || n < next) && line.trim()) + 1;
  return lines
    .toSpliced(end, 0, ...(lines[end - 1]?.startsWith('- ') && addition.startsWith('- ') ? [] : ['']), addition)
    .join('\n');
}
