import { once as nextEvent } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { bundleFolder } from '@qvac/core/bundle-folder';
import { chunks, once } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Jobs } from './jobs.js';
import type { WorkerSetup } from './worker.js';

type Item<J extends keyof Jobs> = Parameters<Jobs[J]>[0][number];
type Result<J extends keyof Jobs> = Awaited<ReturnType<Jobs[J]>>[number];
type Runner = (job: keyof Jobs, batch: unknown[]) => Promise<unknown[]>;

/** A thread takes about as long to warm up as this many files take to read. */
const ITEMS_PER_THREAD = { analyse: 48, compare: 400, replay: 400 };
const BATCH = { analyse: 6, compare: 24, replay: 8 };

/** Spreads work over the cores. The main thread is one of them, and does small jobs alone. */
export class Pool {
  private readonly threads: { worker: Worker; ready: Promise<unknown> }[] = [];
  private readonly own = once(async () => (await import('./jobs.js')).jobsFor(this.snapshot));

  constructor(readonly snapshot: Snapshot) {}

  async run<J extends keyof Jobs>(
    job: J,
    items: Item<J>[],
    onDone: (result: Result<J>) => void = () => {},
  ): Promise<Result<J>[]> {
    if (!items.length) return [];
    this.grow(Math.floor(items.length / ITEMS_PER_THREAD[job]));
    const batches = chunks(items, BATCH[job]);
    const results: Result<J>[][] = [];
    // Neighbouring files share helpers, so each thread keeps to a stretch of its own, and then takes from the end of the longest.
    const stretches = chunks([...batches.keys()], Math.ceil(batches.length / (this.threads.length + 1)));
    const drain = async (run: Runner, own: number): Promise<void> => {
      const take = (): number | undefined =>
        stretches[own]?.shift() ?? stretches.toSorted((a, b) => b.length - a.length)[0]?.pop();
      for (let next = take(); next !== undefined; next = take()) {
        results[next] = (await run(job, batches[next] as unknown[])) as Result<J>[];
        results[next]?.forEach(onDone);
      }
    };
    const here: Runner = async (name, batch) => {
      // Lets the other threads' results in, so that they get more work.
      await yieldTurn();
      return (await this.own())[name](batch as never);
    };
    const there = this.threads.map(async ({ worker, ready }, n) => {
      await ready;
      const waiting: ((value: unknown[]) => void)[] = [];
      const receive = (value: unknown[]): void => waiting.shift()?.(value);
      worker.on('message', receive);
      const send: Runner = (name, batch) =>
        new Promise((resolve) => {
          waiting.push(resolve);
          worker.postMessage({ job: name, batch });
        });
      // Several batches are in flight, since the main thread answers only between its own.
      await Promise.race([Promise.all([0, 1, 2].map(() => drain(send, n + 1))), this.crashed]);
      worker.off('message', receive);
    });
    await Promise.all([drain(here, 0), ...there]);
    return results.flat() as Result<J>[];
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.splice(0).map(({ worker }) => worker.terminate()));
  }

  private crash: (error: unknown) => void = () => {};
  private readonly crashed = new Promise<never>((_, reject) => {
    this.crash = reject;
  });

  private grow(wanted: number): void {
    const folder = bundleFolder();
    const { repository, revision } = this.snapshot;
    while (folder && this.threads.length < Math.min(wanted, availableParallelism() - 1)) {
      const workerData: WorkerSetup = { root: repository.root, revision, entries: this.snapshot.entries() };
      const worker = new Worker(join(folder, 'worker.js'), {
        workerData,
        resourceLimits: { maxYoungGenerationSizeMb: 96 },
      });
      this.threads.push({ worker: worker.on('error', this.crash), ready: nextEvent(worker, 'message') });
    }
  }
}
