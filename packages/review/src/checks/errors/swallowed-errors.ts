import {
  type Call,
  calledName,
  dottedName,
  findAll,
  isCall,
  isFunction,
  isMember,
  linesOf,
  type Node,
  parentOf,
} from '@qvac/code/javascript/nodes';
import type { Script } from '@qvac/code/javascript/script';
import type { SourceFile } from '@qvac/code/source-file';
import type { Tree } from '@qvac/code/syntax/tree';
import { code } from '@qvac/core/text/words';
import { type Check, type Hit, hasComment } from '../check.js';
import { stakesOf } from './stakes.js';

interface Attempt {
  callee: string;
  /** Its result is unused, so it is called for what it does. */
  forEffect: boolean;
}

/** Trying something and falling back is common and fine. Losing a write, or a step done for its effect, is not. */
function swallowed(place: { line: number; endLine: number }, attempts: Attempt[]): Hit {
  const lost =
    attempts.find(({ callee }) => stakesOf(callee) === 'write') ??
    attempts.find(({ callee, forEffect }) => forEffect && stakesOf(callee) === 'unknown');
  const callee = (lost ?? attempts[0])?.callee;
  return {
    ...place,
    rule: 'errors/swallowed',
    key: callee ?? '',
    ...(!lost && { severity: 'low' }),
    message: `If ${callee ? code(callee, 80) : 'this'} fails, the error is dropped and the code goes on as if it had worked.`,
    fix: 'Handle or rethrow it, or say in a comment why it is safe to ignore.',
  };
}

function attemptOf(call: Call): Attempt {
  const parent = parentOf(call) as Node;
  return {
    callee: dottedName(call.callee),
    forEffect: (parent.type === 'AwaitExpression' ? parentOf(parent) : parent)?.type === 'ExpressionStatement',
  };
}

function* inScript(file: SourceFile, script: Script): Generator<Hit> {
  for (const { handler, block } of script.nodes('TryStatement')) {
    if (
      !handler ||
      handler.body.body.length ||
      hasComment(file, linesOf(handler)) ||
      /^(_|ignore)/.test(handler.param ? script.source(handler.param) : '')
    )
      continue;
    yield swallowed(linesOf(handler), (findAll(block, isCall, true) as Call[]).map(attemptOf));
  }
  for (const call of script.nodes('CallExpression')) {
    const [handler] = call.arguments;
    if (
      !isMember(call.callee) ||
      !isFunction(handler) ||
      handler.body.type !== 'BlockStatement' ||
      handler.body.body.length ||
      calledName(call) !== 'catch'
    )
      continue;
    // A promise that is kept in a variable has other readers, who get its error.
    if (call.callee.object.type !== 'Identifier' && !hasComment(file, linesOf(call)))
      yield swallowed(linesOf(handler), [
        { callee: dottedName(call.callee.object).replace(/\(\)$/, ''), forEffect: false },
      ]);
  }
}

function* inPython(file: SourceFile, tree: Tree): Generator<Hit> {
  for (const clause of tree.nodes('except_clause')) {
    const body = clause.child('block');
    const isBroad = /^except\s*(:|\(?(Base)?Exception\b)/.test(clause.text);
    if (!isBroad || !/^(pass|\.\.\.|continue)$/.test(body?.text.trim() ?? '') || hasComment(file, clause)) continue;
    const calls = clause.parent?.field('body')?.find('call') ?? [];
    yield swallowed(
      { line: clause.line, endLine: clause.endLine },
      calls.map((call) => ({
        callee: call.field('function')?.text ?? '',
        forEffect: (call.parent?.type === 'await' ? call.parent : call).parent?.type === 'expression_statement',
      })),
    );
  }
}

export const swallowedErrors: Check = {
  rules: {
    'errors/swallowed': {
      severity: 'medium',
      confidence: 85,
      summary:
        'An empty `catch`, or a broad `except: pass`, with no comment. Low around clean-up or a value with a fallback.',
    },
  },
  roles: ['product'],
  inFile: (file) => (file.script ? inScript(file, file.script) : file.python ? inPython(file, file.python) : []),
};
