import { setFlagsFromString } from 'node:v8';

const ALWAYS = ['--no-turbo-inlining', '--no-parallel-scavenge', '--no-allocation-site-pretenuring'];

/** By V8's major version, since it renames its flags and complains of one that it does not know. */
const FLAGS: Record<string, string[]> = {
  11: ['--interrupt-budget=1000000', ...ALWAYS],
  13: ['--invocation-count-for-turbofan=30000', ...ALWAYS],
};

/**
 * Makes V8 optimise later and less. Its defaults suit a server that runs for days: in a scan that keeps every core
 * busy for seconds, its compiler took up to two fifths of the time. This holds for the whole process.
 */
export function tuneEngine(): void {
  for (const flag of FLAGS[Number.parseInt(process.versions.v8, 10)] ?? []) setFlagsFromString(flag);
}

/** V8 lets a heap grow to four times what is in use before it collects. That is quick, but a large heap cannot afford it. */
export function collectSooner(): void {
  if (Number.parseInt(process.versions.v8, 10) in FLAGS) setFlagsFromString('--heap-growing-percent=35');
}

/**
 * Awaits the start of a WebAssembly module. That alone leaves the event loop empty, and Node then holds back
 * all later events until every background compilation is done, which takes a fifth of a second.
 */
export async function withLoopAlive<T>(starting: Promise<T>): Promise<T> {
  const timer = setInterval(() => {}, 1000);
  try {
    return await starting;
  } finally {
    clearInterval(timer);
  }
}
