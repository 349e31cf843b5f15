import type * as t from '@babel/types';
import { addTo } from '@qvac/core/collections';
import { LIMITS } from '@qvac/core/limits';
import type { Lines } from '../syntax/recovery.js';
import { tooDeep } from '../syntax/unparsable.js';
import { eachChild, endOf, type Node, type NodeOf, startOf } from './nodes.js';
import { parseFile } from './parse.js';

/** A JavaScript or TypeScript file. Babel gives a whole tree in a third of the time that tree-sitter and one walk take. */
export class Script {
  readonly program: t.Program;
  readonly comments: t.Comment[];
  /** It is in the dialect that its name suggests. */
  readonly isUsual: boolean;
  /** The declarations that hold a syntax error. The tree is without them. */
  readonly unread: Lines[];
  private readonly byType = new Map<string, Node[]>();

  /** `code` is what to parse in place of the text, with the same offsets. Without `recovers`, a syntax error throws. */
  constructor(
    readonly path: string,
    readonly text: string,
    { code = text, recovers = false } = {},
  ) {
    const { file, isUsual, unread } = parseFile(path, code, recovers);
    this.unread = unread;
    this.program = file.program;
    this.comments = file.comments ?? [];
    this.isUsual = isUsual;
    this.adopt(this.program);
  }

  get isTypeScript(): boolean {
    return /\.[mc]?tsx?$/.test(this.path);
  }

  nodes<T extends Node['type']>(...types: readonly T[]): NodeOf<T>[] {
    return ([] as Node[]).concat(...types.map((type) => this.byType.get(type) ?? [])) as NodeOf<T>[];
  }

  source(node: Node): string {
    return this.text.slice(startOf(node), endOf(node));
  }

  protected adopt(root: Node, holder?: Node): void {
    let parent = holder;
    let depth = 0;
    const link = (node: Node): void => {
      if (++depth > LIMITS.syntaxDepth) throw tooDeep();
      const above = parent;
      parent = node;
      addTo(this.byType, node.type, node);
      eachChild(node, link);
      (node as { parent?: Node }).parent = above;
      parent = above;
      depth--;
    };
    link(root);
  }
}
