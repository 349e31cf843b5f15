import {
  calledName,
  dottedName,
  findAll,
  isCall,
  isFunction,
  isMember,
  lineOf,
  linesOf,
  type Node,
  parentOf,
} from '@qvac/code/javascript/nodes';
import type { Check } from '../check.js';
import { isReact } from './is-react.js';

function outcomesOf(node: Node | null | undefined): Node[] {
  if (node?.type === 'BlockStatement')
    return findAll(node, ({ type }) => type === 'ReturnStatement', true).flatMap((exit) =>
      outcomesOf((exit as { argument?: Node }).argument),
    );
  if (node?.type === 'ConditionalExpression') return [...outcomesOf(node.consequent), ...outcomesOf(node.alternate)];
  return node?.type === 'LogicalExpression' ? outcomesOf(node.right) : node ? [node] : [];
}

const lacksKey = (node: Node): boolean =>
  node.type === 'JSXFragment' ||
  (node.type === 'JSXElement' &&
    !node.openingElement.attributes.some((item) => item.type === 'JSXSpreadAttribute' || item.name.name === 'key'));

export const listKeys: Check = {
  rules: {
    'react/missing-key': { severity: 'medium', confidence: 90, summary: 'An element made in `map` has no `key`.' },
  },
  roles: ['product'],
  *inFile({ script }) {
    if (!script || !isReact(script)) return;
    for (const call of script.nodes('CallExpression', 'OptionalCallExpression')) {
      const [render] = call.arguments;
      const user = parentOf(call);
      // `Children.map` and `Children.toArray` add keys, and a list that goes on to another call may get them there.
      if (
        !isFunction(render) ||
        calledName(call) !== 'map' ||
        /Children\.map$/.test(dottedName(call.callee)) ||
        isCall(user) ||
        isMember(user)
      )
        continue;
      for (const element of outcomesOf(render.body).filter(lacksKey)) {
        yield {
          rule: 'react/missing-key',
          line: lineOf(element),
          endLine: linesOf(element.type === 'JSXElement' ? element.openingElement : element).endLine,
          key: dottedName(call.callee),
          message:
            'The items of this list have no `key`, so React matches them by position and mixes up their state when the list changes.',
          fix:
            element.type === 'JSXFragment'
              ? 'Use `<Fragment key={…}>` with a stable id.'
              : 'Add a `key` with a stable id.',
        };
      }
    }
  },
};
