import { isCall, isMember, parentOf } from '@qvac/code/javascript/nodes';
import { bindingAt } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { callAt } from '@qvac/code/syntax/tree-calls';
import { TREE_FUNCTIONS } from '@qvac/code/syntax/tree-functions';
import { assignedValues, parameterAt } from '@qvac/code/syntax/tree-values';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

const unfilled = (place: ReturnType<typeof at>, hole: string, fix: string): Hit => ({
  ...place,
  rule: 'bugs/unfilled-string',
  message: `${code(hole)} is not filled in: this kind of string keeps it as text.`,
  fix,
});

/** By language: a string that fills in nothing, what a hole would look like, and how to mend it. */
const KINDS: Record<string, [plain: RegExp, hole: RegExp, fix: string]> = {
  python: [
    /^["']/,
    /(?<![{$\\%])\{([a-z_]\w*)(?:[.[(][^{}\s]*)?(?:![rs])?(?::[^{}\s]*)?\}(?!\})/gi,
    'Put `f` before the string.',
  ],
  ruby: [/^'/, /#\{(\w+)[^{}]*\}/g, 'Use double quotes.'],
  csharp: [/^"/, /(?<!\{)\{([a-z_]\w*)(?:\.[\w.]+)?\}(?!\})/g, 'Put `$` before the string.'],
};
/** Calls whose text goes out as it is. Any other may fill in a template itself. */
const SHOWS =
  /^(print|write|echo|puts|raise|WriteLine|Write|log|debug|info|warn|warning|error|exception|critical|\w*(Error|Exception))$/;

/** Whether a string is used as it stands, with no values beside it that could fill it. */
function isFinal(node: TreeNode): boolean {
  const { parent } = node;
  if (parent?.type === 'concatenated_string')
    return parent.children.some(({ text }) => /^f/i.test(text))
      ? !parent.parent?.type.includes('attribute')
      : isFinal(parent);
  if (parent?.type === 'parenthesized_expression' || parent?.type === 'argument') return isFinal(parent);
  const call = callAt(parent?.parent);
  if (call) return SHOWS.test(call.name) && call.args.at(-1)?.value.end === node.end;
  const target = parent?.type === 'assignment' ? parent.field('left')?.text : undefined;
  const scope = node.closest(...TREE_FUNCTIONS)?.text ?? '';
  return (
    target !== undefined &&
    /^\w+$/.test(target) &&
    !/te?mpl|pattern|fmt|format/i.test(target) &&
    !/\b(format(_map)?|replace|Template|substitute|render\w*|g?sub)\b/.test(scope)
  );
}

function* inTree(tree: Tree): Generator<Hit> {
  const [plain, hole, fix = ''] = KINDS[tree.language] ?? [];
  for (const node of plain && hole ? tree.nodes('string', 'string_literal') : []) {
    const holes = node.text.includes('{') && plain?.test(node.text) ? [...node.text.matchAll(hole as RegExp)] : [];
    const isInReach = (name = ''): boolean =>
      Boolean(parameterAt(node, name)) ||
      assignedValues(node, name).length > 0 ||
      new RegExp(`\\bas ${name}\\b`).test(node.closest(...TREE_FUNCTIONS)?.text ?? '');
    if (holes[0] && holes.every(([, name]) => isInReach(name)) && isFinal(node))
      yield unfilled(at(node), holes[0][0], fix);
  }
}

function* inScript(script: Script): Generator<Hit> {
  for (const node of script.text.includes('${') ? script.nodes('StringLiteral') : []) {
    const holes = [...node.value.matchAll(/\$\{(\w+)[^{}]*\}/g)];
    const parent = parentOf(node);
    const isTemplate =
      isMember(parent) ||
      (parent?.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator)) ||
      (isCall(parent) &&
        (parent.arguments.at(-1) !== node ||
          /replace|includes|template|split|indexOf/i.test(script.source(parent.callee))));
    if (
      holes[0] &&
      !isTemplate &&
      !node.value.includes('`') &&
      holes.every(([, name = '']) => name === 'this' || bindingAt(node, name))
    )
      yield unfilled(at(node), holes[0][0], 'Use backticks.');
  }
}

export const unfilledStrings: Check = {
  rules: {
    'bugs/unfilled-string': {
      severity: 'medium',
      confidence: 90,
      summary: 'A string names a variable in braces, and lacks the `f`, `$` or quotes that would fill it in.',
    },
  },
  roles: ['product', 'tooling'],
  inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};
