import { addTo } from '@qvac/core/collections';
import { LIMITS } from '@qvac/core/limits';
import { lineFinder } from '@qvac/core/text/lines';
import type { TreeCursor } from 'web-tree-sitter';
import type { GrammarLanguage } from '../files/language.js';
import { parserFor } from './grammars.js';
import { tooDeep, Unparsable } from './unparsable.js';

/** A tree-sitter node, copied out once: each call into WebAssembly costs more than the copy. */
export class TreeNode {
  /** All children but comments, operators and keywords included. */
  readonly tokens: TreeNode[] = [];

  constructor(
    private readonly tree: Tree,
    readonly type: string,
    readonly named: boolean,
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
    readonly parent?: TreeNode,
  ) {}

  get text(): string {
    return this.tree.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.tree.lineAt(this.start);
  }

  get endLine(): number {
    return this.tree.lineAt(Math.max(this.start, this.end - 1));
  }

  get children(): TreeNode[] {
    return this.tokens.filter((token) => token.named);
  }

  field(role: string): TreeNode | undefined {
    return this.tokens.find((token) => token.role === role);
  }

  fields(role: string): TreeNode[] {
    return this.tokens.filter((token) => token.role === role && token.named);
  }

  child(...types: string[]): TreeNode | undefined {
    return this.tokens.find((token) => types.includes(token.type));
  }

  closest(...types: string[]): TreeNode | undefined {
    return this.parent && (types.includes(this.parent.type) ? this.parent : this.parent.closest(...types));
  }

  /** This node and those below it, of these types. */
  find(...types: string[]): TreeNode[] {
    const found: TreeNode[] = [];
    const visit = (node: TreeNode): void => {
      if (node.named && types.includes(node.type)) found.push(node);
      node.tokens.forEach(visit);
    };
    visit(this);
    return found;
  }

  /** The same for code that differs only in layout, comments, quotes or trailing commas. */
  get shape(): string {
    if (this.type === 'parenthesized_expression') return this.children[0]?.shape ?? '';
    if (this.type === 'string_start' || this.type === 'string_end') return this.text.replace(/['"]+/, '"');
    if (!this.tokens.length || this.type === 'string_content') return /^[,;\s]*$/.test(this.type) ? '' : this.text;
    return `(${this.tokens
      .map((token) => token.shape)
      .filter(Boolean)
      .join(' ')})`;
  }
}

export class Tree {
  readonly root: TreeNode;
  readonly comments: TreeNode[] = [];
  readonly lineAt: (offset: number) => number;
  private readonly byType = new Map<string, TreeNode[]>();

  constructor(
    readonly language: GrammarLanguage,
    readonly text: string,
  ) {
    this.lineAt = lineFinder(text);
    const parsed = parserFor(language).parse(text);
    if (!parsed) throw new Unparsable('the parser gave up');
    const cursor = parsed.walk();
    try {
      this.root = this.copy(cursor, undefined, 0);
      if (parsed.rootNode.hasError) {
        let broken = parsed.rootNode;
        for (
          let next: typeof broken | null | undefined = broken;
          next;
          next = broken.children.find((child) => child?.hasError)
        )
          broken = next;
        throw new Unparsable(`syntax error at line ${broken.startPosition.row + 1}`);
      }
    } finally {
      cursor.delete();
      parsed.delete();
    }
  }

  nodes(...types: string[]): TreeNode[] {
    return types.flatMap((type) => this.byType.get(type) ?? []);
  }

  private copy(cursor: TreeCursor, parent: TreeNode | undefined, depth: number): TreeNode {
    if (depth > LIMITS.syntaxDepth) throw tooDeep();
    const node = new TreeNode(
      this,
      cursor.nodeType,
      cursor.nodeIsNamed,
      cursor.currentFieldName,
      cursor.startIndex,
      cursor.endIndex,
      parent,
    );
    if (node.named) addTo(this.byType, node.type, node);
    if (node.named && cursor.gotoFirstChild()) {
      do {
        const child = this.copy(cursor, node, depth + 1);
        (child.type.endsWith('comment') ? this.comments : node.tokens).push(child);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return node;
  }
}
