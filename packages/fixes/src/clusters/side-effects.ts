import type { Node } from '@qvac/code/javascript/nodes';
import { isCall, isFunction, walk } from '@qvac/code/javascript/nodes';
import { bindingOf, isVariable } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import type { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { splitSpecifier } from '@qvac/code/modules/manifests';
import { once } from '@qvac/core/collections';

/** Names that only one runtime has. */
const RUNTIMES = {
  'a browser': /^(window|document|navigator|localStorage|sessionStorage|location|HTMLElement|customElements)$/,
  Node: /^(process|Buffer|__dirname|__filename)$/,
};
const HARMLESS_CALL =
  /^(Math\.(?!random)\w+|Object\.(freeze|keys|values|entries|fromEntries)|Symbol(\.for)?|String\.raw|Number|String|Map|Set|WeakMap|WeakSet|RegExp|require)$/;

/** Whether running a top-level statement does more than define things. */
function acts(script: Script, statement: Node): boolean {
  let found = statement.type === 'ImportDeclaration' && !statement.specifiers.length && statement.importKind !== 'type';
  walk(statement, (node) => {
    if (isCall(node)) found ||= !HARMLESS_CALL.test(script.source(node.callee));
    else if (node.type === 'AssignmentExpression') found ||= !/^(module\.)?exports\b/.test(script.source(node.left));
    else found ||= /^(Await|Update|TaggedTemplate)Expression$|^(Decorator|ThrowStatement)$/.test(node.type);
    return !isFunction(node) && !(/^Class(Private)?Property$/.test(node.type) && !('static' in node && node.static));
  });
  return found;
}

/** A file and all that it imports, however far down. */
function loadedBy(graph: ImportGraph, path: string): Set<string> {
  const seen = new Set([path]);
  for (const file of seen) for (const next of graph.importsOf(file)) seen.add(next);
  return seen;
}

const packagesOf = (codebase: Codebase, path: string): string[] =>
  (codebase.module(path)?.imports ?? []).flatMap(({ source }) =>
    codebase.target(path, source) ? [] : splitSpecifier(source.replace(/^node:/, '')).name,
  );

function runtimesOf(codebase: Codebase, path: string): string[] {
  const globals = (codebase.file(path)?.script?.nodes('Identifier') ?? []).filter(
    (id) => isVariable(id) && !bindingOf(id),
  );
  return Object.entries(RUNTIMES).flatMap(([runtime, names]) =>
    globals.some(({ name }) => names.test(name)) ? runtime : [],
  );
}

/** What importing `to` would bring into `from` that it does not have: a side effect, another runtime, or a package. */
export function broughtIn(codebase: Codebase, from: string, to: string): string | undefined {
  const graph = new ImportGraph(codebase);
  const had = loadedBy(graph, from);
  const packages = once(() => new Set([...had].flatMap((path) => packagesOf(codebase, path))));
  for (const path of [...loadedBy(graph, to)].filter((file) => !had.has(file) && !file.endsWith('.json'))) {
    const runtime = runtimesOf(codebase, path).find((name) => !runtimesOf(codebase, from).includes(name));
    if (runtime) return `importing it would bring in ${path}, which needs ${runtime}`;
    const script = codebase.file(path)?.script;
    if (!script || script.program.body.some((statement) => acts(script, statement)))
      return `importing it would bring in ${path}, which runs code as it loads`;
    const foreign = packagesOf(codebase, path).find((name) => !packages().has(name));
    if (foreign) return `importing it would bring in the package ${foreign}, through ${path}`;
  }
  return undefined;
}
