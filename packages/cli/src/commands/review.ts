import { existsSync } from 'node:fs';
import { configForChange } from '@qvac/core/config/repair';
import type { Config } from '@qvac/core/config/schema';
import { ServiceError, UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import type { GitHub } from '@qvac/core/github/client';
import { configAt } from '@qvac/core/github/pulls';
import { isUnder } from '@qvac/core/text/globs';
import { plural, splitList } from '@qvac/core/text/words';
import { readCoverageReport } from '@qvac/proof/reach/reports';
import { gatherChange } from '@qvac/review/change/change';
import { type Selection, selectRange } from '@qvac/review/change/selection';
import { readLintReport } from '@qvac/review/checks/lint/report';
import { type Choice, publishReview } from '@qvac/review/publish/publish';
import { type PullReview, reviewPull } from '@qvac/review/pull-request';
import { wordsFor } from '@qvac/review/render/labels';
import type { Site } from '@qvac/review/render/links';
import { renderOverview } from '@qvac/review/render/overview';
import { renderSarif } from '@qvac/review/render/sarif';
import { renderText } from '@qvac/review/render/text';
import { failsOn, type ReviewResult } from '@qvac/review/result';
import { type ReviewOptions, reviewChange } from '@qvac/review/review';
import { type CommonFlags, finishClaude, requireToken, Session } from '../session.js';
import { isInteractive, paint, print, say, terminalLog } from '../terminal.js';
import { askChoice, parsePick } from './pick.js';

interface Flags extends CommonFlags, Selection {
  path?: string[];
  title?: string;
  bodyFile?: string;
  only?: string;
  lintReport?: string[];
  coverageReport?: string[];
  register?: string;
  post?: boolean;
  pick?: string;
  note?: string;
  yes?: boolean;
}

type Options = ReviewOptions & { paths: string[] };
type Reviewed = { result: ReviewResult; config: Config; site?: Site };

const CONFIG_FLAGS = {
  failOn: 'review.failOn',
  event: 'review.event',
  language: 'language',
  focus: 'review.focus',
  minCoveredPercent: 'proof.minCoveredPercent',
  maxCopiedPercent: 'review.maxCopiedPercent',
};

async function post(github: GitHub, review: PullReview, flags: Flags): Promise<void> {
  const { findings } = review.result;
  const { inlineSeverity } = review.change.config.review;
  const where = github.webUrl(`/pull/${review.pull.number}`);
  let choice: Choice | undefined = {
    ...(flags.pick !== undefined && parsePick(flags.pick, findings, inlineSeverity)),
    note: flags.note,
  };
  if (isInteractive() && !flags.yes && flags.pick === undefined)
    choice = await askChoice(findings, inlineSeverity, where, flags.note);
  if (!choice) return say('Nothing was posted.');
  const { status, comments, url } = await publishReview(github, review, terminalLog, choice);
  if (status === 'read-only')
    throw new ServiceError(
      'Nothing was posted: the token may not write to this pull request. Give it "pull-requests: write".',
    );
  say(
    status === 'stale'
      ? 'The pull request got a new commit during the review. Run the review again.'
      : `Posted ${plural(comments, 'new inline comment')}: ${url ?? where}`,
  );
}

async function reviewRemote(
  session: Session,
  reference: string | undefined,
  flags: Flags,
  options: Options,
  body?: string,
): Promise<Reviewed> {
  if (flags.base || flags.head || flags.staged || flags.unstaged || flags.full)
    throw new UsageError(
      'A pull request has its own base and head. Leave out --base, --head, --staged, --unstaged and --full.',
    );
  const source = session.configSource(CONFIG_FLAGS);
  const { github, pull } = await session.pull(reference);
  if (flags.post) requireToken(github);
  const config = configAt(session.repository(), github, pull.base.sha, source, pull.head.sha);
  const review = await reviewPull(
    session.repository(),
    github,
    { ...pull, title: flags.title ?? pull.title, body: body ?? pull.body },
    config,
    { ...options, claude: await session.claude(config) },
  );
  if (flags.post && !flags.dryRun) await post(github, review, flags);
  return { ...review, config };
}

async function reviewLocal(session: Session, flags: Flags, options: Options, body?: string): Promise<Reviewed> {
  const range = selectRange(session.repository(), flags);
  const unknown = options.paths.find(
    (scope) => scope && ![range.head, range.base].some((side) => side.paths().some((path) => isUnder(path, scope))),
  );
  if (unknown)
    throw new UsageError(`The repository has no file or folder ${unknown}, or git ignores it. Check the path.`);
  const config = configForChange(range.settings, () => range.head, session.configSource(CONFIG_FLAGS));
  return {
    config,
    result: await reviewChange(await gatherChange(range, config, { title: flags.title, body }, options.paths), {
      ...options,
      claude: await session.claude(config),
    }),
  };
}

export async function review(target: string | undefined, flags: Flags): Promise<void> {
  const session = new Session(flags);
  const isPath = target !== undefined && !/^#?\d+$/.test(target) && existsSync(session.file(target));
  const reference = isPath ? undefined : target;
  const body = flags.bodyFile === undefined ? undefined : readUserFile(session.file(flags.bodyFile), 'description');
  const options = {
    log: terminalLog,
    register: session.registerSource(flags.register),
    only: splitList(flags.only ?? ''),
    coverage: flags.coverageReport?.map((path) => readCoverageReport(session.file(path))),
    lint: flags.lintReport?.flatMap((path) => readLintReport(session.file(path))),
    paths: [...(flags.path ?? []), ...(isPath ? [target] : [])].map((path) => session.scope(path)),
  };
  const { result, config, site } =
    reference || flags.post
      ? await reviewRemote(session, reference, flags, options, body)
      : await reviewLocal(session, flags, options, body);
  const renderers: Record<string, () => string | object> = {
    text: () => renderText(result, paint),
    markdown: () =>
      renderOverview(result, { words: wordsFor(config.language), site, maxChars: Number.MAX_SAFE_INTEGER }),
    sarif: () => renderSarif(result),
  };
  print(renderers[flags.format]?.() ?? result);
  if (failsOn(result, config.review.failOn)) process.exitCode = 1;
  finishClaude(result.model, flags.format);
}
