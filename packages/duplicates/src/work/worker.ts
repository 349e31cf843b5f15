import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { Repository } from '@qvac/core/git/repository';
import { type Entry, type Revision, Snapshot } from '@qvac/core/git/snapshot';
import { claim, type Order } from './claims.js';
import { jobsFor } from './jobs.js';

/** The first message. Orders follow. */
export interface WorkerSetup {
  root: string;
  revision: Revision;
  entries: Map<string, Entry>;
}

/** A thread of the pool. An error here ends the thread, and the pool throws it. */
export async function main(): Promise<void> {
  const messages = on(parentPort as MessagePort, 'message');
  // Starts the sandbox, as the first order is seldom here yet.
  await sandboxed(() => {});
  const [{ root, revision, entries }]: [WorkerSetup] = (await messages.next()).value;
  const outlines = new Map<string, string>();
  const jobs = jobsFor(new Snapshot(new Repository(root), revision, entries), outlines);
  for await (const [order] of messages) {
    const { job, offers, claims, outlines: given = [] } = order as Order;
    for (const [path, outline] of given) outlines.set(path, outline);
    for (const offer of offers)
      if (claim(claims, offer))
        parentPort?.postMessage({ batch: offer.batch, results: await jobs[job](offer.items as never) });
  }
}
