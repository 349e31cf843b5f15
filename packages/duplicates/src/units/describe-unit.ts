import { freeNames } from '@qvac/code/common-syntax/names';
import { fingerprintOf } from '@qvac/code/normal-form/fingerprint';
import { isBoolean } from '@qvac/code/normal-form/logic';
import { type Runnable, runnableOf } from '@qvac/code/sandbox/runnable';
import type { Library } from '@qvac/code/units/library';
import type { Unit } from '@qvac/code/units/units';
import { unique } from '@qvac/core/collections';
import { Recent } from '@qvac/core/recent';
import { digest } from '@qvac/core/text/digest';
import { describe } from './names.js';
import { probe } from './probe.js';
import type { Entry, Profile } from './profile.js';

/** The description that the local engine writes. A model's has the version of its prompt. */
const LOCAL_PROMPT = 'local';
const MARKS_KEPT = 14;

const FEW_HELPER_CHARS = 2500;

/**
 * Compiling helpers is most of what the sandbox costs. A library's function may stand on many, but a method or a
 * closure that does is a step in one program, and hardly ever answers made-up inputs as another function does.
 */
export function runnableIfWorthIt(library: Library, unit: Unit): Runnable | undefined {
  const { slice, holder, inputs } = unit;
  const standsAlone = !slice && inputs.length === holder.parameters.length;
  // What is awaited from another file is nearly always input or output.
  const waitsOnItsOwn =
    unit.onlyWaits && standsAlone && ![...freeNames(unit.code)].some((name) => library.importOf(unit.file, name));
  return runnableOf(library, waitsOnItsOwn ? { ...unit, selfContained: true } : unit, {
    maxChars: standsAlone ? undefined : FEW_HELPER_CHARS,
  });
}

const probed = new Recent<ReturnType<typeof probe>>(20_000);

/** Runs the unit if it can be run, so call it inside `sandboxed`. */
export function profileOf(unit: Unit, runnable: Runnable | undefined): { profile: Profile; isEndless: boolean } {
  const fingerprint = fingerprintOf(unit.graph, unit.literals);
  const program = runnable
    ? digest(runnable.program, JSON.stringify([runnable.slots, runnable.numbers, runnable.strings]))
    : '';
  const outcome = runnable && probed.get(program, () => probe(runnable));
  const answers = typeof outcome === 'object' ? outcome : undefined;
  const words = unit.inputs
    .map(({ name }) => name)
    .concat(runnable?.slots.map(({ label }) => label) ?? [], unit.slice?.result ?? []);
  const profile: Profile = Object.assign(fingerprint, {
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
    name: unit.name,
    words: unique(words),
    inline: Boolean(unit.slice),
    isCallable: !unit.slice && /^[\w$]+$/.test(unit.name) && unit.inputs.length === unit.holder.parameters.length,
    // Helpers that were folded in are not the unit's own work.
    operations: Math.min(fingerprint.operations, Math.ceil(unit.size / 3)),
    runnable: answers && runnable,
    probes: answers?.probes ?? [],
    copies: answers?.copies,
  });
  return { profile, isEndless: outcome === 'endless' };
}

/** A long unit is no mere wrapper of what it calls, so its calls are not listed. */
export const callsOf = (library: Library, { file, size, code }: Unit): string[] =>
  size < 80 ? [...freeNames(code)].filter((name) => library.isHelper(file, name)) : [];

export function entryOf(
  unit: Unit,
  profile: Profile,
  { layer, calls, origin }: Pick<Entry, 'layer' | 'calls' | 'origin'>,
): Entry {
  const { file, name, line, endLine, slice, inputs } = unit;
  const { id, form, outline, operations, marks, probes, runnable } = profile;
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
    origin: origin || undefined,
    form,
    outline,
    operations,
    // Numbers, patterns and strings say more than fields and calls do.
    marks: marks.length > MARKS_KEPT ? marks.slice(-MARKS_KEPT) : marks,
    calls,
    answers: runnable && unique(probes.flatMap(({ keys }) => keys)),
  };
}
