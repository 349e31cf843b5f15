import type { Tree, TreeNode } from '../syntax/tree.js';
import type { CallSite, Import, Module, Signature } from './module.js';

const SCOPES = ['function_definition', 'class_definition', 'lambda'];
const linesOf = ({ line, endLine }: TreeNode): { line: number; endLine: number } => ({ line, endLine });

export const parameterName = (parameter: TreeNode): string => parameter.find('identifier')[0]?.text ?? '';

function signatureOf(definition: TreeNode, skip = 0): Signature | undefined {
  // A decorator may supply arguments itself.
  if (definition.parent?.type === 'decorated_definition') return undefined;
  if (definition.type === 'class_definition') {
    const init = definition.field('body')?.children.find((member) => member.field('name')?.text === '__init__');
    return init && signatureOf(init, 1);
  }
  const required: Signature['required'] = [];
  let position: number | undefined = 0;
  for (const parameter of definition.field('parameters')?.children.slice(skip) ?? []) {
    if (parameter.text.startsWith('*')) position = undefined;
    else if (parameter.type !== 'positional_separator') {
      if (!parameter.type.includes('default')) required.push({ name: parameterName(parameter), position });
      if (position !== undefined) position++;
    }
  }
  return { required };
}

function callOf(callee: TreeNode): CallSite[] {
  const given = callee.role === 'function' ? callee.parent?.field('arguments') : undefined;
  if (!given || !callee.parent) return [];
  const items = given.type === 'argument_list' ? given.children : [given];
  if (items.some(({ type }) => type.endsWith('splat'))) return [];
  const keywords = items.filter(({ type }) => type === 'keyword_argument').map(parameterName);
  return [{ ...linesOf(callee.parent), positional: items.length - keywords.length, keywords }];
}

function isShadowed(use: TreeNode, name: string): boolean {
  const scope = use.closest('function_definition', 'lambda');
  if (!scope) return false;
  const declares =
    scope.field('parameters')?.children.some((parameter) => parameterName(parameter) === name) ||
    scope
      .find('assignment', 'for_statement', 'as_pattern')
      .some((node) => (node.field('left') ?? node.field('alias'))?.text === name);
  return declares || isShadowed(scope, name);
}

const joinModule = (source: string, name: string): string =>
  source.endsWith('.') ? source + name : `${source}.${name}`;

function importsOf(tree: Tree, found: Module): void {
  const usesOf = (local: string): TreeNode[] =>
    tree
      .nodes(local.includes('.') ? 'attribute' : 'identifier')
      .filter(
        (node) =>
          (node.role === 'function' || node.role === 'object') &&
          node.end - node.start === local.length &&
          node.text === local &&
          !isShadowed(node, local.split('.')[0] as string),
      );
  for (const statement of tree.nodes('import_statement', 'import_from_statement')) {
    const optional =
      Boolean(statement.closest('try_statement')) ||
      /version|platform/.test(statement.closest('if_statement')?.field('condition')?.text ?? '');
    const add = (source: string, node: TreeNode, rest: Partial<Import> = {}): void => {
      found.imports.push({ source, ...linesOf(node), optional, calls: [], ...rest });
    };
    const from = statement.field('module_name')?.text;
    const isTop = !statement.closest(...SCOPES);
    if (from) add(from, statement.field('module_name') as TreeNode);
    if (from && statement.child('wildcard_import')) found.stars.push(from);
    for (const item of statement.fields('name')) {
      const name = (item.field('name') ?? item).text;
      const local = item.field('alias')?.text ?? name;
      const uses = usesOf(local);
      if (from) add(from, item, { name, calls: uses.flatMap(callOf) });
      else add(name, item);
      if (isTop)
        found.exports.set(local.split('.')[0] as string, {
          ...linesOf(item),
          from: from && !optional ? { source: from, name } : undefined,
        });
      for (const { parent: member } of uses.filter(({ role }) => role === 'object')) {
        if (member && member.role !== 'left')
          add(from ? joinModule(from, name) : name, member, {
            name: member.field('attribute')?.text,
            member: true,
            calls: callOf(member),
          });
      }
    }
  }
}

export function pythonModule(tree: Tree): Module {
  const found: Module = { imports: [], exports: new Map(), stars: [], open: false };
  importsOf(tree, found);
  for (const node of tree.nodes('function_definition', 'class_definition')) {
    const name = node.closest(...SCOPES) ? undefined : node.field('name')?.text;
    // With two definitions, which one counts is decided at run time.
    if (name)
      found.exports.set(name, {
        ...linesOf(node),
        local: name,
        signature: found.exports.has(name) ? undefined : signatureOf(node),
      });
  }
  for (const node of tree.nodes(
    'assignment',
    'for_statement',
    'as_pattern',
    'named_expression',
    'type_alias_statement',
    'global_statement',
  )) {
    const isGlobal = node.type === 'global_statement';
    if (!isGlobal && node.closest(...SCOPES)) continue;
    const target = isGlobal
      ? node
      : (node.field('left') ?? node.field('alias') ?? node.field('name') ?? node.children[0]);
    for (const id of target?.find('identifier') ?? [])
      if (!id.closest('attribute', 'subscript') && !(isGlobal && found.exports.has(id.text)))
        found.exports.set(id.text, linesOf(node));
  }
  found.open =
    found.exports.has('__getattr__') || /\b(globals|locals|vars)\(\)|\bsys\.modules\[|\b__path__\b/.test(tree.text);
  return found;
}
