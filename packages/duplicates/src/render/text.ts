import { placeText } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Paint } from '@qvac/core/output/terminal';
import { printable } from '@qvac/core/output/terminal';
import { clip, plural } from '@qvac/core/text/words';
import type { Member } from '../match/cluster.js';
import type { Report } from '../report/report.js';
import type { Row } from './aligned.js';
import { alignedRows, codeReader, inShowingOrder } from './aligned.js';

type Item = Report['clusters'][number];

/** Without `--all`, a terminal gets this many clusters, and the code of the first few. */
const SHOWN = { clusters: 30, withCode: 10 };
const ROWS_SHOWN = 16;
const COLOURS = { critical: 'red', important: 'yellow', suggestion: 'cyan' } as const;

/** The first two copies as one listing: `-` marks a line of the first and `+` the line that the second has for it. */
function listing(item: Item, read: (member: Member) => string[], paint: Paint): string[] {
  const [first, second] = inShowingOrder(item) as [Member, Member];
  const rows = alignedRows(read(first), read(second)).filter(({ sides }) => sides.some(Boolean));
  const isEdit = ({ lines, differs }: Row): boolean =>
    differs &&
    (item.edits?.some(({ file, line }) =>
      [first, second].some((member, n) => member.file === file && member.line + (lines[n] as number) === line),
    ) ??
      true);
  /** Whether a row is in a run of differing rows that holds an edit. */
  const isInEdit = (n: number): boolean => {
    const start = rows.findLastIndex((row, at) => at <= n && !row.differs) + 1;
    const end = rows.findIndex((row, at) => at > n && !row.differs);
    return start <= n && rows.slice(start, end < 0 ? undefined : end).some(isEdit);
  };
  const isNearEdit = (_: Row, n: number): boolean => [-1, 0, 1].some((step) => isInEdit(n + step));
  const wanted = (rows.length > ROWS_SHOWN && rows.some(isEdit) ? rows.filter(isNearEdit) : rows).slice(0, ROWS_SHOWN);
  const marked = (mark: string, colour: 'red' | 'green' | 'dim', text: string | undefined): string[] =>
    text ? [paint(colour, `    ${mark} ${printable(clip(text, 140))}`)] : [];
  const gap = paint('dim', '      …');
  return [
    ...wanted.flatMap((row, n) => [
      ...(rows.indexOf(row) > (n ? rows.indexOf(wanted[n - 1] as Row) + 1 : 0) ? [gap] : []),
      ...(row.differs
        ? [...marked('-', 'red', row.sides[0]), ...marked('+', 'green', row.sides[1])]
        : marked(' ', 'dim', row.sides[0])),
    ]),
    ...(wanted.at(-1) === rows.at(-1) ? [] : [gap]),
  ];
}

export async function renderReportText(report: Report, snapshot: Snapshot, paint: Paint, all = false): Promise<string> {
  const open = report.clusters.filter(({ accepted }) => !accepted);
  const items = all ? open : open.filter(({ idle }) => !idle).slice(0, SHOWN.clusters);
  const read = await codeReader(
    snapshot,
    items.slice(0, SHOWN.withCode).flatMap((item) => inShowingOrder(item).slice(0, 2)),
  );
  const blocks = items.map((item, n) => {
    const hasCode = n < SHOWN.withCode;
    const members = inShowingOrder(item);
    const signOf = (at: number): string => (hasCode && at < 2 ? '-+'.charAt(at) : '·');
    // The listing shows how blocks differ better than a sentence does.
    const differences = hasCode && members[0]?.kind === 'block' ? [] : item.differences.slice(0, 3);
    return [
      `${paint(COLOURS[item.severity], `[${item.label}] ${item.severity}`)} ${paint('bold', printable(item.concept))} ${paint('dim', `(${item.relation}, ${item.confidence}% sure, ${item.id})`)}`,
      ...members
        .slice(0, 8)
        .map(
          (member, at) =>
            `  ${signOf(at)} ${paint('cyan', printable(placeText(member)))} ${printable(member.name)} ${paint('dim', `(${plural(member.endLine - member.line + 1, 'line')})`)}`,
        ),
      ...(members.length > 8 ? [`  · ${members.length - 8} more`] : []),
      ...(hasCode ? listing(item, read, paint) : []),
      ...[...differences, ...item.history, `${item.strategy}. ${item.advice}`].map((line) => `  ${printable(line)}`),
    ].join('\n');
  });
  const rest = open.length - items.length;
  return [report.summary, ...blocks, ...(rest ? [`${rest} more are listed with --all.`] : [])].join('\n\n');
}
