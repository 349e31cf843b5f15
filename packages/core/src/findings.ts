import { compareText } from './collections.js';

export const SEVERITIES = ['critical', 'high', 'medium', 'low', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAMILIES = [
  'policy',
  'secrets',
  'supply-chain',
  'security',
  'bugs',
  'errors',
  'callers',
  'behaviour',
  'duplicates',
  'tests',
  'types',
  'react',
  'a11y',
  'migrations',
  'performance',
  'leftovers',
  'docs',
  'lint',
  'ci',
  'config',
  'consistency',
  'proof',
];

/** Repository-relative, with "/", and 1-based. */
export interface Place {
  file: string;
  line: number;
  endLine: number;
}

/** An input that was really run, and what each member or version gave, as JavaScript source text. */
export interface Witness {
  input: string;
  results: string[];
}

export const byPlace = (a: Partial<Place>, b: Partial<Place>): number =>
  compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0);

export interface Skipped {
  file: string;
  reason: string;
  /** The kind of reason, for a program to read. */
  cause?: string;
}

export interface Finding extends Partial<Place> {
  /** Stable while lines move. */
  id: string;
  rule: string;
  severity: Severity;
  confidence: number;
  message: string;
  fix?: string;
  witness?: Witness;
  related?: Place[];
  /** Set where the lines are those of the base version, because the change removes them. */
  side?: 'LEFT';
  /** Text that replaces the finding's lines, for a mechanical fix. */
  suggestion?: string;
  excerpt?: { line: number; text: string };
}

export const rankOf = (severity: Severity): number => SEVERITIES.indexOf(severity);
export const isAtLeast = (severity: Severity, threshold: Severity | 'never'): boolean =>
  threshold !== 'never' && rankOf(severity) <= rankOf(threshold);
export const familyOf = (rule: string): string => rule.split('/')[0] as string;
export const placeText = ({ file, line }: Partial<Place>): string => (line ? `${file}:${line}` : (file ?? ''));
export const placeOf = ({ file, line, endLine }: Place): Place => ({ file, line, endLine });
