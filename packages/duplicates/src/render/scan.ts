import { placeText } from '@qvac/core/findings';
import { bullets, details, fitBlocks, paragraphs, plain, prose, span } from '@qvac/core/output/markdown';
import { skippedLines } from '@qvac/core/output/skipped';
import { type Paint, printable } from '@qvac/core/output/terminal';
import { isUnder } from '@qvac/core/text/globs';
import { plural } from '@qvac/core/text/words';
import type { Cluster, Member } from '../match/cluster.js';
import type { ScanResult } from '../scan.js';

const MEMBERS_SHOWN = 20;
const TITLE = '## Semantic Duplication Report';

export function canonicalLine(
  { canonical, canonicalStatus }: Cluster,
  quote: (text: string) => string = String,
): string {
  if (canonical) return `canonical: suggested ${quote(placeText(canonical))} — requires human confirmation`;
  return canonicalStatus === 'ambiguous'
    ? 'canonical: ambiguous — human review required'
    : 'canonical: none — a new domain-layer implementation may be required';
}

function scopeNote({ members }: Cluster, scope: string): string[] {
  const outside = members.filter(({ file }) => !isUnder(file, scope)).length;
  return outside
    ? [
        `Note: this cluster includes ${plural(outside, 'entry', 'entries')} outside the scoped path — run without scope argument to see full context`,
      ]
    : [];
}

const facts = ({ relation, confidence, evidence }: Cluster): string =>
  `${relation}, ${confidence}% sure, by ${evidence.join(' and ')}`;
const memberNote = ({ kind, file }: Member, { stale }: ScanResult): string =>
  `${kind === 'inline' ? ' (inline)' : ''}${stale.includes(file) ? ' (line may have shifted — re-run scan to refresh)' : ''}`;

/** A first scan that found nothing to compare has said so, and need not add that nothing matched. */
const closing = ({ clusters, messages, stats }: ScanResult): string[] => [
  ...messages,
  ...(clusters.length || !stats.units ? [] : ['No semantic duplication detected']),
];

export function renderScanText(result: ScanResult, scope: string, paint: Paint, all = false): string {
  const shown = result.clusters.filter(({ idle }) => all || !idle);
  const blocks = shown.map((cluster) =>
    [
      `${paint('bold', `### Cluster: ${printable(cluster.concept)}`)} ${paint(cluster.relation === 'same' ? 'dim' : 'yellow', `(${facts(cluster)})`)}`,
      ...cluster.members
        .slice(0, MEMBERS_SHOWN)
        .map(
          (member) =>
            `  - ${paint('cyan', placeText(member))} ${printable(`${member.name} [${member.layer}]${memberNote(member, result)}`)}`,
        ),
      ...(cluster.members.length > MEMBERS_SHOWN ? [`  - … ${cluster.members.length - MEMBERS_SHOWN} more`] : []),
      ...[...cluster.differences, canonicalLine(cluster), ...scopeNote(cluster, scope)].map(
        (line) => `  ${printable(line)}`,
      ),
    ].join('\n'),
  );
  const { stats } = result;
  const hidden = result.clusters.length - shown.length;
  const tally =
    stats.units || result.clusters.length
      ? `${plural(shown.length, 'cluster')}${stats.files ? ` in ${plural(stats.files, 'file')}` : ''}.${hidden ? ` ${hidden} slighter ones are listed with --all.` : ''}`
      : '';
  const skipped = skippedLines(result.skipped)
    .map((line) => paint('dim', line))
    .join('\n');
  return [blocks.length && TITLE, ...blocks, skipped, [...closing(result), tally].filter(Boolean).join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

export function renderScanMarkdown(result: ScanResult, scope: string, maxChars = Number.MAX_SAFE_INTEGER): string {
  const blocks = result.clusters
    .filter(({ idle }) => !idle)
    .map((cluster) =>
      paragraphs(
        `### Cluster: ${plain(cluster.concept)}`,
        facts(cluster),
        bullets(
          cluster.members.map(
            (member) =>
              `${span(placeText(member))} ${span(member.name)} ${plain(`[${member.layer}]`)}${memberNote(member, result)}`,
          ),
          MEMBERS_SHOWN,
        ),
        ...cluster.differences.map(prose),
        canonicalLine(cluster, span),
        ...scopeNote(cluster, scope),
      ),
    );
  const skipped = result.skipped.length
    ? [
        details(
          `Skipped (${result.skipped.length})`,
          bullets(result.skipped.map(({ file, reason }) => `${span(file)}: ${plain(reason)}`)),
        ),
      ]
    : [];
  return fitBlocks(
    [TITLE, ...closing(result), ...skipped, ...blocks],
    maxChars,
    (count) => `… ${count} more did not fit. The JSON file has them all.`,
  );
}
