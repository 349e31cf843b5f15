/** A piece of code, in the few terms that every language shares and that breaking a line needs. */
export interface Part {
  kind:
    | 'binary'
    | 'branch'
    | 'loop'
    | 'effect'
    | 'return'
    | 'throw'
    | 'jump'
    | 'declaration'
    | 'call'
    | 'function'
    | 'block'
    | 'other';
  /** What it is to its parent. */
  role?: 'left' | 'right' | 'condition' | 'then' | 'otherwise' | 'callee' | 'body';
  /** The parser's own name for it. */
  type: string;
  /** It does its work when it is reached, which an import or the declaration of a function does not. */
  isStatement: boolean;
  operator?: string;
  /** The name that a function or a declaration gives. */
  name?: string;
  start: number;
  end: number;
  line: number;
  endLine: number;
  readonly text: string;
  parent?: Part;
  children: Part[];
}

export const childAs = (part: Part, role: Part['role']): Part | undefined =>
  part.children.find((child) => child.role === role);

/** Nearest first. */
export function partsAbove(part: Part): Part[] {
  const above: Part[] = [];
  for (let next = part.parent; next; next = next.parent) above.push(next);
  return above;
}

/** The part and all below it, outermost first. */
export function partsIn(part: Part, found: Part[] = []): Part[] {
  found.push(part);
  for (const child of part.children) partsIn(child, found);
  return found;
}

export const functionAround = (part: Part): Part | undefined =>
  partsAbove(part).find(({ kind }) => kind === 'function');

/** The statements of a body, with or without brackets around them. */
export const statementsOf = (body: Part | undefined): Part[] =>
  !body ? [] : body.kind === 'block' ? body.children.flatMap(statementsOf) : [body];

export const outermostFunctionOf = (part: Part): Part | undefined =>
  partsAbove(part).findLast(({ kind }) => kind === 'function');
