/** What a call must supply. */
export interface Signature {
  /** Parameters in order. Those with `position` can be given by place. */
  required: {
    name: string;
    position?: number;
    /** Whether only its type requires it, and the body copes without. */
    isTypeOnly?(): boolean;
  }[];
}

export interface CallSite {
  line: number;
  endLine: number;
  positional: number;
  keywords: string[];
}

export interface Export {
  line: number;
  endLine: number;
  /** The name it has inside the module. */
  local?: string;
  /** Set for a re-export. The name `*` is the whole module. */
  from?: { source: string; name: string };
  signature?: Signature;
}

export interface Import {
  source: string;
  /** Absent where only the module is asked for. */
  name?: string;
  line: number;
  endLine: number;
  /** The code copes with its absence, as inside `try`. */
  optional?: boolean;
  /** The name is read off the module object, so it may be there only at run time, or be tested for. */
  member?: boolean;
  /** Calls whose arguments can be counted. */
  calls: CallSite[];
}

/** What a file takes from other files and offers to them, in any language. */
export interface Module {
  imports: Import[];
  exports: Map<string, Export>;
  /** Sources whose every name is passed on. */
  stars: string[];
  /** It may export names that cannot be read from its text. */
  open: boolean;
  /** CommonJS, where a default import is the whole module. */
  commonJs?: boolean;
}

/** `external` is anything that the repository's files do not settle: a dependency, a built file, a virtual module. */
export type Resolution = { path: string } | 'missing' | 'external';
