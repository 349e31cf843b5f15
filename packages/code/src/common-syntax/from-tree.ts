import type { Tree, TreeNode } from '../syntax/tree.js';
import { type Shape, shapeOfKind } from '../units/shape.js';
import { type Builtins, callOf, isNamespace } from './builtins.js';
import { emptyFile, type LoweredFile, type LoweredFunction, type Parameter } from './lowered.js';
import { arg, block, get, give, lambda, literal, make, type Neutral, named, placed, returning, visit } from './node.js';

export type Rule = (node: TreeNode, lowering: TreeLowering) => Neutral;

/** All that we know of a language. */
export interface LanguageTable {
  /** By node type; a key may list several. Any other type is opaque. */
  rules: Record<string, Rule>;
  builtins: Builtins;
  /** The node types of named functions, of classes, and of imports. */
  functions: string[];
  classes: string[];
  imports: string[];
  /** The name that a function has for its object, if not `this`. */
  self?(node: TreeNode): string | undefined;
  /** A body's last value is its result. */
  implicitReturn?: boolean;
  /** A class's fields can be named without `this`. */
  implicitThis?: boolean;
}

const KINDS: [RegExp, Shape['kind']][] = [
  [/\[\]|^&?\[|\b(list|vec|array|ienumerable|sequence|collection)\b/i, 'list'],
  [/\bbool(ean)?\b/i, 'boolean'],
  [/\b(str|string)\b/i, 'string'],
  [/\b(u?int\d*|integer|long|float\d*|double|decimal|[iuf](\d+|size))\b/i, 'number'],
];

function parametersIn(list: TreeNode | undefined): Parameter[] {
  const nodes = !list ? [] : /^(identifier|implicit_parameter)$/.test(list.type) ? [list] : list.children;
  return nodes
    .flatMap((node) => {
      const given = [...node.fields('name'), ...node.fields('pattern')];
      const ids = given.length ? given : node.children.length ? node.find('identifier').slice(0, 1) : [node];
      const kind = KINDS.find(([pattern]) => pattern.test(node.field('type')?.text ?? ''))?.[1];
      const declared = kind && {
        ...shapeOfKind(kind),
        whole: /\b(u?int\d*|integer|long|[iu](\d+|size))\b/i.test(node.field('type')?.text ?? ''),
      };
      return ids.map(({ text }) => ({
        name: text.replace(/^[$&]/, ''),
        optional: /default|optional/.test(node.type),
        rest: /splat|variadic|spread/.test(node.type),
        declared,
      }));
    })
    .filter(({ name }) => /^\w+$/.test(name));
}

/** Lowers a tree-sitter tree by a language's table. */
export class TreeLowering {
  private readonly rules: Map<string, Rule>;
  private outer: LoweredFunction | undefined;
  private self: string | undefined;

  constructor(
    private readonly table: LanguageTable,
    readonly file: LoweredFile,
  ) {
    this.rules = new Map(
      Object.entries(table.rules).flatMap(([types, rule]) =>
        types.split(' ').map((type): [string, Rule] => [type, rule]),
      ),
    );
  }

  readonly lower = (node: TreeNode | undefined): Neutral => {
    if (!node) return literal(undefined);
    const rule = this.table.functions.includes(node.type)
      ? () => this.closure(node, node.field('name')?.text)
      : this.rules.get(node.type);
    return placed(
      rule?.(node, this) ?? make('opaque', node.children.length ? node.type : node.text, node.children.map(this.lower)),
      node.start,
      node.end,
    );
  };

  field(node: TreeNode, role: string): Neutral {
    return this.lower(node.field(role));
  }

  block(nodes: TreeNode[]): Neutral {
    return block(nodes.map(this.lower));
  }

  name(text: string): Neutral {
    return named(text === this.self ? 'this' : text);
  }

  /** A call. A method with no arguments reads a field, as getters and records do. */
  call(callee: Neutral, args: Neutral[]): Neutral {
    const call = callOf(callee, args, this.table.builtins);
    const isGetter =
      call.kind === 'call' &&
      call.args[0] === callee &&
      callee.kind === 'get' &&
      !args.length &&
      !isNamespace(arg(callee));
    return isGetter ? get(arg(callee), callee.name.replace(/^(get|Get|is|Is)_?(?=[A-Z])|\?$/, '')) : call;
  }

  method(object: Neutral | undefined, name: string, args: Neutral[]): Neutral {
    return this.call(object ? get(object, name) : named(name), args);
  }

  /** A function, listed if it has a name. */
  closure(node: TreeNode, name?: string): Neutral {
    const { outer, self } = this;
    if (name) this.self = this.table.self?.(node);
    const parameters = parametersIn(node.field('parameters')).filter(
      (item) => item.name !== this.self && item.name !== 'self',
    );
    const holder = node.closest(...this.table.classes);
    const owner = (holder?.field('name') ?? holder?.field('type') ?? node.field('receiver')?.find('type_identifier')[0])
      ?.text;
    const listed: LoweredFunction = { name: name ?? '', owner, lambda: block([]), parameters, outer };
    this.outer = listed;
    const body = this.lower(node.field('body') ?? node.field('value'));
    [this.outer, this.self] = [outer, self];
    const whole = this.table.implicitReturn
      ? returning(body)
      : body.kind === 'block'
        ? body
        : placed(give(body), body.start, body.end);
    listed.lambda = placed(
      lambda(
        parameters.map((item) => item.name),
        whole.kind === 'block' ? whole : block([whole]),
      ),
      node.start,
      node.end,
    );
    if (!name) return listed.lambda;
    listed.lambda.name = 'listed';
    this.file.roots.push(listed);
    if (!outer) this.file.declarations.set(name, { value: listed.lambda, mutable: this.file.declarations.has(name) });
    return listed.lambda;
  }

  /** Makes a variable. Outside any function it is a constant, or a field of a class. */
  declare(name: string, value: Neutral): Neutral {
    const { declarations } = this.file;
    if (!this.outer)
      declarations.set(name, {
        value,
        mutable: declarations.has(name) || (value.kind === 'literal' && value.value === undefined),
      });
    return make('assign', 'declare', [named(name), value]);
  }
}

/** Turns the bare names of a class's fields into reads from `this`. */
function qualifyFields({ roots, declarations }: LoweredFile): void {
  for (const { lambda: code } of roots) {
    const own = new Set<string>();
    visit(code, (node) => {
      if (node.kind === 'lambda') for (const { name } of node.args.slice(1)) own.add(name);
      if (node.kind === 'each' || node.name === 'declare') own.add(node.kind === 'each' ? node.name : arg(node).name);
      if (
        node.kind !== 'name' ||
        own.has(node.name) ||
        !declarations.get(node.name)?.mutable ||
        declarations.get(node.name)?.value.kind === 'lambda'
      )
        return;
      Object.assign(node, { kind: 'get', args: [named('this')] });
    });
  }
}

export function lowerTree(path: string, tree: Tree, table: LanguageTable): LoweredFile {
  const file = emptyFile(path, tree.text, tree.language);
  new TreeLowering(table, file).lower(tree.root);
  if (table.implicitThis) qualifyFields(file);
  for (const node of tree.nodes(...table.imports)) {
    const from = node.field('module_name')?.text;
    file.sources.push(from ?? node.text.replace(/^(import|using|use)\s+(static\s+)?|["';]/g, ''));
    for (const item of from ? node.fields('name') : [])
      file.imports.set((item.field('alias') ?? item).text, {
        source: from ?? '',
        name: (item.field('name') ?? item).text,
      });
  }
  for (const name of file.declarations.keys()) file.exports.set(name, name);
  return file;
}
