import { unauthoredContent } from '@qvac/code/files/unauthored';
import { fingerprintOf } from '@qvac/code/form/fingerprint';
import { isBoolean } from '@qvac/code/form/logic';
import { freeNames } from '@qvac/code/neutral/names';
import { runnableOf } from '@qvac/code/sandbox/runnable';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { infrastructureImports, type Layer, layerOf } from '@qvac/code/units/layer';
import type { Library, Link } from '@qvac/code/units/library';
import { type Unit, UnitFinder } from '@qvac/code/units/units';
import { unique } from '@qvac/core/collections';
import { digest } from '@qvac/core/text/digest';
import { type Probed, probe } from '../behaviour/probe.js';
import { describe } from './names.js';
import type { Entry, Profile } from './profile.js';

/** The description that the local engine writes. A model's has the version of its prompt. */
export const LOCAL_PROMPT = 'local';
const MARKS_KEPT = 14;

export interface Analysis {
  path: string;
  entries: Entry[];
  profiles: Profile[];
  links: Link[];
  infrastructureImports: number;
  /** Why the file, or some of its units, were left out. */
  skipped: string[];
  /** The file could not be read or parsed, so the next scan tries again. */
  failed?: boolean;
}

const probed = new Map<string, ReturnType<typeof probe>>();

function probeOnce(key: string, runnable: Parameters<typeof probe>[0]): ReturnType<typeof probe> {
  if (probed.size > 20_000) probed.clear();
  const result = probed.get(key) ?? probe(runnable);
  probed.set(key, result);
  return result;
}

function profileOf(unit: Unit, runnable: Profile['runnable']): Profile & { endless?: boolean } {
  const fingerprint = fingerprintOf(unit.graph, unit.literals);
  const program = runnable
    ? digest(runnable.program, JSON.stringify([runnable.slots, runnable.numbers, runnable.strings]))
    : '';
  const outcome = runnable && probeOnce(program, runnable);
  const words = unit.inputs
    .map(({ name }) => name)
    .concat(runnable?.slots.map(({ label }) => label) ?? [], unit.slice?.result ?? []);
  const answers: Partial<Probed> = typeof outcome === 'object' ? outcome : {};
  return {
    ...fingerprint,
    probes: [],
    ...answers,
    name: unit.name,
    words: unique(words),
    inline: Boolean(unit.slice),
    endless: outcome === 'endless',
    // Helpers that were folded in are not the unit's own work.
    operations: Math.min(fingerprint.operations, Math.ceil(unit.size / 3)),
    runnable: typeof outcome === 'object' ? runnable : undefined,
    id: digest(
      unit.name,
      String(words),
      fingerprint.form,
      String(fingerprint.marks),
      String(fingerprint.spelling.map(([, spelled]) => spelled)),
      unit.size,
      program,
      Number(Boolean(unit.slice)),
    ),
  };
}

function entryOf(unit: Unit, profile: Profile, layer: Layer): Entry {
  const { file, name, line, endLine, slice, inputs, code } = unit;
  const { id, form, outline, operations, marks, probes, runnable } = profile;
  const isHelper = (other: string): boolean =>
    file.imports.has(other) || file.declarations.get(other)?.value.kind === 'lambda';
  return {
    file: file.path,
    function: name,
    line,
    endLine,
    kind: slice ? 'inline' : 'function',
    layer,
    semanticDescription: describe(
      slice?.result?.replace(/^\$\d+$/, '') || name,
      runnable?.slots.map(({ label }) => label) ?? inputs.map((item) => item.name),
      isBoolean(unit.form),
    ),
    promptVersion: LOCAL_PROMPT,
    commitHash: '',
    id,
    form,
    outline,
    operations,
    // Numbers, patterns and strings say more than fields and calls do.
    marks: marks.length > MARKS_KEPT ? marks.toReversed().slice(0, MARKS_KEPT).reverse() : marks,
    calls: unit.size < 80 ? [...freeNames(code)].filter(isHelper) : [],
    answers: runnable && unique(probes.flatMap(({ keys }) => keys)),
  };
}

/** Finds and profiles the units of one file. With `only`, just those that start on these lines. */
export async function analyseFile(library: Library, path: string, only?: number[]): Promise<Analysis> {
  const empty = { path, entries: [], profiles: [], links: [], infrastructureImports: 0 };
  const unauthored = unauthoredContent(path, library.resolver.snapshot.read(path) ?? '');
  if (unauthored) return { ...empty, skipped: [unauthored] };
  const file = library.open(path);
  if (typeof file === 'string') return { ...empty, skipped: [file], failed: true };
  const { result: found, links } = library.tracking(() =>
    new UnitFinder(library, file, only).all().map((unit) => ({ unit, runnable: runnableOf(library, unit) })),
  );
  const analysis: Analysis = { ...empty, links, infrastructureImports: infrastructureImports(file), skipped: [] };
  const layer = layerOf(file);
  const profileAll = () => found.map(({ unit, runnable }) => ({ unit, profile: profileOf(unit, runnable) }));
  for (const { unit, profile } of found.some(({ runnable }) => runnable) ? await sandboxed(profileAll) : profileAll()) {
    if (profile.endless)
      analysis.skipped.push(
        `${unit.name} (line ${unit.line}) ran out of steps or memory, and is compared by structure only`,
      );
    if ((unit.composed || !profile.operations) && !profile.probes.length) continue;
    analysis.entries.push(entryOf(unit, profile, layer));
    analysis.profiles.push(profile);
  }
  return analysis;
}
