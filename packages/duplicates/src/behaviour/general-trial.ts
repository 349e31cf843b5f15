import { FAMILIES, type Family } from '@qvac/code/sandbox/battery';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import type { Probe, Profile } from '../units/profile.js';
import { agreementOf } from './agreement.js';
import { argumentsFor } from './probe.js';
import { isShowable, type Mapping, refusalIn, runBoth, type Trial } from './trial.js';

const familyOf = ({ family }: Probe): Family => FAMILIES[family] as Family;
const MAX_FAMILIES = 6;

/** The probes of two units that gave some of the same answers. */
export const matchingProbes = (a: Profile, b: Profile): [Probe, Probe][] =>
  a.probes
    .flatMap((x) => {
      const y = b.probes.find(({ keys }) => keys.some((key) => x.keys.includes(key)));
      return y ? [[x, y] as [Probe, Probe]] : [];
    })
    .filter(([x], n, all) => all.findIndex(([other]) => other.family === x.family) === n);

const mappingOf = (x: Probe, y: Probe): Mapping =>
  y.order.map((place) => ({
    from: x.order.indexOf(place),
    factor: place === y.order.length - 1 ? (y.percent ? 100 : 1) / (x.percent ? 100 : 1) : 1,
  }));

async function tryFamily(a: Profile, b: Profile, [x, y]: [Probe, Probe]): Promise<Trial & { family: Family }> {
  const family = familyOf(x);
  const inputs = [...family.rows, ...family.edges].map((fixture) => argumentsFor(x, fixture));
  const mapping = mappingOf(x, y);
  const copiers = Boolean(a.copier && b.copier);
  const [first, second] = await runBoth(a.runnable as Runnable, b.runnable as Runnable, mapping, inputs);
  // Edge cases show where twins differ, but do not decide whether they are twins.
  const agreement = agreementOf(inputs.slice(0, family.rows.length), first, second, copiers);
  const all = agreementOf(inputs, first, second);
  const [smallest] = all.differing
    .filter((n) => isShowable(first[n]) && isShowable(second[n]))
    .sort((m, n) => String(inputs[m]).length - String(inputs[n]).length);
  const witness =
    smallest === undefined
      ? undefined
      : { input: inputs[smallest] as string[], results: [first[smallest], second[smallest]] as string[] };
  return {
    family,
    mapping,
    agreement,
    general: family.kinds.some((kind) => kind !== 'number' && kind !== 'boolean'),
    witness,
    refusal: refusalIn(all, inputs),
  };
}

function holds({
  agreement: { share, agreed, variety, truths, refused },
  family,
}: Trial & { family: Family }): boolean {
  const refusals = refused.flat().length;
  if (truths)
    return (
      agreed >= (family.name === 'any' ? 1 : 2) &&
      share >= (family.name === 'any' ? 0.6 : 0.75) &&
      (agreed > 1 || share === 1) &&
      refusals < family.rows.length / 4
    );
  return variety >= 3 && share >= (family.kinds[0] === 'string' ? 0.58 : 0.75) && refusals <= agreed / 2;
}

/** Runs two units on whole families of the battery. They are twins if they agree on more kinds of input than they differ on. */
export async function generalTrial(a: Profile, b: Profile): Promise<Trial | undefined> {
  const matches = matchingProbes(a, b);
  const trials = [];
  for (const match of matches.slice(0, MAX_FAMILIES)) trials.push(await tryFamily(a, b, match));
  const held = trials
    .filter(holds)
    .sort((x, y) => y.agreement.share - x.agreement.share || y.agreement.agreed - x.agreement.agreed);
  const [best] = held;
  if (!best) return undefined;
  const isRival = (family: Family): boolean =>
    held.some(({ family: own }) => own.kinds[0] === family.kinds[0] && own.kinds.length <= family.kinds.length);
  const answered = (profile: Profile, family: number): boolean =>
    profile.probes.some((item) => item.family === family && item.order[0] === 0);
  const unmatched = FAMILIES.filter(
    (_, n) => answered(a, n) && answered(b, n) && !matches.some(([x]) => x.family === n),
  );
  const rivals = [
    ...unmatched,
    ...trials.filter((trial) => !holds(trial) && trial.agreement.share < 0.58).map(({ family }) => family),
  ].filter(isRival);
  if (rivals.length > held.length + Math.max(0, matches.length - MAX_FAMILIES)) return undefined;
  const alike = trials.filter(({ mapping }) => JSON.stringify(mapping) === JSON.stringify(best.mapping));
  const [shown] = [
    ...held.filter((trial) => alike.includes(trial)),
    ...alike.filter(({ family }) => isRival(family)),
  ].filter(({ witness }) => witness);
  return { ...best, witness: shown?.witness };
}
