import { unique } from '../collections.js';
import { type Finding, type Place, rankOf, type Severity } from '../findings.js';
import { encodePath } from './markdown.js';

const LEVELS: Record<Severity, string> = {
  critical: 'error',
  high: 'error',
  medium: 'warning',
  low: 'note',
  info: 'note',
};

/** Code scanning refuses a whole file that has more. */
const MAX_RESULTS = 25_000;

const location = ({ file, line, endLine }: Place): object => ({
  physicalLocation: {
    artifactLocation: { uri: encodePath(file), uriBaseId: '%SRCROOT%' },
    region: { startLine: line, endLine },
  },
});

/** Code scanning refuses a result with no location, and shows none for a removed line, so those go to a related place. */
function mainPlace({ file, line, endLine, side, related }: Finding): Place | undefined {
  if (side && related?.[0]) return related[0];
  return file ? { file, line: line ?? 1, endLine: endLine ?? line ?? 1 } : undefined;
}

/** SARIF 2.1.0. Findings about no file, such as a title's, are the run's notifications. */
export function toSarif(
  findings: Finding[],
  category: string,
  summaryOf: (rule: string) => string | undefined,
  notes: string[] = [],
): object {
  const rules = unique(findings.map(({ rule }) => rule)).sort();
  // SARIF reads [text](target) in a message as a link.
  const message = (finding: Pick<Finding, 'message' | 'fix'>): object => ({
    text: [finding.message, finding.fix]
      .filter(Boolean)
      .join(' ')
      .replace(/[[\]\\]/g, '\\$&'),
  });
  const placed = findings.filter(mainPlace);
  const leftOut = placed.length - MAX_RESULTS;
  if (leftOut > 0) placed.sort((a, b) => rankOf(a.severity) - rankOf(b.severity));
  const results = placed.slice(0, MAX_RESULTS).map((finding) => {
    return {
      ruleId: finding.rule,
      ruleIndex: rules.indexOf(finding.rule),
      level: LEVELS[finding.severity],
      message: message(finding),
      locations: [location(mainPlace(finding) as Place)],
      relatedLocations: (finding.related ?? [])
        .slice(0, 100)
        .map((related, n) => ({ id: n + 1, ...location(related) })),
      // The uploader works out `primaryLocationLineHash` itself, and warns of any other value.
      partialFingerprints: { 'qvacFinding/v1': finding.id },
      properties: { severity: finding.severity, confidence: finding.confidence },
    };
  });
  const notifications: object[] = findings
    .filter((finding) => !mainPlace(finding))
    .map((finding) => ({
      level: LEVELS[finding.severity],
      message: message(finding),
      descriptor: { id: finding.rule },
    }));
  for (const note of notes) notifications.push({ level: 'note', message: message({ message: note }) });
  if (leftOut > 0)
    notifications.push({
      level: 'warning',
      message: { text: `The ${leftOut} least severe results are left out. The JSON format has them all.` },
    });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'qvac-actions',
            rules: rules.map((id) => ({ id, shortDescription: { text: summaryOf(id) ?? id } })),
          },
        },
        automationDetails: { id: `qvac-actions/${category}/` },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results,
      },
    ],
  };
}
