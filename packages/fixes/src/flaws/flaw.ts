import { callablesIn } from '@qvac/code/calls/in-file';
import { uniqueBy } from '@qvac/core/collections';
import { diffSnapshots } from '@qvac/core/git/diff';
import { Snapshot } from '@qvac/core/git/snapshot';
import { listOf, squeezed } from '@qvac/core/text/words';
import { mergeCluster } from '../clusters/merge.js';
import { draftAcross } from '../findings/draft.js';
import { alreadyFixed, type Outcome, type Proposal, skipped, type Workshop } from '../task.js';

export interface Flaw {
  id: string;
  title: string;
  text: string;
  evidence: string;
  /** The commit that the report was written at. */
  commit?: string;
}

const PLACE = /`([^`\n:]+\.\w+)(?::L?(\d+)[^`]*)?`|(?<![\w/`])([\w@./-]+\.\w+):(\d+)/g;
const REPEATED = /duplicat|repeated|cop(y|ied|ies)\b|\bDRY\b|twice/i;

/** A flaw is gone for certain only if its files were deleted, and the names that it cites are nowhere now. */
function isDeleted({ tree, codebase: { snapshot } }: Workshop, { commit, evidence }: Flaw, files: string[]): boolean {
  const then = commit && tree.findCommit(commit);
  const diff = then ? diffSnapshots(new Snapshot(tree, { commit: then }), snapshot) : [];
  const names = [...evidence.matchAll(/`([\w$]{4,})(?:\(\))?`/g)].map(([, name]) => name as string);
  return (
    files.every((file) => diff.some(({ path, status }) => path === file && status === 'deleted')) &&
    snapshot.search(names).every((path) => path.endsWith('.md'))
  );
}

async function propose(workshop: Workshop, flaw: Flaw): Promise<Proposal | Outcome> {
  const { codebase } = workshop;
  const cited = [...flaw.evidence.matchAll(PLACE)].map((match) => ({
    file: (match[1] ?? match[3] ?? '').replace(/^\.\//, ''),
    line: Number(match[2] ?? match[4] ?? 1),
  }));
  const places = cited.filter(({ file }) => codebase.snapshot.read(file) !== undefined);
  const files = cited.map(({ file }) => file);
  if (!cited.length) return skipped('Its evidence names no file, so a person must find the place.');
  if (!places.length)
    return isDeleted(workshop, flaw, files)
      ? alreadyFixed(`${listOf(files)} and what it held are gone.`)
      : skipped(`${listOf(files)} is not there. Check whether the flaw has moved.`);
  const code = squeezed(places.map(({ file }) => codebase.snapshot.read(file)).join(''));
  const quotes = [...flaw.evidence.matchAll(/excerpt:\s*["“`]+(.+?)["”`]+\s*(?:[;,.]|$)/gim)].map(
    ([, quote]) => quote as string,
  );
  if (quotes.length && !quotes.some((quote) => quote.split(/\.{3}|…/).every((piece) => code.includes(squeezed(piece)))))
    return skipped('The code that it quotes has changed since. Check whether the flaw still holds.');

  const members = places.flatMap(({ file, line }) => {
    const source = codebase.file(file);
    const own = source ? callablesIn(source) : [];
    const named = own.filter(({ name }) => flaw.evidence.includes(`\`${name}`));
    const found = (named.length ? named : own).find((item) => item.line <= line && line <= item.endLine) ?? named[0];
    return found ? { file, line: found.line, name: found.name } : [];
  });
  const copies = uniqueBy(members, ({ file, name }) => `${file} ${name}`);
  // The merge itself finds out whether the copies are the same.
  const merged =
    copies.length > 1 && REPEATED.test(flaw.title + flaw.text)
      ? await mergeCluster(workshop, {
          id: flaw.id,
          concept: flaw.title,
          relation: 'same',
          members: copies,
          canonical: copies[0],
        })
      : undefined;
  if (merged && 'edits' in merged)
    return places.length > copies.length
      ? { ...merged, partial: merged.partial ?? 'the other places that it names are left' }
      : merged;
  return merged?.status === 'Skipped' && !workshop.claude
    ? merged
    : draftAcross(
        workshop,
        uniqueBy(places, ({ file }) => file),
        `${flaw.title}\n${flaw.text}`,
      );
}

/** Checks that a flaw is still there. Copies are merged with no key; anything else needs Claude's draft. */
export async function fixFlaw(workshop: Workshop, flaw: Flaw): Promise<Proposal | Outcome> {
  const result = await propose(workshop, flaw);
  return 'edits' in result ? { ...result, subject: `fix(architecture): [${flaw.id}] ${result.summary}` } : result;
}
