import { findAll, isCall, type Node, parentOf, shapeOf } from '@qvac/code/javascript/nodes';
import type { Script } from '@qvac/code/javascript/script';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { callAt } from '@qvac/code/syntax/tree-calls';
import { fixedText } from '@qvac/code/syntax/tree-strings';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

const POINTLESS_WITH_ITSELF = /^(===?|!==?|[<>]=?|&&|\|\||\?\?|and|or|[-/%&|^])$/;

const branches = (node: Node | TreeNode): Hit => ({
  ...at(node),
  rule: 'bugs/identical-branches',
  message: 'Both branches do the same thing, so the condition has no effect.',
  fix: 'Correct the branch that was meant to differ, or drop the condition.',
});
const operands = (node: Node | TreeNode, text: string, operator: string): Hit => ({
  ...at(node),
  rule: 'bugs/identical-operands',
  message: `${code(text, 80)} stands on both sides of ${code(operator)}.`,
  fix: 'One side was probably meant to be something else.',
});
const repeated = (node: Node | TreeNode, text: string): Hit => ({
  ...at(node),
  rule: 'bugs/repeated-condition',
  message: `${code(text, 80)} was already tested by an earlier branch, so this one never runs.`,
  fix: 'Correct the condition, or merge the branches.',
});

/** `x !== x` is the old test for NaN. */
const testsNaN = (operator: string, text: string): boolean =>
  /^(!==?|===?)$/.test(operator) && /^\w+$/.test(text) && operator.startsWith('!');

function* inScript(script: Script): Generator<Hit> {
  const same = (a: Node, b: Node): boolean =>
    a.type === b.type &&
    script.source(a).replace(/[\s;]/g, '').length === script.source(b).replace(/[\s;]/g, '').length &&
    shapeOf(a) === shapeOf(b);
  const isSteady = (node: Node): boolean =>
    !findAll(node, (part) => isCall(part) || /^(Update|Assignment|Await|Yield)Expression$/.test(part.type)).length;
  const bodyOf = (node: Node): Node =>
    node.type === 'BlockStatement' && node.body.length === 1 ? (node.body[0] as Node) : node;
  for (const node of script.nodes('IfStatement', 'ConditionalExpression')) {
    const isEmpty = node.consequent.type === 'BlockStatement' && !node.consequent.body.length;
    const parent = parentOf(node);
    // The last two arms of a longer chain often agree on purpose: a named case, then the default.
    const endsChain = parent?.type === node.type && parent.alternate === node;
    if (node.alternate && !isEmpty && !endsChain && same(bodyOf(node.consequent), bodyOf(node.alternate)))
      yield branches(node);
    for (let later = node.alternate; later?.type === 'IfStatement'; later = later.alternate) {
      if (same(node.test, later.test) && isSteady(node.test)) yield repeated(later.test, script.source(later.test));
    }
  }
  for (const node of script.nodes('BinaryExpression', 'LogicalExpression')) {
    const chain = (left: Node): Node[] =>
      left.type === 'LogicalExpression' && left.operator === node.operator ? [...chain(left.left), left.right] : [left];
    if (
      !POINTLESS_WITH_ITSELF.test(node.operator) ||
      node.right.type.endsWith('Literal') ||
      !chain(node.left).some((left) => same(left, node.right))
    )
      continue;
    const text = script.source(node.right);
    if (isSteady(node) && !testsNaN(node.operator, text)) yield operands(node, text, node.operator);
  }
}

/** The arms of an `if`, however its grammar nests them. The last has no condition where it is an `else`. */
function armsOf(node: TreeNode): { condition?: TreeNode; body?: TreeNode }[] {
  const condition = node.field('condition');
  const bare = node.children.filter(({ role }) => !role);
  const later = node.fields('alternative').length ? node.fields('alternative') : bare.slice(1);
  const own = { condition, body: node.field('consequence') ?? node.field('body') ?? bare[0] };
  return [
    own,
    ...later.flatMap((arm) => {
      const inner = arm.type === 'else_clause' ? (arm.children[0] ?? arm) : arm;
      return inner.field('condition') && /if/.test(inner.type) ? armsOf(inner) : { body: inner };
    }),
  ];
}

/** Whether evaluating it twice may give two values. */
const isUnsteady = (node: TreeNode): boolean =>
  /\(.*\)|\+\+|--|<-|[^=!<>]=[^=]/s.test(node.text.replace(/^\(|\)$/g, ''));

function* inTree(tree: Tree): Generator<Hit> {
  const statementsOf = (body: TreeNode | undefined): string | undefined =>
    body?.children.map(({ shape }) => shape).join();
  for (const node of tree.nodes('if_statement', 'if_expression', 'if')) {
    const isLaterArm = node.role === 'alternative' || /^(else_clause|if_expression)$/.test(node.parent?.type ?? '');
    if (isLaterArm || tree.language === 'bash') continue;
    const arms = armsOf(node);
    const [first, second, more] = arms;
    const isPair = !more && !second?.condition && statementsOf(first?.body);
    if (
      isPair &&
      (first?.body?.shape === second?.body?.shape ||
        (tree.language === 'ruby' && isPair === statementsOf(second?.body)))
    )
      yield branches(node);
    const conditions = arms.flatMap(({ condition }) =>
      condition && !condition.parent?.field('initializer') ? condition : [],
    );
    for (const [n, later] of conditions.entries())
      if (!isUnsteady(later) && conditions.slice(0, n).some(({ shape }) => shape === later.shape))
        yield repeated(later, later.text);
  }
  for (const node of tree.nodes('conditional_expression', 'ternary_expression', 'conditional')) {
    const [first, second, third] = node.children;
    if (third && (tree.language === 'python' ? first : second)?.shape === third.shape) yield branches(node);
  }
  for (const node of tree.nodes(
    'binary_operator',
    'boolean_operator',
    'comparison_operator',
    'binary_expression',
    'binary',
  )) {
    const [left, operator, right, more] = node.tokens;
    if (!left || !operator || !right || more || left.type !== right.type || !POINTLESS_WITH_ITSELF.test(operator.text))
      continue;
    const isFixed = /literal|integer|float|number/.test(left.type) || fixedText(left) !== undefined;

    if (
      !isFixed &&
      left.shape === right.shape &&
      !isUnsteady(left) &&
      !callAt(left) &&
      !testsNaN(operator.text, left.text)
    )
      yield operands(node, left.text, operator.text);
  }
}

export const identicalCode: Check = {
  rules: {
    'bugs/identical-branches': {
      severity: 'medium',
      confidence: 90,
      summary: 'Both branches of a condition are the same.',
    },
    'bugs/identical-operands': {
      severity: 'medium',
      confidence: 90,
      summary: 'The same expression stands on both sides of an operator.',
    },
    'bugs/repeated-condition': {
      severity: 'medium',
      confidence: 95,
      summary: 'An `else if` repeats an earlier condition.',
    },
  },
  roles: ['product', 'tooling'],
  inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};
