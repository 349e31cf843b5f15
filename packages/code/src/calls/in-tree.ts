import { squeezed } from '@qvac/core/text/words';
import type { Tree, TreeNode } from '../syntax/tree.js';
import { callsIn, chainOf } from '../syntax/tree-calls.js';
import {
  classAround,
  NAMED_FUNCTIONS,
  TREE_FUNCTIONS,
  treeFunctionName,
  treeParameters,
} from '../syntax/tree-functions.js';
import { fixedText } from '../syntax/tree-strings.js';
import type { Callable, Invocation } from './callable.js';

const CONSTRUCTORS = /^(__init__|initialize|__construct)$/;
const KEEPS_SIGNATURE =
  /^@(staticmethod|classmethod|(abc\.)?abstractmethod|(typing\.)?override|(functools\.)?(lru_)?cache\b.*|transaction\.atomic)$/;
const OWN_OBJECT = /^(self|cls|\$this|this|static)$/;

const ownerAt = (node: TreeNode): string | undefined =>
  classAround(node)?.field('name')?.text ?? node.field('receiver')?.find('type_identifier')[0]?.text;

/** A Go function that a map gives to templates is known by its key. */
const keyFor = (node: TreeNode): string | undefined =>
  node.parent?.parent?.type === 'keyed_element' ? fixedText(node.parent.parent.children[0]?.children[0]) : undefined;

export function treeCallableAt(tree: Tree, node: TreeNode): Callable | undefined {
  const own = node.type === 'func_literal' ? keyFor(node) : treeFunctionName(node);
  if (!own) return undefined;
  const outer = node.closest(...TREE_FUNCTIONS);
  const owner = outer && outer.start > (classAround(node)?.start ?? -1) ? undefined : ownerAt(node);
  const decorators =
    node.parent?.type === 'decorated_definition'
      ? node.parent
          .find('decorator')
          .filter(({ parent }) => parent === node.parent)
          .map(({ text }) => text.trim())
      : [];
  const takesSelf = tree.language === 'python' && owner !== undefined && !decorators.includes('@staticmethod');
  const body = node.field('body')?.text ?? '';
  const isConstructor = CONSTRUCTORS.test(own) && owner;
  return {
    name: isConstructor ? owner : own,
    owner: isConstructor ? undefined : owner,
    line: node.line,
    endLine: node.endLine,
    parameters: treeParameters(node)
      .slice(takesSelf ? 1 : 0)
      .map(({ name, kind, initial }) => ({
        name: name.replace(/^\$/, ''),
        kind,
        initial: initial?.text,
        isRequired: !initial && (kind === 'positional' || kind === 'keyword'),
        isTested: new RegExp(`\\b(if|unless|not|and|or) \\(?!?${name.replace(/\W/g, '\\$&')}\\b`).test(body),
      })),
    isAsync: node.tokens[0]?.type === 'async' && !/\byield\b/.test(body),
    isWrapped: decorators.some((text) => !KEEPS_SIGNATURE.test(text)) || body.includes('func_get_args'),
  };
}

export const treeCallables = (tree: Tree): Callable[] =>
  tree.nodes(...NAMED_FUNCTIONS, 'func_literal').flatMap((node) => treeCallableAt(tree, node) ?? []);

export function treeInvocations(tree: Tree, wanted?: string): Invocation[] {
  return callsIn(tree).flatMap(({ node, name: called, receiver: on, args, spreads }) => {
    const chain = on && chainOf(on);
    const isNew = tree.language === 'ruby' && called === 'new' && chain;
    const name = isNew ? (chain.split('.').at(-1) as string) : called;
    if (wanted && name !== wanted) return [];
    return {
      name,
      receiver: isNew ? undefined : chain?.replace(/^[\w$]+/, (first) => (OWN_OBJECT.test(first) ? 'this' : first)),
      owner: classAround(node)?.field('name')?.text,
      line: node.line,
      endLine: node.endLine,
      start: node.start,
      args: args.map(({ keyword, value }) => ({ keyword, text: squeezed(value.text).replace(/^\$/, '') })),
      spreads,
      // A coroutine that nobody awaits does not even start.
      needsValue: /^(expression_statement|attribute|subscript|if_statement|not_operator|\w+_operator)$/.test(
        node.parent?.type ?? '',
      ),
    };
  });
}
