import type { Place, Witness } from '@qvac/core/findings';

export type Relation = 'same' | 'drift' | 'overlap' | 'subset' | 'superset';
export type Evidence = 'tokens' | 'structure' | 'behaviour' | 'model';

export interface Member extends Place {
  /** Inline code takes its enclosing function's name. */
  name: string;
  layer: string;
  /** A `block` is any stretch of text that the token pass found. */
  kind: 'function' | 'inline' | 'type' | 'block';
  /** For a type: how it is declared, such as `Zod` or `SQL`. */
  notation?: string;
  /** The same for this code wherever it is and whatever it is called. */
  form: string;
}

export interface Cluster {
  id: string;
  /** Its members' names, or what the model calls it. */
  concept: string;
  /** What the best member is about, in words. It tells clusters of one form apart, so ids rest on it. */
  topic?: string;
  confidence: number;
  relation: Relation;
  evidence: Evidence[];
  members: Member[];
  canonical: Place | null;
  /** Why there is a canonical copy or none. */
  canonicalStatus: 'suggested' | 'none' | 'ambiguous';
  differences: string[];
  /** The numbers and strings that every copy computes with, however it writes them. */
  sharedValues?: string[];
  /** The lines on which long copies have drifted apart. */
  edits?: Place[];
  witness?: Witness;
  /** What the model had to say. */
  notes?: string[];
}

/** Two units that look alike and are not one rule. */
export interface Rejected {
  members: (Place & { name: string })[];
  reason: string;
}
