import { holds, wordRuns } from '@qvac/code/search/word-index';
import { uniqueBy } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { placeOf, placeText } from '@qvac/core/findings';
import { lineAfterChange } from '@qvac/core/git/diff';
import { isFix } from '@qvac/core/text/intent';
import { code, listOf, squeezed } from '@qvac/core/text/words';
import type { LoneEdit, Paste, Pastes } from '@qvac/duplicates/change/pastes';
import { IDLE } from '@qvac/duplicates/judge/judge';
import { isWithin } from '@qvac/duplicates/judge/text-clusters';
import type { Change } from '../../change/change.js';
import { correctsRule, isCorrection, isLayout, keepsResult, matters } from '../../change/corrections.js';
import { editsIn } from '../../change/edits.js';
import type { Hit } from '../check.js';
import { localNames } from '../consistency/twins.js';

/** From this worth, a copy gets a comment. Below it, it gets a line in the overview at most. */
const WORTH_A_COMMENT = 0.6;

/** A new condition is a guard where it ends the work. */
const LEAVES = /\b(return|throw|raise|continue|break|next|goto|exit|abort|panic)\b/;

const named = (places: (Place & { name: string })[]): string =>
  listOf(places.map((place) => `${code(place.name)} (${code(placeText(place))})`));

function pasteHit({ added, existing, isTwice, relation, differences, right, worth }: Paste): Hit {
  const lines = added.endLine - added.line + 1;
  return {
    rule: 'duplicates/already-exists',
    ...placeOf(added),
    key: `${added.name} ${existing[0]?.name}`,
    confidence: Math.min(99, Math.round(right * 100)),
    ...((worth < WORTH_A_COMMENT || isTwice || relation === 'overlap') && { severity: 'low' }),
    related: existing.map(placeOf),
    message:
      `These ${lines} lines are ${relation === 'same' ? 'a copy' : 'nearly a copy'} of ${named(existing)}. ${relation === 'drift' ? differences[0] : ''}`.trim(),
    fix: 'Keep the code in one place that both can use.',
  };
}

/** Whether a copy still has a line like the old one, and does not have the new one near it. */
function isLeftBehind({ file, line }: Place, old: string, now: string, { head }: Change): boolean {
  const lines = head.file(file)?.lines() ?? [];
  const [words, theirs] = [wordRuns(old), wordRuns(lines[line - 1] ?? '')];
  return (
    words.filter((word) => theirs.includes(word)).length * 2 >= words.length &&
    !lines.slice(Math.max(0, line - 4), line + 3).some((text) => squeezed(text) === squeezed(now))
  );
}

/** A lone edit speaks where it corrects logic, by the same tests as for a single line's twin. */
function loneEditHit({ name, file: path, oldLine, twins: lined, right, worth }: LoneEdit, change: Change): Hit | [] {
  const file = change.files.find((item) => item.path === path);
  if (!file || worth < WORTH_A_COMMENT || !isCorrection(file, change)) return [];
  const isReplaced = file.hunks.some(({ removed }) => removed.includes(oldLine));
  const line = lineAfterChange(file.hunks, oldLine) + Number(!isReplaced);
  const now = change.head.file(path);
  const lines = now?.lines() ?? [];
  const text = lines[line - 1] ?? '';
  const old = change.base.file(file.oldPath)?.lines()[oldLine - 1] ?? '';
  const twins = lined.filter((twin) => isLeftBehind(twin, old, text, change));
  const edits = editsIn(file, change).filter((edit) => edit.oldLine === oldLine);
  const tokens = now?.tokens() ?? [];
  const inserted = isReplaced ? edits.flatMap((edit) => edit.inserted) : tokens.filter((token) => token.line === line);
  // A name that the other copy lacks shows an edit that is meant for this place alone.
  const isPortable = localNames([{ removed: [], inserted, oldLine, line }], tokens).every((local) =>
    twins.every((twin) => holds(change.head.snapshot.read(twin.file) ?? '', local)),
  );
  const corrects = isReplaced ? edits.some(matters) && !edits.some(keepsResult) : /^\s*(if|unless|guard)\b/.test(text);
  if (!twins.length || !file.added.has(line) || !corrects || !isPortable || isLayout(text)) return [];
  const isWorthAComment = isReplaced
    ? correctsRule(edits, change)
    : isFix(change.proposal.title) || LEAVES.test(lines.slice(line - 1, line + 2).join('\n'));
  return {
    rule: 'duplicates/missed-copy',
    file: path,
    line,
    endLine: line,
    key: name,
    ...(!isWorthAComment && { severity: 'low' }),
    confidence: Math.min(90, Math.round(right * 100)),
    related: uniqueBy(twins.map(placeOf), placeText),
    message: `This edit reaches ${code(name)}, but not its ${twins.length > 1 ? 'copies' : 'copy'} in ${named(twins)}.`,
    fix: 'Make it there too, or have both use one function.',
  };
}

function shareHit({ added, copied }: Pastes['lines'], pastes: Paste[], { config }: Change): Hit | [] {
  const limit = config.review.maxCopiedPercent;
  if (limit === undefined || copied * 100 <= limit * added) return [];
  return {
    rule: 'duplicates/copied-share',
    key: '',
    related: pastes
      .filter(({ worth }) => worth * 100 >= IDLE)
      .slice(0, 20)
      .map((paste) => placeOf(paste.added)),
    message: `${copied} of the ${added} new lines of code (${Math.ceil((copied * 100) / added)}%) are copies, and the limit is ${limit}%.`,
    fix: 'Share the copied code, or raise `review.maxCopiedPercent`.',
  };
}

/** The hits of the token pass. `told` are those of structure and behaviour, which have the better evidence. */
export function pasteHits({ pastes, loneEdits, lines }: Pastes, told: Hit[], change: Change): Hit[] {
  const isTold = (hit: Hit): boolean =>
    told.some(
      (other) =>
        other.rule === hit.rule &&
        other.file === hit.file &&
        (other.severity !== 'low' || hit.severity === 'low') &&
        (hit.rule === 'duplicates/missed-copy'
          ? other.key === hit.key || other.line === hit.line
          : isWithin(hit as Place, other as Place)),
    );
  const hits = [
    ...pastes.filter(({ worth }) => worth * 100 >= IDLE).map(pasteHit),
    ...uniqueBy(
      loneEdits.flatMap((edit) => loneEditHit(edit, change)),
      ({ file, key }) => `${file} ${key}`,
    ),
  ].filter((hit) => !isTold(hit));
  // A function inside a pasted block needs no comment of its own.
  const isInPaste = (hit: Hit): boolean =>
    !hit.witness &&
    hits.some((other) => other.rule === hit.rule && other.severity !== 'low' && isWithin(hit as Place, other as Place));
  return [...told.filter((hit) => !isInPaste(hit)), ...hits, shareHit(lines, pastes, change)].flat();
}
