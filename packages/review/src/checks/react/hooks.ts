import {
  ancestorsOf,
  calledName,
  contains,
  dottedName,
  enclosingFunction,
  endOf,
  type FunctionNode,
  findAll,
  functionName,
  isCall,
  isFunction,
  isLoop,
  lineOf,
  linesOf,
  type Node,
  parentOf,
  startOf,
} from '@qvac/code/javascript/nodes';
import { code } from '@qvac/core/text/words';
import { type Check, hasComment } from '../check.js';
import { isReact } from './is-react.js';

const isComponentOrHook = (node: FunctionNode): boolean => /^([A-Z]|use[A-Z]|default$)/.test(functionName(node) ?? '');

function branchesOf(node: Node): (Node | null | undefined)[] {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'LogicalExpression') return [node.right];
  return node.type === 'SwitchCase' ? [node] : isLoop(node) && 'body' in node ? [node.body as Node] : [];
}

/** Why a hook may not run on every render, if so. */
function reasonOf(call: Node): string | undefined {
  const owner = enclosingFunction(call);
  if (!owner) return undefined;
  if (!isComponentOrHook(owner)) {
    const [holder, outer] = [parentOf(owner), enclosingFunction(owner)];
    return isCall(holder) &&
      outer &&
      isComponentOrHook(outer) &&
      /^(map|forEach|useEffect|useMemo|useCallback)$/.test(calledName(holder))
      ? 'inside a callback'
      : undefined;
  }
  const branch = ancestorsOf(call).find(
    (above) => contains(owner.body, above) && branchesOf(above).some((arm) => arm && contains(arm, call)),
  );
  if (branch) return isLoop(branch) ? 'in a loop' : 'on a condition';
  const [exit] = findAll(owner, (node) => node.type === 'ReturnStatement' && endOf(node) <= startOf(call), true);
  return exit && `after the early return on line ${lineOf(exit)}`;
}

export const hooks: Check = {
  rules: {
    'react/conditional-hook': {
      severity: 'high',
      confidence: 95,
      summary: 'A hook is called on a condition, in a loop or callback, or after an early return.',
    },
    'react/async-effect': { severity: 'medium', confidence: 95, summary: '`useEffect` is given an async function.' },
  },
  roles: ['product'],
  *inFile(file) {
    const { script } = file;
    if (!script || !isReact(script)) return;
    for (const call of script.nodes('CallExpression')) {
      const name = dottedName(call.callee);
      if (!/^([A-Z]\w*\.)?use[A-Z]\w*$/.test(name)) continue;
      const place = { line: lineOf(call), endLine: lineOf(call), key: name };
      const reason = hasComment(file, linesOf(call), /rules-of-hooks|useHookAtTopLevel/) ? undefined : reasonOf(call);
      if (reason)
        yield {
          ...place,
          rule: 'react/conditional-hook',
          message: `${code(name)} is called ${reason}. React throws when the number of hooks changes between renders.`,
          fix: 'Call it at the top of the component, before any return.',
        };
      const [effect] = call.arguments;
      if (/use(Layout)?Effect$/.test(name) && isFunction(effect) && effect.async)
        yield {
          ...place,
          rule: 'react/async-effect',
          message: 'An async effect returns a promise, which React tries to call as the clean-up.',
          fix: 'Define the async function inside the effect, and call it there.',
        };
    }
  },
};
