import type * as t from '@babel/types';
import {
  eachChild,
  endOf,
  type FunctionNode,
  keyOf,
  type Node,
  type NodeOf,
  startOf,
  unwrap,
} from '../../javascript/nodes.js';
import { binary, builtins, callOf, SHARED_BUILTINS, unary } from '../builtins.js';
import {
  assign,
  block,
  choice,
  declare,
  get,
  give,
  literal,
  make,
  type Neutral,
  named,
  op,
  placed,
  when,
  withoutBreak,
} from '../node.js';

const BUILTINS = builtins(
  ['number/1: number parsefloat', 'string/1: string'],
  { append: () => undefined, contains: () => undefined, any: () => undefined, all: () => undefined },
  SHARED_BUILTINS,
);

/** Lowers Babel's nodes. Functions go through `onFunction`, which also lists them. */
export class ScriptLowering {
  private temporaries: number;

  /** Each function has a lowering of its own. Its temporaries are numbered by its `depth`, so that no edit elsewhere renames them. */
  constructor(
    private readonly onFunction: (node: FunctionNode) => Neutral,
    depth: number,
  ) {
    this.temporaries = depth * 10_000;
  }

  readonly lower = (wrapped: Node | null | undefined): Neutral => {
    if (!wrapped) return literal(undefined);
    const node = unwrap(wrapped);
    const rule = TABLE[node.type] as ((node: Node, lowering: ScriptLowering) => Neutral) | undefined;
    return placed(rule ? rule(node, this) : this.opaque(node), startOf(wrapped), endOf(wrapped));
  };

  lambda(node: FunctionNode): Neutral {
    return this.onFunction(node);
  }

  statements(nodes: Node[]): Neutral {
    // Function declarations can be called before they appear.
    const hoisted = nodes.some(({ type }) => type === 'FunctionDeclaration')
      ? nodes.toSorted((a, b) => Number(b.type === 'FunctionDeclaration') - Number(a.type === 'FunctionDeclaration'))
      : nodes;
    return block(hoisted.map(this.lower));
  }

  opaque(node: Node): Neutral {
    const children: Neutral[] = [];
    if (!/^TS(Type|Interface|Declare|Index)|^(TypeA|Interface|Import|Declare)/.test(node.type))
      eachChild(node, (child) => children.push(this.lower(child)));
    return make('opaque', node.type, children);
  }

  temporary(): string {
    return `$${this.temporaries++}`;
  }

  /** The assignments that a pattern stands for. */
  bind(pattern: Node, value: Neutral, declares: boolean): Neutral[] {
    if (pattern.type === 'AssignmentPattern')
      return this.bind(pattern.left, when(op('missing', value), this.lower(pattern.right), value), declares);
    if (pattern.type === 'RestElement') return this.bind(pattern.argument, op('rest', value), declares);
    if (pattern.type !== 'ObjectPattern' && pattern.type !== 'ArrayPattern')
      return [
        declares && pattern.type === 'Identifier' ? declare(pattern.name, value) : assign(this.lower(pattern), value),
      ];
    const whole = value.kind === 'name' ? value : named(this.temporary());
    const parts =
      pattern.type === 'ArrayPattern'
        ? pattern.elements.flatMap((element, n) =>
            element ? this.bind(element, op('index', whole, literal(n)), declares) : [],
          )
        : pattern.properties.flatMap((item) =>
            item.type === 'RestElement'
              ? this.bind(item, whole, declares)
              : this.bind(item.value, this.member(whole, item), declares),
          );
    return whole === value ? parts : [declare(whole.name, value), ...parts];
  }

  member(object: Neutral, node: Node & ({ key: Node } | { property: Node })): Neutral {
    const key = keyOf(node);
    if (key === 'length') return op('len', object);
    return key === undefined || /^\d/.test(key)
      ? op('index', object, this.lower('key' in node ? node.key : node.property))
      : get(object, key.replace('#', ''));
  }
}

type Table = { [T in Node['type']]?: (node: NodeOf<T>, lowering: ScriptLowering) => Neutral };

const one = (statements: Neutral[]): Neutral =>
  statements.length === 1 ? (statements[0] as Neutral) : block(statements);
const member = (node: t.MemberExpression | t.OptionalMemberExpression, l: ScriptLowering): Neutral =>
  l.member(l.lower(node.object), node);
const operation = (node: t.BinaryExpression | t.LogicalExpression, l: ScriptLowering): Neutral =>
  binary(node.operator, l.lower(node.left), l.lower(node.right));
const branch = (node: t.IfStatement | t.ConditionalExpression, l: ScriptLowering): Neutral =>
  when(l.lower(node.test), l.lower(node.consequent), node.alternate ? l.lower(node.alternate) : undefined);
const closure = (node: FunctionNode, l: ScriptLowering): Neutral => l.lambda(node);
const keyed = (node: t.ObjectProperty | t.ClassProperty | t.ClassPrivateProperty, l: ScriptLowering): Neutral =>
  keyOf(node) === undefined
    ? op('entry', l.lower(node.key), l.lower(node.value))
    : make('pair', keyOf(node), [l.lower(node.value)]);
const method = (node: t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod, l: ScriptLowering): Neutral =>
  make('pair', keyOf(node) ?? '', [l.lambda(node)]);

function call(node: t.CallExpression | t.OptionalCallExpression, l: ScriptLowering): Neutral {
  const [callee, args] = [l.lower(node.callee), node.arguments.map(l.lower)];
  // A bare name is the file's own function, and `a.max(b)` is a method of someone's class.
  const isOwn =
    callee.kind === 'name'
      ? !/^(Number|String|parseFloat)$/.test(callee.name)
      : /^(min|max|floor|ceil|round|abs|sqrt|pow|trunc|number|string)$/.test(callee.name) &&
        callee.args[0]?.name !== 'Math';
  return isOwn ? make('call', '', [callee, ...args]) : callOf(callee, args, BUILTINS);
}

function each(node: t.ForOfStatement | t.ForInStatement, l: ScriptLowering): Neutral {
  const target = node.left.type === 'VariableDeclaration' ? (node.left.declarations[0]?.id as Node) : node.left;
  const name = target.type === 'Identifier' ? target.name : l.temporary();
  const list = node.type === 'ForInStatement' ? op('keys', l.lower(node.right)) : l.lower(node.right);
  return make('each', name, [
    list,
    target.type === 'Identifier'
      ? l.lower(node.body)
      : block([...l.bind(target, named(name), true), l.lower(node.body)]),
  ]);
}

function switchOf(node: t.SwitchStatement, l: ScriptLowering): Neutral {
  const subject = l.lower(node.discriminant);
  const arms: { tests: Neutral[]; body: Neutral }[] = [];
  let tests: Neutral[] | undefined = [];
  for (const { test, consequent } of node.cases) {
    tests = test ? tests?.concat(subject.value === true ? l.lower(test) : op('==', subject, l.lower(test))) : undefined;
    if (!consequent.length) continue;
    arms.push({ tests: tests ?? [], body: block(withoutBreak(consequent.map(l.lower))) });
    tests = [];
  }
  return choice(arms);
}

const TABLE: Table = {
  NumericLiteral: ({ value }) => literal(value),
  StringLiteral: ({ value }) => literal(value),
  BooleanLiteral: ({ value }) => literal(value),
  BigIntLiteral: ({ value }) => literal(Number(value)),
  NullLiteral: () => literal(null),
  RegExpLiteral: ({ pattern, flags }) => make('regex', flags, [], pattern),
  TemplateLiteral: ({ quasis, expressions }, l) =>
    expressions.length
      ? op(
          'concat',
          ...quasis.flatMap(({ value }, n) => [
            ...(value.raw ? [literal(value.cooked)] : []),
            ...(expressions[n] ? [l.lower(expressions[n])] : []),
          ]),
        )
      : literal(quasis[0]?.value.cooked),
  Identifier: ({ name }) =>
    name === 'undefined'
      ? literal(undefined)
      : name === 'Infinity' || name === 'NaN'
        ? literal(Number(name))
        : named(name),
  ThisExpression: () => named('this'),
  Super: () => named('super'),
  MemberExpression: member,
  OptionalMemberExpression: (node, l) =>
    node.optional ? l.member(op('maybe', l.lower(node.object)), node) : member(node, l),
  CallExpression: call,
  OptionalCallExpression: call,
  NewExpression: (node, l) => make('call', 'new', [node.callee, ...node.arguments].map(l.lower)),
  BinaryExpression: operation,
  LogicalExpression: operation,
  UnaryExpression: (node, l) =>
    node.operator === 'void' && node.argument.type === 'NumericLiteral'
      ? literal(undefined)
      : unary(node.operator, l.lower(node.argument)),
  UpdateExpression: (node, l) =>
    assign(l.lower(node.argument), op(node.operator.charAt(0), l.lower(node.argument), literal(1))),
  AssignmentExpression: (node, l) =>
    node.operator === '='
      ? one(l.bind(node.left, l.lower(node.right), false))
      : assign(l.lower(node.left), binary(node.operator.slice(0, -1), l.lower(node.left), l.lower(node.right))),
  ConditionalExpression: branch,
  IfStatement: branch,
  SequenceExpression: (node, l) => block(node.expressions.map(l.lower)),
  ArrayExpression: (node, l) => make('list', '', node.elements.map(l.lower)),
  ObjectExpression: (node, l) => make('record', '', node.properties.map(l.lower)),
  ObjectProperty: keyed,
  ClassProperty: keyed,
  ClassPrivateProperty: keyed,
  ObjectMethod: method,
  ClassMethod: method,
  ClassPrivateMethod: method,
  SpreadElement: (node, l) => op('spread', l.lower(node.argument)),
  ArrowFunctionExpression: closure,
  FunctionExpression: closure,
  FunctionDeclaration: (node, l) => declare(node.id?.name ?? 'default', l.lambda(node)),
  ExpressionStatement: (node, l) => l.lower(node.expression),
  VariableDeclaration: (node, l) => one(node.declarations.flatMap(({ id, init }) => l.bind(id, l.lower(init), true))),
  BlockStatement: (node, l) => l.statements(node.body),
  EmptyStatement: () => block([]),
  LabeledStatement: (node, l) => l.lower(node.body),
  ReturnStatement: (node, l) => give(l.lower(node.argument)),
  ThrowStatement: (node, l) => make('throw', '', [l.lower(node.argument)]),
  BreakStatement: () => make('jump', 'break'),
  ContinueStatement: () => make('jump', 'continue'),
  ForOfStatement: each,
  ForInStatement: each,
  ForStatement: (node, l) =>
    block([
      l.lower(node.init),
      make('loop', '', [node.test ? l.lower(node.test) : literal(true), l.lower(node.body), l.lower(node.update)]),
    ]),
  WhileStatement: (node, l) => make('loop', '', [l.lower(node.test), l.lower(node.body), block([])]),
  DoWhileStatement: (node, l) => make('loop', 'do', [l.lower(node.test), l.lower(node.body), block([])]),
  SwitchStatement: switchOf,
  TryStatement: ({ block: body, handler, finalizer }, l) =>
    block([
      handler
        ? when(
            make('opaque', 'fails'),
            block([
              ...(handler.param ? l.bind(handler.param, make('opaque', 'error'), true) : []),
              l.lower(handler.body),
            ]),
            l.lower(body),
          )
        : l.lower(body),
      ...(finalizer ? [l.lower(finalizer)] : []),
    ]),
  JSXIdentifier: ({ name }) => literal(name),
  JSXText: ({ value }) => literal(value.replace(/\s+/g, ' ').trim()),
  JSXClosingElement: () => literal(''),
  JSXExpressionContainer: (node, l) => l.lower(node.expression),
};
