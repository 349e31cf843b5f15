import { parentOf } from '@qvac/code/javascript/nodes';
import { Script } from '@qvac/code/javascript/script';
import { Codebase } from '@qvac/code/modules/codebase';
import { groupBy, unique } from '@qvac/core/collections';
import type { Edits } from '@qvac/core/git/worktree';
import { listOf, plural } from '@qvac/core/text/words';
import type { ListedCluster } from '../../entries.js';
import type { Proposal, Workshop } from '../../task.js';
import { shareFunction } from '../identical.js';
import { withImport } from '../rewrite.js';
import { flowOf } from './flow.js';
import { parameterTypes } from './parameter-types.js';
import { type Copy, type Helper, withHelper } from './rewrite.js';
import { meaningOf, type Range, type Stretch, sizeOf, stretchesIn } from './stretches.js';

type Member = ListedCluster['members'][number];

interface Site {
  member: Member;
  script: Script;
  range: Range;
}

/** A copy counts as gone where this share of it is. */
const WHOLE_SHARE = 0.8;

function offsetsOf(text: string, piece: string): number[] {
  const found = [];
  for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) found.push(at);
  return found;
}

/** Where a copy stands now, though earlier fixes of this run may have moved it. */
function siteOf({ codebase, start }: Workshop, member: Member): Site | [] {
  const script = /\.[mc]?[jt]sx?$/.test(member.file) ? codebase.file(member.file)?.script : undefined;
  const old = start.read(member.file) ?? '';
  const lines = old.split('\n');
  const piece = lines.slice(member.line - 1, member.endLine ?? member.line).join('\n');
  if (!script || script.unread.length || !piece.trim()) return [];
  const [before, now] = [offsetsOf(old, piece), offsetsOf(script.text, piece)];
  const was = lines.slice(0, member.line - 1).reduce((total, line) => total + line.length + 1, 0);
  const at = before.length === now.length ? now[before.indexOf(was)] : undefined;
  return at === undefined ? [] : { member, script, range: { start: at, end: at + piece.length } };
}

/** Each stretch that two sites or more have: those that the most have first, and of those the longest. */
function sharedStretches(codebase: Codebase, sites: Site[]): { site: Site; stretch: Stretch }[][] {
  const all = sites.flatMap((site) => stretchesIn(site.script, site.range).map((stretch) => ({ site, stretch })));
  const overlap = (a: Stretch, b: Stretch): boolean => a.script === b.script && a.start < b.end && b.start < a.end;
  return [...groupBy(all, ({ stretch }) => meaningOf(codebase, stretch)).values()]
    .map((own) =>
      own.filter(
        (item, n) => !own.slice(0, n).some(({ site, stretch }) => site === item.site || overlap(stretch, item.stretch)),
      ),
    )
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length);
}

/** After what it gives, or else after the code that it comes from. */
function nameFor(result: string | undefined, sites: Site[]): string {
  const word = result ?? sites[0]?.member.name.replace(/\.[mc]?[jt]sx?$/, '').replace(/^.*\./, '') ?? '';
  const stem = `${result ? 'get' : 'shared'}_${/[a-z]/.test(word) ? word : word.toLowerCase()}`.replace(
    /[^a-zA-Z\d]+(.?)/g,
    (_, letter: string) => letter.toUpperCase(),
  );
  let name = stem;
  for (let n = 2; sites.some(({ script }) => new RegExp(`\\b${name}\\b`).test(script.text)); n++) name = stem + n;
  return name;
}

/** Each file gets the function, and then all but one import it. */
function shared({ snapshot }: Codebase, edits: Record<string, string>, name: string): Edits | undefined {
  const files = Object.keys(edits);
  if (files.length === 1) return edits;
  const edited = new Codebase(files.reduce((state, file) => state.withText(file, edits[file] as string), snapshot));
  const merged = shareFunction(edited, files, name);
  return merged && { ...edits, ...merged };
}

async function proposalFor(
  workshop: Workshop,
  found: { site: Site; stretch: Stretch }[],
  members: Member[],
): Promise<Proposal | string> {
  const flows = found.map(({ stretch }) => flowOf(stretch));
  const tie = flows.find((flow) => typeof flow === 'string');
  if (tie) return tie;
  const copies = found.map(({ stretch }, n) => ({ stretch, flow: flows[n] }) as Copy);
  const [{ flow, stretch }] = copies as [Copy];
  if (unique(copies.map((copy) => copy.flow.member && parentOf(copy.flow.member))).length > 1)
    return 'it uses this, in more than one class';
  const results = [...flow.declares.keys()].filter((n) => copies.some((copy) => copy.flow.declares[n]?.isNeeded));
  if (results.length && copies.some((copy) => copy.flow.returns)) return 'one copy returns where another goes on';
  const resultNames = results.map((n) => flow.declares[n]?.binding.id.name ?? '');
  const sites = found.map(({ site }) => site);
  const name = nameFor(resultNames.length === 1 ? resultNames[0] : undefined, sites);
  const byFile = [...groupBy(copies, (copy) => copy.stretch.script.path)];
  const editsWith = (annotations: string[]): Record<string, string> => {
    const helper: Helper = { name, annotations, results, resultNames };
    return Object.fromEntries(
      byFile.map(([file, own], n) => [file, withHelper(own, n ? { ...helper, annotations: [] } : helper)]),
    );
  };
  const noHome = 'its files have no module that all of them may import it from';
  // Asking the compiler takes seconds, so first see whether the function has anywhere to go.
  if (!shared(workshop.codebase, editsWith([]), name)) return noHome;
  const types = await parameterTypes(workshop, copies);
  if (typeof types === 'string') return types;
  const [own, { script }] = [editsWith(types.annotations), stretch];
  for (const [local, source] of types.imports)
    own[script.path] = withImport(new Script(script.path, own[script.path] as string), source, local, script);
  const edits = shared(workshop.codebase, own, name);
  const isWhole = found.every(
    (item) =>
      item.stretch.isBody ||
      sizeOf(item.site.script, item.stretch) >= WHOLE_SHARE * sizeOf(item.site.script, item.site.range),
  );
  const left = members.length - found.length;
  const holders = unique(sites.map(({ member }) => member.name));
  return !edits
    ? noHome
    : {
        edits,
        preserving: true,
        // The name is ours.
        guided: true,
        summary: `Move what ${listOf(holders, 3)} ${holders.length > 1 ? 'share' : 'repeats'} to a new function, ${name}`,
        partial: left
          ? `${plural(left, 'copy is', 'copies are')} not the same to the letter`
          : isWhole
            ? undefined
            : 'some lines around it are still alike',
      };
}

/** Moves statements or an expression that stand twice to a new function. A text says why not, where there was something to try. */
export async function extractShared(workshop: Workshop, members: Member[]): Promise<Proposal | string | undefined> {
  const sites = members.flatMap((member) => siteOf(workshop, member));
  if (sites.length < 2) return undefined;
  let refusal: string | undefined;
  for (const found of sharedStretches(workshop.codebase, sites).slice(0, 4)) {
    const result = await proposalFor(workshop, found, members);
    if (typeof result !== 'string') return result;
    refusal ??= `the shared code cannot become a function, since ${result}`;
  }
  return refusal ?? 'the copies have no whole statements that are the same, names of local variables aside';
}
