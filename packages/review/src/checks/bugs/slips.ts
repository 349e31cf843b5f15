import { calledName, keyOf, type Node, parentOf, shapeOf } from '@qvac/code/javascript/nodes';
import type { Script } from '@qvac/code/javascript/script';
import { holds } from '@qvac/code/search/word-index';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { callAt } from '@qvac/code/syntax/tree-calls';
import { fixedText } from '@qvac/code/syntax/tree-strings';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

const ERROR = /^[A-Z]\w*(Error|Exception)$|^(Error|Exception)$/;

const unthrown = (node: Node | TreeNode, name: string, keyword: string): Hit => ({
  ...at(node),
  rule: 'bugs/unthrown-error',
  message: `This ${code(name)} is made and dropped, so the code goes on as if nothing were wrong.`,
  fix: `Put ${code(keyword)} before it.`,
});

const alwaysTrue = (node: Node | TreeNode, text: string): Hit => ({
  ...at(node),
  rule: 'bugs/constant-condition',
  message: `${code(text)} stands alone in this condition, and is compared with nothing, so the condition is always true.`,
  fix: 'Repeat the comparison for it.',
});

/** The later of two entries with one name, which silently wins. */
function* repeated<T extends Node | TreeNode>(
  entries: T[],
  nameOf: (entry: T) => string | undefined,
  textOf: (entry: T) => string,
): Generator<Hit> {
  const seen = new Map<string, T>();
  for (const entry of entries) {
    const name = nameOf(entry);
    const first = name === undefined ? undefined : seen.get(name);
    if (name !== undefined) seen.set(name, entry);
    if (!first || name === undefined) continue;
    yield {
      ...at(entry),
      endLine: at(entry).line,
      key: name,
      rule: 'bugs/defined-twice',
      ...(textOf(first) === textOf(entry) && { severity: 'low' }),
      message: `${code(name)} is defined on line ${at(first).line} too, and only this one counts.`,
      fix: 'Rename one, or merge them.',
    };
  }
}

function* inScript(script: Script): Generator<Hit> {
  for (const node of script.nodes('NewExpression'))
    if (parentOf(node)?.type === 'ExpressionStatement' && ERROR.test(calledName(node)))
      yield unthrown(node, calledName(node), 'throw');
  for (const node of script.nodes('LogicalExpression')) {
    const { left, right, operator } = node;
    const parent = parentOf(node);
    const isTest = parent && 'test' in parent && parent.test === node;
    if (
      isTest &&
      operator === '||' &&
      right.type === 'StringLiteral' &&
      right.value &&
      left.type === 'BinaryExpression'
    )
      yield alwaysTrue(node, script.source(right));
  }
  const nameOf = (member: Node): string | undefined =>
    ('kind' in member && /^[gs]et$/.test(member.kind ?? '')) ||
    member.type.startsWith('TS') ||
    ('static' in member && member.static)
      ? undefined
      : keyOf(member);
  for (const holder of script.nodes('ObjectExpression', 'ClassBody'))
    yield* repeated<Node>(
      holder.type === 'ClassBody' ? holder.body.filter(({ type }) => type === 'ClassMethod') : holder.properties,
      nameOf,
      shapeOf,
    );
}

/** Go's `if x := f(); y != nil`, where `x` was meant. */
function* wrongVariables(tree: Tree): Generator<Hit> {
  for (const node of tree.nodes('if_statement')) {
    const [start, condition] = [node.field('initializer'), node.field('condition')];
    const declared =
      start
        ?.field('left')
        ?.children.map(({ text }) => text)
        .filter((name) => name !== '_') ?? [];
    const tested = /^(\w+) [!=]= nil$|^!?(\w+)$/
      .exec(condition?.text ?? '')
      ?.slice(1)
      .find(Boolean);
    const isSetThere =
      tested && (holds(start?.text ?? '', tested) || node.field('alternative')?.type === 'if_statement');
    if (!condition || !tested || !declared.length || isSetThere || !/err|^ok$/i.test(tested)) continue;
    yield {
      ...at(condition, start),
      rule: 'bugs/wrong-variable',
      message: `This ${code('if')} sets ${code(declared.at(-1) as string)} and then tests ${code(tested)}, which comes from further up.`,
      fix: `Test ${code(declared.at(-1) as string)}.`,
    };
  }
}

function* inTree(tree: Tree): Generator<Hit> {
  if (tree.language === 'go') yield* wrongVariables(tree);
  for (const statement of tree.nodes('expression_statement')) {
    const call = callAt(statement.children[0]);
    const isMade =
      call && (tree.language === 'python' ? !call.receiver : call.node.type === 'object_creation_expression');
    if (isMade && ERROR.test(call.name))
      yield unthrown(statement, call.name, tree.language === 'python' ? 'raise' : 'throw');
  }
  for (const node of tree.nodes('boolean_operator')) {
    const [left, right] = node.children;
    if (
      node.role === 'condition' &&
      node.field('operator')?.text === 'or' &&
      left?.type === 'comparison_operator' &&
      fixedText(right)
    )
      yield alwaysTrue(node, right?.text ?? '');
  }
  for (const holder of tree.nodes('dictionary', 'hash', 'array_creation_expression'))
    yield* repeated(
      holder.children,
      ({ children: [key, value] }) => (value && key?.type === 'hash_key_symbol' ? key.text : value && fixedText(key)),
      ({ shape }) => shape,
    );
  for (const { children } of tree.nodes('class_definition', 'class').flatMap((node) => node.field('body') ?? []))
    yield* repeated(
      children,
      (member) =>
        /^(function_definition|method)$/.test(member.type) && member.field('name')?.text !== '_'
          ? member.field('name')?.text
          : undefined,
      ({ shape }) => shape,
    );
}

export const slips: Check = {
  rules: {
    'bugs/wrong-variable': {
      severity: 'high',
      confidence: 90,
      summary: 'A Go `if` sets one error or flag, and tests another.',
    },
    'bugs/unthrown-error': { severity: 'high', confidence: 95, summary: 'An error is made, and not thrown.' },
    'bugs/constant-condition': {
      severity: 'high',
      confidence: 95,
      summary: "A condition such as `x === 'a' || 'b'` is always true.",
    },
    'bugs/defined-twice': {
      severity: 'medium',
      confidence: 95,
      summary: 'An object has a key twice, or a class a method. Low where both are the same.',
    },
  },
  roles: ['product', 'tooling'],
  inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};
