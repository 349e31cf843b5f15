import type { Witness } from '@qvac/core/findings';

/** Two units that are one rule. Sentences and results name them in the order in which they were compared. */
export interface Match {
  relation: 'same' | 'drift';
  evidence: ('structure' | 'behaviour')[];
  /** How much their agreement in the sandbox says, in bits. */
  bits: number;
  /** They agreed on whole families of lists, records or text. */
  general?: boolean;
  differences: string[];
  /** `values` are the input as the unit on `side` takes it, and `call` is that unit called with them. */
  witness?: Witness & { side: number; values: string[]; call?: string };
}

/** A match, or why there is none. The reason is empty where the two were never close. */
export type Verdict = Match | string;
