import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { bundleFolder } from '@qvac/core/bundle-folder';
import { chunks, once } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { claim, type Offer, type Order } from './claims.js';
import type { Jobs } from './jobs.js';
import type { WorkerSetup } from './worker.js';

type Item<J extends keyof Jobs> = Parameters<Jobs[J]>[0][number];
type Result<J extends keyof Jobs> = Awaited<ReturnType<Jobs[J]>>[number];

/** A thread takes about as long to warm up as this much work takes. */
const ITEMS_PER_THREAD = { analyse: 48, declare: 300, compare: 400, replay: 400 };
const BATCH = { analyse: 2, declare: 16, compare: 12, replay: 4 };

/** Spreads work over the cores. The main thread is one of them, and does small jobs alone. */
export class Pool {
  /** By path, the outlines from a register. */
  readonly outlines = new Map<string, string>();
  private readonly workers: Worker[] = [];
  private readonly own = once(async () => (await import('./jobs.js')).jobsFor(this.snapshot, this.outlines));
  private receive: (batch: number, results: unknown[]) => void = () => {};
  private fail: (error: unknown) => void = () => {};

  constructor(readonly snapshot: Snapshot) {}

  /** Starts a thread ahead of its work, so that it warms up while this one does something else. */
  prepare(): void {
    this.grow(1);
  }

  run<J extends keyof Jobs>(
    job: J,
    items: Item<J>[],
    onDone: (result: Result<J>) => void = () => {},
  ): Promise<Result<J>[]> {
    if (!items.length) return Promise.resolve([]);
    this.grow(Math.floor(items.length / ITEMS_PER_THREAD[job]));
    const offers = chunks<unknown>(items, BATCH[job]).map((own, batch): Offer => ({ batch, items: own }));
    const claims = new Int32Array(new SharedArrayBuffer(offers.length * 4));
    // Neighbouring files share helpers, so each thread starts on a stretch of its own, and then takes from the others' ends.
    const stretches = chunks(offers, Math.ceil(offers.length / (this.workers.length + 1)));
    const offersTo = (thread: number): Offer[] => [
      ...(stretches[thread] ?? []),
      ...(thread === 0 || job === 'analyse' ? offers.toReversed() : []),
    ];
    const outlines = job === 'analyse' ? this.outlines : undefined;
    for (const [n, worker] of this.workers.entries())
      worker.postMessage({ job, claims, offers: offersTo(n + 1), outlines } satisfies Order);
    return new Promise((resolve, reject) => {
      const results: Result<J>[][] = [];
      let left = offers.length;
      this.fail = reject;
      this.receive = (batch, found) => {
        results[batch] = found as Result<J>[];
        results[batch].forEach(onDone);
        if (--left === 0) resolve(results.flat() as Result<J>[]);
      };
      this.work({ job, claims, offers: offersTo(0) }).catch(reject);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }

  private async work({ job, claims, offers }: Order): Promise<void> {
    const jobs = await this.own();
    for (const offer of offers) {
      if (!claim(claims, offer)) continue;
      this.receive(offer.batch, await jobs[job](offer.items as never));
      await yieldTurn();
    }
  }

  private grow(wanted: number): void {
    const folder = bundleFolder();
    const { repository, revision } = this.snapshot;
    while (folder && this.workers.length < Math.min(wanted, availableParallelism() - 1)) {
      const workerData: WorkerSetup = {
        root: repository.root,
        revision,
        entries: this.snapshot.entries(),
      };
      const worker = new Worker(join(folder, 'worker.js'), { workerData });
      this.workers.push(
        worker
          .on('message', ({ batch, results }) => this.receive(batch, results))
          .on('error', (error) => this.fail(error)),
      );
    }
  }
}
