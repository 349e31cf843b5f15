import { declaredNames } from '../common-syntax/names.js';
import { arg, type Neutral, parametersOf } from '../common-syntax/node.js';
import type { Surroundings } from '../normal-form/evaluate.js';
import type { Unit } from '../units/units.js';

class Untranslatable extends Error {}

const TEMPLATES: Record<string, string> = {
  and: '($0 && $1)',
  or: '($0 || $1)',
  '==': '($0 === $1)',
  '!=': '($0 !== $1)',
  not: '!$0',
  neg: '(-$0)',
  number: 'Number($0)',
  string: 'String($0)',
  len: '$0.length',
  index: '$0[$1]',
  lower: '$0.toLowerCase()',
  upper: '$0.toUpperCase()',
  trim: '$0.trim()',
  starts: '$0.startsWith($1)',
  ends: '$0.endsWith($1)',
  sum: '$0.reduce((a, b) => a + b, 0)',
  reduce: '$0.reduce($1, $2)',
  ...Object.fromEntries(
    ['includes', 'filter', 'map', 'some', 'every', 'find', 'push'].map((name) => [name, `$0.${name}($1)`]),
  ),
  ...Object.fromEntries(['floor', 'ceil', 'round', 'trunc', 'abs', 'sqrt'].map((name) => [name, `Math.${name}($0)`])),
  ...Object.fromEntries(
    ['+', '-', '*', '/', '%', '**', '<', '<=', '>', '>=', '&', '|', '^', '<<', '>>', '??'].map((sign) => [
      sign,
      `($0 ${sign} $1)`,
    ]),
  ),
};

const variable = (name: string): string => {
  if (!/^[\w$]+$/.test(name)) throw new Untranslatable();
  return `_${name}`;
};

/** Writes neutral code as JavaScript. */
class Translator {
  constructor(
    private readonly around: Surroundings,
    private readonly locals: Set<string>,
    private readonly depth = 0,
  ) {}

  expression(node: Neutral): string {
    const args = (): string[] => node.args.map((item) => this.expression(item));
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string' ? JSON.stringify(node.value) : `(${node.value})`;
      case 'name':
        return this.locals.has(node.name) ? variable(node.name) : this.outside(node.name);
      case 'get':
        return arg(node).kind === 'name' && this.around.find(arg(node).name, node.name)
          ? this.outside(arg(node).name, node.name)
          : `${args()[0]}[${JSON.stringify(node.name)}]`;
      case 'list':
        return `[${args()}]`;
      case 'record':
        return `({ ${args()} })`;
      case 'pair':
        return `${JSON.stringify(node.name)}: ${args()[0]}`;
      case 'if':
        return `(${args()[0]} ? ${args()[1]} : ${args()[2]})`;
      case 'block':
        return `(${args().join() || 'undefined'})`;
      case 'assign':
        return `(${args().join(' = ')})`;
      case 'call':
        return `${args()[0]}(${args().slice(1)})`;
      case 'lambda':
        return this.lambda(parametersOf(node), node);
      case 'op':
        return this.operation(node.name, args());
      default:
        throw new Untranslatable();
    }
  }

  lambda(parameters: string[], code: Neutral): string {
    const own = declaredNames(code);
    const inner = new Translator(this.around, new Set([...this.locals, ...own, ...parameters]), this.depth);
    const declared = [...own].filter((name) => !parameters.includes(name)).map((name) => `var ${variable(name)};`);
    return `((${parameters.map(variable)}) => { ${declared.join('')} ${inner.statement(arg(code))} })`;
  }

  private statement(node: Neutral): string {
    const [first, second] = [(): string => this.expression(arg(node)), (): string => this.statement(arg(node, 1))];
    switch (node.kind) {
      case 'block':
        return `{ ${node.args.map((item) => this.statement(item)).join('\n')} }`;
      case 'if':
        return `if (${first()}) { ${second()} } else { ${this.statement(arg(node, 2))} }`;
      case 'each':
        return `for (${variable(node.name)} of ${first()}) { ${second()} }`;
      case 'loop':
        return `for (; ${first()}; ${this.expression(arg(node, 2))}) { ${second()} }`;
      case 'return':
        return `return ${first()};`;
      case 'throw':
        return 'throw new Error();';
      case 'jump':
        return `${node.name};`;
      default:
        return `${this.expression(node)};`;
    }
  }

  private operation(name: string, args: string[]): string {
    if (name === 'min' || name === 'max') return `Math.${name}(${args.length === 1 ? '...' : ''}${args})`;
    if (name === 'concat') return `[${args}].join('')`;
    if (name === 'range' && args.length < 3)
      return `((a, b) => Array.from({ length: b - a }, (_, n) => a + n))(${args.length === 1 ? '0, ' : ''}${args})`;
    if (!Object.hasOwn(TEMPLATES, name)) throw new Untranslatable();
    return (TEMPLATES[name] as string).replace(/\$(\d)/g, (_, n) => args[n] ?? 'undefined');
  }

  private outside(name: string, member?: string): string {
    const found = this.depth < 3 ? this.around.find(name, member) : undefined;
    if (!found) throw new Untranslatable();
    return new Translator(found.around, new Set(), this.depth + 1).expression(found.value);
  }
}

/**
 * A unit of another language as JavaScript, where the neutral tree knows all that it does. Running this tests our
 * reading of the code, not the code, so it counts as evidence of structure and never gives a witness.
 */
export function translateUnit(unit: Unit, around: Surroundings): string | undefined {
  try {
    return unit.selfContained
      ? `var $unit = ${new Translator(around, new Set()).lambda(
          unit.inputs.map(({ name }) => name),
          unit.code,
        )};`
      : undefined;
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
