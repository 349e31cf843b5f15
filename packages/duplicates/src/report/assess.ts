import { unique } from '@qvac/core/collections';
import { code, plural, wordsOf } from '@qvac/core/text/words';
import { bestMember } from '../clusters/canonical.js';
import type { Cluster } from '../clusters/cluster.js';
import type { History } from './history.js';

export const REPORT_SEVERITIES = ['critical', 'important', 'suggestion'] as const;

export type Strategy =
  | 'Extract canonical domain function'
  | 'Extract policy object'
  | 'Extract shared schema/type'
  | 'Generate from contract'
  | 'Add contract tests only'
  | 'Leave duplicated intentionally';

export interface Assessed extends Cluster {
  severity: (typeof REPORT_SEVERITIES)[number];
  /** What is at stake: money, permissions, security or a public contract. */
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

function stakesOf({ members, concept, witness, differences }: Cluster): string | undefined {
  const words = wordsOf(
    [
      concept,
      witness?.input,
      ...members.flatMap(({ name, file }) => [name, file]),
      ...(members[0]?.kind === 'type' ? differences : []),
    ].join(' '),
  );
  const isContract =
    members.some(({ notation }) => /Zod|Yup|Joi|JSON Schema|Pydantic/.test(notation ?? '')) &&
    members.some(({ file, notation }) => /(^|\/)(api|routes?)\//.test(file) || notation === 'JSON Schema');
  return (
    STAKES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0] ??
    (isContract ? 'a public contract' : undefined)
  );
}

const languagesOf = ({ members }: Cluster): string[] =>
  unique(members.map(({ file }) => file.replace(/^.*\./, '').replace(/^([mc]?[jt]sx?|vue|svelte)$/, 'js')));

function strategyOf(cluster: Cluster, stakes: string | undefined): [Strategy, string] {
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
  const isSlight =
    !stakes &&
    cluster.relation === 'same' &&
    cluster.members.length === 2 &&
    cluster.members.every(({ line, endLine, kind }) => line === endLine && kind === 'inline');
  if (isSlight)
    return [
      'Leave duplicated intentionally',
      'Sharing one line would cost more than it saves. Accept it in the baseline.',
    ];
  return [
    'Extract canonical domain function',
    `${settle}${keep.kind === 'inline' ? 'Give the computation a name, and call it in each place.' : `Keep ${code(keep.name)} in ${code(keep.file)}, and call it from the others.`}`,
  ];
}

function whyOf({ members, evidence, relation }: Cluster): string {
  const mostly = relation === 'same' ? '' : 'mostly ';
  if (members[0]?.notation === 'RegExp')
    return `The patterns accept ${mostly}the same strings, on samples made from each.`;
  if (members[0]?.kind === 'type')
    return `The declarations (${unique(members.map(({ notation }) => notation)).join(', ')}) have ${mostly}the same members.`;
  const reasons = {
    structure: `They have ${mostly}the same normal form, names and order aside.`,
    behaviour: `Run in the sandbox, they give the same results on ${relation === 'same' ? 'every input that both accept' : 'many inputs'}.`,
    model: 'The model found that they state one rule, and a second pass upheld it.',
  };
  return evidence.map((kind) => reasons[kind]).join(' ');
}

/** Ranks a cluster, and says what to do about it. */
export function assess(cluster: Cluster, history: History | undefined): Assessed {
  const stakes = stakesOf(cluster);
  const differs = cluster.relation !== 'same' && cluster.differences.length > 0;
  // A type with a field more or less is often a view of the other, and no fault.
  const conflicts =
    differs &&
    cluster.confidence >= 80 &&
    !cluster.differences.every((sentence) => /^Only `[^`]*` (has|uses) /.test(sentence));
  const spreads = unique(cluster.members.map(({ layer }) => layer)).length > 1 && cluster.members[0]?.kind !== 'type';
  const severity =
    stakes && conflicts
      ? 'critical'
      : conflicts ||
          (stakes && !differs) ||
          history?.lopsidedFix ||
          history?.changedTogether ||
          (spreads && cluster.members.length > 2)
        ? 'important'
        : 'suggestion';
  const [strategy, advice] = strategyOf(cluster, stakes);
  const copies = plural(cluster.members.length, 'copy', 'copies');
  const impact = differs
    ? `The ${copies} already disagree${stakes ? ` about ${stakes}` : ''}, so the outcome depends on which one is asked.`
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
