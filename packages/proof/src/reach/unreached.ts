import { groupBy, sum, unique } from '@qvac/core/collections';
import { code, listOf } from '@qvac/core/text/words';
import { functionAround, type Part, partsAbove } from '../change/part.js';
import type { ChangedSource } from '../change/sources.js';
import type { Doubt } from '../findings.js';
import type { Reach } from './reach.js';

export interface FileReach {
  file: string;
  /** The new lines on which a statement starts, and those of them on which one never runs. */
  lines: number[];
  unreached: number[];
}

const MAX_PLACES = 5;

/** The statements that are the change's own. One that spans lines counts if any line is new that is not another statement's. */
function newStatements(source: ChangedSource): Part[] {
  const holders = source.parts
    .filter(
      (part) => (part.isStatement || !part.children.length) && source.lines.has(part.line) && functionAround(part),
    )
    .map((part) =>
      [part, ...partsAbove(part)].find(
        ({ isStatement, role, kind }) => isStatement || kind === 'function' || (role === 'body' && kind !== 'block'),
      ),
    );
  return unique(holders).filter((part) => part !== undefined && part.kind !== 'function') as Part[];
}

export function fileReach(source: ChangedSource, reach: Reach): FileReach {
  const measured = newStatements(source).filter((part) => reach.runs(part) !== undefined);
  const linesOf = (parts: Part[]): number[] => unique(parts.map(({ line }) => line)).sort((a, b) => a - b);
  return {
    file: source.path,
    lines: linesOf(measured),
    unreached: linesOf(measured.filter((part) => !reach.runs(part))),
  };
}

/** One doubt for each function, the longest first. */
export function unreachedDoubts(reaches: Map<ChangedSource, Reach>): Doubt[] {
  const doubts = [...reaches].flatMap(([source, reach]) => {
    const missed = newStatements(source).filter((part) => reach.runs(part) === false);
    const outermost = missed.filter((part) => !partsAbove(part).some((above) => missed.includes(above)));
    const holderOf = (part: Part): Part | undefined =>
      partsAbove(part).find(({ kind, name }) => kind === 'function' && name);
    return [...groupBy(outermost, holderOf)].map(([holder, parts]) => {
      const spans: { line: number; endLine: number }[] = [];
      for (const [n, { line, endLine, parent }] of parts.entries()) {
        const last = spans.at(-1);
        if (last && (parent === parts[n - 1]?.parent || line <= last.endLine + 1)) last.endLine = endLine;
        else spans.push({ line, endLine });
      }
      const size = sum(spans.map(({ line, endLine }) => endLine - line + 1));
      const numbers = listOf(
        spans.map(({ line, endLine }) => (line === endLine ? `${line}` : `${line} to ${endLine}`)),
        5,
      );
      const [first] = parts as [Part];
      const doubt: Doubt = {
        rule: 'proof/unreached',
        file: source.path,
        line: first.line,
        endLine: spans[0]?.endLine ?? first.line,
        key: holder?.name ?? first.text,
        message: `No test runs ${size > 1 ? 'lines' : 'line'} ${numbers}${holder?.name ? `, in ${code(holder.name)}` : ''}.`,
        fix: `Add a test that gets to ${code(first.text.split('\n')[0] ?? '', 60)}.`,
      };
      return { doubt, size };
    });
  });
  return doubts
    .sort((a, b) => b.size - a.size)
    .map(({ doubt }, n) => (n < MAX_PLACES ? doubt : { ...doubt, severity: 'low' }));
}

export function floorDoubts(files: FileReach[], floor: number | undefined): Doubt[] {
  const [total, missed] = [
    sum(files.map(({ lines }) => lines.length)),
    sum(files.map(({ unreached }) => unreached.length)),
  ];
  if (floor === undefined || (total - missed) * 100 >= floor * total) return [];
  return [
    {
      rule: 'proof/coverage-floor',
      key: '',
      related: files
        .flatMap(({ file, unreached }) => unreached.map((line) => ({ file, line, endLine: line })))
        .slice(0, 20),
      message: `Tests run ${total - missed} of the ${total} new lines of code (${Math.floor(((total - missed) * 100) / total)}%), and the floor is ${floor}%.`,
      fix: 'Test the others, or lower `proof.minCoveredPercent`.',
    },
  ];
}
