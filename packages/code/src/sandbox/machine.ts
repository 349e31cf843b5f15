import variant from '@jitl/quickjs-singlefile-cjs-release-sync';
import { Recent } from '@qvac/core/recent';
import { withLoopAlive } from '@qvac/core/tune-engine';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import { FIXTURES } from './battery.js';
import { HARNESS, WAITING } from './harness.js';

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
/** QuickJS asks whether to stop every 10,000 calls and jumps, so an input gets about 60,000. */
const TICKS_PER_INPUT = 6;
const MAX_OVERRUNS = 4;
/** Each `await` is a job or two. */
const MAX_JOBS = 2000;
const PROGRAMS_KEPT = 32;
const OUTCOMES_KEPT = 40;
const METHODS = ['load', 'resume', 'partial', 'spin'] as const;

/** Numbers, strings and lists of them, which the engine reads far faster as JSON than as code. */
const PLAIN_DATA = /^(?:"(?:[^"\\]|\\.)*"|[-+\d.e,[\] ]|true|false|null)*$/;

function isJson(input: string): boolean {
  try {
    return PLAIN_DATA.test(input) && JSON.parse(`[${input}]`) !== undefined;
  } catch {
    return false;
  }
}

/** The harness takes a fixture as one number: its own, then a digit in base 4 for each place. */
const packed = ([fixture, order]: Exclude<Input, string>): number =>
  fixture * 64 + order.reduceRight((digits, place) => digits * 4 + place + 1, 0);

interface Compiled {
  start: QuickJSHandle;
  outcomes: Map<string, Outcome>;
}

/** One QuickJS instance in WebAssembly. Nothing of the host is put into it: only text goes in, and only text comes out. */
export class Machine {
  private readonly methods: Record<(typeof METHODS)[number], QuickJSHandle>;
  private readonly results: QuickJSHandle;
  private readonly programs = new Recent<Compiled | undefined>(PROGRAMS_KEPT, {
    onDrop: (old) => old?.start.dispose(),
  });
  /** The ticks that each input gets, and those that the one now running has had. */
  private clock = { budget: 0, input: -1, ticks: 0 };

  private constructor(private readonly context: QuickJSContext) {
    context.runtime.setMemoryLimit(MEMORY_BYTES);
    context.runtime.setMaxStackSize(STACK_BYTES);
    const fixtures = FIXTURES.map((values) => `[${values.map((value) => `() => (${value})`).join()}]`).join();
    const harness = context.unwrapResult(context.evalCode(`${HARNESS}([${fixtures}])`));
    this.methods = Object.fromEntries(METHODS.map((name) => [name, context.getProp(harness, name)])) as never;
    this.results = context.getProp(harness, 'results');
    context.runtime.setInterruptHandler(() => {
      // The library's `getLength` reads a view that is lost when the memory grows.
      const input = context.getProp(this.results, 'length').consume((length) => context.getNumber(length));
      if (input !== this.clock.input) this.clock = { ...this.clock, input, ticks: 0 };
      return ++this.clock.ticks > this.clock.budget;
    });
  }

  static async start(): Promise<Machine> {
    const { WebAssembly } = globalThis as unknown as {
      WebAssembly: { Memory: new (pages: typeof WASM_PAGES) => never };
    };
    const engine = await withLoopAlive(
      newQuickJSWASMModuleFromVariant(
        newVariant(variant, {
          wasmMemory: new WebAssembly.Memory(WASM_PAGES),
          emscriptenModule: { printErr: () => {} } as object,
        }),
      ),
    );
    return new Machine(engine.newContext());
  }

  /** A program is compiled once, but started afresh for each run, so the same inputs need no second run. */
  run(program: string, inputs: Input[], tolerance: number): Outcome {
    const compiled = this.compiled(program);
    if (!compiled) return 'broken';
    const key = `${tolerance} ${JSON.stringify(inputs)}`;
    const outcome = compiled.outcomes.get(key) ?? this.execute(compiled.start, inputs, tolerance);
    this.runJobs();
    if (compiled.outcomes.size < OUTCOMES_KEPT) compiled.outcomes.set(key, outcome);
    return outcome === 'broken' ? outcome : [...outcome];
  }

  /**
   * The engine's step counter runs on from call to call, so a budget is exact only once the counter is spun down.
   * That takes as long as a whole ordinary run, so it is left for the runs that come within one tick of the budget.
   */
  private execute(start: QuickJSHandle, inputs: Input[], tolerance: number): Outcome {
    const quick = this.load(start, inputs, tolerance, false) && this.resume(TICKS_PER_INPUT - 1);
    if (quick) return JSON.parse(quick);
    if (!this.load(start, inputs, tolerance, true)) return 'broken';
    for (let overruns = 0; overruns < MAX_OVERRUNS; overruns++) {
      const text = this.resume(TICKS_PER_INPUT, overruns > 0);
      if (text) return JSON.parse(text);
    }
    const results: string[] = JSON.parse(this.call('partial', TICKS_PER_INPUT) ?? '[]');
    return inputs.map((_, n) => results[n] ?? NO_RESULT);
  }

  /** Undefined where an input ran out of steps. With `skips`, it goes on after that input. */
  private resume(budget: number, skips = false): string | undefined {
    let text = this.call('resume', budget, skips ? this.context.true : this.context.false);
    while (text === WAITING) {
      this.runJobs();
      text = this.call('resume', budget);
    }
    return text;
  }

  /** No job may be left for the next program. The error makes `sandboxed` start a new engine. */
  private runJobs(): void {
    const { runtime } = this.context;
    if (!runtime.hasPendingJob()) return;
    this.clock = { budget: TICKS_PER_INPUT, input: -1, ticks: 0 };
    runtime.executePendingJobs(MAX_JOBS).dispose();
    if (runtime.hasPendingJob()) throw new Error('The promises never settle.');
  }

  private compiled(program: string): Compiled | undefined {
    return this.programs.get(program, () => {
      const start = this.evaluate(`(function ($unknown, $start) {${program}\n})`);
      return start && { start, outcomes: new Map() };
    });
  }

  private evaluate(code: string): QuickJSHandle | undefined {
    this.clock = { budget: TICKS_PER_INPUT, input: -1, ticks: 0 };
    const result = this.context.evalCode(`'use strict'; ${code}`, undefined, { type: 'global' });
    if (!result.error) return result.value;
    result.dispose();
    return undefined;
  }

  private load(start: QuickJSHandle, inputs: Input[], tolerance: number, isExact: boolean): boolean {
    const { context } = this;
    const isData = inputs.every((input) => typeof input !== 'string' || isJson(input));
    // An input that calls something is made only when its turn comes, so that it spends its own steps.
    const text = `[${inputs.map((input) => (typeof input !== 'string' ? packed(input) : isData || !input.includes('(') ? `[${input}]` : `() => [${input}]`))}]`;
    const list = isData ? context.newString(text) : this.evaluate(text);
    if (!list) return false;
    if (isExact) this.call('spin', 0);
    const limit = context.newNumber(tolerance);
    const isLoaded = this.call('load', TICKS_PER_INPUT - Number(!isExact), start, list, limit) !== undefined;
    for (const handle of [list, limit]) handle.dispose();
    return isLoaded;
  }

  private call(method: keyof Machine['methods'], budget: number, ...args: QuickJSHandle[]): string | undefined {
    const { context } = this;
    this.clock = { budget, input: -1, ticks: 0 };
    const result = context.callFunction(this.methods[method], context.undefined, args);
    const text = result.error ? undefined : context.getString(result.value);
    result.dispose();
    return text;
  }
}
