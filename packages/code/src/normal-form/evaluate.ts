import { memoize } from '@qvac/core/collections';
import { NAMES_KEPT, plainName } from '../common-syntax/builtins.js';
import { arg, type Literal, type Neutral, parametersOf, rootName } from '../common-syntax/node.js';
import { type Flow, foldFlow, followedBy, mergeInto, type State, stateAt } from './flow.js';
import { runLoop, runPipeline } from './iteration.js';
import { and, isBoolean, not, or, pick, truthOf } from './logic.js';
import { operate } from './operations.js';
import { binder, constant, NOTHING, part, type Term, THROWS, term, variable } from './terms.js';

/** What the names outside a unit mean. */
export interface Surroundings {
  /** A constant or helper, with the surroundings that it has itself. */
  find(name: string, member?: string): { value: Neutral; around: Surroundings } | undefined;
  /** Another method of the unit's class. */
  method(name: string): Neutral | undefined;
}

/** The pseudo-variable that holds what the code has done besides computing. */
export const EFFECTS = '#effects';
const NO_EFFECTS = term('nothing done');
const STEP_BUDGET = 12_000;
const MAX_INLINING = 3;
const MAX_HELPER_CHARS = 900;

// A string that is made anew must be hashed anew, so each of these is made once.
const fieldOp = memoize((name: string) => `field:${plainName(name)}`, NAMES_KEPT);
const methodOp = memoize((name: string) => `method:${plainName(name)}`, NAMES_KEPT);
const nameOp = memoize((name: string) => `name:${name}`, NAMES_KEPT);

export class TooLarge extends Error {}

/** Runs neutral code on symbols in place of values. The result is the code's normal form. */
export class Evaluator {
  /** Every literal met, those of named constants and helpers included. */
  readonly literals = new Set<Literal>();
  /** How many loops and closures enclose the code being run, and the list of each loop. */
  readonly loops: (Term | undefined)[] = [];
  private readonly closures = new Map<Term, { code: Neutral; state: State; around: Surroundings }>();
  private readonly inlining: Neutral[] = [];
  private steps = 0;

  constructor(private around: Surroundings) {}

  /** The result of a function's body, together with its effects. It changes `given`. */
  outcome(body: Neutral, given: State): Term {
    const flow = this.run(body, given.set(EFFECTS, NO_EFFECTS));
    return foldFlow(flow, (end) => (end.kind === 'return' ? end.value : this.result(NOTHING, end.state)), pick);
  }

  run(node: Neutral, state: State): Flow {
    switch (node.kind) {
      case 'block':
        return this.runAll(node.args, 0, state);
      case 'return':
        return { kind: 'return', value: this.result(this.value(arg(node), state), state) };
      case 'throw':
        return { kind: 'return', value: THROWS };
      case 'jump':
        return { kind: node.name === 'break' ? 'break' : 'continue', state };
      case 'each':
      case 'loop':
        return runLoop(this, node, state);
      case 'if': {
        const test = this.test(arg(node), state);
        const yes = this.run(arg(node, 1), new Map(state));
        const no = this.run(arg(node, 2), node.args.length > 2 ? new Map(state) : state);
        return yes.kind === 'next' && no.kind === 'next'
          ? { kind: 'next', state: mergeInto(test, yes.state, no.state) }
          : { kind: 'branch', test, yes, no };
      }
      default: {
        const value = this.value(node, state);
        if (node.kind !== 'assign' && node.kind !== 'lambda' && node.name !== 'push' && value.op !== 'constant')
          this.effect(value, state);
        return { kind: 'next', state };
      }
    }
  }

  test(node: Neutral, state: State): Term {
    if (node.kind !== 'op' || (node.name !== 'and' && node.name !== 'or' && node.name !== 'not'))
      return this.value(node, state);
    const args = node.args.map((item) => this.test(item, state));
    return node.name === 'not' ? not(args[0] as Term) : (node.name === 'and' ? and : or)(...args);
  }

  value(node: Neutral, state: State): Term {
    if (++this.steps > STEP_BUDGET) throw new TooLarge();
    switch (node.kind) {
      case 'literal':
        this.literals.add(node.value);
        return constant(node.value);
      case 'regex':
        return term(`regex:/${node.value}/${node.name}`);
      case 'name':
        return state.get(node.name) ?? this.outside(node.name) ?? term(nameOp(node.name));
      case 'get':
        return this.read(node, state);
      case 'op':
        return this.operation(node, state);
      case 'call':
        return this.call(node, state);
      case 'lambda':
        return this.closure(node, state);
      case 'assign':
        return this.assign(node, state);
      case 'if':
        return pick(this.test(arg(node), state), this.value(arg(node, 1), state), this.value(arg(node, 2), state));
      case 'block':
        return this.values(node.args, state).at(-1) ?? NOTHING;
      case 'throw':
        return THROWS;
      case 'pair':
        return term(`pair:${plainName(node.name)}`, this.values(node.args, state), node.name);
      case 'list':
        return term('list', this.values(node.args, state));
      case 'record':
        return term(
          node.args.every(({ kind }) => kind === 'pair') ? 'record' : 'merged',
          this.values(node.args, state),
        );
      default:
        return term(`syntax:${node.name || node.kind}`, this.values(node.args, state));
    }
  }

  /** Calls a callback on symbolic arguments. One that we cannot see into stays a call. */
  apply(callback: Neutral, state: State, args: Term[]): Term {
    const callee = callback.kind === 'lambda' ? undefined : this.value(callback, state);
    const known = callee ? this.closures.get(callee) : { code: callback, state, around: this.around };
    return known
      ? this.enter(known.code, known.state, known.around, args)
      : term('call', [callee as Term, ...args.slice(0, 1)]);
  }

  inLoop<T>(list: Term | undefined, work: (depth: number) => T): T {
    this.loops.push(list);
    const result = work(this.loops.length - 1);
    this.loops.pop();
    return result;
  }

  private values(nodes: Neutral[], state: State): Term[] {
    return nodes.map((node) => this.value(node, state));
  }

  private runAll(statements: Neutral[], from: number, initial: State): Flow {
    let state = initial;
    for (let at = from; at < statements.length; at++) {
      const flow = this.run(statements[at] as Neutral, state);
      const onward = flow.kind === 'next' ? flow.state : stateAt(flow, ['next']);
      if (flow.kind !== 'next')
        return onward && at + 1 < statements.length
          ? followedBy(flow, this.runAll(statements, at + 1, new Map(onward)))
          : flow;
      state = flow.state;
    }
    return { kind: 'next', state };
  }

  private result(value: Term, state: State): Term {
    const effects = state.get(EFFECTS) ?? NO_EFFECTS;
    return effects === NO_EFFECTS ? value : term('does', [effects, value]);
  }

  private effect(done: Term, state: State): void {
    state.set(EFFECTS, term('then', [state.get(EFFECTS) ?? NO_EFFECTS, done]));
  }

  private within<T>(around: Surroundings, code: Neutral, work: () => T): T {
    const before = this.around;
    this.around = around;
    this.inlining.push(code);
    const result = work();
    this.inlining.pop();
    this.around = before;
    return result;
  }

  private enter(code: Neutral, captured: State, around: Surroundings, args: Term[]): Term {
    const state = new Map(captured);
    for (let n = 1; n < code.args.length; n++) state.set(arg(code, n).name, args[n - 1] ?? NOTHING);
    const before = this.around;
    this.around = around;
    const result = this.outcome(arg(code), state);
    this.around = before;
    return result;
  }

  private closure(code: Neutral, state: State): Term {
    const made = this.inLoop(undefined, (depth) =>
      binder(
        'closure',
        [
          this.enter(
            code,
            state,
            this.around,
            parametersOf(code).map((_, n) => variable('item', depth, n ? `:${n}` : '')),
          ),
        ],
        depth,
      ),
    );
    this.closures.set(made, { code, state: new Map(state), around: this.around });
    return made;
  }

  private mayInline(code: Neutral): boolean {
    return (
      this.inlining.length < MAX_INLINING && !this.inlining.includes(code) && code.end - code.start <= MAX_HELPER_CHARS
    );
  }

  /** A named constant's value. Anything that is built by running code keeps its name. */
  private outside(name: string, member?: string): Term | undefined {
    const found = this.around.find(name, member);
    const isData =
      found &&
      (/^(literal|regex|op|name|get)$/.test(found.value.kind) ||
        (/^(list|record)$/.test(found.value.kind) && found.value.args.length > 0));
    return found && isData && this.mayInline(found.value)
      ? this.within(found.around, found.value, () => this.value(found.value, new Map()))
      : undefined;
  }

  private read(node: Neutral, state: State): Term {
    const owner = arg(node);
    const shared =
      owner.kind === 'name' && (owner.name === 'this' || !state.has(owner.name))
        ? this.outside(owner.name, node.name)
        : undefined;
    if (shared) return shared;
    const getter = owner.name === 'this' ? this.around.method(node.name) : undefined;
    return (
      (getter?.name === 'getter' && this.inline(getter, this.around, [], state)) ||
      this.fieldOf(this.value(owner, state), node.name)
    );
  }

  private fieldOf(object: Term, name: string): Term {
    const pair = object.op === 'record' ? object.args.find(({ op }) => op === `pair:${plainName(name)}`) : undefined;
    return pair ? part(pair) : term(fieldOp(name), [object], name);
  }

  private operation(node: Neutral, state: State): Term {
    if (node.name === 'not') return truthOf(this.test(node, state));
    if (node.name === 'push')
      return this.change(arg(node), state, (list) => term('appended', [list, this.value(arg(node, 1), state)]));
    const piped = runPipeline(this, node, state);
    if (piped) return piped;
    const args = this.values(node.args, state);
    const a = args[0] ?? NOTHING;
    const b = args[1] ?? NOTHING;
    if (node.name === 'and')
      return isBoolean(a) || isBoolean(b)
        ? b.op === 'constant' || b.op.startsWith('syntax')
          ? pick(a, b, a)
          : and(a, b)
        : pick(a, b, a);
    if (node.name === 'or') return (isBoolean(a) || isBoolean(b)) && b.op !== 'constant' ? or(a, b) : pick(a, a, b);
    if (node.name !== 'index') return operate(node.name, args);
    if (b.op === 'constant' && typeof b.label === 'string') return this.fieldOf(a, b.label);
    const depth = this.loops.findIndex((list, n) => list?.id === a.id && b.id === variable('item', n, ':1').id);
    return depth < 0 ? term('index', args) : variable('item', depth);
  }

  /** A helper's result in place of its call, where it only computes. */
  private inline(code: Neutral, around: Surroundings, args: Term[], state?: State): Term | undefined {
    if (code.kind !== 'lambda' || !this.mayInline(code)) return undefined;
    const self = state?.get('this');
    const result = this.within(around, code, () => this.enter(code, new Map(self && [['this', self]]), around, args));
    return result.op === 'does' || result.args.some(({ op }) => op === 'does') ? undefined : result;
  }

  private call(node: Neutral, state: State): Term {
    const callee = arg(node);
    const args = this.values(node.args.slice(1), state);
    if (callee.kind === 'lambda') return this.apply(callee, state, args);
    const owner = callee.kind === 'get' ? arg(callee) : undefined;
    const method = owner?.name === 'this' ? this.around.method(callee.name) : undefined;
    const root = owner ?? callee;
    const helper =
      root.kind === 'name' && !state.has(root.name) && node.name !== 'new'
        ? this.around.find(root.name, owner && callee.name)
        : undefined;
    const inlined = method
      ? this.inline(method, this.around, args, state)
      : helper && this.inline(helper.value, helper.around, args, state);
    return (
      inlined ??
      (owner
        ? term(methodOp(callee.name), [this.value(owner, state), ...args], callee.name)
        : term('call', [this.value(callee, state), ...args]))
    );
  }

  private assign(node: Neutral, state: State): Term {
    const target = arg(node);
    const value = this.value(arg(node, 1), state);
    if (target.kind === 'name' && (node.name === 'declare' || state.has(target.name))) state.set(target.name, value);
    else if (target.kind === 'get' || target.name === 'index') {
      const key =
        target.kind === 'get'
          ? term(`key:${plainName(target.name)}`, [], target.name)
          : this.value(arg(target, 1), state);
      this.change(arg(target), state, (object) => term('with', [object, key, value]));
    } else this.effect(term('store', [this.value(target, state), value]), state);
    return value;
  }

  /** Changing what the code made itself is computing. Changing anything else is an effect. */
  private change(target: Neutral, state: State, changed: (before: Term) => Term): Term {
    const before = this.value(target, state);
    const after = changed(before);
    if (
      target.kind === 'name' &&
      state.has(target.name) &&
      /^(list|record|merged|appended|with|collect|joined|fold|pick|carried\d+own.*)$/.test(before.op)
    )
      state.set(rootName(target) as string, after);
    else this.effect(after, state);
    return after;
  }
}
