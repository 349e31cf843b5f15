import { unique } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { Masker } from '@qvac/core/secrets/mask';
import { squeezed } from '@qvac/core/text/words';
import { diffArrays } from 'diff';
import type { Cluster, Member } from '../match/cluster.js';
import { sourceAt } from '../report/report.js';
/** One row of two copies set side by side. A side is absent where only the other copy has the line. */
export interface Row {
  sides: [string | undefined, string | undefined];
  /** The lines of the row, counted from 0 within each copy. */
  lines: [number, number];
  differs: boolean;
}

export function dedented(text: string): string[] {
  const lines = text.replaceAll('\t', '  ').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent, indent + 400).trimEnd());
}

/** Pairs the lines of two copies. Indentation makes no difference. */
export function alignedRows(first: string[], second: string[]): Row[] {
  const parts = diffArrays(first.map(squeezed), second.map(squeezed), { maxEditLength: 600 }) ?? [
    { removed: true, added: false, count: first.length },
    { removed: false, added: true, count: second.length },
  ];
  const rows: Row[] = [];
  let [a, b] = [0, 0];
  for (const [n, { added, removed, count }] of parts.entries()) {
    if (added && parts[n - 1]?.removed) continue;
    const [own, other] = [added ? 0 : count, removed ? (parts[n + 1]?.added ? (parts[n + 1]?.count ?? 0) : 0) : count];
    for (let row = 0; row < Math.max(own, other); row++) {
      const sides: Row['sides'] = [row < own ? first[a + row] : undefined, row < other ? second[b + row] : undefined];
      rows.push({ sides, lines: [a + row, b + row], differs: (added || removed) && sides.some(Boolean) });
    }
    [a, b] = [a + own, b + other];
  }
  return rows;
}

const CONTEXT_ROWS = 3;
const LEAST_FOLDED = 5;
const FITTING_ROWS = 24;

/** In long copies that differ, a number stands for that many like rows, so that what differs is in view. */
export function folded(rows: Row[]): (Row | number)[] {
  if (rows.length <= FITTING_ROWS || !rows.some(({ differs }) => differs)) return rows;
  const isFar = (n: number): boolean =>
    !rows.slice(Math.max(0, n - CONTEXT_ROWS), n + CONTEXT_ROWS + 1).some(({ differs }) => differs);
  const shown: (Row | number)[] = [];
  for (let from = 0, to = 0; from < rows.length; from = to) {
    while (to < rows.length && isFar(to) === isFar(from)) to++;
    shown.push(...(isFar(from) && to - from >= LEAST_FOLDED ? [to - from] : rows.slice(from, to)));
  }
  return shown;
}

/** The members in the order in which to show them: first the two that have drifted apart, if any have. */
export function inShowingOrder({ members, edits = [] }: Cluster): Member[] {
  const isEdited = ({ file, line, endLine }: Member): boolean =>
    edits.some((edit) => edit.file === file && line <= edit.line && edit.line <= endLine);
  return [...members.filter(isEdited), ...members.filter((member) => !isEdited(member))];
}

/** Reads the code of members with any secret in their files masked. */
export async function codeReader(snapshot: Snapshot, members: Member[]): Promise<(member: Member) => string[]> {
  const masker = new Masker();
  for (const file of unique(members.map((member) => member.file))) await masker.learn(file, snapshot.read(file) ?? '');
  return (member) => dedented(masker.text(sourceAt(snapshot, member)));
}
