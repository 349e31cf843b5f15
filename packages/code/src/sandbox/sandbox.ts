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

/** `outside` means that the code reached for time, chance or I/O; `broken` that it could not be loaded. */
export type Outcome = string[] | 'outside' | 'broken';

const WASM_PAGES = { initial: 256, maximum: 2048 };
const MEMORY_BYTES = 32 * 1024 * 1024;
const STACK_BYTES = 128 * 1024;
/** QuickJS asks whether to stop every 10,000 calls and jumps, so an input gets 60,000. */
const STEP_BUDGET = 6;
const MAX_OVERRUNS = 4;
/** Only for a built-in that loops without counting steps, such as `indexOf` on a list of billions. */
const WATCHDOG_MS = 3000;

const watched = { script: new Script('work()'), scope: createContext({ work: (): unknown => undefined }) };

/** One QuickJS instance in WebAssembly. Nothing of the host is put into it: only text goes in, and only text comes out. */
class Machine {
  private steps = 0;
  private readonly harness: QuickJSHandle;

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
    this.steps = STEP_BUDGET;
    const list = inputs.map((input) => (typeof input === 'string' ? `() => [${input}]` : JSON.stringify(input))).join();
    const compiled = this.context.evalCode(
      `'use strict'; (harness) => harness.load(function ($unknown) {${program}\n}, [${list}])`,
    );
    const loaded = compiled.error
      ? compiled
      : this.context.callFunction(compiled.value, this.context.undefined, this.harness);
    const isBroken = Boolean(loaded.error);
    for (const result of new Set([compiled, loaded])) result.dispose();
    if (isBroken) return 'broken';
    for (let overruns = 0, done = 0, skip = false; overruns < MAX_OVERRUNS; ) {
      const text = this.call('resume', STEP_BUDGET, skip);
      if (text) return text === '!' ? 'outside' : JSON.parse(text);
      // An input is at fault only if it had a whole budget to itself.
      const now = Number(this.call('done', 1));
      skip = now === done + Number(skip);
      overruns += Number(skip);
      done = now;
    }
    const results: string[] = JSON.parse(this.call('partial', STEP_BUDGET) ?? '[]');
    return inputs.map((_, n) => results[n] ?? NO_RESULT);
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

let current: Promise<Machine> | undefined;

/** Runs a program on inputs. `program` is the body of a function that returns the function to call. */
export async function runInSandbox(program: string, inputs: Input[]): Promise<Outcome> {
  current ??= startMachine();
  const machine = await current;
  watched.scope.work = () => machine.run(program, inputs);
  try {
    return watched.script.runInContext(watched.scope, { timeout: WATCHDOG_MS });
  } catch {
    // The engine ran out of memory, stack or time in the middle of its own code, so it is not used again.
    current = undefined;
    return inputs.map(() => NO_RESULT);
  }
}
