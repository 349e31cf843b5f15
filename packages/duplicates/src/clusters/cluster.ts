import type { Place, Witness } from '@qvac/core/findings';

export type Relation = 'same' | 'drift' | 'overlap' | 'subset' | 'superset';
export type Evidence = 'structure' | 'behaviour' | 'model';

export interface Member extends Place {
  /** Inline code takes its enclosing function's name. */
  name: string;
  layer: string;
  kind: 'function' | 'inline' | 'type';
  /** For a type: how it is declared, such as `Zod` or `SQL`. */
  notation?: string;
  /** The same for this code wherever it is and whatever it is called. */
  form: string;
}

export interface Cluster {
  id: string;
  concept: string;
  confidence: number;
  relation: Relation;
  evidence: Evidence[];
  members: Member[];
  canonical: Place | null;
  /** Why there is a canonical copy or none. */
  canonicalStatus: 'suggested' | 'none' | 'ambiguous';
  differences: string[];
  witness?: Witness;
  /** What the model had to say. */
  notes?: string[];
}

/** Two units that look alike and are not one rule. */
export interface Rejected {
  members: (Place & { name: string })[];
  reason: string;
}
