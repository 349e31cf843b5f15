import { lineFinder } from '@qvac/core/text/lines';
import type { LoweredFile, LoweredFunction, Parameter } from '../common-syntax/lowered.js';
import { declaredNames, freeNames } from '../common-syntax/names.js';
import { arg, block, give, type Literal, lambda, type Neutral, named, rootName, visit } from '../common-syntax/node.js';
import { Evaluator, TooLarge } from '../normal-form/evaluate.js';
import { type Graph, graphOf } from '../normal-form/graph.js';
import { input, type Term, term } from '../normal-form/terms.js';
import { type Slice, slicesOf } from './inline.js';
import type { Library } from './library.js';

/** A function, a method, or a computation inside one. */
export interface Unit {
  file: LoweredFile;
  /** The function itself, or the one that the computation is part of. */
  holder: LoweredFunction;
  slice?: Slice;
  name: string;
  line: number;
  endLine: number;
  code: Neutral;
  /** Its parameters, then `this` and the variables that it takes from around it. */
  inputs: Parameter[];
  /** How many nodes it has, helpers aside. */
  size: number;
  /** It calls no method that plain data lacks, so it may run in the sandbox. */
  selfContained: boolean;
  /** It would be self-contained if it did not wait for promises. */
  onlyWaits: boolean;
  /** It has no operator or branch of its own, and only puts calls together. It counts only if it gives telling answers. */
  composed: boolean;
  form: Term;
  graph: Graph;
  literals: Set<Literal>;
}

const DATA_METHODS = new Set(
  [Array, String, Number, Object, RegExp, Date, Function].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  ),
);
const MAX_RUNNABLE_NODES = 600;
/** Names of the page or process. */
const HOST = new Set(
  'window document process console fetch require navigator localStorage setInterval performance super'.split(' '),
);
const PASSES_ON = new Set(['len', 'index', 'spread', 'missing', 'maybe', 'rest', 'concat', 'push']);

function survey(
  code: Neutral,
  inputs: Parameter[],
  hasMethod: (name: string) => boolean,
): Pick<Unit, 'size' | 'selfContained' | 'onlyWaits'> & { computes: boolean } {
  const found = { size: 0, computes: false, selfContained: true, waits: false };

  visit(code, (node) => {
    found.size++;
    const { kind, name } = node;
    // A default for a parameter does not make a delegator a computation.
    found.computes ||=
      kind === 'each' ||
      kind === 'loop' ||
      kind === 'regex' ||
      (kind === 'if' && !/^(missing|fails)$/.test(arg(node).name)) ||
      (kind === 'op' && !PASSES_ON.has(name));
    const callee = kind === 'call' && arg(node).kind === 'get' ? arg(node) : undefined;
    const root = callee && rootName(callee);
    const isForeign =
      found.selfContained &&
      callee &&
      root &&
      !DATA_METHODS.has(callee.name) &&
      (root === 'this'
        ? !(arg(callee).kind === 'name' && hasMethod(callee.name))
        : inputs.some((item) => item.name === root));
    found.waits ||= kind === 'opaque' && /^(Await|async)/.test(name);
    if (
      isForeign ||
      (kind === 'opaque' && name.startsWith('JSX')) ||
      (kind === 'name' && HOST.has(name) && !declaredNames(code).has(name))
    )
      found.selfContained = false;
    // Two steps on plain data, as in `text.split(' ').join('-')`, are a computation too.
    found.computes ||=
      callee !== undefined &&
      DATA_METHODS.has(callee.name) &&
      callee.args.some((inner) => inner.kind === 'call' && DATA_METHODS.has(arg(inner).name));
    return kind !== 'throw';
  });
  const isPlain = found.selfContained && found.size <= MAX_RUNNABLE_NODES;
  return { ...found, selfContained: isPlain && !found.waits, onlyWaits: isPlain && found.waits };
}

/** One expression that does more than hand its parameters on, such as `flatten(list, Infinity)` or `[...new Set(list)]`. */
function composes({ lambda: code, parameters, owner }: LoweredFunction): boolean {
  const result = arg(code).args.at(-1);
  const value = result?.kind === 'return' && !owner ? arg(result) : undefined;
  if (!value || !parameters.length || !/^(call|list)$/.test(value.kind)) return false;
  if (value.name === 'new') return arg(value).name === 'Promise';
  const passed = value.args.slice(value.kind === 'call' ? 1 : 0);
  return passed.some(
    (item) => !parameters.some(({ name }) => (item.name === 'spread' ? arg(item) : item).name === name),
  );
}

function declaredAround(holder: LoweredFunction | undefined, name: string): Parameter | undefined {
  if (!holder) return undefined;
  return (
    holder.parameters.find((item) => item.name === name) ??
    (declaredNames(holder.lambda).has(name)
      ? { name, optional: false, rest: false }
      : declaredAround(holder.outer, name))
  );
}

/** Finds the units of one file. Getters, delegators and other code that computes nothing are left out. */
export class UnitFinder {
  readonly lineAt: (offset: number) => number;

  constructor(
    private readonly library: Library,
    private readonly file: LoweredFile,
  ) {
    this.lineAt = lineFinder(file.text);
  }

  covers({ lambda: code, isModule }: LoweredFunction, lines: number[]): boolean {
    return isModule || lines.some((line) => this.lineAt(code.start) <= line && line <= this.lineAt(code.end));
  }

  /** The function itself, if it is a unit, and the computations inside it. */
  in(holder: LoweredFunction): Unit[] {
    const whole = holder.isModule ? undefined : this.ofFunction(holder);
    const inline = slicesOf(arg(holder.lambda), (name) => this.library.isHelper(this.file, name))
      .flatMap((slice) => this.ofSlice(holder, slice) ?? [])
      // In a function that only computes, a part is a rule of its own only if it is small and has numbers or fields to show for it.
      .filter(
        ({ size, graph, literals }) =>
          !whole?.selfContained ||
          (size < whole.size * 0.6 &&
            ([...literals].some((value) => typeof value === 'number' && value > 2 && Number.isFinite(value)) ||
              graph.terms.some(({ op }) => op.startsWith('field:')))),
      );
    return whole ? [whole, ...inline] : inline;
  }

  ofFunction(holder: LoweredFunction, evenIfTrivial = false): Unit | undefined {
    const inputs = this.inputsOf(holder);
    return this.unit({ holder, code: holder.lambda, inputs }, holder.lambda, holder.lambda, evenIfTrivial);
  }

  /** Whether a function's unit would be `selfContained`. It costs far less than making the unit, which opens imports. */
  mayRun(holder: LoweredFunction): boolean {
    const hasMethod = (name: string): boolean => this.library.methodOf(this.file, holder.owner, name) !== undefined;
    return survey(holder.lambda, this.inputsOf(holder), hasMethod).selfContained;
  }

  private inputsOf(holder: LoweredFunction): Parameter[] {
    const free = [...freeNames(holder.lambda)];
    const captured = free.flatMap((name) =>
      name === 'this' ? { name } : name === holder.name ? [] : (declaredAround(holder.outer, name) ?? []),
    );
    return [...holder.parameters, ...captured.map((item) => ({ ...item, optional: false, rest: false }))];
  }

  private ofSlice(holder: LoweredFunction, slice: Slice): Unit | undefined {
    const { parts, result } = slice;
    const body = block(result ? [...parts, give(named(result))] : parts.map((value) => give(value)));
    const { library, file } = this;
    const isFixed = (name: string): boolean => {
      const top = library.declarationOf(file, name);
      return top
        ? !top.mutable && !/^(call|opaque)$/.test(top.value.kind)
        : library.importOf(file, name) !== undefined || /^([A-Z]|parse(Int|Float)$|is(NaN|Finite)$)/.test(name);
    };
    const inputs = [...freeNames(body)].flatMap((name) => {
      const local = holder.isModule ? undefined : declaredAround(holder, name);
      return !local && isFixed(name) ? [] : { name, optional: false, rest: false, declared: local?.declared };
    });
    const code = lambda(
      inputs.map(({ name }) => name),
      body,
    );
    return inputs.length
      ? this.unit({ holder, slice, code, inputs }, parts[0] as Neutral, parts.at(-1) as Neutral, true)
      : undefined;
  }

  private unit(
    parts: Pick<Unit, 'holder' | 'slice' | 'code' | 'inputs'>,
    first: Neutral,
    last: Neutral,
    evenIfTrivial: boolean,
  ): Unit | undefined {
    const { file, library } = this;
    const { holder, code, inputs } = parts;
    const { size, computes, selfContained, onlyWaits } = survey(
      code,
      inputs,
      (name) => library.methodOf(file, holder.owner, name) !== undefined,
    );
    const composed = !computes && !evenIfTrivial;
    if (composed && !(selfContained && holder.source && composes(holder))) return undefined;
    const evaluator = new Evaluator(library.surroundings(file, holder.owner, selfContained));
    try {
      // A function that calls itself must keep its form when it is renamed.
      const itself: [string, Term][] = holder.owner || parts.slice ? [] : [[holder.name, term('itself')]];
      const form = evaluator.outcome(
        arg(code),
        new Map([...itself, ...inputs.map(({ name }, n): [string, Term] => [name, input(n)])]),
      );
      const name = holder.owner ? `${holder.owner}.${holder.name}` : holder.name;
      return {
        holder,
        slice: parts.slice,
        code,
        inputs,
        file,
        name,
        size,
        selfContained,
        onlyWaits,
        composed,
        form,
        graph: graphOf(form),
        literals: evaluator.literals,
        line: this.lineAt(first.start),
        endLine: this.lineAt(Math.max(first.start, last.end - 1)),
      };
    } catch (error) {
      // A function of many hundred lines is no single rule. Its inner functions and computations are still units.
      if (error instanceof TooLarge || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}
