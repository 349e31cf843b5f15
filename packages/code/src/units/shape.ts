import { unique } from '@qvac/core/collections';
import { plainName } from '../common-syntax/builtins.js';

/** The values that make sense for an input, from its declared type and from how the code uses it. */
export interface Shape {
  /** `sized` is a string or a list. */
  kind: 'unknown' | 'number' | 'string' | 'boolean' | 'list' | 'sized' | 'record' | 'callback' | 'date';
  /** What it is compared with. */
  literals: (string | number)[];
  /** Its type allows the literals and nothing else. */
  closed?: boolean;
  /** Its type, or a test in the code, shows that it may be missing. */
  absent?: ('undefined' | 'null')[];
  whole?: boolean;
  /** Its kind is declared, and not guessed. */
  typed?: boolean;
  /** Its type is declared in another file, so we do not know all that it rules out. */
  foreign?: boolean;
  /** The code uses it as a whole, or asks what it is, so it is more than its fields. */
  generic?: boolean;
  /** The code tests whether it is truthy. */
  tested?: boolean;
  /** The code hands it back as it is on some condition, as with a fallback. */
  returned?: boolean;
  fields?: Record<string, Shape>;
  item?: Shape;
}

export const shapeOfKind = (kind: Shape['kind']): Shape => ({ kind, literals: [] });

export const fieldIn = (shape: Shape | undefined, name: string): Shape | undefined =>
  shape?.fields && Object.entries(shape.fields).find(([other]) => plainName(other) === plainName(name))?.[1];

const isVague = (kind: Shape['kind']): boolean => kind === 'unknown' || kind === 'sized';

export function kindsFit(a: Shape['kind'], b: Shape['kind']): boolean {
  return (
    a === b ||
    a === 'unknown' ||
    b === 'unknown' ||
    ((a === 'sized' || b === 'sized') && [a, b].every((kind) => /sized|list|string/.test(kind)))
  );
}

/** A shape that serves both. Where they differ in kind, the first decides. */
export function mergeShapes(a: Shape, b: Shape | undefined): Shape {
  if (!b) return a;
  const names = Object.keys({ ...a.fields, ...b.fields });
  const fields = names.map((name): [string, Shape] => {
    const [own, other] = [fieldIn(a, name), fieldIn(b, name)];
    return [name, own ? mergeShapes(own, other) : (other as Shape)];
  });
  return {
    ...b,
    ...a,
    kind: isVague(a.kind) && b.kind !== 'unknown' ? b.kind : a.kind,
    literals: a.closed ? a.literals : b.closed ? b.literals : unique([...a.literals, ...b.literals]),
    ...(names.length > 0 && { fields: Object.fromEntries(fields) }),
    absent: a.absent ?? b.absent,
    item: a.item ? mergeShapes(a.item, b.item) : b.item,
  };
}
