import { once } from '@qvac/core/collections';
import { type Language, languageOf } from './files/language.js';
import { type Role, roleOf } from './files/role.js';
import { linesOf } from './javascript/nodes.js';
import { Script } from './javascript/script.js';
import type { Lines } from './syntax/recovery.js';
import { tokenize } from './syntax/tokens.js';
import { Tree } from './syntax/tree.js';
import { Unparsable } from './syntax/unparsable.js';

export interface Comment {
  line: number;
  endLine: number;
  text: string;
}

/** One version of a text file, parsed when first needed. */
export class SourceFile {
  readonly language: Language | undefined;
  readonly role: Role;
  readonly lines = once(() => this.text.split('\n'));
  readonly tokens = once(() => tokenize(this.path, this.text));
  private readonly parsed = once(() => {
    try {
      if (!this.language) return undefined;
      return this.language === 'javascript'
        ? new Script(this.path, this.text, { recovers: true })
        : new Tree(this.language, this.text, this.path);
    } catch (error) {
      if (error instanceof Unparsable) return error;
      throw error;
    }
  });

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.language = languageOf(path, text);
    this.role = roleOf(path);
  }

  get script(): Script | undefined {
    return this.language === 'javascript' && !this.problem ? (this.parsed() as Script) : undefined;
  }

  get tree(): Tree | undefined {
    return this.language !== 'javascript' && !this.problem ? (this.parsed() as Tree | undefined) : undefined;
  }

  get python(): Tree | undefined {
    return this.language === 'python' ? this.tree : undefined;
  }

  get go(): Tree | undefined {
    return this.language === 'go' ? this.tree : undefined;
  }

  /** Why the file has no tree, though its language is known. */
  get problem(): string | undefined {
    const parsed = this.parsed();
    return parsed instanceof Unparsable ? parsed.message : undefined;
  }

  /** The lines that no tree covers because of a syntax error. What they define is unknown. */
  get unread(): Lines[] {
    return this.problem ? [{ line: 1, endLine: this.lines().length }] : ((this.script ?? this.tree)?.unread ?? []);
  }

  get comments(): Comment[] {
    return (
      this.script?.comments.map((comment) => ({ ...linesOf(comment), text: comment.value })) ??
      this.tree?.comments ??
      []
    );
  }
}
