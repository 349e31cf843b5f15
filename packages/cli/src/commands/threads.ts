import { parseText } from '@qvac/core/config/settings';
import { UsageError } from '@qvac/core/errors';
import { readUserFile } from '@qvac/core/files/user-file';
import type { GitHub } from '@qvac/core/github/client';
import { ownLogin } from '@qvac/core/github/identity';
import { listReviews } from '@qvac/core/github/reviews';
import { listThreads, setThreadResolved } from '@qvac/core/github/threads';
import { LIMITS } from '@qvac/core/limits';
import { printable } from '@qvac/core/output/terminal';
import { renderReviews, renderRows } from '@qvac/feedback/threads/render';
import { type Filters, REVIEW_STATES, rowsOf, viewOf } from '@qvac/feedback/threads/view';
import {
  addToReview,
  pendingReview,
  replyTo,
  startReview,
  submitReview,
  threadById,
} from '@qvac/feedback/threads/write';
import * as z from 'zod';
import { type CommonFlags, requireToken, Session } from '../session.js';
import { paint, print } from '../terminal.js';

type Flags = CommonFlags &
  Partial<
    Record<
      | 'reviewer'
      | 'states'
      | 'tail'
      | 'threadId'
      | 'reviewId'
      | 'body'
      | 'bodyFile'
      | 'path'
      | 'line'
      | 'startLine'
      | 'side'
      | 'event',
      string
    >
  > &
  Partial<
    Record<'unresolved' | 'notOutdated' | 'not_outdated' | 'includeCommentNodeId' | 'mine' | 'post' | 'apply', boolean>
  >;

interface Job {
  github: GitHub;
  number: number;
  commit: string;
  flags: Flags;
  body?: string;
}
interface Result {
  data: object;
  text: string;
}

const filtersOf = (flags: Flags): Filters => ({
  ...flags,
  notOutdated: flags.notOutdated || flags.not_outdated,
  states: parseText(
    z.array(z.enum(REVIEW_STATES)).default([]),
    flags.states?.toUpperCase().replaceAll('-', '_'),
    '--states',
  ),
  tail: parseText(z.int().min(0).default(0), flags.tail, '--tail'),
});

function needBody({ body }: Job): string {
  if (!body?.trim()) throw new UsageError('Give the text with --body or --body-file.');
  if (body.length > LIMITS.commentChars)
    throw new UsageError(`The text has ${body.length} characters. Shorten it to ${LIMITS.commentChars}.`);
  return body;
}

/** Does the write with --post, and otherwise only names it. */
async function write({ flags }: Job, what: string, act: () => Promise<object>): Promise<Result> {
  if (!flags.post && !flags.apply)
    return { data: { dry_run: true, would: what }, text: printable(`This would ${what}. Add --post to do it.`) };
  return { data: await act(), text: printable(`Done: ${what}.`) };
}

const setResolved =
  (resolved: boolean) =>
  async (job: Job): Promise<Result> => {
    const { id } = threadById(await listThreads(job.github, job.number), job.flags.threadId ?? '', job.number);
    return write(job, `${resolved ? 'resolve' : 'reopen'} ${id}`, async () => {
      await setThreadResolved(job.github, id, resolved);
      return { thread_node_id: id, is_resolved: resolved };
    });
  };

async function view({ github, number }: Job, filters: Filters): Promise<Result> {
  const reviews = viewOf(await listReviews(github, number), await listThreads(github, number), filters);
  return { data: { reviews }, text: renderReviews(reviews, paint) };
}

const JOBS = {
  view: (job) => view(job, filtersOf(job.flags)),
  async list({ github, number, flags }) {
    const rows = rowsOf(
      await listThreads(github, number),
      filtersOf(flags),
      flags.mine ? await ownLogin(github) : undefined,
    );
    return { data: rows, text: renderRows(rows) };
  },
  async reply(job) {
    const [body, thread] = [
      needBody(job),
      threadById(await listThreads(job.github, job.number), job.flags.threadId ?? '', job.number),
    ];
    return write(job, `reply in ${thread.id}`, async () => ({
      thread_id: thread.id,
      comment_id: (await replyTo(job.github, job.number, thread, body)).id,
    }));
  },
  resolve: setResolved(true),
  unresolve: setResolved(false),
  start: (job) =>
    write(job, 'start a pending review', async () => ({
      id: (await startReview(job.github, job.number, job.commit)).node_id,
      state: 'PENDING',
    })),
  async add(job) {
    const { github, number, flags } = job;
    const [path, line] = [flags.path ?? '', parseText(z.int().min(1), flags.line, '--line')];
    const side = parseText(z.enum(['LEFT', 'RIGHT']).default('RIGHT'), flags.side?.toUpperCase(), '--side');
    const start = parseText(z.int().min(1).max(line).default(line), flags.startLine, '--start-line');
    const comment = {
      path,
      line,
      side,
      body: needBody(job),
      ...(start < line && { start_line: start, start_side: side }),
    };
    const review = await pendingReview(github, number, flags.reviewId);
    return write(job, `add a comment at ${path}:${line} to your pending review`, async () => ({
      id: await addToReview(github, number, review, comment),
      path,
      line,
      is_outdated: false,
    }));
  },
  async preview(job) {
    await pendingReview(job.github, job.number, job.flags.reviewId);
    return view(job, { states: ['PENDING'] });
  },
  async submit(job) {
    const event = parseText(
      z.enum(['COMMENT', 'APPROVE', 'REQUEST_CHANGES']).default('COMMENT'),
      job.flags.event?.toUpperCase().replace('-', '_'),
      '--event',
    );
    const review = await pendingReview(job.github, job.number, job.flags.reviewId);
    return write(job, `submit your review as ${event}`, async () => ({
      id: review.node_id,
      state: (await submitReview(job.github, job.number, review, event, job.body)).state,
    }));
  },
} satisfies Record<string, (job: Job) => Promise<Result>>;

export type ThreadJob = keyof typeof JOBS;

export async function threads(name: ThreadJob, reference: string | undefined, flags: Flags): Promise<void> {
  const session = new Session(flags);
  const body = flags.bodyFile ? readUserFile(session.file(flags.bodyFile), 'text') : flags.body;
  const { github, pull } = await session.pull(reference);
  requireToken(github);
  const { data, text } = await JOBS[name]({ github, number: pull.number, commit: pull.head.sha, flags, body });
  print(flags.format === 'json' ? data : text);
}
