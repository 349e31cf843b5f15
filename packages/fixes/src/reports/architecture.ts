import { fixFlaw } from '../flaws/flaw.js';
import type { Task } from '../task.js';
import type { Parsed } from './parsed.js';
import { fieldIn, statusIn, statusLines, withoutStatus } from './status.js';

const HEADING = /^(#{2,5}) +[*_]*\\?\[?(F-?\d+)\\?\]?[*_:\s—-]*(.*?)[*_ ]*$/gm;
const FENCE = /^(`{3,}|~{3,}).*\n[\s\S]*?^\1/gm;
const STALE_DAYS = 14;

function entriesIn(text: string): { id: string; title: string; start: number; end: number }[] {
  const outline = text.replace(FENCE, (block) => block.replace(/[^\n]/g, 'x'));
  return [...outline.matchAll(HEADING)].map(({ 0: line, 1: level = '', 2: id = '', 3: title = '', index }) => {
    const start = index + line.length;
    const length = outline.slice(start).search(new RegExp(`^(#{1,${level.length}} |-{3,}$)`, 'm'));
    return { id, title, start, end: length < 0 ? text.length : start + length };
  });
}

export const isArchitectureReport = (text: string): boolean =>
  !text.includes('FIX_MANIFEST') && entriesIn(text).length > 0;

/** A report whose flaws are headed `[F-01]`. Each outcome goes into its flaw's own list of fields. */
export function architectureReport(text: string): Parsed {
  const entries = entriesIn(text);
  const heading = text.slice(0, entries[0]?.start);
  const commit = /\b[\da-f]{7,40}\b/.exec(fieldIn(heading, 'Commit') ?? '')?.[0];
  const tasks = entries.map(({ id, title, start, end }): Task => {
    const entry = text.slice(start, end);
    const impact = /critical|high|medium/.exec(fieldIn(entry, 'Impact')?.toLowerCase() ?? '')?.[0] ?? 'low';
    const flaw = {
      id,
      title,
      commit,
      text: withoutStatus(entry).trim(),
      evidence: fieldIn(entry, 'Evidence') ?? entry,
    };
    return {
      id,
      title,
      severity: impact as Task['severity'],
      recorded: statusIn(entry),
      propose: (workshop) => fixFlaw(workshop, flaw),
    };
  });
  return {
    tasks,
    date: /\d{4}-\d\d-\d\d/.exec(fieldIn(heading, 'Date') ?? heading)?.[0],
    staleDays: STALE_DAYS,
    withOutcome(id, outcome) {
      const { start, end } = entries.find((entry) => entry.id === id) ?? { start: 0, end: 0 };
      if (!end) return text;
      const entry = text.slice(start, end);
      const bullet = /^([-*+] +)?\*\*/m.exec(entry)?.[1] ?? (/^\*\*/m.test(entry) ? '' : '- ');
      const gap = /\n(\n*)$/.exec(entry)?.[1] ?? '';
      return `${text.slice(0, start)}${withoutStatus(entry).trimEnd()}\n${statusLines(outcome, bullet)}${gap}${text.slice(end)}`;
    },
  };
}
