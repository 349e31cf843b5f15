import type * as t from '@babel/types';
import {
  ancestorsOf,
  isCall,
  isMember,
  keyOf,
  linesOf,
  type Node,
  parentOf,
  stringOf,
  unwrap,
} from '../javascript/nodes.js';
import { type Binding, bindingAt, bindingOf, isAssigned } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import { usesOf } from '../javascript/uses.js';
import type { CallSite, Import } from './module.js';
import { isTested } from './script-signature.js';

export const exportedName = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** The source of `require('x')`. */
export const requiredSource = (node: Node | null | undefined): string | undefined =>
  node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
    ? stringOf(node.arguments[0])
    : undefined;

/** Where a binding comes from, if it is imported or required. The name `*` is the whole module. */
export function originOf({ declaration, id }: Binding): { source: string; name: string } | undefined {
  const parent = parentOf(declaration);
  if (parent?.type === 'ImportDeclaration') {
    const name =
      declaration.type === 'ImportSpecifier'
        ? exportedName(declaration.imported)
        : declaration.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*';
    return { source: parent.source.value, name };
  }
  if (declaration.type !== 'VariableDeclarator' || !declaration.init) return undefined;
  const init = unwrap(declaration.init);
  const source = requiredSource(isMember(init) ? init.object : init);
  const holder = parentOf(id) as Node;
  if (!source) return undefined;
  if (isMember(init)) return holder === declaration ? { source, name: keyOf(init) ?? '*' } : undefined;
  if (holder === declaration) return { source, name: '*' };
  const name = parentOf(holder) === declaration.id ? keyOf(holder) : undefined;
  return name ? { source, name } : undefined;
}

function callOf(callee: Node): CallSite[] {
  const call = parentOf(callee);
  if (!isCall(call) || call.callee !== callee || call.arguments.some(({ type }) => type === 'SpreadElement')) return [];
  return [{ ...linesOf(call), positional: call.arguments.length, keywords: [] }];
}

export function scriptImports(script: Script): Import[] {
  const imports: Import[] = [];
  const add = (source: string, node: Node, rest: Partial<Import> = {}): void => {
    const optional = ancestorsOf(node).some(({ type }) => type === 'TryStatement' || type === 'TSModuleBlock');
    imports.push({ source, ...linesOf(node), calls: [], optional, ...rest });
  };
  const usesAt = (id: t.Identifier): t.Identifier[] => {
    const binding = bindingOf(id);
    return binding ? usesOf(script, binding) : [];
  };
  const addName = (source: string, name: string, id: t.Identifier): void =>
    add(source, id, { name, calls: usesAt(id).flatMap(callOf) });
  const addMember = (source: string, use: Node): void => {
    const member = parentOf(use);
    const name = isMember(member) && member.object === use ? keyOf(member) : undefined;
    if (member && name && !isAssigned(member) && !isTested(member))
      add(source, member, { name, member: true, calls: callOf(member) });
  };

  for (const { source, specifiers } of script.nodes('ImportDeclaration')) {
    add(source.value, source);
    for (const item of specifiers) {
      if (item.type === 'ImportNamespaceSpecifier') for (const use of usesAt(item.local)) addMember(source.value, use);
      else addName(source.value, item.type === 'ImportSpecifier' ? exportedName(item.imported) : 'default', item.local);
    }
  }
  for (const node of script.nodes('ExportNamedDeclaration', 'ExportAllDeclaration')) {
    if (!node.source) continue;
    add(node.source.value, node.source);
    for (const item of 'specifiers' in node ? node.specifiers : [])
      if (item.type === 'ExportSpecifier') add(node.source.value, item, { name: exportedName(item.local) });
  }
  for (const call of script.nodes('CallExpression')) {
    const isDynamic = call.callee.type === 'Import';
    const source = isDynamic ? stringOf(call.arguments[0]) : requiredSource(call);
    if (!source || (!isDynamic && bindingAt(call, 'require')?.kind === 'parameter')) continue;
    add(source, call);
    const value = isDynamic ? parentOf(call) : call;
    if (!value || (isDynamic && value.type !== 'AwaitExpression')) continue;
    addMember(source, value);
    const holder = parentOf(value);
    if (holder?.type !== 'VariableDeclarator') continue;
    if (holder.id.type === 'Identifier') {
      for (const use of usesAt(holder.id)) addMember(source, use);
      const calls = usesAt(holder.id).flatMap(callOf);
      if (calls.length && !isDynamic) add(source, holder.id, { name: 'default', member: true, calls });
    }
    for (const property of holder.id.type === 'ObjectPattern' ? holder.id.properties : []) {
      const name = keyOf(property);
      if (name && property.type === 'ObjectProperty' && property.value.type === 'Identifier')
        addName(source, name, property.value);
    }
  }
  return imports;
}
