import { dottedName, isMember, keyOf, lineOf, parentOf, stringOf } from '@qvac/code/javascript/nodes';
import { bindingAt } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { SourceFile } from '@qvac/code/source-file';
import type { TreeNode } from '@qvac/code/syntax/tree';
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

function* inScript(file: SourceFile, script: Script): Generator<Hit> {
  for (const call of script.nodes('CallExpression')) {
    const callee = dottedName(call.callee).replace(/\.each\(\)$/, '');
    const name =
      stringOf(call.arguments[0]) ??
      (call.arguments[0]?.type === 'TemplateLiteral' ? script.source(call.arguments[0]) : undefined);
    const line = lineOf(call);
    if (name === undefined || bindingAt(call, callee)?.kind === 'function') continue;
    if (/^((it|test|describe|context|suite)(\.\w+)*\.only(\.\w+)?|fit|fdescribe)$/.test(callee)) {
      yield {
        rule: 'tests/focused',
        line,
        endLine: line,
        key: name,
        suggestion: swapOnLine(file, line, '.only', ''),
        message: `${code(callee)} makes the runner skip the other tests, and the run still passes.`,
        fix: 'Take the focus off before merging.',
      };
    }
    if (/^((it|test|describe|context|suite)(\.\w+)*\.skip(\.\w+)?|x(it|test|describe))$/.test(callee))
      yield skipped(line, name, hasComment(file, { line, endLine: line }));
  }
  for (const option of script.nodes('ObjectProperty')) {
    const call = parentOf(parentOf(option) ?? option);
    const isOn = option.value.type === 'BooleanLiteral' && option.value.value;
    if (
      isOn &&
      keyOf(option) === 'skip' &&
      call?.type === 'CallExpression' &&
      !isMember(call.callee) &&
      /^(it|test|describe)$/.test(dottedName(call.callee))
    )
      yield skipped(lineOf(option), stringOf(call.arguments[0]) ?? 'This test', false);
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
