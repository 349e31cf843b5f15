import { createContext, Script } from 'node:vm';
import { type Input, Machine, NO_RESULT, type Outcome } from './machine.js';

export { type Input, NO_RESULT, OUTSIDE, type Outcome } from './machine.js';

/** Only for a built-in that loops without counting steps, such as `indexOf` on a list of billions. */
const LONGEST_RUN_MS = 2000;

const watched = { script: new Script('work()'), scope: createContext({ work: (): unknown => undefined }) };

let starting: Promise<Machine> | undefined;
let session: { machine: Machine; fatal: Set<string>; running?: { key: () => string; since: number } } | undefined;

/**
 * Runs a program on inputs, inside `sandboxed`. `program` is the body of a function that returns the function to call.
 * Once more than `tolerance` inputs have reached outside, the rest are not run, and count as having done so too.
 */
export function runInSandbox(program: string, inputs: Input[], tolerance = inputs.length): Outcome {
  if (!session) throw new Error('runInSandbox was called outside sandboxed');
  const key = (): string => program + inputs;
  if (session.fatal.size && session.fatal.has(key())) return inputs.map(() => NO_RESULT);
  session.running = { key, since: performance.now() };
  const outcome = session.machine.run(program, inputs, tolerance);
  session.running = undefined;
  return outcome;
}

/**
 * Does work that uses the sandbox. If a run brings the engine down or hangs it, the work is done again on a new
 * engine, and that run gives no results. So `work` must have no effects. One watchdog for many runs costs far less than one each.
 */
export async function sandboxed<T>(work: () => T): Promise<T> {
  const fatal = new Set<string>();
  for (let timeout = 2 * LONGEST_RUN_MS; ; ) {
    const started = starting ?? Machine.start();
    starting = started;
    const machine = await started;
    if (starting !== started) continue;
    const own: NonNullable<typeof session> = { machine, fatal };
    session = own;
    watched.scope.work = work;
    try {
      return watched.script.runInContext(watched.scope, { timeout });
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      if (!own.running && !timedOut) throw error;
      starting = undefined;
      if (own.running && (!timedOut || performance.now() - own.running.since > LONGEST_RUN_MS))
        fatal.add(own.running.key());
      else timeout *= 4;
    } finally {
      session = undefined;
    }
  }
}
