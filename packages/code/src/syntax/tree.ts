import { addTo } from '@qvac/core/collections';
import { LIMITS } from '@qvac/core/limits';
import { lineFinder } from '@qvac/core/text/lines';
import type { Tree as Parsed, TreeCursor } from 'web-tree-sitter';
import type { GrammarLanguage } from '../files/language.js';
import { parserFor } from './grammars.js';
import { respelled } from './newer-syntax.js';
import { blank, type Lines, withoutBrokenDeclarations } from './recovery.js';
import { syntaxError, tooDeep } from './unparsable.js';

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

/** Undefined where the text has a syntax error. */
function parseCleanly(language: GrammarLanguage, code: string): Parsed | undefined {
  const parsed = parserFor(language).parse(code);
  // A missing token, such as a semicolon that the grammar wants, leaves the tree as it should be.
  const isSound = (node: Parsed['rootNode']): boolean =>
    !node.hasError ||
    (node.isMissing
      ? /^[;_]/.test(node.type)
      : !node.isError && node.children.every((child) => !child || isSound(child)));
  if (parsed && isSound(parsed.rootNode)) return parsed;
  parsed?.delete();
  return undefined;
}

function parseDamaged(language: GrammarLanguage, path: string, text: string): { parsed: Parsed; unread: Lines[] } {
  const older = respelled(language, text);
  const whole = older === text ? undefined : parseCleanly(language, older);
  if (whole) return { parsed: whole, unread: [] };
  const opening = language === 'php' ? (/^\s*<\?php/.exec(older)?.[0] ?? '') : '';
  const { code, unread } = withoutBrokenDeclarations(path, blank(opening) + older.slice(opening.length), (part) => {
    const parsed = parseCleanly(language, `${opening}\n${part}`);
    parsed?.delete();
    return parsed !== undefined;
  });
  const parsed = parseCleanly(language, opening + code.slice(opening.length));
  if (!parsed) throw syntaxError(unread[0]?.line ?? 1);
  return { parsed, unread };
}

export class Tree {
  /** The declarations that hold a syntax error. The tree is without them. */
  readonly unread: Lines[];
  readonly root: TreeNode;
  readonly comments: TreeNode[] = [];
  readonly lineAt: (offset: number) => number;
  private readonly byType = new Map<string, TreeNode[]>();

  constructor(
    readonly language: GrammarLanguage,
    readonly text: string,
    path: string,
  ) {
    this.lineAt = lineFinder(text);
    const clean = parseCleanly(language, text);
    const { parsed, unread } = clean ? { parsed: clean, unread: [] } : parseDamaged(language, path, text);
    this.unread = unread;
    const cursor = parsed.walk();
    try {
      this.root = this.copy(cursor, undefined, 0);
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
