import { isComponent } from '../files/language.js';
import { dottedName, endOf, isMember, keyOf, type Node, startOf, unwrap } from '../javascript/nodes.js';
import { outlineOf } from '../javascript/outline.js';
import { bindingAt, patternIds } from '../javascript/scope.js';
import type { Script } from '../javascript/script.js';
import { exportedName, originOf, requiredSource } from '../modules/script-imports.js';
import type { ScriptLowering } from './languages/javascript.js';
import { emptyFile, type LoweredFile } from './lowered.js';
import { writtenNames } from './names.js';
import { arg, block, declare, lambda, literal, make, type Neutral, placed, rootName } from './node.js';
import { insidesOf } from './script-bodies.js';
import { listingFunctions, sliceOf } from './script-functions.js';
import { TYPE_DECLARATIONS } from './typescript-shapes.js';

const declaring = (head: string, value: () => string) => (): string => `${head}${value()};`;

/** Sorts the top-level statements of a script into declarations, imports and exports. */
class TopLevel {
  readonly statements: Neutral[] = [];
  private readonly lowering: ScriptLowering;

  constructor(
    private readonly script: Script,
    private readonly file: LoweredFile,
  ) {
    this.lowering = listingFunctions(script, { list: file.roots, depth: 0 });
  }

  add(node: Node): void {
    const { file } = this;
    if ('source' in node && node.source?.type === 'StringLiteral') file.sources.push(node.source.value);
    if (node.type === 'ImportDeclaration') for (const { local } of node.specifiers) this.addImport(local.name);
    else if (node.type === 'ExportAllDeclaration') file.stars.push(node.source.value);
    else if (node.type === 'ExportDefaultDeclaration') this.addExport('default', node.declaration);
    else if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? this.addDeclaration(node.declaration) : []) file.exports.set(name, name);
      for (const item of node.specifiers) {
        const local = item.type === 'ExportSpecifier' ? exportedName(item.local) : '*';
        file.exports.set(exportedName(item.exported), node.source ? { source: node.source.value, name: local } : local);
      }
    } else if (!this.addCommonJs(node) && !this.addDeclaration(node).length) this.addStatement(node);
  }

  private slice(node: Node): () => string {
    return sliceOf(this.file.text, startOf(node), endOf(node));
  }

  private addImport(name: string): boolean {
    const binding = bindingAt(this.script.program, name);
    const origin = binding && originOf(binding);
    if (origin) this.file.imports.set(name, origin);
    return Boolean(origin);
  }

  private addDeclaration(node: Node): string[] {
    const { declarations, sources } = this.file;
    if (node.type === 'VariableDeclaration') {
      return node.declarations.flatMap((item) => {
        const names = patternIds(item.id).map(({ name }) => name);
        const source = item.init && requiredSource(isMember(item.init) ? item.init.object : item.init);
        if (source && sources.push(source) && names.every((name) => this.addImport(name))) return names;
        const value = this.lowering.lower(item.init);
        const declaration = {
          value: item.id.type === 'Identifier' ? value : make('opaque', 'part', [value]),
          source: declaring('var ', this.slice(item)),
        };
        for (const name of names) declarations.set(name, declaration);
        if (item.id.type === 'Identifier')
          this.statements.push(placed(declare(item.id.name, value), startOf(node), endOf(node)));
        return names;
      });
    }
    if (!('id' in node) || node.id?.type !== 'Identifier' || !/^(Function|Class|TSEnum)Declaration$/.test(node.type))
      return [];
    const { name } = node.id;
    const value =
      node.type === 'FunctionDeclaration'
        ? this.lowering.lambda(node)
        : node.type === 'TSEnumDeclaration'
          ? make(
              'record',
              '',
              node.members.map((item, n) =>
                make('pair', item.id.type === 'Identifier' ? item.id.name : item.id.value, [
                  item.initializer ? this.lowering.lower(item.initializer) : literal(n),
                ]),
              ),
            )
          : this.lowering.lower(node);
    declarations.set(name, {
      value,
      source: node.type === 'ClassDeclaration' ? declaring(`var ${name} = `, this.slice(node)) : this.slice(node),
    });
    return [name];
  }

  private addExport(name: string, exported: Node): void {
    const value = unwrap(exported);
    const [declared] = value.type === 'Identifier' ? [value.name] : this.addDeclaration(value);
    const local = declared ?? `$${name.replace(/\W/g, '_')}`;
    const source = value.type === 'ObjectMethod' ? undefined : declaring(`var ${local} = `, this.slice(value));
    if (!declared) this.file.declarations.set(local, { value: this.lowering.lower(value), source });
    this.file.exports.set(name, local);
  }

  private addCommonJs(node: Node): boolean {
    const change =
      node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression'
        ? node.expression
        : undefined;
    const [whole, name] = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(change ? dottedName(change.left) : '') ?? [];
    if (!whole || !change) return false;
    this.file.isCommonJs ||= whole.startsWith('module');
    if (name || change.right.type !== 'ObjectExpression') this.addExport(name ?? 'default', change.right);
    else
      for (const item of change.right.properties)
        this.addExport(keyOf(item) ?? '', item.type === 'ObjectProperty' ? item.value : item);
    return true;
  }

  private addStatement(node: Node): void {
    const statement = this.lowering.lower(node);
    this.statements.push(statement);
    const receiver =
      statement.kind === 'call' && /^(set|add)$/.test(arg(statement).name) ? rootName(arg(statement)) : undefined;
    for (const name of receiver ? [receiver] : writtenNames(statement)) {
      const declaration = this.file.declarations.get(name);
      if (declaration) declaration.setup = [...(declaration.setup ?? []), statement];
    }
  }
}

export function lowerScript(script: Script): LoweredFile {
  const file = emptyFile(script.path, script.text, 'javascript');
  const { assigned, hasMarkup, bodies } = insidesOf(script);
  const top = new TopLevel(script, file);
  for (const node of script.program.body) top.add(node);
  for (const name of assigned) Object.assign(file.declarations.get(name) ?? {}, { mutable: true });
  file.outline = outlineOf(script.text, bodies);
  file.types = script.nodes(...TYPE_DECLARATIONS).map((node) => script.source(node));
  file.hasMarkup = hasMarkup || isComponent(script.path);
  if (!isComponent(script.path)) return file;
  // A component's script is the body of the component, and its `let` variables are its properties and state.
  for (const { kind, declarations } of script.nodes('VariableDeclaration')) {
    for (const { name } of kind === 'let' ? declarations.flatMap(({ id }) => patternIds(id)) : [])
      Object.assign(file.declarations.get(name) ?? {}, { mutable: true });
  }
  const body = block(
    top.statements.filter((statement) => statement.kind !== 'assign' || arg(statement, 1).kind !== 'literal'),
  );

  file.roots.push({
    name: script.path.replace(/^.*\/|\.\w+$/g, ''),
    lambda: lambda([], body),
    parameters: [],
    isModule: true,
  });
  return file;
}
