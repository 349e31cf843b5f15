import { FAMILIES, type Family } from '@qvac/code/sandbox/battery';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import { agreementOf } from '../../units/agreement.js';
import { argumentsFor } from '../../units/probe.js';
import type { Probe, Profile } from '../../units/profile.js';
import { keepsFields } from './mappings.js';
import { isShowable, type Mapping, refusalIn, runBoth, type Trial } from './trial.js';

type Pairing = [Probe, Probe];

const familyOf = ({ family }: Probe): Family => FAMILIES[family] as Family;
const sharesKey = ([x, y]: Pairing): boolean => x.keys.some((key) => y.keys.includes(key));

/** Code for lists gives some answer for text too, and code for records some for lists, so the likeliest kind is asked first. */
function kindsInOrder(units: Profile[]): string[] {
  const isForLists = units.some(({ runnable }) => /list|sized/.test(runnable?.slots[0]?.shape.kind ?? ''));
  const areTests = units.every(({ probes }) => probes.every(({ truths }) => truths));
  return [
    'callback',
    ...(areTests ? ['unknown'] : []),
    ...(isForLists ? ['list', 'record'] : ['record', 'list']),
    'date',
    'string',
    'number',
    'unknown',
  ];
}

/** A function of any number of arguments is not known by what it does with one. */
const tellingProbes = ({ probes, runnable }: Profile): Probe[] =>
  probes.filter(
    (x) =>
      !runnable?.variadic ||
      x.order.length > 1 ||
      !probes.some(
        (other) => other.order.length > 1 && familyOf(other).kinds.every((kind) => kind === familyOf(x).kinds[0]),
      ),
  );

export const sharesAnswers = (a: Profile, b: Profile): boolean =>
  a.probes.some((x) => b.probes.some((y) => sharesKey([x, y])));

/** For each family that both units answer, the orders of arguments under which they are most alike. */
function pairingsOf(a: Profile, b: Profile): Pairing[] {
  const [first, second] = [tellingProbes(a), tellingProbes(b)];
  return FAMILIES.flatMap((_, family) => {
    const all = first
      .filter((x) => x.family === family)
      .flatMap((x) => second.filter((y) => y.family === family).map((y): Pairing => [x, y]))
      .filter(([x, y]) => keepsFields(a.runnable as Runnable, b.runnable as Runnable, mappingOf(x, y)));
    const shared = ([x, y]: Pairing): number => x.keys.filter((key) => y.keys.includes(key)).length;
    const best = all
      .toSorted((m, n) => shared(n) - shared(m))
      .find((pairing) => sharesKey(pairing) || pairing.every(({ order }) => order[0] === 0));
    return best ? [best] : [];
  });
}

/** The families that show what the two are for: those of one kind that use the most arguments. */
function deciding(pairings: Pairing[], kind: string | undefined): Pairing[] {
  const all = pairings.filter(([x]) => familyOf(x).kinds[0] === kind);
  // A callback of two arguments tells only where nothing simpler does.
  const plain = all.filter(([x]) => !familyOf(x).name.endsWith('combine'));
  const ofKind = plain.some(([x]) => x.order.length > 1) ? plain : all;
  const size = Math.max(...ofKind.map(([x]) => x.order.length));
  // With one argument, later families of a kind are the odder ones. Odd text tells as much as any, unless plain text is there.
  const sized = ofKind.filter(([x]) => x.order.length === size);
  return size > 1 || (kind === 'string' && !sized.some(([x]) => familyOf(x).name === 'text'))
    ? sized
    : sized.slice(0, 1);
}

const mappingOf = (x: Probe, y: Probe): Mapping =>
  y.order.map((place) => ({
    from: x.order.indexOf(place),
    factor: place === y.order.length - 1 ? (y.percent ? 100 : 1) / (x.percent ? 100 : 1) : 1,
  }));

function tryFamily(a: Profile, b: Profile, [x, y]: Pairing): Trial & { holds: boolean } {
  const { rows, edges, kinds, name } = familyOf(x);
  const inputs = [...rows, ...edges].map((fixture) => argumentsFor(x, fixture));
  const mapping = mappingOf(x, y);
  const [first, second] = runBoth(a.runnable as Runnable, b.runnable as Runnable, mapping, inputs);
  // Edge cases show where twins differ, but do not decide whether they are twins.
  const agreement = agreementOf(inputs.slice(0, rows.length), first, second, Boolean(a.copies));
  const all = agreementOf(inputs, first, second);
  const [smallest] = all.differing
    .filter((n) => isShowable(first[n]) && isShowable(second[n]))
    .sort((m, n) => String(inputs[m]).length - String(inputs[n]).length);
  const witness =
    smallest === undefined
      ? undefined
      : { input: inputs[smallest] as string[], results: [first[smallest], second[smallest]] as string[] };
  const { share, agreed, variety, truths, refused } = agreement;
  const holds = truths
    ? (agreed > 1 || (name === 'any' && share === 1)) &&
      (name === 'any' ? share >= 0.6 && agreement.differing.length <= 1 + agreed / 16 : share >= 0.75) &&
      refused.flat().length < rows.length / 4
    : variety >= 3 && share >= 0.7 && refused.flat().length <= agreed;
  return {
    holds,
    mapping,
    agreement,
    general: kinds.some((kind) => kind !== 'number' && kind !== 'boolean'),
    witness,
    refusal: refusalIn(all, inputs),
  };
}

/** Runs two units on whole families of the battery. */
export function generalTrial(a: Profile, b: Profile): Trial | undefined {
  if (a.copies !== b.copies) return undefined;
  const pairings = pairingsOf(a, b);
  const answers = ({ probes }: Profile, wanted: string | undefined): boolean =>
    probes.some((x) => familyOf(x).kinds[0] === wanted);
  const kindOf = (...units: Profile[]): string | undefined =>
    kindsInOrder(units).find((first) => units.every((unit) => answers(unit, first)));
  // Code for records that happens to take a list is no twin of code for lists.
  if ((kindOf(a) === 'record' && !answers(b, 'record')) || (kindOf(b) === 'record' && !answers(a, 'record')))
    return undefined;
  const kind = kindOf(a, b);
  const main = deciding(pairings, kind);
  const onText = kind === 'list' ? deciding(pairings, 'string').filter(([x]) => x.order.length > 1) : [];
  if (!main.some(sharesKey) || (onText.length && !onText.some((pairing) => tryFamily(a, b, pairing).holds)))
    return undefined;
  const trials = [];
  for (const pairing of main) trials.push(tryFamily(a, b, pairing));
  const held = trials
    .filter(({ holds }) => holds)
    .sort((x, y) => y.agreement.share - x.agreement.share || y.agreement.agreed - x.agreement.agreed);
  const [best] = held;
  if (
    !best ||
    trials.filter(({ agreement }) => agreement.share < 0.2 && agreement.differing.length > 2).length >
      (kind === 'string' ? 0 : held.length + 1)
  )
    return undefined;
  // Odder text is still text that both are meant for, so a difference there is worth showing.
  const others = pairings.filter(
    (pairing) =>
      !main.includes(pairing) &&
      familyOf(pairing[0]).kinds.join() === 'string' &&
      familyOf((main[0] as Pairing)[0]).kinds.join() === 'string',
  );
  for (const pairing of trials.some(({ witness }) => witness) ? [] : others) trials.push(tryFamily(a, b, pairing));
  const shown = [...held, ...trials].find(
    ({ mapping, witness }) => witness && JSON.stringify(mapping) === JSON.stringify(best.mapping),
  );
  return { ...best, witness: shown?.witness };
}
