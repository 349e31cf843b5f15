import type * as t from '@babel/types';
import { isComponent } from '../files/language.js';
import { Unparsable } from '../syntax/unparsable.js';
import { endOf, FUNCTIONS, type FunctionNode, type Node, outermostAround, startOf } from './nodes.js';
import { type Body, blanked, bodiesIn } from './outline.js';
import { parseCode } from './parse.js';
import { Script } from './script.js';

/** A body is parsed behind a made-up head, for which there must be room before it. */
const LONGEST_HEAD = 'class _{async *_(){return('.length;

/**
 * A script in which the functions that an earlier scan saw are left empty until they are needed. Parsing is most of
 * what a rescan costs, and nearly all of a changed file is as it was. Its nodes' offsets are true, and their `loc` is not.
 */
export class Skeleton extends Script {
  /** The functions that were left empty. */
  readonly skipped = new Map<Node, Body>();

  /** Undefined where the outline is of no use, as when an edit has put an old function into a comment or a string. */
  static of(path: string, text: string, outline: string): Skeleton | undefined {
    const bodies = isComponent(path) ? [] : bodiesIn(text, outline).filter(({ open }) => open >= LONGEST_HEAD);
    if (!bodies.length) return undefined;
    try {
      const skeleton = new Skeleton(path, text, { code: blanked(text, bodies) });
      const byOpen = new Map(bodies.map((body) => [body.open, body]));
      for (const node of skeleton.nodes(...FUNCTIONS)) {
        const body = byOpen.get(startOf(node.body));
        if (body?.start === startOf(node) && body.end === endOf(node.body) && !outermostAround(node))
          skeleton.skipped.set(node, body);
      }
      return skeleton.isUsual && skeleton.skipped.size === bodies.length ? skeleton : undefined;
    } catch (error) {
      if (error instanceof Unparsable) return undefined;
      throw error;
    }
  }

  /** Parses a skipped function's body, as a method's, where `super` and private names are at home. */
  fill(node: FunctionNode): void {
    const isBlock = node.body.type === 'BlockStatement';
    const head = `class _{${node.async ? 'async ' : ''}${node.generator ? '*' : ''}_()${isBlock ? '' : '{return('}`;
    const code = `${head}${this.source(node.body)}${isBlock ? '' : ')}'}}`;
    const [holder] = parseCode(this.path, code, startOf(node.body) - head.length).file.program.body;
    const { body } = (holder as t.ClassDeclaration).body.body[0] as t.ClassMethod;
    node.body = isBlock ? body : ((body.body[0] as t.ReturnStatement).argument as t.Expression);
    this.adopt(node.body, node);
  }
}
