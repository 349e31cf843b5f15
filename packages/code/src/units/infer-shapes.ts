import { termsIn } from '../form/graph.js';
import { part, type Term } from '../form/terms.js';
import { fieldIn, type Shape, shapeOfKind } from './shape.js';

const NUMERIC =
  /^(add|mul|product|inverse|%|\*\*|min|max|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|range|method:(tofixed|toprecision))$/;
const TEXTUAL =
  /^(lower|upper|trim|starts|ends|method:(replace(all)?|split|match(all)?|charat|charcodeat|codepointat|substr(ing)?|pad(start|end)|normalize|repeat|localecompare|trim\w+))$/;
const LISTS = /^(collect|sum|some|first|fold)$/;
const LIST_METHODS =
  /^(appended|method:(join|sort|tosorted|reverse|toreversed|splice|flat(map)?|reduce(right)?|findindex|findlast\w*|foreach|shift|pop|unshift|fill))$/;
const SIZED = /^(len|includes|method:(slice|indexof|lastindexof|concat|at))$/;
const NOT_DATA = /^(constructor|prototype|__proto__|size|byteLength|buffer)$/;

/** In `count || 3`, the fallback shows what the value is. */
function fallbackKind([, ...outcomes]: Term[]): Shape['kind'] {
  const type = typeof outcomes.find(({ op }) => op === 'constant')?.label;
  return type === 'number' || type === 'string' ? type : 'unknown';
}

/** Reads off a normal form what each of its inputs must be. */
class Inference {
  private readonly items = new Map<string, Shape>();
  private readonly seen = new Set<number>();

  constructor(readonly inputs: Shape[]) {}

  /** The shape that a term stands for, if it is an input or a part of one. */
  private shapeAt(value: Term | undefined): Shape | undefined {
    if (!value) return undefined;
    if (value.op === 'input') return this.inputs[value.label as number];
    if (value.op.startsWith('item')) return this.items.get(value.op);
    // `a ?? 0` is used as `a` is.
    if (value.op === 'pick')
      return [part(value, 2), part(value, 1)]
        .filter(({ op }) => op !== 'pick')
        .map((arm) => this.shapeAt(arm))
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
    if (NOT_DATA.test(name) && name !== 'size') owner.generic = true;
    if (owner.generic && NOT_DATA.test(name)) return undefined;
    owner.fields = {
      ...owner.fields,
      [name]: (owner.fields && Object.hasOwn(owner.fields, name) && owner.fields[name]) || shapeOfKind('unknown'),
    };
    return owner.fields[name];
  }

  private note(value: Term | undefined, change: Partial<Shape>): void {
    const shape = this.shapeAt(value);
    if (!shape) return;
    const { kind = 'unknown', literals = [], ...rest } = change;
    if (shape.kind === 'unknown' || (shape.kind === 'sized' && /list|string/.test(kind))) shape.kind = kind;
    Object.assign(shape, rest).literals.push(...literals.filter((item) => !shape.literals.includes(item)));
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

  visit(next: Term): void {
    if (this.seen.has(next.id)) return;
    this.seen.add(next.id);
    const { op, args } = next;
    const [a, b] = args as [Term, Term];
    if (LISTS.test(op)) {
      this.note(a, { kind: op === 'fold' ? 'sized' : 'list' });
      this.visit(a);
      const list = this.shapeAt(/^method:(slice|sort|tosorted|reverse)$/.test(a.op) ? part(a) : a);
      if (list) this.items.set(`item${next.label}`, this.itemOf(list));
      else this.items.delete(`item${next.label}`);
      // The same variable means another list's item in each loop.
      for (const inner of termsIn(next)) if (inner.bound) this.seen.delete(inner.id);
      if (op === 'sum') this.note(b, { kind: 'number' });
      if (op === 'some') this.note(b, { tested: true });
    } else if (NUMERIC.test(op))
      for (const item of args) this.note(item, { kind: 'number', ...(/^[%&|^<>]/.test(op) && { whole: true }) });
    else if (TEXTUAL.test(op))
      this.note(a, {
        kind: 'string',
        literals: /starts|ends/.test(op) && typeof b.label === 'string' && b.op === 'constant' ? [b.label] : [],
      });
    else if (LIST_METHODS.test(op)) this.note(a, { kind: 'list' });
    else if (SIZED.test(op)) this.note(a, { kind: 'sized' });
    else if (op === 'lt' || op === 'eq')
      for (const [value, other] of [
        [a, b],
        [b, a],
      ] as const)
        this.compared(value, other, op === 'lt');
    else if (op === 'and' || op === 'not' || op === 'pick')
      for (const test of op === 'and' ? args : [a]) this.note(test, { tested: true });
    else if (op === 'maybe') this.note(a, { absent: ['undefined'] });
    else if (/^method:(test|exec)$/.test(op)) this.note(b, { kind: 'string' });
    else if (/^method:get(time|(utc)?(fullyear|month|date|day|hours))$/.test(op)) this.note(a, { kind: 'date' });
    else if (op === 'call') this.note(a, { kind: 'callback' });
    else if (op === 'index' && a.op === 'record')
      this.note(b, { kind: 'string', literals: a.args.map((pair) => String(pair.label ?? pair.op.slice(5))) });
    else if (
      /^(typeof|instanceof|in|keys|spread|method:(call|apply|isarray|keys|entries|values|from|getprototypeof))$/.test(
        op,
      )
    )
      for (const item of args) this.note(item, { generic: true });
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
    for (const item of args) this.visit(item);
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

export function inferShapes(form: Term, declared: (Shape | undefined)[]): Shape[] {
  const inference = new Inference(declared.map(() => shapeOfKind('unknown')));
  inference.visit(form);
  return inference.inputs.map((used, n) => settled(used, declared[n]));
}
