import {
  calledName,
  dottedName,
  findAll,
  isFunction,
  isMember,
  lineOf,
  type Node,
  parentOf,
} from '@qvac/code/javascript/nodes';
import { bindingOf } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { Tree } from '@qvac/code/syntax/tree';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

function asyncFunction(node: Node | undefined): Node | undefined {
  const declaration = node?.type === 'Identifier' ? bindingOf(node)?.declaration : node;
  const isParameter = node?.type === 'Identifier' && bindingOf(node)?.kind === 'parameter';
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
  return !isParameter && isFunction(value) && value.async ? value : undefined;
}

/** A callback that catches its own errors was written to run in the background. */
const handlesErrors = (callback: Node): boolean =>
  findAll(callback, ({ type }) => type === 'TryStatement', true).some(
    (attempt) => findAll(attempt, ({ type }) => type === 'AwaitExpression').length,
  );

function* inScript(script: Script): Generator<Hit> {
  for (const call of script.nodes('CallExpression', 'OptionalCallExpression')) {
    const name = isMember(call.callee) ? calledName(call) : '';
    const callback = /^(forEach|map|filter|some|every|find|findIndex)$/.test(name)
      ? asyncFunction(call.arguments[0])
      : undefined;
    if (!callback || !isMember(call.callee)) continue;
    const line = lineOf(call.callee.property);
    const place = { line, endLine: Math.max(line, lineOf(call.arguments[0] as Node)), key: dottedName(call.callee) };
    const parent = parentOf(call);
    // Streams and promise libraries have methods of these names that do wait.
    const isAwaited = parent?.type === 'AwaitExpression';
    if (name !== 'forEach' && name !== 'map') {
      if (!isAwaited && !/stream|readable|\$$|pipe/i.test(place.key))
        yield {
          ...place,
          rule: 'bugs/async-predicate',
          message: `An async callback returns a promise, which is always truthy, so ${code(name)} takes every item as a match.`,
          fix: 'Await the answers with `Promise.all` first, then test them.',
        };
    } else if (
      name === 'forEach' ? !isAwaited : (isAwaited ? parentOf(parent) : parent)?.type === 'ExpressionStatement'
    ) {
      yield {
        ...place,
        rule: 'bugs/unawaited-callback',
        ...(handlesErrors(callback) && { severity: 'low' }),
        message: `Nothing waits for the promises that this async ${code(name)} callback returns: the code after it runs first, and a failure is an unhandled rejection.`,
        fix: 'Use `for…of` with `await`, or `await Promise.all(items.map(…))`.',
      };
    }
  }
}

function* inPython(tree: Tree): Generator<Hit> {
  const definitions = tree.nodes('function_definition');
  for (const call of tree.nodes('call').filter(({ parent }) => parent?.type === 'expression_statement')) {
    const [, self, name] = /^(self\.)?(\w+)$/.exec(call.field('function')?.text ?? '') ?? [];
    const owner = self ? call.closest('class_definition') : undefined;
    const [only, other] = definitions.filter(
      (definition) => definition.field('name')?.text === name && definition.closest('class_definition') === owner,
    );
    if (
      !only?.child('async') ||
      other ||
      only.parent?.type === 'decorated_definition' ||
      call.closest('with_statement')?.text.includes('pytest.')
    )
      continue;
    yield {
      ...at(call),
      rule: 'bugs/unawaited-coroutine',
      message: `${code(name ?? '')} is a coroutine, so calling it without \`await\` never runs it.`,
      fix: 'Await it, or hand it to `asyncio.create_task`.',
    };
  }
}

export const asyncCallbacks: Check = {
  rules: {
    'bugs/unawaited-callback': {
      severity: 'medium',
      confidence: 90,
      summary:
        'An async callback to `forEach`, or to a `map` whose result is dropped. Low if it catches its own errors.',
    },
    'bugs/async-predicate': {
      severity: 'high',
      confidence: 95,
      summary: 'An async callback to `filter`, `some`, `every` or `find`.',
    },
    'bugs/unawaited-coroutine': {
      severity: 'high',
      confidence: 90,
      summary: 'A Python coroutine is called and never awaited.',
    },
  },
  inFile: ({ script, python }) => (script ? inScript(script) : python ? inPython(python) : []),
};
