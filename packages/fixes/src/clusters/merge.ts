import { functionsOf } from '@qvac/code/common-syntax/lowered';
import { startOf } from '@qvac/code/javascript/nodes';
import { Script } from '@qvac/code/javascript/script';
import type { Codebase } from '@qvac/code/modules/codebase';
import { Library } from '@qvac/code/units/library';
import type { ListedCluster } from '../entries.js';
import { alreadyFixed, type Outcome, type Proposal, skipped, type Workshop } from '../task.js';
import { routeTo } from './boundaries.js';
import { countOf, declarationOf, splice } from './declaration.js';
import { extractShared } from './extract/extract.js';
import { mergeIdentical } from './identical.js';
import { mergePython } from './python.js';
import { callInstead, importInstead } from './rewrite.js';
import { agreeingOrder, type Behaviour, behaviourOf, departure, type Named } from './same-results.js';

type Member = ListedCluster['members'][number];

/** The edits of one merge, as they pile up. */
class Merge {
  readonly edits: Record<string, string> = {};
  readonly merged: [Named, Behaviour][] = [];

  constructor(
    private readonly codebase: Codebase,
    private readonly canonical: Member,
  ) {}

  /** Returns why this copy must stay, if it must. */
  async add(copy: Member): Promise<string | undefined> {
    const { codebase, canonical } = this;
    const [script, home] = [this.script(copy.file), this.script(canonical.file)];
    const [declared, kept] = [script && declarationOf(script, copy.name), home && declarationOf(home, canonical.name)];
    const part = [copy, canonical].find(({ kind = 'function' }) => kind !== 'function');
    if (part?.kind === 'block')
      return `the copy in ${part.name} is not a whole declaration that stands on its imports alone`;
    if (part) return part.kind === 'type' ? `${part.name} is a type` : `the rule is only a part of ${part.name}`;
    if (!home || !kept || !script || !declared)
      return `${(kept ? copy : canonical).name} is not a named, top-level JavaScript or TypeScript function`;
    const exported = [...(codebase.module(canonical.file)?.exports ?? [])].find(
      ([name, { local, from }]) => !from && (local ?? name) === canonical.name,
    )?.[0];
    const source =
      copy.file === canonical.file
        ? undefined
        : routeTo(codebase, copy.file, canonical.file, exported ?? canonical.name);
    if (typeof source === 'string') return source;
    if (source?.commonJs && !exported) return `${canonical.file} does not export ${canonical.name}`;
    const library = Library.of(codebase.snapshot);
    const behaviour = await behaviourOf(library, copy, canonical);
    if (!behaviour) return `the sandbox cannot run ${copy.name}, so nothing would confirm the merge`;
    const order = await agreeingOrder(library, canonical, behaviour, declared.parameters.length);
    if (typeof order === 'string') return `${copy.name} and ${canonical.name} differ: ${order}`;
    // A further parameter would catch what callers such as `map` pass beyond the first.
    const isAlias = source && order.every((from, n) => from === n) && kept.parameters.length === order.length;
    const args = order.flatMap((n) => declared.parameters[n] ?? []);
    if (!isAlias && args.length < order.length) return `the parameters of ${copy.name} cannot be passed on as they are`;
    this.edits[copy.file] = isAlias
      ? importInstead(script, copy.name, declared, source)
      : callInstead(script, declared, canonical.name, args, source);
    if (source && !exported && !kept.exported)
      this.edits[canonical.file] = splice(home.text, startOf(kept.statement), startOf(kept.statement), 'export ');
    this.merged.push([copy, behaviour]);
    return undefined;
  }

  private script(file: string): Script | undefined {
    const edited = this.edits[file];
    return edited !== undefined
      ? new Script(file, edited)
      : /\.[mc]?[jt]sx?$/.test(file)
        ? this.codebase.file(file)?.script
        : undefined;
  }
}

/** A copy is gone once its name is imported, missing, or a mere call to another member. */
function stillThere(codebase: Codebase, { file, name, kind }: Member, members: Member[]): boolean {
  // A block's name is only that of what holds it, so its file alone can show that it is gone.
  if (
    kind === 'block' &&
    !codebase.module(file)?.imports.some((item) => members.some((other) => other.name === item.name))
  )
    return codebase.snapshot.has(file);
  const script = codebase.file(file)?.script;
  if (!script) return codebase.snapshot.has(file);
  const declared = declarationOf(script, name);
  if (declared) {
    const callee = /^(?:\{\s*return )?([\w$]+?)(?:Rule)?\([\w$, ]*\);?\s*\}?$/.exec(script.source(declared.body))?.[1];
    return !members.some((other) => other.name === callee);
  }
  const lowered = Library.of(codebase.snapshot).open(file);
  if (
    typeof lowered !== 'object' ||
    !/^[\w$]+$/.test(name) ||
    functionsOf(lowered).some((other) => other.name === name)
  )
    return true;
  return !lowered.imports.has(name) && countOf(script, name) > 0;
}

async function mergeInto(codebase: Codebase, canonical: Member, members: Member[]): Promise<Proposal | Outcome> {
  const [merge, refusals] = [new Merge(codebase, canonical), new Set<string | undefined>()];
  for (const copy of members.filter((member) => member !== canonical)) refusals.add(await merge.add(copy));
  const left = [...refusals].filter(Boolean).slice(0, 3).join('; ');
  if (!merge.merged.length) return skipped(`A person must decide: ${left}.`);
  return {
    edits: merge.edits,
    preserving: true,
    partial: left || undefined,
    summary: `Use ${canonical.name} in place of ${merge.merged.length > 1 ? `${merge.merged.length} copies` : 'its copy'}`,
    async confirm({ snapshot }) {
      for (const [copy, behaviour] of merge.merged) {
        const difference = await departure(Library.of(snapshot), copy, behaviour);
        if (difference) return `In the sandbox, ${copy.name} changed: ${difference}.`;
      }
      return undefined;
    },
  };
}

/** Keeps a `same` cluster's canonical function, and uses it in place of the copies. */
export async function mergeCluster(
  workshop: Workshop,
  { relation, accepted, members: listed, canonical }: ListedCluster,
): Promise<Proposal | Outcome> {
  const { codebase } = workshop;
  if (accepted !== undefined) return { status: "Won't fix", reason: `The baseline accepts it: ${accepted}` };
  const members = listed.filter((member) => stillThere(codebase, member, listed));
  if (members.length < 2) return alreadyFixed('Only one copy is left.');
  if (relation !== 'same')
    return skipped(
      `A person must decide: the copies ${relation === 'drift' ? 'drift' : `are not the same (${relation})`}.`,
    );
  const kept = members.find(({ file, line }) => file === canonical?.file && line === canonical.line);
  const identical =
    mergeIdentical(codebase, members, kept) ??
    mergePython(
      codebase,
      members.toSorted((a, b) => Number(b === kept) - Number(a === kept)),
    );
  if (identical && !identical.partial) return identical;
  const shown = await mergeByRunning(codebase, kept, members);
  if ('edits' in shown) return shown;
  if (identical) return identical;
  // Whole functions were refused for where they stand or how they differ, and that would hold of their bodies too.
  const isWhole = ({ file, name, kind = 'function' }: Member): boolean => {
    const script = codebase.file(file)?.script;
    return kind === 'type' || (kind === 'function' && Boolean(script && declarationOf(script, name)));
  };
  const extracted = members.every(isWhole) ? undefined : await extractShared(workshop, members);
  return typeof extracted === 'string' ? skipped(`A person must decide: ${extracted}.`) : (extracted ?? shown);
}

async function mergeByRunning(
  codebase: Codebase,
  kept: Member | undefined,
  members: Member[],
): Promise<Proposal | Outcome> {
  if (kept) return mergeInto(codebase, kept, members);
  let refusal = skipped('');
  for (const candidate of members.slice(0, 3)) {
    const result = await mergeInto(codebase, candidate, members);
    // The report names no canonical copy, so the choice is ours, and a person must agree to it.
    if ('edits' in result) return { ...result, guided: true };
    if (!refusal.reason) refusal = result;
  }
  return refusal;
}
