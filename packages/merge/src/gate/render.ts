import { LIMITS } from '@qvac/core/limits';
import { bullets, details, fence, fitBlocks, link, paragraphs, plain, prose, span } from '@qvac/core/output/markdown';
import { type Paint, printable } from '@qvac/core/output/terminal';
import { code, codeList, plural } from '@qvac/core/text/words';
import type { Explained } from './explain.js';
import type { Verdict } from './verdict.js';
import type { GateResult } from './wait.js';

export const GATE_MARKER = '<!-- ci-gate-bot -->';

const REASONS: Record<string, string> = {
  startup_failure: 'could not start: check its workflow file',
  action_required: 'awaits approval',
  cancelled: 'was cancelled',
  timed_out: 'timed out',
  failure: 'failed',
  error: 'failed',
};

export const failureText = ({ detail, step, note }: Explained): string =>
  `${Object.hasOwn(REASONS, detail) ? REASONS[detail] : `is in the state ${code(detail)}`}${step ? ` at the step ${code(step)}` : note ? `: ${code(note)}` : ''}`;

const missingLines = ({ missing }: Verdict): string[] =>
  missing.map(
    ({ pattern, nearMisses }) =>
      `No check matches the required name ${code(pattern)}.${nearMisses.length ? ` Near misses: ${codeList(nearMisses)}.` : ''}`,
  );

export function headline(gate: GateResult): string {
  const names = (items: Verdict['items']): string =>
    codeList(
      items.map(({ name }) => name),
      8,
    );
  if (gate.result === 'error') return `GitHub could not be read, so the checks are unknown. ${gate.error}`;
  if (gate.result === 'timeout')
    return [
      gate.pending.length
        ? `Timed out while waiting for ${names(gate.pending)}.`
        : 'Timed out before the checks settled.',
      ...missingLines(gate),
    ].join(' ');
  if (gate.result === 'failure')
    return gate.failed.length ? `${names(gate.failed)} did not pass.` : missingLines(gate).join(' ');
  const counted = gate.items.filter(({ informational }) => !informational).length;
  return counted ? `${plural(counted, 'check')} passed.` : 'No other check was triggered.';
}

export function renderGateMarkdown(gate: GateResult, failed: Explained[]): string {
  const rows = gate.items.map(
    ({ name, url, detail, informational }) =>
      `${link(span(name), url)}: ${plain(detail)}${informational ? ' (informational)' : ''}`,
  );
  return fitBlocks(
    [
      `## CI gate: ${gate.result}`,
      prose(headline(gate)),
      ...failed.map((item) =>
        paragraphs(
          `**${link(span(item.name), item.url)}** ${prose(failureText(item))}`,
          item.log && fence(item.log, 'text'),
        ),
      ),
      ...(rows.length ? [details(`All checks (${rows.length})`, bullets(rows, 150))] : []),
    ],
    LIMITS.commentChars,
    (count) => `… ${count} more did not fit.`,
  );
}

/** Failures first, then what is pending. */
export function renderGateTable({ items }: Verdict, paint: Paint, maxRows = Number.POSITIVE_INFINITY): string[] {
  const order = ['failed', 'pending', 'passed'];
  const colours = { failed: 'red', pending: 'yellow', passed: 'green' } as const;
  const rows = items
    .toSorted((a, b) => order.indexOf(a.state) - order.indexOf(b.state))
    .map(
      ({ name, state, detail, informational }) =>
        `${paint(informational ? 'dim' : colours[state], detail.padEnd(16))} ${printable(name).replace(/\s/g, ' ')}${informational ? ' (informational)' : ''}`,
    );
  return rows.length > maxRows ? [...rows.slice(0, maxRows - 1), `… ${rows.length - maxRows + 1} more`] : rows;
}

export const failureLines = (failed: Explained[]): string[] =>
  failed.map((item) =>
    [`${item.name} ${failureText(item)}`, item.url, item.log?.replace(/^/gm, '  ')].filter(Boolean).join('\n'),
  );
