import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { Repository } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import { type Jobs, jobsFor } from './jobs.js';
import { claimed, type Errand, type Order } from './threads/job-queue.js';
import { SharedOutlines } from './threads/outlines.js';
import type { WorkerSetup } from './threads/pool.js';

/** A thread of the pool. An error here ends the thread, and the pool throws it. */
export async function main(): Promise<void> {
  const messages = on(parentPort as MessagePort, 'message');
  // Starts the sandbox, as the first order is seldom here yet.
  await sandboxed(() => {});
  const [{ root, access, revision, entries, channel }]: [WorkerSetup] = (await messages.next()).value;
  const outlines = new SharedOutlines();
  outlines.join(channel);
  const jobs = jobsFor(new Snapshot(new Repository(root, access), revision, entries), outlines);
  for await (const [order] of messages) {
    if ('errand' in order) {
      const { errand, job, item } = order as Errand;
      parentPort?.postMessage({ errand, results: await jobs[job as keyof Jobs]([item] as never) });
      continue;
    }
    const { job, outlines: given = [] } = order as Order;
    outlines.learn(given);
    for (const { batch, items } of claimed(order, outlines.parsed))
      parentPort?.postMessage({ batch, results: await jobs[job](items as never) });
  }
}
