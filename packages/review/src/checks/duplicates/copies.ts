import { roleOf } from '@qvac/code/files/role';
import { type Place, placeOf, placeText } from '@qvac/core/findings';
import { code, listOf } from '@qvac/core/text/words';
import type { CopiesInput } from '@qvac/duplicates/change/copies';
import { bestMember } from '@qvac/duplicates/match/canonical';
import { LEAD_CONFIDENCE, withNames, witnessSentence } from '@qvac/duplicates/match/functions/present';
import { holdsLogic, holdsText } from '@qvac/duplicates/register/sources';
import type { Change } from '../../change/change.js';
import type { Check, CheckContext, Hit } from '../check.js';

/** Below this, a match is worth a line in the overview, but not a comment. */
const SURE = 85;

/** The lines that the change adds within a place, so that the comment sits on the edit. */
export function editedLines({ files }: Change, { file, line, endLine }: Place): Place {
  const added = [...(files.find(({ path }) => path === file)?.added ?? [])].filter(
    (number) => line <= number && number <= endLine,
  );
  return { file, line: added[0] ?? line, endLine: added.at(-1) ?? endLine };
}

const inputOf = ({ range, files, config }: Change, { register }: CheckContext): CopiesInput => ({
  ...range,
  files,
  config,
  register,
});

export const copies: Check = {
  rules: {
    'duplicates/already-exists': {
      severity: 'medium',
      confidence: 90,
      summary:
        'New code repeats a rule or a block that the repository has. Low where the match is slight, or the other copy cannot be called.',
    },
    'duplicates/copied-share': {
      severity: 'high',
      confidence: 90,
      summary: 'More of the new lines are copies than `review.maxCopiedPercent` allows. It is off until that is set.',
    },
    'duplicates/missed-copy': {
      severity: 'medium',
      confidence: 90,
      summary:
        'The change edits one copy of a rule and leaves its twins. High with an input on which they now disagree.',
    },
  },
  async inChange(change, context): Promise<Hit[]> {
    const told = await ruleHits(change, context);
    if (!change.files.some(({ path }) => holdsText(path) && roleOf(path) !== 'test')) return told;
    const [{ pastesOf }, { pasteHits }] = await Promise.all([
      import('@qvac/duplicates/change/pastes'),
      import('./pastes.js'),
    ]);
    return pasteHits(pastesOf(inputOf(change, context)), told, change);
  },
};

/** What structure and behaviour show. */
async function ruleHits(change: Change, context: CheckContext): Promise<Hit[]> {
  if (!change.files.some(({ path }) => holdsLogic(path))) return [];
  const { copiesIn } = await import('@qvac/duplicates/change/copies');
  const { repeats, missed } = await copiesIn(inputOf(change, context), context.log);
  const inScope = ({ file }: Place): boolean => change.files.some(({ path }) => path === file);
  return [
    ...repeats
      .filter(({ added }) => inScope(added))
      .map(({ added, existing, cluster }): Hit => {
        const keep = bestMember(existing);
        const canCall =
          keep.kind === 'function' &&
          /\.([mc]?[jt]sx?|vue|svelte)$/.test(keep.file) === /\.([mc]?[jt]sx?|vue|svelte)$/.test(added.file);
        const results = [added, keep].flatMap(
          (member) => cluster.witness?.results[cluster.members.indexOf(member)] ?? [],
        );
        const isSlight =
          cluster.confidence < SURE ||
          (keep.kind === 'inline' && added.line === added.endLine) ||
          (cluster.relation !== 'same' && !cluster.witness);
        return {
          rule: 'duplicates/already-exists',
          ...placeOf(added),
          key: `${added.name} ${keep.name}`,
          confidence: cluster.confidence,
          ...(isSlight && { severity: 'low' }),
          related: existing.map(placeOf),
          message: [
            `${added.kind === 'inline' ? 'This' : code(added.name)} ${cluster.relation === 'same' ? 'repeats' : 'nearly repeats'} the rule in ${code(keep.name)} (${code(placeText(keep))}).`,
            cluster.differences[0],
          ]
            .filter(Boolean)
            .join(' '),
          fix: canCall
            ? `Call ${code(keep.name)} instead.`
            : 'Keep the rule in one place that both can use, or test them against the same cases.',
          ...(cluster.witness && results[0] !== results[1] && { witness: { input: cluster.witness.input, results } }),
        };
      }),
    ...missed.map(
      ({ edited, twins, confidence, witness, differences }): Hit => ({
        rule: 'duplicates/missed-copy',
        ...editedLines(change, edited),
        key: edited.name,
        confidence,
        witness: witness && { input: witness.input, results: witness.results },
        related: twins.map(placeOf),
        severity:
          confidence <= LEAD_CONFIDENCE || (confidence < SURE && !witness)
            ? 'low'
            : witness && confidence >= SURE
              ? 'high'
              : 'medium',
        message: [
          `${code(edited.name)} changes, but ${listOf(twins.map((twin) => `${code(twin.name)} (${code(placeText(twin))})`))} still ${twins.length > 1 ? 'hold' : 'holds'} the old rule.`,
          withNames(witness ? witnessSentence(witness) : (differences[0] ?? ''), [edited, twins[0] ?? edited]),
        ]
          .join(' ')
          .trim(),
        fix: 'Change every copy, or have them call one function.',
      }),
    ),
  ];
}
