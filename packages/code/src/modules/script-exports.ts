import { dottedName, isMember, keyOf, lineOf, linesOf, type Node, parentOf, unwrap } from '../javascript/nodes.js';
import { bindingAt, isVariable, patternIds } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import type { Export, Module } from './module.js';
import { exportedName, originOf, requiredSource } from './script-imports.js';
import { signatureOf } from './script-signature.js';

type Exports = Omit<Module, 'imports'>;

/** An export of `value`, followed to its declaration where it is a name. */
function exportOf(script: Script, value: Node, at: Node = value): Export {
  const node = unwrap(value);
  if (node.type !== 'Identifier') {
    const local = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
    return { ...linesOf(at), local, signature: signatureOf(script, node) };
  }
  const binding = bindingAt(script.program, node.name);
  const from = binding && originOf(binding);
  if (!binding || from) return { ...linesOf(at), local: node.name, from };
  return {
    ...linesOf(binding.declaration),
    local: node.name,
    signature: binding.kind === 'let' ? undefined : signatureOf(script, binding.declaration),
  };
}

function addEsExports(script: Script, found: Exports): void {
  for (const node of script.program.body) {
    if (node.type === 'ExportAllDeclaration') found.stars.push(node.source.value);
    if (node.type === 'ExportDefaultDeclaration')
      found.exports.set('default', exportOf(script, node.declaration, node));
    if (node.type === 'TSImportEqualsDeclaration' && node.isExport) found.exports.set(node.id.name, linesOf(node));
    if (node.type !== 'ExportNamedDeclaration') continue;
    const { declaration, source } = node;
    const ids =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations.flatMap(({ id }) => patternIds(id))
        : patternIds(declaration && 'id' in declaration ? declaration.id : undefined);
    for (const id of ids) found.exports.set(id.name, exportOf(script, id, node));
    for (const item of node.specifiers) {
      const name =
        item.type === 'ExportSpecifier'
          ? exportedName(item.local)
          : item.type === 'ExportDefaultSpecifier'
            ? 'default'
            : '*';
      const entry = source
        ? { ...linesOf(item), from: { source: source.value, name } }
        : exportOf(script, item.type === 'ExportSpecifier' ? item.local : item, item);
      found.exports.set(exportedName(item.exported), entry);
    }
  }
}

function addWholeExport(script: Script, value: Node, found: Exports): void {
  const source = requiredSource(value);
  if (source) found.stars.push(source);
  else if (value.type !== 'ObjectExpression') {
    found.open = true;
    found.exports.set('default', exportOf(script, value));
  }
  for (const property of value.type === 'ObjectExpression' ? value.properties : []) {
    const name = keyOf(property);
    if (name)
      found.exports.set(
        name,
        exportOf(script, property.type === 'ObjectProperty' ? property.value : property, property),
      );
    else found.open = true;
  }
}

function addCommonJsExports(script: Script, found: Exports): void {
  for (const id of script.nodes('Identifier')) {
    if ((id.name !== 'module' && id.name !== 'exports') || !isVariable(id)) continue;
    const target = id.name === 'module' ? (parentOf(id) as Node) : id;
    if (!/^(module\.)?exports$/.test(dottedName(target))) continue;
    found.commonJs = true;
    const use = parentOf(target) as Node;
    const outer = parentOf(use);
    const name = isMember(use) ? keyOf(use) : undefined;
    if (use.type === 'AssignmentExpression' && use.left === target && outer?.type === 'ExpressionStatement')
      addWholeExport(script, unwrap(use.right), found);
    else if (!name) found.open = true;
    else if (outer?.type === 'AssignmentExpression' && outer.left === use)
      found.exports.set(name, { ...exportOf(script, outer.right, outer), line: lineOf(outer) });
  }
}

export function scriptExports(script: Script): Exports {
  const found: Exports = { exports: new Map(), stars: [], open: false };
  addEsExports(script, found);
  const isEsModule = script.program.body.some(({ type }) => type.startsWith('Export'));
  if (!isEsModule) addCommonJsExports(script, found);
  // Components, declaration files and plain scripts offer names that their text does not list.
  const unlisted =
    /\.(vue|svelte|astro|d\.[mc]?ts)$/.test(script.path) ||
    script.nodes('TSExportAssignment').length > 0 ||
    (!isEsModule && !found.commonJs && !script.isTypeScript && !script.nodes('ImportDeclaration').length);
  return { ...found, open: found.open || unlisted };
}
