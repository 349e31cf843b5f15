import type { Claude } from '@qvac/core/claude/client';
import { unique } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import { ServiceError } from '@qvac/core/errors';
import { diffSnapshots } from '@qvac/core/git/diff';
import { ensureCommits, ensureHistory } from '@qvac/core/git/fetch';
import type { Repository } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { GitHub } from '@qvac/core/github/client';
import { remoteFor } from '@qvac/core/github/connection';
import type { PullRequest } from '@qvac/core/github/pulls';
import type { Log } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { clustersNear, type RegisterSource } from '@qvac/duplicates/change/copies';
import { blockers, collect } from './collect.js';
import { History } from './commented-lines.js';
import { addedLines, elsewhere } from './elsewhere.js';
import { type Court, judge } from './model-verdict.js';
import { actionsFor, blocksMerge, type Item, isLeft, itemOf, ordered, type Plan } from './plan.js';
import { type Point, sortComments } from './points.js';

export interface TriageOptions {
  config: Config;
  log: Log;
  claude?: Claude;
  register?: RegisterSource;
}

async function judged(court: Court | undefined, point: Point, item: Item): Promise<{ item: Item; pattern?: string }> {
  if (!court || !isLeft(item)) return { item };
  const answer = await judge(court, point, item);
  if (typeof answer === 'string')
    return { item: { ...item, evidence: [...item.evidence, `Claude's verdict is missing: ${answer}.`] } };
  return {
    item: {
      ...item,
      // A question waits until someone has sent the answer, whatever the model makes of it.
      verdict: item.verdict === 'question' && answer.verdict !== 'valid' ? 'question' : answer.verdict,
      reply: point.answered ? undefined : answer.reply,
      evidence: [answer.reason, ...item.evidence],
    },
    pattern: answer.pattern || undefined,
  };
}

export async function triage(
  repository: Repository,
  github: GitHub,
  pull: PullRequest,
  { config, log, claude, register }: TriageOptions,
): Promise<Plan> {
  const createdAt = new Date().toISOString();
  const discussion = await collect(github, pull);
  const { points, dropped, counts } = sortComments(discussion);
  const remote = remoteFor(repository, github.connection);
  ensureHistory(repository, remote, [pull.base.sha, pull.head.sha]);
  for (const commit of unique(points.flatMap(({ thread }) => thread?.comments[0]?.commit ?? []))) {
    try {
      ensureCommits(repository, remote, [commit]);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      log.warn(`The commit ${commit.slice(0, 7)} is gone, so comments made on it cannot be traced.`);
    }
  }
  const [base, head, settings] = [repository.mergeBase(pull.base.sha, pull.head.sha), pull.head.sha, pull.base.sha].map(
    (commit) => new Snapshot(repository, { commit }),
  ) as [Snapshot, Snapshot, Snapshot];
  const [files, history, blocking] = [
    diffSnapshots(base, head),
    new History(head, pull.head.sha),
    blockers(discussion),
  ];
  const court = claude && { claude, head, pull, changed: files.map(({ path }) => path), language: config.language };
  const results = await Promise.all(
    points.map((point) =>
      judged(
        court,
        point,
        itemOf(
          point,
          point.thread && history.fateOf(point.thread, point.suggestion),
          blocking,
          blocksMerge(point, points, blocking),
        ),
      ),
    ),
  );

  const stands = ({ verdict }: Item): boolean => verdict === 'valid' || verdict === 'open';
  const commented = files.filter(({ path }) => results.some(({ item }) => stands(item) && item.file === path));
  const clusters = commented.length
    ? await clustersNear({ base, head, settings, files: commented, config, register }, log)
    : [];
  const added = addedLines(head, files);
  const masker = claude?.masker ?? new Masker();
  await masker.learn(
    'comments.txt',
    results.map(({ item }) => [item.message, item.excerpt?.text, item.suggestion].join('\n')).join('\n'),
  );
  const items = masker.data(
    ordered(
      results.map(({ item, pattern }) => ({
        ...item,
        elsewhere: stands(item) ? elsewhere(item, pattern, added, clusters) : undefined,
      })),
    ),
  );
  const firsts = items.filter(({ repeats }) => !repeats);
  const target = { repo: `${github.connection.owner}/${github.connection.repo}`, pr_number: pull.number };
  return {
    version: 1,
    kind: 'feedback',
    ...target,
    commit: pull.head.sha,
    createdAt,
    funnel: {
      ...counts,
      points: items.length,
      repeats: items.length - firsts.length,
      settled: firsts.filter((item) => !isLeft(item)).length,
      left: firsts.filter(isLeft).length,
    },
    changesRequestedBy: blocking,
    actions: actionsFor(items, target),
    items,
    dropped,
    seen: discussion.threads.flatMap(({ comments }) => comments.map(({ databaseId }) => databaseId)),
    model: claude?.report(),
  };
}
