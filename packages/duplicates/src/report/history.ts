import type { Repository } from '@qvac/core/git/repository';
import { code } from '@qvac/core/text/words';
import type { Member } from '../clusters/cluster.js';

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

function commitsBehind(repository: Repository, { file, line, endLine }: Member): Commit[] {
  const blame =
    repository.ask([
      'blame',
      '--porcelain',
      '-w',
      '--no-textconv',
      '--ignore-revs-file=',
      '-L',
      `${line},${endLine}`,
      '--',
      file,
    ]) ?? '';
  return [...blame.matchAll(/^([\da-f]{40,64}) \d+ \d+.*\nauthor [\s\S]*?^committer-time (\d+)\n.*\nsummary (.*)/gm)]
    .map(([, id = '', time, subject = '']) => ({ id, time: Number(time), subject }))
    .filter(({ id }) => !/^0+$/.test(id))
    .sort((a, b) => a.time - b.time);
}

/** What the commits behind the copies' lines say about them. */
export function historyOf(repository: Repository, members: Member[]): History {
  const behind = members.slice(0, 4).map((member) => ({ member, commits: commitsBehind(repository, member) }));
  const isIn = (commits: Commit[], { id }: Commit): boolean => commits.some((other) => other.id === id);
  const quote = ({ id, subject }: Commit): string => `${code(id.slice(0, 8))} (${code(subject, 70)})`;
  // The oldest commit wrote a copy. Only later ones changed it.
  const changes = behind.flatMap(({ member, commits }) =>
    commits.slice(1).map((commit) => ({ member, commit, others: behind.filter((other) => other.member !== member) })),
  );
  const together = changes.findLast(({ commit, others }) => others.some(({ commits }) => isIn(commits, commit)));
  const fix = changes.findLast(
    ({ commit, others }) =>
      /\b(fix|bug|hotfix)/i.test(commit.subject) &&
      others.every(
        ({ commits }) => commits.length && commits.every(({ time, id }) => time <= commit.time && id !== commit.id),
      ),
  );
  return {
    lopsidedFix: Boolean(fix),
    changedTogether: Boolean(together),
    sentences: [
      ...(fix
        ? [`${quote(fix.commit)} changed ${code(fix.member.name)} in ${code(fix.member.file)} and no other copy.`]
        : []),
      ...(together ? [`${quote(together.commit)} had to change the copies together.`] : []),
    ],
  };
}
