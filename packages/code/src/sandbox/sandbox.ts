import { createContext, Script } from 'node:vm';
import variant from '@jitl/quickjs-singlefile-cjs-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import { FIXTURES } from './battery.js';
import { HARNESS } from './harness.js';

/** A list of arguments as source text, or a fixture of the battery with the order in which to pass its values. */
export type Input = string | [fixture: number, order: number[]];

/** A result as source text, `throw Name`, or this, where the input ran out of steps or memory. */
export const NO_RESULT = '?';

/** The result where the code reached for time, chance or I/O. */
export const OUTSIDE = '!';

/** `broken` means that the code could not be loaded. */
export type Outcome = string[] | 'broken';

const WASM_PAGES = { initial: 256, maximum: 2048 };
const MEMORY_BYTES = 32 * 1024 * 1024;
const STACK_BYTES = 128 * 1024;
/** QuickJS asks whether to stop every 10,000 calls and jumps, so an input gets 60,000. */
const STEP_BUDGET = 6;
const MAX_OVERRUNS = 4;
/** Only for a built-in that loops without counting steps, such as `indexOf` on a list of billions. */
const LONGEST_RUN_MS = 2000;
const PROGRAMS_KEPT = 4;

const watched = { script: new Script('work()'), scope: createContext({ work: (): unknown => undefined }) };

/** One QuickJS instance in WebAssembly. Nothing of the host is put into it: only text goes in, and only text comes out. */
class Machine {
  private steps = 0;
  private readonly harness: QuickJSHandle;
  private readonly programs = new Map<string, QuickJSHandle>();

  constructor(private readonly context: QuickJSContext) {
    context.runtime.setMemoryLimit(MEMORY_BYTES);
    context.runtime.setMaxStackSize(STACK_BYTES);
    const fixtures = FIXTURES.map((values) => `[${values.map((value) => `() => (${value})`).join()}]`).join();
    this.harness = context.unwrapResult(context.evalCode(`${HARNESS}([${fixtures}])`));
    context.runtime.setInterruptHandler(() => --this.steps < 0);
  }

  run(program: string, inputs: Input[]): Outcome {
    // The engine's own counter runs on from call to call. Spinning it down first makes budgets repeat exactly.
    this.call('spin', 0);
    if (!this.load(program, inputs)) return 'broken';
    for (let overruns = 0, done = 0, skip = false; overruns < MAX_OVERRUNS; ) {
      const text = this.call('resume', STEP_BUDGET, skip);
      if (text) return JSON.parse(text);
      // An input is at fault only if it had a whole budget to itself.
      const now = Number(this.call('done', 1));
      skip = now === done + Number(skip);
      overruns += Number(skip);
      done = now;
    }
    const results: string[] = JSON.parse(this.call('partial', STEP_BUDGET) ?? '[]');
    return inputs.map((_, n) => results[n] ?? NO_RESULT);
  }

  /** A program is compiled once, but started afresh for each run. */
  private load(program: string, inputs: Input[]): boolean {
    const { context, programs } = this;
    const compiled = programs.has(program)
      ? undefined
      : context.evalCode(`'use strict'; (function ($unknown) {${program}\n})`);
    if (compiled?.error) compiled.dispose();
    else if (compiled) programs.set(program, compiled.value);
    for (const [text, old] of programs)
      if (programs.size > PROGRAMS_KEPT && text !== program && programs.delete(text)) old.dispose();
    const start = programs.get(program);
    if (!start) return false;
    this.steps = STEP_BUDGET;
    const list = context.evalCode(
      `'use strict'; [${inputs.map((input) => (typeof input === 'string' ? `() => [${input}]` : JSON.stringify(input)))}]`,
    );
    const loaded = list.error ? list : context.callMethod(this.harness, 'load', [start, list.value]);
    const isLoaded = !loaded.error;
    for (const result of new Set([list, loaded])) result.dispose();
    return isLoaded;
  }

  private call(method: string, budget: number, flag = false): string | undefined {
    const { context } = this;
    this.steps = budget;
    const result = context.callMethod(this.harness, method, [flag ? context.true : context.false]);
    const text = result.error ? undefined : context.getString(result.value);
    result.dispose();
    return text;
  }
}

async function startMachine(): Promise<Machine> {
  const { WebAssembly } = globalThis as unknown as { WebAssembly: { Memory: new (pages: typeof WASM_PAGES) => never } };
  const engine = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, {
      wasmMemory: new WebAssembly.Memory(WASM_PAGES),
      emscriptenModule: { printErr: () => {} } as object,
    }),
  );
  return new Machine(engine.newContext());
}

let starting: Promise<Machine> | undefined;
let session: { machine: Machine; fatal: Set<string>; running?: { key: () => string; since: number } } | undefined;

/** Runs a program on inputs, inside `sandboxed`. `program` is the body of a function that returns the function to call. */
export function runInSandbox(program: string, inputs: Input[]): Outcome {
  if (!session) throw new Error('runInSandbox was called outside sandboxed');
  const key = (): string => program + inputs;
  if (session.fatal.size && session.fatal.has(key())) return inputs.map(() => NO_RESULT);
  session.running = { key, since: performance.now() };
  const outcome = session.machine.run(program, inputs);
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
    const started = starting ?? startMachine();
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
