import { Codebase } from '@qvac/code/modules/codebase';
import type { Claude } from '@qvac/core/claude/client';
import { chunks, once } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import { UsageError } from '@qvac/core/errors';
import { rankOf } from '@qvac/core/findings';
import type { Repository } from '@qvac/core/git/repository';
import { splitZero } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import { inWorktree, type Worktree } from '@qvac/core/git/worktree';
import type { Log } from '@qvac/core/log';
import { plain } from '@qvac/core/output/markdown';
import { listOf } from '@qvac/core/text/words';
import { Suite } from '@qvac/proof/suite/suite';
import { typesAt } from '@qvac/proof/suite/types-at';
import type { Done } from './manifest/record.js';
import { Proof } from './proof.js';
import type { FixReport } from './reports/report.js';
import { addSafetyNet } from './safety-net.js';
import { type Outcome, type Proposal, type Status, skipped, type Task } from './task.js';

export interface FixOptions {
  config: Config;
  log: Log;
  /** The commit to build on. */
  start: string;
  only: string[];
  dryRun: boolean;
  claude?: Claude;
  /** Whether a guided fix may be made. Undefined means that nobody could be asked. */
  approve(summary: string, diff: string): Promise<boolean | undefined>;
  /** Puts the worktree's commits where they belong. It is called after each fix, so that an interruption loses at most one. */
  land(tree: Worktree): void;
  /** `land` only stages, so no outcome can name a commit. */
  stages?: boolean;
}

export interface FixResult extends Omit<Outcome, 'status'> {
  id: string;
  label?: string;
  title: string;
  status: Status | 'Planned';
  diff?: string;
}

const STALE_DAYS = 7;
const TRAILER = 'Qvac-Fix';

function staleness(
  repository: Repository,
  { commit, date, staleDays = STALE_DAYS }: FixReport,
  start: string,
): string | undefined {
  const days = Math.floor((Date.now() - Date.parse(date ?? '')) / 86_400_000);
  if (days > staleDays) return `it is ${days} days old`;
  return commit && repository.findCommit(commit) !== start
    ? `it was made at ${commit.slice(0, 7)}, and the branch is at ${start.slice(0, 7)}`
    : undefined;
}

const isIgnored = (tree: Worktree, paths: string[]): boolean =>
  tree.attempt(['check-ignore', '--', ...paths], { env: { GIT_LITERAL_PATHSPECS: '0' } }).status === 0;

const changesSince = (tree: Worktree, commit: string): Done['files'] =>
  chunks(splitZero(tree.bytes(['diff-tree', '-r', '-z', '--name-status', commit, 'HEAD'])), 2) as Done['files'];

class Fixer {
  constructor(
    private readonly tree: Worktree,
    private readonly options: FixOptions,
  ) {}

  /** The baseline runs before the first fix, and not at all if there is none. */
  private readonly proof = once(async () => Proof.start(await this.suite()));
  private readonly suite = once(() => Suite.prepare(this.tree, this.options.config.tests, this.options.log));

  async work(task: Task): Promise<Omit<FixResult, 'id' | 'title'>> {
    const { tree, options } = this;
    const [before, codebase] = [tree.head(), new Codebase(tree.snapshot())];
    const proposal = await task.propose({
      tree,
      codebase,
      start: new Snapshot(tree, { commit: options.start }),
      claude: options.claude,
      typesAt: options.dryRun ? undefined : async (path, places) => typesAt(await this.suite(), path, places),
    });
    if ('status' in proposal) {
      // A run that was killed may have committed a fix and not recorded it.
      const own =
        proposal.status === 'Fixed (pre-existing)' &&
        tree.ask(['log', '-1', '--format=%H', '-F', `--grep=${TRAILER}: [${task.id}]`, 'HEAD']);
      return own ? { status: 'Fixed', reason: tree.text(['log', '-1', '--format=%s', own]), commit: own } : proposal;
    }
    const diff = this.diffOf(proposal, before);
    if (typeof diff !== 'string') return diff;
    if (options.dryRun)
      return { status: 'Planned', reason: `${proposal.summary} (${proposal.guided ? 'guided' : 'automatic'}).`, diff };
    const isApproved = !proposal.guided || (await options.approve(proposal.summary, diff));
    if (isApproved === undefined) return skipped(`It needs someone's agreement: ${proposal.summary}.`);
    if (!isApproved) return { status: "Won't fix", reason: `It was declined: ${proposal.summary}.` };
    const outcome = await this.attempt(task, proposal, codebase);
    if (outcome.commit) options.land(tree);
    else tree.resetTo(before);
    return outcome;
  }

  private diffOf({ edits }: Proposal, before: string): string | Outcome {
    const { tree } = this;
    const paths = Object.keys(edits);
    try {
      if (isIgnored(tree, paths)) return skipped('Git ignores the file, so it cannot be committed.');
      tree.write(edits);
      tree.text(['add', '--all', '--', ...paths]);
      return tree.text(['diff-index', '--cached', '-p', '--no-ext-diff', before]);
    } catch (error) {
      if (error instanceof UsageError) return skipped(`Refused: ${error.message}.`);
      throw error;
    } finally {
      tree.resetTo(before);
    }
  }

  private async attempt(
    task: Task,
    { edits, summary, subject = summary, preserving, typesOnly, partial, confirm }: Proposal,
    codebase: Codebase,
  ): Promise<Outcome> {
    const { tree } = this;
    const [proof, files] = [await this.proof(), Object.keys(edits)];
    const harm = await proof.before(files);
    if (typeof harm === 'string') return skipped(harm);
    if (typesOnly && !proof.hasTypeCheck(files))
      return skipped('Only a type check could show this fix, and none was found. Set tests.typeCheck.');
    const net =
      preserving && !typesOnly
        ? await addSafetyNet(
            proof.suite,
            codebase,
            files.filter((path) => codebase.snapshot.has(path)),
          )
        : [];
    tree.resetTo('HEAD');
    tree.write(edits);
    const commit = tree.save(`${subject}\n\n${TRAILER}: [${task.id}]\n`);
    const after = new Codebase(tree.snapshot());
    const unparsable = Object.keys(edits).find(
      (path) =>
        /\.[mc]?[jt]sx?$/.test(path) &&
        (after.file(path)?.unread.length ?? 0) > (codebase.file(path)?.unread.length ?? 0),
    );
    const problem =
      (unparsable && `It left ${unparsable} with a syntax error.`) ??
      (await confirm?.(after)) ??
      ((await proof.suite.only(net)).status === 'failed' ? 'It changed a recorded result.' : await harm());
    if (problem) return { status: 'Attempted, reverted', reason: problem };
    const unloaded = typesOnly ? undefined : await proof.unloaded(files);
    if (unloaded)
      return skipped(`No test loads ${unloaded}, so nothing would show that the fix is sound. Add a test that does.`);
    return {
      status: partial ? 'Partially fixed' : 'Fixed',
      reason: `${summary}${partial ? `; but ${partial}` : ''}.`,
      commit,
    };
  }
}

/** Works through a report by severity, and writes each outcome back as soon as it is known. */
export async function applyFixes(repository: Repository, report: FixReport, options: FixOptions): Promise<FixResult[]> {
  const { only, log, start, dryRun } = options;
  const unknown = only.filter((name) => !report.tasks.some(({ id, label }) => name === id || name === label));
  if (unknown.length) throw new UsageError(`The report lists no ${listOf(unknown)}. A dry run shows its ids.`);
  const stale = staleness(repository, report, start);
  if (stale) log.warn(`The report may be stale: ${stale}. Each entry is checked against the code first.`);
  const tasks = report.tasks
    .filter(({ id, label = id }) => !only.length || only.includes(id) || only.includes(label))
    .sort((a, b) => rankOf(a.severity) - rankOf(b.severity));
  return inWorktree(repository, start, async (tree) => {
    const [fixer, results] = [new Fixer(tree, options), [] as FixResult[]];
    const done: Done[] = [];
    for (const task of tasks) {
      const { id, label, title, recorded } = task;
      const before = tree.head();
      const outcome = recorded && recorded.status !== 'Skipped' ? recorded : await fixer.work(task);
      if (outcome !== recorded)
        done.push({ ...(outcome as Outcome), title, severity: task.severity, files: changesSince(tree, before) });
      if (options.stages && tree.head() !== before)
        Object.assign(outcome, { commit: undefined, reason: `${outcome.reason} It is staged.` });
      const isKnown =
        recorded?.status === outcome.status && [outcome.reason, plain(outcome.reason)].includes(recorded.reason);
      if (!isKnown && !dryRun)
        report.record(id, {
          ...(outcome as Outcome),
          date: `${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC`,
          commit: outcome.commit ?? (options.stages ? undefined : tree.head()),
        });
      results.push({ id, label, title, ...outcome });
    }
    const closing = (done.some(({ files }) => files.length) && report.closing?.(done, tree.snapshot())) || {};
    if (Object.keys(closing).length && !isIgnored(tree, Object.keys(closing))) {
      tree.write(closing);
      tree.save('Record the fixes\n');
      options.land(tree);
    }
    return results;
  });
}
