import type { Lines } from '../syntax/recovery.js';

export interface Parameter {
  name: string;
  /** `rest` takes the remaining positions, and `keywords` the remaining names. */
  kind: 'positional' | 'keyword' | 'rest' | 'keywords';
  /** Its default, as written. */
  initial?: string;
  /** A call that leaves it out fails, or does not compile. */
  isRequired: boolean;
  /** The body asks whether it is true. */
  isTested: boolean;
  /** What the function takes out of it by name, as a component does with its props. */
  keys?: Parameter[];
}

/** A function, method or component, in any language. A constructor has its class's name. */
export interface Callable extends Lines {
  name: string;
  /** The class or object that it belongs to. */
  owner?: string;
  parameters: Parameter[];
  isAsync: boolean;
  /** A decorator or an overload may give it another signature than the one that is written. */
  isWrapped: boolean;
}

export interface Argument {
  /** Without spaces. */
  text: string;
  keyword?: string;
  /** For an object that is written out in full, or an element's attributes. */
  keys?: string[];
}

/** A call, a `new`, or the use of a component. */
export interface Invocation extends Lines {
  name: string;
  /** What it is called on, as a chain of names. Every language's own object is `this`. */
  receiver?: string;
  /** The class that the call stands in. */
  owner?: string;
  args: Argument[];
  /** Some arguments come out of a list or a map, and cannot be counted. */
  spreads: boolean;
  /** Its result is used at once as a value, which a promise would not be. */
  needsValue: boolean;
  start: number;
}
