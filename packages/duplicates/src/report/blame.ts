import { uniqueBy } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import type { Repository } from '@qvac/core/git/repository';
import { code } from '@qvac/core/text/words';
import type { Cluster } from '../match/cluster.js';

export interface History {
  /** A fix changed one copy, after the others were written, and left them. */
  lopsidedFix: boolean;
  changedTogether: boolean;
  sentences: string[];
}

interface Commit {
  id: string;
  time: number;
  subject: string;
}

const FIX = /\b(fix|bug|hotfix)/i;
const COSMETIC =
  /\b(style|format\w*|lint\w*|eslint|prettier|biome|ruff|typos?|renam\w+|whitespace|typ(es|ing)|upgrade|migrate|move[ds]?)\b/i;

/** The commit behind each line of a place. Lines that are not committed have none. */
function blame(repository: Repository, { file, line, endLine }: Place): Map<number, Commit> {
  const options = ['--line-porcelain', '-w', '--no-textconv', '--ignore-revs-file='];
  const text = repository.ask(['blame', ...options, '-L', `${line},${endLine}`, '--', file]) ?? '';
  const rows = text.matchAll(/^([\da-f]{40,64}) \d+ (\d+).*\nauthor [\s\S]*?^committer-time (\d+)\n.*\nsummary (.*)/gm);
  return new Map(
    [...rows].flatMap(([, id = '', at, time, subject = '']) =>
      /^0+$/.test(id) ? [] : [[Number(at), { id, time: Number(time), subject }]],
    ),
  );
}

/** What the commits behind the copies' lines say about them. Where `edits` are known, only a commit on those lines made the drift. */
export function historyOf(repository: Repository, { members, edits, relation }: Cluster): History {
  const holds = (member: Place, edit: Place): boolean =>
    member.file === edit.file && member.line <= edit.line && edit.line <= member.endLine;
  const edited = (member: Place): number => Number(edits?.some((edit) => holds(member, edit)) ?? false);
  const copies = members
    .toSorted((a, b) => edited(b) - edited(a))
    .slice(0, 3)
    .map((member) => {
      const lines = blame(repository, member);
      return { member, lines, commits: uniqueBy([...lines.values()], ({ id }) => id).sort((a, b) => a.time - b.time) };
    });
  const has = ({ commits }: (typeof copies)[number], { id }: Commit): boolean =>
    commits.some((other) => other.id === id);
  const quote = ({ id, subject }: Commit): string => `${code(id.slice(0, 8))} (${code(subject, 70)})`;
  // The oldest commit wrote a copy. Only later ones changed it.
  const changes = copies.flatMap((copy) =>
    copy.commits
      .slice(1)
      .filter(({ subject }) => !COSMETIC.test(subject))
      .map((commit) => ({ ...copy, commit, others: copies.filter((other) => other !== copy) })),
  );
  const together = changes.findLast(({ commit, others }) =>
    others.some((other) => has(other, commit) && other.commits[0]?.id !== commit.id),
  );
  const lopsided = changes.filter(
    ({ commit, others, lines, member }) =>
      relation !== 'same' &&
      others.every(
        (other) => !has(other, commit) && (other.commits[0]?.time ?? Number.POSITIVE_INFINITY) <= commit.time,
      ) &&
      (edits
        ? edits.some((edit) => holds(member, edit) && lines.get(edit.line)?.id === commit.id)
        : FIX.test(commit.subject)),
  );
  const cause = lopsided.findLast(({ commit }) => FIX.test(commit.subject)) ?? lopsided.at(-1);
  return {
    lopsidedFix: FIX.test(cause?.commit.subject ?? ''),
    changedTogether: Boolean(together),
    sentences: [
      ...(cause
        ? [`${quote(cause.commit)} changed ${code(cause.member.name)} in ${code(cause.member.file)} and no other copy.`]
        : []),
      ...(together ? [`${quote(together.commit)} had to change the copies together.`] : []),
    ],
  };
}
