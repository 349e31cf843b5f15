import { loadConfig } from '@qvac/core/config/load';
import { parseText } from '@qvac/core/config/settings';
import { UsageError } from '@qvac/core/errors';
import type { Severity } from '@qvac/core/findings';
import { SEVERITIES } from '@qvac/core/findings';
import { Snapshot } from '@qvac/core/git/snapshot';
import { ownJob } from '@qvac/core/github/own-job';
import { configAt } from '@qvac/core/github/pulls';
import { printable } from '@qvac/core/output/terminal';
import { verifyBranch } from '@qvac/merge/verify/local-branch';
import { queueOf } from '@qvac/merge/verify/preflight';
import { type AnswerTo, answersTo, type Person, QUESTIONS, type QuestionKey } from '@qvac/merge/verify/questions';
import { renderVerification, renderVerificationSarif, renderVerificationText } from '@qvac/merge/verify/render';
import type { Verification } from '@qvac/merge/verify/result';
import { failsAt } from '@qvac/merge/verify/result';
import { verifyPull } from '@qvac/merge/verify/verify';
import type { CoverageReport } from '@qvac/proof/reach/reports';
import { readCoverageReport } from '@qvac/proof/reach/reports';
import { isEventFromFork, refuseFork } from '@qvac/proof/suite/trust';
import * as z from 'zod';
import { type CommonFlags, finishClaude, requireToken, Session } from '../session.js';
import { ask, confirm, isInteractive, paint, print, say, terminalLog } from '../terminal.js';

type Flags = CommonFlags &
  Partial<
    Record<'decision' | 'onNewCommits' | 'onPendingCi' | 'onFailedCi' | 'reason' | 'base' | 'title' | 'failOn', string>
  > &
  Partial<Record<'post' | 'apply' | 'update' | 'merge' | 'resolveConflicts', boolean>> & { coverageReport?: string[] };

const CONFIG_FLAGS = {
  label: 'verify.readyLabel',
  days: 'verify.days',
  mergeMethod: 'verify.mergeMethod',
  testCommand: 'tests.command',
  budgetSeconds: 'proof.budgetSeconds',
  minCoveredPercent: 'proof.minCoveredPercent',
};

const person: Person = {
  write: ask,
  async choose(key, question, { review, folder } = {}) {
    const options: Record<string, string> = QUESTIONS[key];
    const extras = key === 'decision' ? ', v try it by hand, d show the review' : '';
    say(`\n${question}`);
    for (;;) {
      const typed = (
        await ask(
          `${Object.entries(options)
            .map((option) => option.join(' '))
            .join(', ')}${extras}: `,
        )
      ).toLowerCase();
      const answer = Object.entries(options).find((option) => option.includes(typed))?.[1];
      if (answer || typed === 'no')
        return (answer ?? (Object.values(options).at(-1) as string)) as AnswerTo<typeof key>;
      if (typed === 'd') say(review ?? 'There is no review.');
      if (typed === 'v' && folder)
        say(`The change is checked out in ${folder} until you answer. Edits made there are not kept.`);
    }
  },
};

const thresholdOf = ({ failOn }: Flags): Severity | 'never' =>
  parseText(z.enum([...SEVERITIES, 'never']).default('never'), failOn, '--fail-on');
const reportsOf = (session: Session, { coverageReport = [] }: Flags): CoverageReport[] =>
  coverageReport.map((path) => readCoverageReport(session.file(path)));

function show(result: Verification, flags: Flags): void {
  const renderers: Record<string, () => string | object> = {
    text: () => renderVerificationText(result, paint),
    markdown: () => renderVerification(result),
    sarif: () => renderVerificationSarif(result),
  };
  print(renderers[flags.format]?.() ?? result);
  if (result.outcome === 'not-merged' || failsAt(result, thresholdOf(flags))) process.exitCode = 1;
  finishClaude(result.model, flags.format);
}

async function verifyLocal(session: Session, base: string, flags: Flags): Promise<void> {
  if (flags.post || flags.apply || flags.merge || flags.decision || flags.update || flags.resolveConflicts)
    throw new UsageError(
      '--base works on a local branch, and writes nothing. To post, push or merge, name a pull request.',
    );
  refuseFork(process.env.GITHUB_EVENT_NAME, isEventFromFork(process.env));
  const repository = session.repository();
  const config = loadConfig(
    new Snapshot(repository, { commit: repository.commit(base) }),
    session.configSource(CONFIG_FLAGS),
  );
  const options = {
    config,
    log: terminalLog,
    reports: reportsOf(session, flags),
    claude: await session.claude(config),
  };
  show(await verifyBranch(repository, base, flags.title, options), flags);
}

async function verifyOne(session: Session, reference: string, flags: Flags): Promise<void> {
  const answer = <K extends QuestionKey>(key: K, text: string | undefined, flag: string): AnswerTo<K> | undefined =>
    parseText(z.enum(answersTo(key)).optional(), text, flag) as AnswerTo<K> | undefined;
  const answers = {
    newCommits: answer('newCommits', flags.onNewCommits, '--on-new-commits'),
    pendingCi: answer('pendingCi', flags.onPendingCi, '--on-pending-ci'),
    failedCi: answer('failedCi', flags.onFailedCi, '--on-failed-ci'),
    update: flags.update ? ('yes' as const) : undefined,
    decision: answer('decision', flags.decision ?? (flags.merge ? 'merge' : undefined), '--decision'),
  };
  if (!flags.apply && (answers.update || flags.resolveConflicts || (answers.decision ?? 'skip') !== 'skip'))
    throw new UsageError('Merging, pushing and rejecting write to GitHub. Add --apply.');
  const { github, pull } = await session.pull(reference);
  requireToken(github);
  refuseFork(process.env.GITHUB_EVENT_NAME, pull.fromFork);
  if (pull.fromFork && isInteractive() && !(await confirm("This runs a fork's tests on your machine. Go on?"))) return;
  const config = configAt(
    session.repository(),
    github,
    pull.base.sha,
    session.configSource(CONFIG_FLAGS),
    pull.head.sha,
  );
  const result = await verifyPull(session.repository(), github, pull, {
    config,
    answers,
    log: terminalLog,
    post: Boolean(flags.post || flags.apply),
    reason: flags.reason,
    reports: reportsOf(session, flags),
    resolveConflicts: flags.resolveConflicts,
    review: async (range) => (await import('@qvac/review/faults')).faultsIn(range, config, pull),
    claude: await session.claude(config),
    person: flags.apply && isInteractive() ? person : undefined,
    self: ownJob(),
  });
  show(result, flags);
  if (!flags.apply && isInteractive()) say('Add --apply to be asked whether to merge.');
}

export async function verify(reference: string | undefined, flags: Flags): Promise<void> {
  const session = new Session(flags);
  thresholdOf(flags);
  if (reference ? (flags.base ?? flags.title) : flags.title && !flags.base)
    throw new UsageError('Name a pull request, which has its own base and title, or give --base for a local branch.');
  if (flags.base) return verifyLocal(session, flags.base, flags);
  if (reference) return verifyOne(session, reference, flags);
  const settings = loadConfig(
    new Snapshot(session.repository(), 'worktree'),
    session.configSource(CONFIG_FLAGS),
  ).verify;
  for (;;) {
    const queue = (await queueOf(session.github(), settings)).map(({ number, title, author }) => ({
      number,
      title,
      author,
    }));
    if (flags.format === 'json') return print({ version: 1, queue });
    print(
      printable(
        queue.map(({ number, title, author }) => `#${number}  ${title}  (${author})`).join('\n') ||
          `No pull request of the last ${settings.days} days has the label ${settings.readyLabel}.`,
      ),
    );
    const chosen = queue.length && isInteractive() ? await ask('Number to verify, or q to quit: ') : '';
    if (!/^#?\d+$/.test(chosen)) return;
    await verifyOne(session, chosen, flags);
  }
}
