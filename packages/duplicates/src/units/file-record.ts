import type { Link } from '@qvac/code/units/library';

/** What the register keeps of one file. */
export interface FileRecord {
  /** Git's id of the content that was scanned. */
  blob: string;
  /** The imports that its units followed, and a digest of the files that these led to. */
  links?: Link[];
  linked?: string;
  /** What each of its functions depends on: see `Memo`. It is kept as text, since few are ever read. */
  memo?: string;
  /** How to find its functions again without parsing them. */
  outline?: string;
  infrastructureImports?: number;
  skipped?: string[];
  unauthored?: boolean;
}

export const isTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');
