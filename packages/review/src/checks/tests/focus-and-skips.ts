import { dottedName, isFunction, keyOf, lineOf, parentOf, stringOf } from '@qvac/code/javascript/nodes';
import { bindingAt } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { SourceFile } from '@qvac/code/source-file';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { callsIn, keywordValue } from '@qvac/code/syntax/tree-calls';
import { fixedText } from '@qvac/code/syntax/tree-strings';
import { code } from '@qvac/core/text/words';
import { type Check, type Hit, hasComment, swapOnLine } from '../check.js';

const skipped = (line: number, name: string, explained: boolean): Hit => ({
  rule: 'tests/skipped',
  line,
  endLine: line,
  key: name,
  ...(explained && { severity: 'low' }),
  message: `${code(name, 80)} is skipped, so what it covered can break unnoticed.`,
  fix: 'Fix or delete the test, or say why it is skipped.',
});

const focused = (line: number, name: string, how: string): Hit => ({
  rule: 'tests/focused',
  line,
  endLine: line,
  key: name,
  message: `${code(how)} makes the runner skip the other tests, and the run still passes.`,
  fix: 'Take the focus off before merging.',
});

/** How RSpec, Ginkgo and Pest focus a test. */
function* focusedInTree(tree: Tree): Generator<Hit> {
  for (const call of callsIn(tree)) {
    const byName =
      /^(RSpec\.)?f(it|describe|context|specify)$|^F(It|Describe|Context|When|Entry|DescribeTable)$|^(it|test)\(\).*\.only$/.test(
        call.callee,
      );
    const byTag =
      /^(RSpec\.)?(it|describe|context|specify)$/.test(call.callee) &&
      (keywordValue(call, 'focus')?.text === 'true' || call.args.some(({ value }) => value.text === ':focus'));
    const name = fixedText(call.args[0]?.value) ?? call.args[0]?.value.text;
    if (byTag || (byName && (name || call.name === 'only')))
      yield focused(call.node.line, name ?? '', byTag ? 'focus' : call.name);
  }
}

function* inScript(file: SourceFile, script: Script): Generator<Hit> {
  for (const call of script.nodes('CallExpression')) {
    const target = call.callee.type === 'TaggedTemplateExpression' ? call.callee.tag : call.callee;
    const callee = dottedName(target).replace(/\.(each|for|skipIf|runIf)(\(\))?(?=\.|$)/g, '');
    const name =
      stringOf(call.arguments[0]) ??
      (call.arguments[0]?.type === 'TemplateLiteral' ? script.source(call.arguments[0]) : undefined);
    const line = lineOf(call);
    const isFocused =
      /^((it|test|describe|context|suite|specify|bench|Deno\.test|QUnit)(\.\w+)*\.only(\.\w+)*|fit|fdescribe|ftest)$/.test(
        callee,
      );
    // A name may be any expression, but then only a body shows that this is a test.
    if (
      (name === undefined && !(isFocused && call.arguments.some(isFunction))) ||
      bindingAt(call, callee)?.kind === 'function'
    )
      continue;
    if (isFocused) {
      yield { ...focused(line, name ?? callee, callee), suggestion: swapOnLine(file, line, '.only', '') };
    }
    if (
      name !== undefined &&
      /^((it|test|describe|context|suite)(\.\w+)*\.skip(\.\w+)?|x(it|test|describe))$/.test(callee)
    )
      yield skipped(line, name, hasComment(file, { line, endLine: line }));
  }
  for (const option of script.nodes('ObjectProperty')) {
    const call = parentOf(parentOf(option) ?? option);
    const isOn = option.value.type === 'BooleanLiteral' && option.value.value;
    if (
      !isOn ||
      call?.type !== 'CallExpression' ||
      !/^(it|test|describe|suite|Deno\.test|t\.test)$/.test(dottedName(call.callee))
    )
      continue;
    const name = stringOf(call.arguments[0]) ?? 'This test';
    if (keyOf(option) === 'skip') yield skipped(lineOf(option), name, false);
    if (keyOf(option) === 'only') yield focused(lineOf(option), name, 'only: true');
  }
}

const nameOf = (definition: TreeNode | undefined): string => definition?.field('name')?.text ?? 'This test';

/** The Go subtests that a node is in, as `/outer/inner`. */
function subtestsAround(node: TreeNode): string {
  const call = node.closest('func_literal')?.parent?.parent;
  if (!call?.field('function')?.text.endsWith('.Run')) return '';
  return `${subtestsAround(call)}/${call.field('arguments')?.children[0]?.text.replace(/^["`]|["`]$/g, '')}`;
}

export const focusAndSkips: Check = {
  rules: {
    'tests/focused': { severity: 'high', confidence: 100, summary: 'A test is left focused with `.only`.' },
    'tests/skipped': {
      severity: 'medium',
      confidence: 90,
      summary: 'A test is skipped with no condition. Low in JavaScript where a comment says why.',
    },
  },
  roles: ['test'],
  *inFile(file) {
    if (file.script) yield* inScript(file, file.script);
    if (file.tree && /^(ruby|go|php)$/.test(file.tree.language)) yield* focusedInTree(file.tree);
    for (const decorator of file.python?.nodes('decorator') ?? []) {
      if (/^@(pytest\.mark\.|unittest\.)?skip(\(|$)/.test(decorator.text.trim()))
        yield skipped(decorator.line, nameOf(decorator.parent?.field('definition')), false);
    }
    for (const call of file.go?.nodes('call_expression') ?? []) {
      if (
        /^t\.Skip(f|Now)?$/.test(call.field('function')?.text ?? '') &&
        !call.closest('if_statement', 'expression_switch_statement')
      ) {
        const test = nameOf(call.closest('function_declaration'));
        yield { ...skipped(call.line, test + subtestsAround(call), false), key: test };
      }
    }
  },
};
