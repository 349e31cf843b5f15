import type { Tree, TreeNode } from './tree.js';

export interface TreeArgument {
  value: TreeNode;
  keyword?: string;
}

/** A call, a `new` or a macro, in any language that tree-sitter reads. */
export interface TreeCall {
  node: TreeNode;
  /** As in `a.b().c`, whatever the language writes between the names. */
  callee: string;
  /** The last part of `callee`. */
  name: string;
  receiver?: TreeNode;
  args: TreeArgument[];
  /** Some arguments come out of a list or a map, and cannot be counted. */
  spreads: boolean;
}

const CALLS = [
  'call',
  'call_expression',
  'method_invocation',
  'invocation_expression',
  'object_creation_expression',
  'function_call_expression',
  'member_call_expression',
  'nullsafe_member_call_expression',
  'scoped_call_expression',
  'macro_invocation',
];
const MEMBER =
  /^(attribute|selector_expression|field_access|field_expression|(nullsafe_)?member_access_expression|navigation_expression|scoped_identifier|qualified_(identifier|name)|scope_resolution|class_constant_access_expression|scoped_property_access_expression)$/;
const ARGUMENT_LISTS = ['argument_list', 'arguments', 'value_arguments', 'token_tree', 'generator_expression'];

export const isMemberAccess = ({ type }: TreeNode): boolean => MEMBER.test(type);

/** `a.b.c` for a chain of names. A call in the chain shows as `()`, an index as `[]`. */
export function chainOf(node: TreeNode | undefined): string {
  if (!node) return '';
  const call = callAt(node);
  if (call) return `${call.callee}()`;
  if (isMemberAccess(node)) return node.children.map(chainOf).join('.');
  if (/subscript|index_expression|element_(access|reference)|array_access/.test(node.type))
    return `${chainOf(node.children[0])}[]`;
  if (/^(generic_\w+|parenthesized_expression|await\w*|try_expression)$/.test(node.type))
    return chainOf(node.children[0]);
  return node.end - node.start < 200 && /^[\w$@\\:.?!]+$/.test(node.text)
    ? node.text.replace(/^\\/, '').replace(/::|\\/g, '.')
    : '?';
}

function argumentAt(node: TreeNode): TreeArgument {
  if (/^(keyword_argument|pair)$/.test(node.type))
    return { keyword: node.children[0]?.text.replace(/^:/, ''), value: node.children.at(-1) as TreeNode };
  if (!/^(value_)?argument$/.test(node.type) || !node.children.length) return { value: node };
  const isNamed = node.children.length > 1 && Boolean(node.child(':', '='));
  return { keyword: isNamed ? node.children[0]?.text : undefined, value: node.children.at(-1) as TreeNode };
}

/** A macro's arguments are bare tokens. Each is known by its first one. */
const macroArguments = ({ tokens }: TreeNode): TreeNode[] =>
  tokens
    .flatMap((token, n) =>
      n === 0 || token.type === ',' ? (tokens.slice(n + 1).find((next) => next.type !== '&') ?? []) : [],
    )
    .filter(({ named }) => named);

function read(node: TreeNode): TreeCall {
  const list = node.child(...ARGUMENT_LISTS);
  const method =
    node.field('method') ??
    (node.type.endsWith('call_expression') || node.type === 'method_invocation' ? node.field('name') : undefined);
  const target = method ?? node.field('function') ?? node.field('type') ?? node.field('macro') ?? node.children[0];
  const receiver = method
    ? (node.field('receiver') ?? node.field('object') ?? node.field('scope'))
    : target && isMemberAccess(target) && target.children.length > 1
      ? target.children[0]
      : undefined;
  const callee =
    method && receiver ? `${chainOf(receiver)}.${method.text}` : chainOf(target === list ? undefined : target);
  const given =
    list?.type === 'token_tree'
      ? macroArguments(list)
      : list?.type === 'generator_expression'
        ? [list]
        : (list?.children ?? []);
  const args = given.filter(({ type }) => type !== 'block_argument').map(argumentAt);
  const spreads = given.some((item) =>
    /splat|spread|variadic|forward/.test(`${item.type} ${/argument$/.test(item.type) ? item.children[0]?.type : ''}`),
  );
  return { node, callee, name: callee.split('.').at(-1) as string, receiver, args, spreads };
}

const known = new WeakMap<TreeNode, TreeCall>();

export function callAt(node: TreeNode | undefined): TreeCall | undefined {
  if (!node || !CALLS.includes(node.type)) return undefined;
  if (!known.has(node)) known.set(node, read(node));
  return known.get(node);
}

export const callsIn = (tree: Tree): TreeCall[] => tree.nodes(...CALLS).flatMap((node) => callAt(node) ?? []);

export const positional = ({ args }: TreeCall): TreeNode[] =>
  args.flatMap(({ keyword, value }) => (keyword ? [] : value));

export const keywordValue = ({ args }: TreeCall, name: string): TreeNode | undefined =>
  args.find(({ keyword }) => keyword === name)?.value;

const aliasesOf = new WeakMap<Tree, Map<string, string>>();

function aliasesIn(tree: Tree): Map<string, string> {
  const aliases = new Map<string, string>();
  const last = (name: string): string => name.split(/[./]/).at(-1) as string;
  for (const statement of tree.language === 'python' ? tree.nodes('import_statement', 'import_from_statement') : []) {
    const from = statement.field('module_name')?.text;
    for (const item of statement.fields('name')) {
      const name = (item.field('name') ?? item).text;
      aliases.set(item.field('alias')?.text ?? name, from ? `${from}.${name}` : name);
    }
  }
  for (const item of tree.nodes('import_spec'))
    aliases.set(item.field('name')?.text ?? '', last(item.field('path')?.text.slice(1, -1) ?? ''));
  for (const item of tree.nodes('use_as_clause'))
    aliases.set(chainOf(item.field('alias')), last(chainOf(item.field('path'))));
  for (const item of tree.nodes('using_directive', 'namespace_use_clause', 'import')) {
    const [, alias = '', name = ''] =
      /(\w+)\s*=\s*([\w.]+)/.exec(item.text) ?? /(?=[\w.\\]+ as (\w+))([\w.\\]+)/.exec(item.text) ?? [];
    aliases.set(alias, last(name.replaceAll('\\', '.')));
  }
  for (const item of tree.language === 'python' ? tree.nodes('assignment') : []) {
    const [left, right] = [item.field('left'), item.field('right')];
    if (
      left?.type === 'identifier' &&
      right &&
      /^(attribute|identifier)$/.test(right.type) &&
      !/^(self|cls)\b/.test(right.text)
    )
      aliases.set(
        left.text,
        right.text.replace(/^\w+/, (first) => aliases.get(first) ?? first),
      );
  }
  // The file's own function is not the library's of that name.
  for (const { type, children } of tree.root.children)
    if (type === 'function_definition' && tree.language === 'python')
      aliases.set(children[0]?.text ?? '', `.${children[0]?.text}`);
  aliases.delete('');
  return aliases;
}

/** A chain of names as its library knows it, through `import … as` and the like. */
export function unaliased(tree: Tree, chain: string): string {
  const aliases = aliasesOf.get(tree) ?? aliasesIn(tree);
  aliasesOf.set(tree, aliases);
  return chain.replace(/^\w+/, (first) => aliases.get(first) ?? first);
}
