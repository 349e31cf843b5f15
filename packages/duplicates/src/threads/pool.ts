import { randomUUID } from 'node:crypto';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { once } from '@qvac/core/collections';
import type { Entry, Revision, Snapshot } from '@qvac/core/git/snapshot';
import { planFor } from './batches.js';
import { claimed, type Errand, type Offer, type Order } from './job-queue.js';
import { SharedOutlines } from './outlines.js';
import { takeThread, threadLimit } from './workers.js';

type Job = (items: never[]) => Promise<unknown[]>;
type Item<J extends Job> = Parameters<J>[0][number];
type Result<J extends Job> = Awaited<ReturnType<J>>[number];

/** What a stage needs of the pool: that it runs these jobs on one revision. */
export interface Runner<Jobs extends Record<string, Job>> {
  readonly snapshot: Snapshot;
  /** By path, the outlines from a register. */
  readonly outlines: Map<string, string>;
  run<J extends keyof Jobs>(
    job: J,
    items: Item<Jobs[J]>[],
    onDone?: (result: Result<Jobs[J]>) => void,
  ): Promise<Result<Jobs[J]>[]>;
}

/** The first message to a thread. Orders follow. */
export interface WorkerSetup {
  root: string;
  access: NodeJS.ProcessEnv;
  revision: Revision;
  entries: Map<string, Entry>;
  channel: string;
}

/** A thread takes about as long to warm up as this much work takes. */
const ITEMS_PER_THREAD = { analyse: 48, declare: 300, compare: 400, replay: 400 };

export type JobName = keyof typeof ITEMS_PER_THREAD;
const LARGEST_BATCH = { analyse: 5, declare: 16, compare: 24, replay: 4 };

/** Spreads work over the cores. The main thread is one of them, and does small jobs alone. */
export class Pool<Jobs extends Record<JobName, Job> & Record<string, Job>> {
  readonly outlines = new Map<string, string>();
  private readonly shared = new SharedOutlines();
  private readonly channel = randomUUID();
  private readonly workers: Worker[] = [];
  private readonly own = once(() => this.load(this.shared));
  private receive: (batch: number, results: unknown[]) => void = () => {};
  private fail: (error: unknown) => void = () => {};
  private readonly errands: { resolve(result: unknown): void; reject(error: unknown): void }[] = [];
  private crash: Error | undefined;

  constructor(
    readonly snapshot: Snapshot,
    private readonly load: (outlines: SharedOutlines) => Promise<Jobs>,
  ) {}

  /** Starts a thread ahead of its work, so that it warms up while this one does something else. */
  prepare(): void {
    this.grow(1);
  }

  get hasThreads(): boolean {
    return this.workers.length > 0;
  }

  /** Gives one item to the first thread, or does it here if there is none. That thread takes no batch until it is done. */
  async send<J extends keyof Jobs & string>(job: J, item: Item<Jobs[J]>): Promise<Result<Jobs[J]>> {
    const [worker] = this.workers;
    if (this.crash) throw this.crash;
    if (!worker) return (await ((await this.own())[job] as Job)([item] as never))[0] as Result<Jobs[J]>;
    return new Promise((resolve, reject) => {
      const errand = this.errands.push({ resolve: resolve as (result: unknown) => void, reject }) - 1;
      worker.postMessage({ errand, job, item } satisfies Errand);
    });
  }

  run<J extends JobName>(
    job: J,
    items: Item<Jobs[J]>[],
    onDone: (result: Result<Jobs[J]>) => void = () => {},
  ): Promise<Result<Jobs[J]>[]> {
    if (!items.length) return Promise.resolve([]);
    this.grow(Math.floor(items.length / ITEMS_PER_THREAD[job]));
    const isByFile = job === 'analyse';
    const weights = items.map((item) => (isByFile ? this.snapshot.sizeOnDisk((item as { path: string }).path) : 1));
    const { batches, turns } = planFor(weights, this.workers.length + 1, LARGEST_BATCH[job]);
    const offers = batches.map((own, batch): Offer => ({ batch, items: own.map((n) => items[n]) }));
    const claims = new Int32Array(new SharedArrayBuffer(offers.length * 4));
    const offersTo = (thread: number): Offer[] =>
      (turns[thread] as number[])
        // Profiles take long to copy, so a worker is sent only its own stretch of them.
        .slice(0, thread && !isByFile ? -offers.length : undefined)
        .map((batch) => offers[batch] as Offer);
    const outlines = isByFile ? this.outlines : undefined;
    for (const [n, worker] of this.workers.entries())
      worker.postMessage({ job, claims, offers: offersTo(n + 1), outlines } satisfies Order);
    return new Promise((resolve, reject) => {
      const results = new Array<Result<Jobs[J]>>(items.length);
      let left = offers.length;
      this.fail = reject;
      this.receive = (batch, found) => {
        for (const [n, result] of (found as Result<Jobs[J]>[]).entries()) {
          results[batches[batch]?.[n] as number] = result;
          onDone(result);
        }
        if (--left === 0) resolve(results);
      };
      this.work({ job, claims, offers: offersTo(0), outlines }).catch(reject);
    });
  }

  async close(): Promise<void> {
    this.shared.leave();
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }

  private async work(order: Order): Promise<void> {
    const jobs = await this.own();
    this.shared.learn(order.outlines ?? []);
    for (const { batch, items } of claimed(order, this.shared.parsed)) {
      this.receive(batch, await jobs[order.job](items as never));
      await yieldTurn();
    }
  }

  private grow(wanted: number): void {
    const { repository, revision } = this.snapshot;
    while (this.workers.length < Math.min(wanted, threadLimit())) {
      const worker = takeThread();
      this.shared.join(this.channel);
      worker.postMessage({
        root: repository.root,
        access: repository.access,
        revision,
        entries: this.snapshot.entries(),
        channel: this.channel,
      } satisfies WorkerSetup);
      this.workers.push(
        worker
          .on('message', ({ errand, batch, results }) =>
            errand === undefined ? this.receive(batch, results) : this.errands[errand]?.resolve(results[0]),
          )
          .on('error', (error) => {
            this.crash = error;
            for (const { reject } of this.errands) reject(error);
            this.fail(error);
          }),
      );
    }
  }
}
