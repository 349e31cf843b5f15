import { memoize } from '@qvac/core/collections';
import { NAMES_KEPT } from '../common-syntax/builtins.js';
import type { Graph } from '../normal-form/graph.js';
import { part, type Term } from '../normal-form/terms.js';
import { fieldIn, type Shape, shapeOfKind } from './shape.js';

const NUMERIC =
  /^(add|mul|product|inverse|%|\*\*|min|max|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|range|method:(tofixed|toprecision))$/;
const TEXTUAL =
  /^(lower|upper|trim|starts|ends|method:(replace(all)?|split|match(all)?|charat|charcodeat|codepointat|substr(ing)?|pad(start|end)|normalize|repeat|localecompare|trim\w+))$/;
const LISTS = /^(collect|sum|some|first|fold)$/;
const LIST_METHODS =
  /^(appended|method:(join|sort|tosorted|reverse|toreversed|splice|flat(map)?|reduce(right)?|findindex|findlast\w*|foreach|shift|pop|unshift|fill))$/;
const SIZED = /^(len|includes|method:(slice|indexof|lastindexof|concat|at))$/;
const NOT_DATA = new Set(['constructor', 'prototype', '__proto__', 'size', 'byteLength', 'buffer']);

/** What an operator says of its operands, where many say the same. */
const USES = {
  loop: LISTS,
  number: NUMERIC,
  text: TEXTUAL,
  list: LIST_METHODS,
  sized: SIZED,
  pattern: /^method:(test|exec)$/,
  date: /^method:get(time|(utc)?(fullyear|month|date|day|hours))$/,
  any: /^(typeof|instanceof|in|keys|spread|method:(call|apply|isarray|keys|entries|values|from|getprototypeof))$/,
};
const useOf = memoize(
  (op: string) => (Object.keys(USES) as (keyof typeof USES)[]).find((use) => USES[use].test(op)),
  NAMES_KEPT,
);

/** In `count || 3`, the fallback shows what the value is. */
function fallbackKind([, ...outcomes]: Term[]): Shape['kind'] {
  const type = typeof outcomes.find(({ op }) => op === 'constant')?.label;
  return type === 'number' || type === 'string' ? type : 'unknown';
}

/** Reads off a normal form what each of its inputs must be. */
class Inference {
  private readonly items = new Map<string, Shape>();
  /** By position in the graph. */
  private readonly seen: Uint8Array;

  constructor(
    private readonly graph: Graph,
    readonly inputs: Shape[],
  ) {
    this.seen = new Uint8Array(graph.terms.length);
  }

  /** The shape that a term stands for, if it is an input or a part of one. */
  private shapeAt(value: Term | undefined): Shape | undefined {
    if (!value) return undefined;
    if (value.op === 'input') return this.inputs[value.label as number];
    if (value.op.startsWith('item')) return this.items.get(value.op);
    // `a ?? 0` is used as `a` is.
    if (value.op === 'pick')
      return [part(value, 2), part(value, 1)]
        .map((arm) => (arm.op === 'pick' ? undefined : this.shapeAt(arm)))
        .find(Boolean);
    const owner =
      value.op === 'maybe' || value.op === 'index' || value.op.startsWith('field:')
        ? this.shapeAt(part(value))
        : undefined;
    if (!owner || value.op === 'maybe') return owner;
    return value.op === 'index' ? this.itemOf(owner) : this.fieldOf(owner, String(value.label));
  }

  private itemOf(list: Shape): Shape {
    list.item ??= shapeOfKind('unknown');
    return list.item;
  }

  private fieldOf(owner: Shape, name: string): Shape | undefined {
    if (NOT_DATA.has(name)) {
      if (name !== 'size') owner.generic = true;
      if (owner.generic) return undefined;
    }
    owner.fields ??= {};
    if (!Object.hasOwn(owner.fields, name)) owner.fields[name] = shapeOfKind('unknown');
    return owner.fields[name];
  }

  private note(value: Term | undefined, change: Partial<Shape>): void {
    const shape = this.shapeAt(value);
    if (!shape) return;
    const { kind, literals } = shape;
    const told = change.kind ?? 'unknown';
    Object.assign(shape, change);
    shape.kind = kind === 'unknown' || (kind === 'sized' && (told === 'list' || told === 'string')) ? told : kind;
    shape.literals = literals;
    if (change.literals) literals.push(...change.literals.filter((item) => !literals.includes(item)));
  }

  private compared(value: Term, other: Term, ordered: boolean): void {
    const { label } = other;
    const subject = /^(lower|upper|trim)$/.test(value.op) ? part(value) : value;
    if (other.op !== 'constant') this.note(subject, ordered ? { kind: 'number' } : {});
    else if (typeof label === 'number' || typeof label === 'string')
      this.note(subject, { kind: typeof label as 'number', literals: [label] });
    else
      this.note(
        subject,
        typeof label === 'boolean' ? { kind: 'boolean' } : { absent: [label === null ? 'null' : 'undefined'] },
      );
  }

  /** The same variable means another list's item in each loop, so the terms that use one are looked at again. */
  private forgetBound(root: number): void {
    const { terms, below } = this.graph;
    const reached = new Uint8Array(root + 1).fill(1, root);
    for (let at = root; at >= 0; at--) {
      if (!reached[at]) continue;
      if ((terms[at] as Term).bound) this.seen[at] = 0;
      for (const inner of below[at] as number[]) reached[inner] = 1;
    }
  }

  visit(at: number): void {
    if (this.seen[at]) return;
    this.seen[at] = 1;
    const next = this.graph.terms[at] as Term;
    const below = this.graph.below[at] as number[];
    const { op, args } = next;
    const a = args[0] as Term;
    const b = args[1] as Term;
    const use = useOf(op);
    if (use === 'loop') {
      this.note(a, { kind: op === 'fold' ? 'sized' : 'list' });
      this.visit(below[0] as number);
      const list = this.shapeAt(/^method:(slice|sort|tosorted|reverse)$/.test(a.op) ? part(a) : a);
      if (list) this.items.set(`item${next.label}`, this.itemOf(list));
      else this.items.delete(`item${next.label}`);
      this.forgetBound(at);
      if (op === 'sum') this.note(b, { kind: 'number' });
      if (op === 'some') this.note(b, { tested: true });
    } else if (use === 'number')
      for (const item of args) this.note(item, { kind: 'number', ...(/^[%&|^<>]/.test(op) && { whole: true }) });
    else if (use === 'text')
      this.note(a, {
        kind: 'string',
        literals: /starts|ends/.test(op) && typeof b.label === 'string' && b.op === 'constant' ? [b.label] : [],
      });
    else if (use === 'list') this.note(a, { kind: 'list' });
    else if (use === 'sized') this.note(a, { kind: 'sized' });
    else if (op === 'lt' || op === 'eq')
      for (const [value, other] of [
        [a, b],
        [b, a],
      ] as const)
        this.compared(value, other, op === 'lt');
    else if (op === 'and' || op === 'not' || op === 'pick')
      for (const test of op === 'and' ? args : [a]) this.note(test, { tested: true });
    else if (op === 'maybe') this.note(a, { absent: ['undefined'] });
    else if (use === 'pattern') this.note(b, { kind: 'string' });
    else if (use === 'date') this.note(a, { kind: 'date' });
    else if (op === 'call') this.note(a, { kind: 'callback' });
    else if (op === 'index' && a.op === 'record')
      this.note(b, { kind: 'string', literals: a.args.map((pair) => String(pair.label ?? pair.op.slice(5))) });
    else if (use === 'any') for (const item of args) this.note(item, { generic: true });
    if (op === 'pick')
      for (const outcome of args.slice(1))
        if (outcome.op !== 'pick')
          this.note(outcome, {
            returned: true,
            kind: [a, ...a.args].some(({ id }) => id === outcome.id) ? fallbackKind(args) : 'unknown',
          });
    if (op === 'includes' && b.op === 'constant' && typeof b.label === 'string') this.note(a, { literals: [b.label] });
    if (op === 'with' && b.op.startsWith('key:'))
      this.fieldOf(this.shapeAt(a) ?? shapeOfKind('unknown'), String(b.label));
    this.shapeAt(next);
    for (const inner of below) this.visit(inner);
  }
}

/** A declared type settles the kind. Only the fields that the code reads are kept. */
function settled(used: Shape, declared: Shape | undefined): Shape {
  const fields =
    used.fields &&
    Object.entries(used.fields).map(([name, field]): [string, Shape] => [
      name,
      settled(field, fieldIn(declared, name)),
    ]);
  const isTyped = declared !== undefined && declared.kind !== 'unknown';
  const guessed = used.kind !== 'unknown' ? used.kind : fields && !used.generic ? 'record' : 'unknown';
  return {
    ...used,
    ...declared,
    kind: isTyped ? declared.kind : guessed,
    typed: isTyped,
    generic: used.generic && !isTyped,
    absent: isTyped ? declared.absent : used.absent,
    literals: declared?.closed ? declared.literals : used.literals,
    fields: fields && Object.fromEntries(fields),
    item: (used.item ?? declared?.item) && settled(used.item ?? shapeOfKind('unknown'), declared?.item),
  };
}

export function inferShapes(graph: Graph, declared: (Shape | undefined)[]): Shape[] {
  const inference = new Inference(
    graph,
    declared.map(() => shapeOfKind('unknown')),
  );
  inference.visit(graph.terms.length - 1);
  return inference.inputs.map((used, n) => settled(used, declared[n]));
}
