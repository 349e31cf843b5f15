import { type Finding, placeOf, placeText } from '@qvac/core/findings';
import { bullets, fitBlocks, paragraphs, plain, prose, span, table } from '@qvac/core/output/markdown';
import { toSarif } from '@qvac/core/output/sarif';
import type { Member } from '../match/cluster.js';
import type { Report } from '../report/report.js';

type Item = Report['clusters'][number];

export const MIGRATION_STEPS = [
  'Pin down what each copy does today with tests, the witness input among them.',
  'Write down the differences that are meant.',
  'Choose the copy to keep, or extract one.',
  'Move the callers over, one at a time.',
  'Leave a thin wrapper where a copy is public.',
  'Keep a test for each case on which the copies differed.',
];

const open = ({ clusters }: Report): Item[] => clusters.filter(({ accepted, idle }) => !accepted && !idle);
const memberText = (member: Pick<Member, 'file' | 'line' | 'name'>): string =>
  `${span(placeText(member))} ${span(member.name)}`;
const orNone = (blocks: string[]): string[] => (blocks.length ? blocks : ['None found.']);

function findingBlock(item: Item): string {
  const nested = (lines: string[]): string => `\n${bullets(lines, 12).replace(/^/gm, '  ')}`;
  return paragraphs(
    `#### [${item.label}] ${plain(item.concept)}`,
    bullets([
      `**Canonical concept:** ${plain(item.concept)} (${item.relation}, ${span(item.id)})`,
      `**Duplicate locations:**${nested(item.members.map(memberText))}`,
      `**Why these are semantically duplicate:** ${prose(item.why)}`,
      `**Important differences:**${item.differences.length ? nested(item.differences.map(prose)) : ' none found'}`,
      ...(item.history.length ? [`**History:** ${item.history.map(prose).join(' ')}`] : []),
      `**Impact:** ${prose(item.impact)}`,
      `**Suggested consolidation:** ${item.strategy}. ${prose(item.advice)}`,
      `**Confidence:** ${item.confidence >= 85 ? 'High' : 'Medium'} (${item.confidence})`,
      `**Found by:** ${item.evidence.join(', ')}`,
    ]),
  );
}

export const briefLine = (item: Item): string =>
  `[${item.label}] ${plain(item.concept)} (${item.relation}): ${item.members.slice(0, 6).map(memberText).join(', ')}${item.members.length > 6 ? ', …' : ''}. ${item.strategy}.`;

export function renderReportMarkdown(report: Report, maxChars = Number.MAX_SAFE_INTEGER): string {
  const at = (severity: Item['severity']): Item[] => open(report).filter((item) => item.severity === severity);
  const types = open(report).filter(({ members }) => members[0]?.kind === 'type');
  const accepted = report.clusters.filter((item) => item.accepted);
  const { stats } = report;
  return fitBlocks(
    [
      `# Semantic Duplicate Code Hunt: ${plain(report.scope)}`,
      bullets([
        `**Date:** ${report.date}`,
        `**Repository:** ${plain(report.repository)}`,
        `**Scope:** ${plain(report.scope)}`,
        `**Commit:** ${report.commit || 'working tree'}`,
        `**Mode:** ${report.mode}`,
      ]),
      '## Executive Summary',
      report.summary,
      '## Findings by Severity',
      '### Critical Issues',
      ...orNone(at('critical').map(findingBlock)),
      '### Important Issues',
      ...orNone(at('important').map(findingBlock)),
      '### Suggestions',
      ...orNone(
        at('suggestion').map((item) =>
          `- ${briefLine(item)} ${item.differences.slice(0, 2).map(prose).join(' ')}`.trimEnd(),
        ),
      ),
      '## Type and Constraint Equivalence Notes',
      types.length
        ? table(
            ['Concept', 'Location A', 'Location B', 'Relationship', 'Risk', 'Recommendation'],
            types.map(({ concept, members, relation, severity, strategy }) => [
              plain(concept),
              memberText(members[0] as Member),
              members.slice(1, 6).map(memberText).join(', '),
              relation,
              { critical: 'high', important: 'medium', suggestion: 'low' }[severity],
              strategy,
            ]),
          )
        : 'None found.',
      '## Rejected Candidate Duplicates',
      report.rejected.length
        ? table(
            ['Candidate', 'Reason rejected'],
            report.rejected.map(({ members, reason }) => [members.map(memberText).join(' vs '), prose(reason)]),
          )
        : 'None.',
      ...(accepted.length
        ? [
            '## Accepted in the Baseline',
            bullets(accepted.map((item) => `${briefLine(item)} ${plain(item.accepted ?? '')}`)),
          ]
        : []),
      '## Consolidation Strategy',
      ...(open(report).length
        ? [
            'Take them in this order:',
            open(report)
              .filter(({ strategy }) => !strategy.startsWith('Leave'))
              .slice(0, 15)
              .map((item, n) => `${n + 1}. [${item.label}] ${item.strategy}: ${prose(item.advice)}`)
              .join('\n'),
            'For each one:',
            MIGRATION_STEPS.map((step, n) => `${n + 1}. ${step}`).join('\n'),
          ]
        : ['Nothing to merge.']),
      '## Review Metadata',
      bullets([
        `**Files scanned:** ${stats.files}, with ${stats.units} computations and ${stats.declarations} declarations`,
        `**Candidate pairs:** ${stats.candidates}`,
        `**Verified findings:** ${report.clusters.length}`,
        `**Rejected candidates listed:** ${report.rejected.length}`,
        '**Left out:** tests, and generated, vendored, built and ignored files',
        ...report.skipped.map(({ file, reason }) => `**Skipped:** ${span(file)}: ${plain(reason)}`),
      ]),
    ],
    maxChars,
    (count) => `… ${count} more parts did not fit. The report files have them all.`,
  );
}

/** One result for each copy, so that code scanning shows the rule wherever it stands. */
export function renderReportSarif(report: Report): object {
  const findings = open(report).flatMap((item) =>
    item.members.slice(0, 10).map(
      (member, n): Finding => ({
        id: `${item.id}:${n}`,
        rule:
          item.relation === 'same' || (item.relation === 'overlap' && item.members[0]?.kind === 'block')
            ? 'duplicates/same'
            : 'duplicates/drift',
        confidence: item.confidence,
        ...placeOf(member),
        severity: ({ critical: 'high', important: 'medium', suggestion: 'low' } as const)[item.severity],
        message: [`"${item.concept}" is written ${item.members.length} times.`, ...item.differences.slice(0, 2)].join(
          ' ',
        ),
        fix: item.advice,
        related: item.members.filter((other) => other !== member).map(placeOf),
      }),
    ),
  );
  return toSarif(findings, 'duplicates', (rule) =>
    rule.endsWith('same') ? 'A rule is written more than once.' : 'Copies of a rule disagree.',
  );
}
