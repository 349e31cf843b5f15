import { sum } from '@qvac/core/collections';
import { listOf, plural } from '@qvac/core/text/words';
import type { Evidence } from '@qvac/proof/prove';

/** What was measured and tried, and what was not. */
export function evidenceLines({ reach, unmeasured, edits, unfinished, flaky }: Evidence): string[] {
  const [lines, missed] = [
    sum(reach.map((file) => file.lines.length)),
    sum(reach.map(({ unreached }) => unreached.length)),
  ];
  const untried = edits.untried.map(
    ({ file, lines: own }) => `${file} (${own.length > 1 ? 'lines' : 'line'} ${listOf(own.map(String), 6)})`,
  );
  return [
    lines > 0 && `The tests run ${lines - missed} of ${plural(lines, 'new line')} of code.`,
    unmeasured.length > 0 && `What they run of ${listOf(unmeasured)} was not measured.`,
    edits.tried > 0 && `They noticed ${edits.noticed} of ${plural(edits.tried, 'edit')} made to break the change.`,
    untried.length > 0 && `Time ran out, or enough was found, before all edits were tried in ${listOf(untried)}.`,
    ...unfinished,
    flaky.length > 0 && `Flaky, and so no proof either way: ${listOf(flaky)}.`,
  ].filter((line) => line !== false);
}
