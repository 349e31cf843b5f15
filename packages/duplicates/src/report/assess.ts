import { unique } from '@qvac/core/collections';
import { code, plural, wordsOf } from '@qvac/core/text/words';
import type { Judged } from '../judge/judge.js';
import { bestMember } from '../match/canonical.js';
import type { Cluster } from '../match/cluster.js';
import type { History } from './blame.js';

export const REPORT_SEVERITIES = ['critical', 'important', 'suggestion'] as const;

export type Strategy =
  | 'Extract canonical domain function'
  | 'Extract policy object'
  | 'Extract shared schema/type'
  | 'Generate from contract'
  | 'Add contract tests only'
  | 'Leave duplicated intentionally';

export interface Assessed extends Judged {
  severity: (typeof REPORT_SEVERITIES)[number];
  /** What the copies' own names say they are about: money, permissions or security. */
  stakes?: string;
  why: string;
  impact: string;
  strategy: Strategy;
  advice: string;
  history: string[];
  /** The team's reason, if the baseline accepts it. */
  accepted?: string;
}

const STAKES: [string, RegExp][] = [
  [
    'money',
    /^(price|pricing|fee|tax|vat|discount|invoice|payment|billing|refund|charge|cents?|currency|revenue|checkout|subtotal|shipping|delivery|instal+ment|salary|money|payout|basket|cart)s?$/,
  ],
  ['permissions', /^(permission|admin|authori[sz]\w*|access|acl|role|owner|entitlement|privilege|suspended)s?$/],
  ['security', /^(password|auth|authenticat\w*|secret|saniti[sz]\w*|csrf|jwt|encrypt\w*|credential|xss)s?$/],
];

function stakesOf({ members, witness }: Cluster): string | undefined {
  const words = wordsOf([witness?.input, ...members.map(({ name }) => name)].join(' '));
  return STAKES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

const languagesOf = ({ members }: Cluster): string[] =>
  unique(members.map(({ file }) => file.replace(/^.*\./, '').replace(/^([mc]?[jt]sx?|vue|svelte)$/, 'js')));

function strategyOf(cluster: Judged, stakes: string | undefined): [Strategy, string] {
  const keep =
    cluster.members.find(({ file, line }) => file === cluster.canonical?.file && line === cluster.canonical.line) ??
    bestMember(cluster.members);
  const settle = cluster.relation === 'same' ? '' : 'Decide which copy is right. ';
  const isShared = languagesOf(cluster).length === 1;
  if (keep.kind === 'type') {
    return isShared
      ? ['Extract shared schema/type', `${settle}Keep ${code(keep.name)}, and derive the others from it.`]
      : ['Generate from contract', `${settle}Make one of them the source, and generate the others from it.`];
  }
  if (!isShared)
    return [
      'Add contract tests only',
      `${settle}These languages cannot share code, so run one table of cases against each copy.`,
    ];
  if (stakes === 'permissions')
    return ['Extract policy object', `${settle}Put the decision in one policy, and have every caller ask it.`];
  if (cluster.idle) return ['Leave duplicated intentionally', 'Sharing this would cost more than it saves.'];
  return [
    'Extract canonical domain function',
    `${settle}${keep.kind !== 'function' ? 'Give the shared code a name, and use it in each place.' : `Keep ${code(keep.name)} in ${code(keep.file)}, and call it from the others.`}`,
  ];
}

function whyOf({ members, evidence, relation, features }: Judged): string {
  const mostly = relation === 'same' ? '' : 'mostly ';
  if (members[0]?.notation === 'RegExp')
    return `The patterns accept ${mostly}the same strings, on samples made from each.`;
  if (members[0]?.kind === 'type')
    return `The declarations (${unique(members.map(({ notation }) => notation)).join(', ')}) have ${mostly}the same members.`;
  const reasons = {
    tokens: `One is a copy of the other: ${Math.round(features.identicalShare * 100)}% of their lines are the same.`,
    structure: `They take ${mostly}the same steps, names and order aside.`,
    behaviour: `Run in the sandbox, they give the same results on ${relation === 'same' ? 'every input that both accept' : 'many inputs'}.`,
    model: 'The model found that they state one rule, and a second pass upheld it.',
  };
  return evidence.map((kind) => reasons[kind]).join(' ');
}

/** From this worth, most clusters are acted on. */
const IMPORTANT = 60;
const SURE = 85;

/** Critical is for a shown disagreement that can hurt: an input on which a rule with stakes parts, or a fix that only one copy got. */
function severityOf(
  { idle, worth, confidence, witness, features }: Judged,
  history: History | undefined,
  stakes: string | undefined,
): Assessed['severity'] {
  if (idle) return 'suggestion';
  const partsOnRule =
    Boolean(witness && stakes) && confidence >= SURE && features.sharedLiteral > 0 && features.wholeFunctions > 0;
  if (partsOnRule || (history?.lopsidedFix && features.drift && worth >= IMPORTANT + 15)) return 'critical';
  return worth >= IMPORTANT || witness || history?.lopsidedFix || history?.changedTogether ? 'important' : 'suggestion';
}

/** Grades a cluster, and says what to do about it. */
export function assess(cluster: Judged, history: History | undefined): Assessed {
  const stakes = stakesOf(cluster);
  const differs = cluster.relation === 'drift' && cluster.members[0]?.kind !== 'type';
  const severity = severityOf(cluster, history, stakes);
  const [strategy, advice] = strategyOf(cluster, stakes);
  const copies = plural(cluster.members.length, 'copy', 'copies');
  const impact = differs
    ? `The ${copies} already ${cluster.witness ? 'disagree' : 'differ'}${stakes ? ` about ${stakes}` : ''}, so the outcome may depend on which one is asked.`
    : `A change to this rule${stakes ? ` about ${stakes}` : ''} must reach all ${copies}, and nothing makes sure that it does.`;
  return {
    ...cluster,
    severity,
    stakes,
    why: [whyOf(cluster), ...(cluster.notes ?? [])].join(' '),
    impact,
    strategy,
    advice,
    history: history?.sentences ?? [],
  };
}
