import { placeText } from '@qvac/core/findings';
import { LIMITS } from '@qvac/core/limits';
import { findingLines } from '@qvac/core/output/finding-lines';
import { bullets, details, fence, fitBlocks, link, plain, prose, span, table } from '@qvac/core/output/markdown';
import { toSarif } from '@qvac/core/output/sarif';
import { painter, printable } from '@qvac/core/output/terminal';
import { listOf, plural } from '@qvac/core/text/words';
import { PROOF_RULES } from '@qvac/proof/rules';
import { evidenceLines } from './evidence.js';
import type { Impact } from './impact.js';
import type { Verification } from './result.js';

export const VERIFY_MARKER = '<!-- pr-verify-bot -->';

const MAX_ROWS = 30;
const OUTCOMES: Record<Verification['outcome'], string> = {
  verified: 'verified',
  merged: 'merged',
  'auto-merge': 'set to merge when its checks pass',
  'not-merged': 'not merged',
  rejected: 'rejected',
  conflict: 'in conflict with its base',
  stopped: 'stopped before testing',
};

const headline = ({ rating, commit, outcome }: Verification): string =>
  `${rating ? `${rating} confidence: ` : ''}${commit.slice(0, 7)} is ${OUTCOMES[outcome]}`;

function reviewLine({ review, commit, number }: Verification): string {
  if (!number) return '';
  if (!review) return 'No review by pr-review was found.';
  const counts = Object.entries(review.counts)
    .filter(([, count]) => count)
    .map(([severity, count]) => `${count} ${severity}`);
  return `Review: ${review.conclusion}, with ${listOf(counts) || 'no findings'}${review.commit === commit ? '' : `, at the earlier commit ${review.commit.slice(0, 7)}`}.`;
}

function factsOf({ gate, impact, tests, proof }: Verification): string[] {
  return [
    ...(gate ? [`Gate: ${gate}.`] : []),
    ...(impact
      ? [
          `${plural(impact.changed.length, 'file')} changed (+${impact.added} −${impact.removed}), with ${impact.direct.length} direct and ${impact.indirect.length} second-level dependents.`,
        ]
      : []),
    ...(tests
      ? [
          tests.status === 'none'
            ? 'No related test was found.'
            : `Related tests ${tests.status} (${listOf(tests.runners)}).`,
        ]
      : []),
    ...(proof ? evidenceLines(proof) : []),
  ];
}

const listsOf = ({ impact, tests, conflicts }: Verification): [title: string, items: string[]][] =>
  Object.entries({
    'Files in conflict': conflicts ?? [],
    'Failed tests': tests?.failures ?? [],
    'Critical paths': impact?.critical ?? [],
    'UI affected': impact?.ui ?? [],
    'Changed exports that no test reaches':
      impact?.gaps.map(({ file, names }) => `${file}${names.length ? `: ${names.join(', ')}` : ''}`) ?? [],
  }).filter(([, items]) => items.length);

const rowsOf = ({ direct, indirect }: Impact): { level: string; file: string; imports: string[] }[] =>
  [...direct.map((item) => ({ level: '1', ...item })), ...indirect.map((item) => ({ level: '2', ...item }))].slice(
    0,
    MAX_ROWS,
  );

function diagram(impact: Impact): string {
  const ids = new Map<string, number>();
  const node = (path: string): string => {
    ids.set(path, ids.get(path) ?? ids.size);
    return `n${ids.get(path)}["${path.replace(/[^\p{L}\d ./_-]/gu, (char) => `#${char.codePointAt(0)};`)}"]`;
  };
  return fence(
    [
      'graph LR',
      ...rowsOf(impact).flatMap(({ file, imports }) =>
        imports.slice(0, 3).map((target) => `  ${node(target)} --> ${node(file)}`),
      ),
    ].join('\n'),
    'mermaid',
  );
}

const originOf = (origin: string): string =>
  origin === 'recorded' ? "records today's behaviour" : 'written by Claude from the intent';

export function renderVerification(result: Verification): string {
  const { impact, tests, drafts = [], review } = result;
  const rows = impact ? rowsOf(impact) : [];
  const blocks = [
    `## ${headline(result)}`,
    bullets([...(result.reasons ?? []), ...result.notes].map(plain)),
    [link(plain(reviewLine(result)), review?.url), ...factsOf(result).map(plain)].join('\n').trim(),
    ...result.findings.map(
      (found) =>
        `**${found.severity}** ${span(placeText(found) || found.rule)}\n${prose([found.message, found.fix].join('\n'))}`,
    ),
    ...listsOf(result).map(([title, items]) => `**${title}**\n\n${bullets(items.map(span), MAX_ROWS)}`),
    result.conflicts && 'Merge the base branch in, settle these, and push.',
    tests?.output && details('Test output', fence(tests.output)),
    impact &&
      rows.length > 0 &&
      `${table(
        ['Level', 'Dependent', 'Imports'],
        rows.map(({ level, file, imports }) => [level, span(file), imports.slice(0, 3).map(span).join(', ')]),
      )}\n\n${diagram(impact)}`,
    ...drafts.map(({ file, text, origin }) =>
      details(`Drafted test ${plain(file)} (${originOf(origin)})`, fence(text)),
    ),
  ];
  return fitBlocks(
    blocks.filter((block): block is string => Boolean(block)),
    LIMITS.commentChars - 500,
    (count) => `${count} more sections did not fit.`,
  );
}

export const renderVerificationSarif = ({ findings, proof }: Verification): object =>
  toSarif(
    findings,
    'verify',
    (rule) => PROOF_RULES[rule as keyof typeof PROOF_RULES]?.summary,
    proof && evidenceLines(proof),
  );

export function renderVerificationText(result: Verification, paint = painter(false)): string {
  const lists: [string, string[]][] = [
    ['Why', [...(result.reasons ?? []), ...result.notes]],
    ...listsOf(result),
    ['Dependents', (result.impact ? rowsOf(result.impact) : []).map(({ level, file }) => `level ${level}  ${file}`)],
    ['Drafted tests', (result.drafts ?? []).map(({ file, origin }) => `${file} (${originOf(origin)})`)],
  ];
  const sections = lists
    .filter(([, items]) => items.length)
    .map(([title, items]) => [title, ...items.map((item) => `  ${item}`)].join('\n'));
  const output = result.tests?.failures.length ? undefined : result.tests?.output;
  const summary = [
    `${result.number ? `#${result.number} ` : ''}${result.title}\n${headline(result)}`.trim(),
    [reviewLine(result), ...factsOf(result)].join('\n').trim(),
    ...sections,
    ...(output ? [output] : []),
  ];
  return [...result.findings.map((finding) => findingLines(finding, paint).join('\n')), ...summary.map(printable)].join(
    '\n\n',
  );
}
