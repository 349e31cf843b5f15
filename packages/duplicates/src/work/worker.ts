import { parentPort, workerData } from 'node:worker_threads';
import { Repository } from '@qvac/core/git/repository';
import { type Entry, type Revision, Snapshot } from '@qvac/core/git/snapshot';
import { type Jobs, jobsFor } from './jobs.js';

export interface WorkerSetup {
  root: string;
  revision: Revision;
  entries: Map<string, Entry>;
}

/** A thread of the pool. An error here ends the thread, and the pool throws it. */
export async function main(): Promise<void> {
  const { root, revision, entries } = workerData as WorkerSetup;
  const jobs = jobsFor(new Snapshot(new Repository(root), revision, entries));
  parentPort?.on('message', async ({ job, batch }: { job: keyof Jobs; batch: never }) =>
    parentPort?.postMessage(await jobs[job](batch)),
  );
  parentPort?.postMessage('ready');
}
