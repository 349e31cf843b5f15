import { plainName } from '@qvac/code/common-syntax/builtins';
import type { Allowed, Constraint } from '@qvac/code/constraints/declaration';
import type { Witness } from '@qvac/core/findings';
import { code, listOf, wordsOf } from '@qvac/core/text/words';
import { contrasts, sharedWords, tellingWords } from '../../units/names.js';
import type { Relation } from '../cluster.js';
import { fieldGaps, type Gap, typesClash, valueGaps, valueKey } from './fields.js';
import { patternGaps } from './regular-expressions.js';

export interface TypeMatch {
  /** Of the first to the second: `subset` means that the first allows less. */
  relation: Relation;
  differences: string[];
  confidence: number;
  witness?: Witness;
}

const NOTATION_WORDS =
  /^(schema|type|model|dto|table|row|enum|pattern|regex|regexp|data|info|prop|option|config|value|list|item|base|param|arg)$/;
const STAGES =
  /^(create|new|insert|update|patch|edit|partial|filter|query|search|request|response|input|output|draft|summary|public)$/;
/** Columns that nearly every table has, and that schemas for input leave out. */
const BOOKKEEPING = /^(id|(created|updated|deleted|modified)(at|on))$/;

export const topicOf = ({ name }: Constraint): string[] =>
  tellingWords(name).filter((word) => !NOTATION_WORDS.test(word) && !STAGES.test(word));

/** The field names or values by which a declaration is indexed. */
export function partsOf({ body }: Constraint): string[] {
  return body.kind === 'record'
    ? Object.keys(body.fields)
        .map(plainName)
        .filter((name) => !BOOKKEEPING.test(name))
    : body.kind === 'enum'
      ? body.values.map(valueKey)
      : [];
}

function relationOf(gaps: Gap[], missing: boolean[]): Relation {
  if (!gaps.length) return 'same';
  if (missing.every(Boolean)) return 'overlap';
  return gaps.every(({ narrower }) => narrower === 0)
    ? 'subset'
    : gaps.every(({ narrower }) => narrower === 1)
      ? 'superset'
      : 'drift';
}

function recordGaps(a: Constraint, b: Constraint, fields: Record<string, Allowed>[]): Gap[] | string {
  const [first, second] = fields.map(
    (own) => new Map(Object.entries(own).map(([name, allowed]) => [plainName(name), { name, allowed }])),
  ) as [Map<string, { name: string; allowed: Allowed }>, Map<string, { name: string; allowed: Allowed }>];
  const pairs = [...first].flatMap(([key, { name, allowed }]) =>
    second.has(key) && !BOOKKEEPING.test(key)
      ? { name, pair: [allowed, second.get(key)?.allowed] as [Allowed, Allowed] }
      : [],
  );
  const stages = [a, b].map(({ name }) => String(wordsOf(name).filter((word) => STAGES.test(word))));
  const allOptional = [0, 1].map((side) => pairs.every(({ pair }) => pair[side]?.optional));
  const isUpdate = stages.some((stage) => /update|patch|edit|partial|filter|query|search/.test(stage));
  if (allOptional[0] !== allOptional[1] || (stages[0] !== stages[1] && (isUpdate || stages.every(Boolean))))
    return 'They are different stages of one record, such as its create and update forms.';
  if (pairs.filter(({ pair }) => typesClash(...pair)).length * 3 > pairs.length)
    return 'The fields have the same names, but other types.';
  const missing = [first, second].flatMap((own, side) => {
    const names = [...own]
      .filter(([key]) => !(side ? first : second).has(key) && !BOOKKEEPING.test(key))
      .map(([, { name }]) => code(name));
    return names.length ? { sentence: `Only {${side}} has ${listOf(names, 5)}.`, narrower: 1 - side } : [];
  });
  return [...pairs.flatMap(({ name, pair }) => fieldGaps(name, pair, [a, b])), ...missing];
}

/** Whether two declarations describe one thing. A string says why not, and is empty where they were never close. Call it inside `sandboxed`. */
export function compareConstraints(a: Constraint, b: Constraint): TypeMatch | string {
  const areNamedAlike = sharedWords(topicOf(a), topicOf(b)).length > 0;
  const match = (gaps: Gap[], missing: boolean[], confidence: number): TypeMatch => ({
    relation: relationOf(gaps, missing),
    differences: gaps.map(({ sentence }) => sentence),
    confidence: Math.min(98, Math.round(confidence)),
  });
  if (a.body.kind === 'pattern' && b.body.kind === 'pattern') {
    const found = contrasts(wordsOf(a.name), wordsOf(b.name)) ? undefined : patternGaps(a.body, b.body, areNamedAlike);
    if (found?.gaps.length && a.file === b.file)
      return 'They stand side by side in one file, so the difference is meant.';
    return found ? { ...match(found.gaps, [false], areNamedAlike ? 92 : 82), witness: found.witness } : '';
  }
  const [first, second] = [partsOf(a), partsOf(b)];
  const shared = first.filter((name) => second.includes(name)).length;
  const likeness = shared / (first.length + second.length - shared || 1);
  const crossesNotations = a.notation !== b.notation;
  // A component's properties repeat those of the next for no deeper reason.
  const isPlumbing = [a, b].some(({ name }) => /(Props|Options|Opts|Params|Args)$/.test(name)) && !crossesNotations;
  const isClose = isPlumbing
    ? likeness === 1 && shared >= 5
    : areNamedAlike
      ? likeness >= 0.6 && shared >= (a.body.kind === 'enum' || crossesNotations ? 2 : 3)
      : likeness >= (a.body.kind === 'enum' ? 0.7 : 0.75) &&
        shared >= (a.body.kind === 'enum' || crossesNotations ? 3 : 4);
  if (!isClose || a.body.kind !== b.body.kind) return '';
  if (a.derivedFrom.includes(b.name) || b.derivedFrom.includes(a.name))
    return 'One is checked against the other, so they cannot drift apart.';
  const gaps =
    a.body.kind === 'record' && b.body.kind === 'record'
      ? recordGaps(a, b, [a.body.fields, b.body.fields])
      : a.body.kind === 'enum' && b.body.kind === 'enum'
        ? valueGaps(a.body.values, b.body.values)
        : '';
  if (typeof gaps === 'string') return gaps;
  if (a.file === b.file && !crossesNotations && (gaps.length || !areNamedAlike))
    return 'They stand side by side in one file, under names that tell them apart.';
  return match(
    gaps,
    [first.length > shared, second.length > shared],
    58 + 18 * likeness + 2 * Math.min(shared, 6) + (areNamedAlike ? 10 : 0),
  );
}
