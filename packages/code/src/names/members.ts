import { callablesIn } from '../calls/in-file.js';
import { ownerOf } from '../calls/in-script.js';
import { dottedName, isMember, keyOf, lineOf, type Node, parentOf } from '../javascript/nodes.js';
import type { Script } from '../javascript/script.js';
import type { SourceFile } from '../source-file.js';
import type { Tree } from '../syntax/tree.js';
import { classAround, TREE_FUNCTIONS } from '../syntax/tree-functions.js';

/** A name that a file offers to code that does not import it by that name: a method, a property or a setting. */
export interface Member {
  name: string;
  line: number;
  owner?: string;
}

const COMPONENT_PARTS = /^(props|computed|methods|data|state|getters)$/;

/** Whether an object's keys are an interface: a component's, a module's or a constant table's. */
function isOffered(object: Node): boolean {
  const parent = parentOf(object);
  if (!parent) return false;
  if (parent.type === 'ObjectProperty') return COMPONENT_PARTS.test(keyOf(parent) ?? '');
  if (parent.type === 'ReturnStatement') return keyOf(parentOf(parentOf(parent) ?? parent) ?? parent) === 'data';
  if (parent.type === 'AssignmentExpression') return /^(module\.)?exports\b/.test(dottedName(parent.left));
  if (parent.type === 'VariableDeclarator')
    return /^(Program|ExportNamedDeclaration)$/.test(parentOf(parentOf(parent) ?? parent)?.type ?? '');
  return (
    parent.type === 'ExportDefaultDeclaration' ||
    (/^(TSAs|TSSatisfies|CallExpression)/.test(parent.type) && isOffered(parent))
  );
}

function inScript(script: Script): Member[] {
  const declared = [
    ...script.nodes('ClassProperty', 'ClassMethod', 'ClassAccessorProperty'),
    ...script.nodes('ObjectProperty', 'ObjectMethod').filter((node) => isOffered(parentOf(node) as Node)),
    ...script
      .nodes('AssignmentExpression')
      .flatMap(({ left }) =>
        isMember(left) && /^(this|global|globalThis|window|(module\.)?exports)$/.test(dottedName(left.object))
          ? left
          : [],
      ),
  ];
  return declared.map((node) => ({ name: keyOf(node) ?? '', line: lineOf(node), owner: ownerOf(node) }));
}

function inTree(tree: Tree): Member[] {
  const assigned = tree.nodes('assignment').flatMap((node) => {
    const left = node.field('left');
    if (left?.field('object')?.text === 'self') return left.field('attribute') ?? [];
    return left && /^(identifier|constant)$/.test(left.type) && !node.closest(...TREE_FUNCTIONS) ? left : [];
  });
  const declared = tree
    .nodes('property_element', 'const_element', 'field_declaration', 'property_promotion_parameter', 'enum_case')
    .flatMap((node) => node.field('name') ?? node.child('name') ?? []);
  return [...assigned, ...declared].map((node) => ({
    name: node.text.replace(/^\$/, ''),
    line: node.line,
    owner: classAround(node)?.field('name')?.text,
  }));
}

export function membersOf(file: SourceFile): Member[] {
  const { script, tree } = file;
  const functions = callablesIn(file).filter(({ owner }) => owner || !script);
  return [...functions, ...(script ? inScript(script) : tree ? inTree(tree) : [])].filter(({ name }) =>
    /^[A-Za-z_]\w*$/.test(name),
  );
}
