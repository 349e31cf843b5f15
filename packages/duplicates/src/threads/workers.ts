import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bundleFolder } from '@qvac/core/bundle-folder';

/** Young objects that fit in the processor's cache are quicker to collect. */
const LIMITS = { maxYoungGenerationSizeMb: 24 };

let spare: Worker | undefined;

/** How many threads can work beside the main one. From source there is no script for them. */
export const threadLimit = (): number => (bundleFolder() ? availableParallelism() - 1 : 0);

const newThread = (): Worker => new Worker(join(bundleFolder() ?? '', 'worker.js'), { resourceLimits: LIMITS });

/** Lets a thread load its code while this one loads its own. If no pool takes it, it holds nothing up. */
export function startSpareThread(): void {
  if (spare || !threadLimit()) return;
  spare = newThread().on('error', () => {
    spare = undefined;
  });
  spare.unref();
}

export function takeThread(): Worker {
  const thread = spare ?? newThread();
  spare = undefined;
  thread.ref();
  return thread;
}
