import { roleOf } from '@qvac/code/files/role';
import {
  dottedName,
  findAll,
  isCall,
  isFunction,
  isMember,
  linesOf,
  type Node,
  stringOf,
} from '@qvac/code/javascript/nodes';
import { bindingAt } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { Codebase } from '@qvac/code/modules/codebase';
import { originOf } from '@qvac/code/modules/script-imports';
import type { SourceFile } from '@qvac/code/source-file';
import type { Tree } from '@qvac/code/syntax/tree';
import { code } from '@qvac/core/text/words';
import type { Check, Hit } from '../check.js';

const ASSERTS =
  /expect|assert|should|verify|check|validate|ensure|snapshot|raises|warns|fail|(get|find)(All)?By|waitFor|\b(cy|t)\.|^(ok|equal|deepEqual|strictEqual|throws|rejects|done)$/i;
/** A test whose name says that running without an error is the point. */
const SMOKE =
  /(not?|n't|without|never)[\s_]*(throw|crash|rais|fail|error|panic|hang|break)|smoke|set ?up$|tear ?down|clean ?up$|idempotent|silent|compiles|type|import/i;

const empty = (place: { line: number; endLine: number }, name: string): Hit => ({
  line: place.line,
  endLine: place.endLine,
  rule: 'tests/no-assertion',
  key: name,
  message: `${code(name, 80)} asserts nothing, so it passes whatever the code returns.`,
  fix: 'Assert on the result.',
});

function* inScript(script: Script, codebase: Codebase): Generator<Hit> {
  // A function of the test code may assert on the test's behalf.
  const isTestCode = (node: Node): boolean => {
    const binding = bindingAt(node, dottedName(node).split(/[.(]/)[0] as string);
    const source = binding && originOf(binding)?.source;
    if (source) return /assert|test/.test(source) || roleOf(codebase.target(script.path, source) ?? '') === 'test';
    const value = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : binding?.declaration;
    return (
      binding?.kind === 'let' ||
      isFunction(value) ||
      (isCall(value) &&
        value.callee !== node &&
        !dottedName(value.callee).startsWith(binding?.id.name ?? '') &&
        isTestCode(value.callee))
    );
  };
  const asserts = (node: Node): boolean =>
    node.type === 'ThrowStatement' ||
    (isMember(node) && /\.should\b/.test(dottedName(node))) ||
    (isCall(node) && (ASSERTS.test(dottedName(node.callee)) || isTestCode(node.callee)));
  for (const call of script.nodes('CallExpression')) {
    const [name, body] = [stringOf(call.arguments[0]), call.arguments.findLast(isFunction)];
    if (
      !name ||
      !isFunction(body) ||
      body.params.length ||
      !/^(it|test)(\.(only|concurrent))?$/.test(dottedName(call.callee)) ||
      SMOKE.test(name)
    )
      continue;
    if (!findAll(body, asserts).length && !script.source(body).includes('@ts-expect-error'))
      yield empty(linesOf(call), name);
  }
}

function* inTree({ path }: SourceFile, tree: Tree, codebase: Codebase): Generator<Hit> {
  const definitions = tree.nodes('function_definition', 'function_declaration');
  const helpers = new Set(definitions.map((definition) => definition.field('name')?.text));
  for (const { name, source } of codebase.module(path)?.imports ?? [])
    if (roleOf(codebase.target(path, source) ?? '') === 'test') helpers.add(name);
  for (const test of definitions) {
    const [name, body] = [test.field('name')?.text ?? '', test.field('body')];
    if (
      !body ||
      SMOKE.test(name) ||
      /^TestMain$|Helper/.test(name) ||
      !(tree.language === 'go' ? /^Test/ : /^test/).test(name) ||
      test.closest('function_definition')
    )
      continue;
    const callees = body.find('call').map((call) => call.field('function')?.text ?? '');
    const asserts =
      tree.language === 'go'
        ? /\bt\b(?!\.(Parallel|Log|Helper))|panic\(|Expect\(/.test(body.text) || !/\bt \*/.test(test.text)
        : body.find('assert_statement', 'raise_statement').length ||
          callees.some(
            (callee) =>
              ASSERTS.test(callee) ||
              /^(self\.\w+$|super\(|benchmark|pytest\.skip)/.test(callee) ||
              helpers.has(callee),
          ) ||
          /fixture|skip|xfail|filterwarnings/.test(test.parent?.child('decorator')?.text ?? '');
    if (!asserts) yield empty(test, name);
  }
}

export const assertions: Check = {
  rules: {
    'tests/no-assertion': {
      severity: 'medium',
      confidence: 80,
      summary: 'A test asserts nothing, itself or through a helper.',
    },
  },
  roles: ['test'],
  inFile(file, codebase) {
    const tree = file.python ?? file.go;
    return file.script ? inScript(file.script, codebase) : tree ? inTree(file, tree, codebase) : [];
  },
};
