import { UsageError } from '@qvac/core/errors';
import { filesFor } from '@qvac/core/files/report-paths';
import { readUserFile } from '@qvac/core/files/user-file';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { LIMITS } from '@qvac/core/limits';
import { Parser } from 'htmlparser2';

/** By file, and then by line: whether the line ran. A line that holds no code is absent. */
export type LineCoverage = Map<string, Map<number, boolean>>;

export interface CoverageReport {
  path: string;
  /** By the paths as the report writes them. */
  files: LineCoverage;
}

type Note = (file: string, line: number, hasRun: boolean) => void;

/** No block of Go is this long, so the report is damaged. */
const MAX_BLOCK_LINES = 100_000;

function readLcov(text: string, note: Note): string | undefined {
  let file: string | undefined;
  for (const [n, row] of text.split('\n').entries()) {
    if (row.startsWith('SF:')) file = row.slice(3).trim();
    if (!row.startsWith('DA:')) continue;
    const [, line, hits] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
    if (!file || !line) return `line ${n + 1} is not sound LCOV`;
    note(file, Number(line), Number(hits) !== 0);
  }
  return text.endsWith('end_of_record') ? undefined : 'it is cut short';
}

function readGoProfile(text: string, note: Note): string | undefined {
  for (const [n, row] of text.split('\n').entries()) {
    if (/^(mode: |\s*$)/.test(row)) continue;
    const [, file, from, to, statements, hits] = /^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)\s*$/.exec(row) ?? [];
    if (!file || Number(to) - Number(from) > MAX_BLOCK_LINES) return `line ${n + 1} is not a block of a Go profile`;
    // An import path starts with a module's name, which is no folder. So it is matched by its end, as an absolute one is.
    if (statements !== '0')
      for (let line = Number(from); line <= Number(to); line++) note(`/${file}`, line, hits !== '0');
  }
  return undefined;
}

function readCobertura(xml: string, note: Note): string | undefined {
  let [root, file, isClover] = ['', '', false];
  const onopentag = (tag: string, { filename, number, hits, num }: Record<string, string>): void => {
    root ||= tag;
    isClover ||= tag === 'line' && num !== undefined;
    if (tag === 'class') file = filename ?? '';
    if (tag === 'line' && file && Number(number) > 0) note(file, Number(number), Number(hits) > 0);
  };
  new Parser({ onopentag }, { xmlMode: true }).end(xml);
  if (root !== 'coverage' || isClover) return 'it is XML, but not Cobertura';
  return /(<\/coverage>|<coverage[^>]*\/>)$/.test(xml.slice(-1000)) ? undefined : 'it is cut short';
}

function noteIn(files: LineCoverage): Note {
  return (file, line, hasRun) => {
    const lines = files.get(file) ?? new Map<number, boolean>();
    files.set(file, lines.set(line, hasRun || lines.get(line) === true));
  };
}

/** Reads LCOV, Cobertura or Go's profile. The content tells which. */
export function readCoverageReport(path: string): CoverageReport {
  const text = readUserFile(path, 'coverage report', LIMITS.reportBytes).trim();
  const read = text.startsWith('<')
    ? readCobertura
    : text.startsWith('mode: ')
      ? readGoProfile
      : /^(TN|SF):/.test(text)
        ? readLcov
        : undefined;
  const files: LineCoverage = new Map();
  const problem = read ? read(text, noteIn(files)) : text ? 'its format is not known' : 'it is empty';
  if (problem)
    throw new UsageError(
      `Cannot read the coverage report ${path}: ${problem}. Check that the tests ran to their end, and have them write LCOV, Cobertura or Go's profile.`,
    );
  return { path, files };
}

/** Several reports as one, by the repository's own paths. A line has run if any of them says so. */
export function coverageIn(snapshot: Snapshot, reports: CoverageReport[]): LineCoverage {
  const coverage: LineCoverage = new Map();
  const note = noteIn(coverage);
  for (const { path, files } of reports)
    for (const [written, file] of filesFor(snapshot, [...files.keys()], path))
      for (const [line, hasRun] of files.get(written) ?? []) note(file, line, hasRun);
  return coverage;
}
