import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { groupBy } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import type { Witness } from '@qvac/core/findings';
import type { FileDiff } from '@qvac/core/git/diff';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Log } from '@qvac/core/log';
import type { Cluster, Member } from '../match/cluster.js';
import { findClusters } from '../match/functions/find.js';
import { memberOf } from '../match/functions/present.js';
import { disagreement } from '../match/functions/replay.js';
import type { Register } from '../register/format.js';
import { logicFiles } from '../register/sources.js';
import { readRegister, writeRegister } from '../register/store.js';
import { mergeRegisters, updateRegister } from '../register/update.js';
import type { Entry } from '../units/profile.js';
import { workbenchFor } from '../workbench.js';

export interface RegisterSource {
  /** Registers to start from. The first that opens is used, and none is changed. */
  paths: string[];
  /** Where to keep the base's register, if building it was slow. */
  keepAt?: string;
  /** Where the tokens of files are kept from one run to the next. */
  tokensAt?: string;
}

export interface CopiesInput {
  base: Snapshot;
  head: Snapshot;
  settings: Snapshot;
  files: FileDiff[];
  config: Config;
  register?: RegisterSource;
}

export interface Copies {
  /** New code that repeats a rule. */
  repeats: { added: Member; existing: Member[]; cluster: Cluster }[];
  /** An edited copy, and the twins that the change leaves as they were. */
  missed: {
    edited: Member;
    twins: Member[];
    confidence: number;
    witness?: Witness & { call?: string; side: number };
    differences: string[];
  }[];
}

/** A few large files take longer to analyse than the whole register takes to write. */
const WORTH_KEEPING = 10;
const CONSTANT =
  /^\s*((export|pub|private|public|static|final)\s+)*(const\b|[\w<>]+\s+[A-Z_]+\s*=|[A-Z_]+\s*=)|^\s*\w+:\s*[\d'"]/;

export function storedRegister(source: RegisterSource | undefined, log: Log): Register | undefined {
  for (const path of source?.paths ?? []) {
    try {
      const register = readRegister(path);
      if (typeof register === 'object') return register;
    } catch (error) {
      log.warn(`The register is not used: ${(error as Error).message}`);
    }
  }
  return undefined;
}

/** Sorts units into those that the change adds and those that it edits. Code that only moved is neither. */
function changedUnits(
  before: Entry[],
  after: Entry[],
  renamed: Map<string, string>,
): { added: Entry[]; edited: [Entry, Entry][] } {
  let [old, fresh] = [before, after];
  const place = (entry: Entry): string => `${renamed.get(entry.file) ?? entry.file}\0${entry.function}\0${entry.kind}`;
  const pairBy = (keyOf: (entry: Entry) => string): [Entry, Entry][] => {
    const unused = groupBy(old, keyOf);
    const pairs = fresh.map((entry) => [unused.get(keyOf(entry))?.shift(), entry] as const);
    [old, fresh] = [[...unused.values()].flat(), pairs.filter(([earlier]) => !earlier).map(([, entry]) => entry)];
    return pairs.filter((pair): pair is [Entry, Entry] => pair[0] !== undefined);
  };
  pairBy((entry) => `${place(entry)}\0${entry.form}`);
  pairBy(({ form }) => form);
  const edited = pairBy(
    (entry) => `${place(entry)}\0${entry.kind === 'inline' ? entry.semanticDescription.domainConcept : ''}`,
  );
  // A function that moved and was reworded on the way is still no new copy.
  pairBy((entry) => `${entry.function}\0${entry.kind}`);
  return { added: fresh, edited };
}

const isEntry = (member: Member, entry: Entry): boolean =>
  member.file === entry.file && member.line === entry.line && member.form === entry.form;

/** What a change does to the repository's rules. With or without a stored register, the answer is the same. */
export async function copiesIn(
  { base, head, settings, files, config, register: source }: CopiesInput,
  log: Log,
): Promise<Copies> {
  const sides = [base, head].map((snapshot) => ({
    ...workbenchFor(snapshot),
    paths: logicFiles(snapshot, config, settings),
  }));
  const [old, current] = sides as [(typeof sides)[number], (typeof sides)[number]];
  const renamed = new Map(files.map(({ oldPath, path }) => [oldPath, path]));
  const touched = new Set([...renamed].flat());
  const update = (
    side: typeof old,
    earlier: Register | undefined,
    paths = side.paths,
  ): ReturnType<typeof updateRegister> => updateRegister(earlier, side.profiles, { paths, commit: '' }, log);
  try {
    if (!old.paths.length) return { repeats: [], missed: [] };
    // The changed files alone tell whether the rest of the repository must be read.
    const stored = storedRegister(source, log);
    const isTouched = (path: string): boolean => touched.has(path);
    const ownBefore = await update(old, stored, old.paths.filter(isTouched));
    const ownAfter = await update(current, ownBefore.register, current.paths.filter(isTouched));
    const own = changedUnits(ownBefore.register.entries, ownAfter.register.entries, renamed);
    const editsConstant = files.some(
      ({ oldPath, hunks }) =>
        old.paths.includes(oldPath) &&
        hunks.some(({ removed }) =>
          removed.some((line) => CONSTANT.test(base.read(oldPath)?.split('\n', line)[line - 1] ?? '')),
        ),
    );
    if (!own.added.length && !own.edited.length && !editsConstant) return { repeats: [], missed: [] };

    const { register: before, analysed } = await update(old, overlaid(stored, ownBefore.register));
    keepRegister(source, before, analysed, log);
    const { register: after } = await update(current, overlaid(before, ownAfter.register));
    const { added, edited } = changedUnits(before.entries, after.entries, renamed);
    const changed = new Set([...added, ...edited.flat()]);
    const clustersOf = async (register: Register, side: typeof old, focus: Entry[]): Promise<Cluster[]> =>
      focus.length
        ? (await findClusters(register, side, log, (entry) => changed.has(entry) && focus.includes(entry))).clusters
        : [];
    const untouched = groupBy(
      after.entries.filter((entry) => !changed.has(entry)),
      ({ file, function: name, form }) => `${file} ${name} ${form}`,
    );
    const stillThere = ({ file, name, form }: Member): Entry[] =>
      untouched.get(`${renamed.get(file) ?? file} ${name} ${form}`)?.slice(0, 1) ?? [];

    // Whoever wrote the new rule beside the old one, in one function, meant to keep both.
    const twinsLeft = ({ members }: Cluster, now: Entry): Entry[] =>
      members
        .flatMap(stillThere)
        .filter(
          (twin) =>
            !added.some(
              (entry) => entry.form === now.form && entry.file === twin.file && entry.function === twin.function,
            ),
        );

    const repeats = (await clustersOf(after, current, added)).flatMap((cluster) => {
      const existing = cluster.members.filter((member) => stillThere(member).length);
      return existing.length
        ? cluster.members
            .filter((member) => added.some((entry) => isEntry(member, entry)))
            .map((member) => ({ added: member, existing, cluster }))
        : [];
    });
    const left = (
      await clustersOf(
        before,
        old,
        edited.map(([earlier]) => earlier),
      )
    )
      .flatMap((cluster) =>
        edited
          .filter(([earlier]) => cluster.members.some((member) => isEntry(member, earlier)))
          .map(([earlier, now]) => ({ cluster, earlier, now, twins: twinsLeft(cluster, now) })),
      )
      .filter(({ twins }) => twins.length);
    await old.profiles.load(left.map(({ earlier }) => earlier));
    await current.profiles.load(left.flatMap(({ now, twins }) => [now, twins[0] as Entry]));
    const missed = !left.length
      ? []
      : await sandboxed(() =>
          left.flatMap(({ cluster, earlier, now, twins }) => {
            const [was, is, twin] = [
              old.profiles.get(earlier),
              current.profiles.get(now),
              current.profiles.get(twins[0] as Entry),
            ];
            const found = was && is && twin ? disagreement(was, is, twin) : undefined;
            return found
              ? { edited: memberOf(now), twins: twins.map(memberOf), confidence: cluster.confidence, ...found }
              : [];
          }),
        );
    return { repeats, missed };
  } finally {
    await Promise.all(sides.map(({ pool }) => pool.close()));
  }
}

/** The head's clusters that have a member in a changed file. */
export async function clustersNear(
  { head, settings, files, config, register: source }: CopiesInput,
  log: Log,
): Promise<Cluster[]> {
  const bench = workbenchFor(head);
  const { profiles, pool } = bench;
  try {
    const { register } = await updateRegister(
      storedRegister(source, log),
      profiles,
      { paths: logicFiles(head, config, settings), commit: '' },
      log,
    );
    return (await findClusters(register, bench, log, ({ file }) => files.some(({ path }) => path === file))).clusters;
  } finally {
    await pool.close();
  }
}

const overlaid = (under: Register | undefined, over: Register): Register =>
  mergeRegisters(under ? [under, over] : [over]);

export function keepRegister(
  source: RegisterSource | undefined,
  register: Register,
  analysed: string[],
  log: Log,
): void {
  try {
    if (source?.keepAt && analysed.length > WORTH_KEEPING) writeRegister(source.keepAt, register);
  } catch (error) {
    log.warn(`The next run will be as slow as this one. ${(error as Error).message}`);
  }
}
