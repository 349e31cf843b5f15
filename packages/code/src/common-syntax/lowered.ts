import type { Language } from '../files/language.js';
import type { Lines } from '../syntax/recovery.js';
import type { Shape } from '../units/shape.js';
import type { Neutral } from './node.js';

export interface Parameter {
  name: string;
  optional: boolean;
  rest: boolean;
  /** What its declared type says. */
  declared?: Shape;
}

export interface LoweredFunction {
  name: string;
  /** The class, for a method. */
  owner?: string;
  lambda: Neutral;
  parameters: Parameter[];
  /** The function that it is nested in. */
  outer?: LoweredFunction;
  /** The named functions inside it, at any depth, where they are not among the file's `roots`. */
  inner?(): LoweredFunction[];
  /** Top-level code, which is searched for inline computations but is no unit itself. */
  isModule?: boolean;
  /** The function as a JavaScript or TypeScript expression, where it can run by itself. */
  source?(): string;
}

/** A name at the top of a file. */
export interface Declaration {
  value: Neutral;
  /** It is given a new value somewhere, so it is state and not a constant. */
  mutable?: boolean;
  /** JavaScript or TypeScript that declares it. */
  source?(): string;
  /** Top-level statements that fill it in, such as `TABLE.a = 1`. */
  setup?: Neutral[];
}

export interface Origin {
  source: string;
  /** `*` is the whole module. */
  name: string;
}

/** A file in the neutral tree. It holds no syntax tree but a skeleton, so many can stay in memory. */
export interface LoweredFile {
  path: string;
  text: string;
  language: Language;
  /** Its named functions. In a script, only the outermost, whose bodies may not be parsed until they are read. */
  roots: LoweredFunction[];
  /** Finds its functions in a later version, which then need no parsing. */
  outline: string;
  /** The text of the types that it declares. */
  types: string[];
  declarations: Map<string, Declaration>;
  imports: Map<string, Origin>;
  /** Each exported name, with its local name or where it comes from. */
  exports: Map<string, string | Origin>;
  stars: string[];
  /** Every module that it imports. */
  sources: string[];
  hasMarkup: boolean;
  isCommonJs: boolean;
  /** The declarations that a syntax error left out. */
  unread?: Lines[];
}

export const withInner = (root: LoweredFunction): LoweredFunction[] => [...(root.inner?.() ?? []), root];
export const functionsOf = ({ roots }: LoweredFile): LoweredFunction[] => roots.flatMap(withInner);

export const emptyFile = (path: string, text: string, language: Language): LoweredFile => ({
  path,
  text,
  language,
  roots: [],
  outline: '',
  types: [],
  declarations: new Map(),
  imports: new Map(),
  exports: new Map(),
  stars: [],
  sources: [],
  hasMarkup: false,
  isCommonJs: false,
});
