import { placeText } from '@qvac/core/findings';
import { type Paint, printable } from '@qvac/core/output/terminal';
import type { ReviewView, ThreadRow } from './view.js';

const indented = (text: string, depth: number): string => printable(text).replace(/^/gm, ' '.repeat(depth));
const marks = (resolved: boolean, outdated: boolean): string =>
  `${resolved ? 'resolved' : 'open'}${outdated ? ', outdated' : ''}`;

export function renderReviews(reviews: ReviewView[], paint: Paint): string {
  const lines = reviews.flatMap((review) => [
    paint('bold', printable(`${review.author_login}: ${review.state.toLowerCase().replace('_', ' ')}`)),
    ...(review.body ? [indented(review.body, 2)] : []),
    ...(review.comments ?? []).flatMap((first) => [
      `  ${printable(placeText({ file: first.path, line: first.line }))}  ${paint('dim', `${marks(first.is_resolved, first.is_outdated)}  ${first.thread_id}`)}`,
      ...[first, ...first.thread].map(({ author_login, body }) => indented(`${author_login}: ${body}`, 4)),
    ]),
    '',
  ]);
  return lines.join('\n').trimEnd() || 'No review matches.';
}

export const renderRows = (rows: ThreadRow[]): string =>
  rows
    .map((row) =>
      printable(
        `${row.threadId}  ${placeText({ file: row.path, line: row.line })}  ${marks(row.isResolved, row.isOutdated)}`,
      ),
    )
    .join('\n') || 'No thread matches.';
