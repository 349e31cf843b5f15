import { type ParserPlugin, parse } from '@babel/parser';
import type * as t from '@babel/types';
import { addTo } from '@qvac/core/collections';
import { LIMITS } from '@qvac/core/limits';
import { extensionOf } from '../files/language.js';
import { tooDeep, Unparsable } from '../syntax/unparsable.js';
import { eachChild, endOf, type Node, type NodeOf, startOf } from './nodes.js';

const TYPESCRIPT: ParserPlugin[] = ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'];

/** The dialects to try, most likely first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const extension = extensionOf(path);
  if (extension === 'tsx') return [[...TYPESCRIPT, 'jsx']];
  if (/^([mc]?ts|vue|svelte)$/.test(extension))
    return [TYPESCRIPT, [...TYPESCRIPT, 'jsx'], ['typescript', 'decorators']];
  return [['jsx'], ['jsx', 'flow', 'decorators-legacy']];
}

/** Blanks all but the scripts of a Vue or Svelte file, so that offsets and lines stay true. */
function scriptsOf(text: string): string {
  let code = '';
  for (const match of text.matchAll(
    /<!--[\s\S]*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([\s\S]*?)<\/script\s*>/g,
  )) {
    const [, open, body] = match;
    if (!open || /type=["'][^"']*json|\/>$/.test(open)) continue;
    code += `${text.slice(code.length, match.index + open.length - 1).replace(/[^\n]/g, ' ')};${body}`;
  }
  return code;
}

function parseFile(path: string, text: string): t.File {
  let failure: { loc?: { line: number }; pos?: number; message: string } | undefined;
  for (const plugins of dialectsOf(path)) {
    try {
      return parse(text, {
        sourceType: 'module',
        plugins,
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        allowSuperOutsideMethod: true,
        allowImportExportEverywhere: true,
      });
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep();
      if (((error as { pos?: number }).pos ?? 0) >= (failure?.pos ?? 0)) failure = error as Error;
    }
  }
  throw new Unparsable(`syntax error at line ${failure?.loc?.line ?? 1}`);
}

/** A JavaScript or TypeScript file. Babel gives a whole tree in a third of the time that tree-sitter and one walk take. */
export class Script {
  readonly program: t.Program;
  readonly comments: t.Comment[];
  private readonly byType = new Map<string, Node[]>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const file = parseFile(path, /\.(vue|svelte)$/.test(path) ? scriptsOf(text) : text);
    this.program = file.program;
    this.comments = file.comments ?? [];
    let parent: Node | undefined;
    let depth = 0;
    const link = (node: Node): void => {
      if (++depth > LIMITS.syntaxDepth) throw tooDeep();
      const above = parent;
      (node as { parent?: Node }).parent = above;
      addTo(this.byType, node.type, node);
      parent = node;
      eachChild(node, link);
      parent = above;
      depth--;
    };
    link(this.program);
  }

  get isTypeScript(): boolean {
    return /\.[mc]?tsx?$/.test(this.path);
  }

  nodes<T extends Node['type']>(...types: readonly T[]): NodeOf<T>[] {
    return types.flatMap((type) => this.byType.get(type) ?? []) as NodeOf<T>[];
  }

  source(node: Node): string {
    return this.text.slice(startOf(node), endOf(node));
  }
}
